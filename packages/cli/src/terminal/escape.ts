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

/** Like {@link escapeText}. In data that is not UTF-8, every byte beyond ASCII is escaped too. */
export function escapeData(data: Buffer, keep = ''): string {
  if (isUtf8(data)) return escapeText(data.toString(), keep);
  const byte = (character: string): string => `\\x${hex(character.charCodeAt(0), 2)}`;
  return escapeText(data.toString('latin1').replace(/[\x80-\xff]/g, byte), keep);
}

/** One line of JSON that is as safe on a terminal. */
export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, unicode);
}
