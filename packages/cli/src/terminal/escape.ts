import { isUtf8 } from 'node:buffer';

/** Control characters, line separators, and the marks that reorder text on the screen. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, '0');
const unicode = (character: string): string => `\\u${hex(character.charCodeAt(0), 4)}`;

/** Text that cannot move the cursor or talk to the terminal. Characters in `keep` are left alone. */
export function escapeText(text: string, keep = ''): string {
  return text.replace(UNSAFE, (character) => {
    if (keep.includes(character)) return character;
    const code = character.charCodeAt(0);
    return NAMED[character] ?? (code < 0x80 ? `\\x${hex(code, 2)}` : unicode(character));
  });
}

const BYTES = Array.from({ length: 256 }, (_, byte) =>
  byte < 0x80 ? escapeText(String.fromCharCode(byte)) : `\\x${hex(byte, 2)}`,
);

/** Like {@link escapeText}. In data that is not UTF-8, every byte beyond ASCII is escaped too. */
export function escapeData(data: Buffer): string {
  if (isUtf8(data)) return escapeText(data.toString());
  // A replacement for each byte takes many times the data's size in memory.
  const escaped = Buffer.allocUnsafe(data.length * 4);
  let length = 0;
  for (const byte of data) {
    const form = BYTES[byte] ?? '';
    for (let at = 0; at < form.length; at++) escaped[length++] = form.charCodeAt(at);
  }
  return escaped.toString('latin1', 0, length);
}

/** The start of some data, escaped, in about `width` characters. If there is more, it gives the size. */
export function excerpt(data: Buffer | string, width: number): string {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  const text = isUtf8(bytes);
  const head = bytes.toString(text ? 'utf8' : 'latin1', 0, (width + 1) * 4);
  const tail = `... (${bytes.length} bytes)`;
  let [shown, kept] = ['', ''];
  for (const character of head) {
    shown += text ? escapeText(character) : (BYTES[character.charCodeAt(0)] ?? '');
    if (shown.length > width) return kept + tail;
    if (shown.length + tail.length <= width) kept = shown;
  }
  return shown;
}

/** One line of JSON that is as safe on a terminal. */
export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, unicode);
}
