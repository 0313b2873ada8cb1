// How Docent reads what people saved: files, variables, and text pasted from either.

/** Our formats start with an ASCII character, so UTF-16 shows by a zero byte if not by its mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return (first === 0xff && second === 0xfe) || second === 0 ? 'utf-16le' : 'utf-8';
}

/** The most bytes that are read of a file of settings. A larger one is the wrong file. @internal */
export const LONGEST_TEXT = 4 * 1024 * 1024;

/**
 * Text as editors save it, in UTF-8 or UTF-16, without its byte-order mark and with `\n` between
 * lines. Bytes of another encoding are not guessed at: see {@link garbledLine}. @internal
 */
export function savedText(saved: Uint8Array | string): string {
  const text = typeof saved === 'string' ? saved : new TextDecoder(encodingOf(saved)).decode(saved);
  // Files that were joined have a mark at the start of each.
  return text.replace(/\r\n?/g, '\n').replace(/^\ufeff+/gm, '');
}

/** The number of the line that holds a place in {@link savedText}. @internal */
export function lineAt(text: string, place: number): number {
  return text.slice(0, place).split('\n').length;
}

/** The first line of {@link savedText} that was not UTF-8 or UTF-16, if any. @internal */
export function garbledLine(text: string): number | undefined {
  // eslint-disable-next-line no-control-regex
  const place = text.search(/[\u0000\ufffd]/);
  return place < 0 ? undefined : lineAt(text, place);
}

/**
 * A value without the space around it, and without the quotes that `docker --env-file` and
 * `cmd.exe` leave in a variable. @internal
 */
export function savedValue(value: string): string {
  const text = value.trim();
  const quoted = text.length > 1 && /^["']/.test(text) && text.at(-1) === text[0];
  return quoted ? text.slice(1, -1).trim() : text;
}

/** Whether a message may quote this file name. People put secrets where a path belongs. @internal */
export function isPlainlyPath(name: string): boolean {
  const rest = name.replace(/^(?:file:|[a-z]:(?=[\\/]))/i, '');
  if (rest.length > 255 || /[:=@\n]/.test(rest)) return false;
  return /^(?:\.{0,2}|~)[\\/]|\.(?:pem|crt|cer|key|json|txt|conf|auth)$/i.test(rest);
}
