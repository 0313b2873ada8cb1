import { createReadStream } from 'node:fs';
import { misuse } from '../failure';

const LONGEST_TEXT = 4 * 1024 * 1024;

/** The bytes of a file, or of standard input for `-`. Gives undefined past `limit` bytes. */
export async function readBytes(
  file: string,
  what: string,
  limit: number,
): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const source: AsyncIterable<Buffer> = file === '-' ? process.stdin : createReadStream(file);
    for await (const chunk of source) {
      if ((size += chunk.length) > limit) return undefined;
      chunks.push(chunk);
    }
  } catch (error) {
    // The name stays out of the message: it may be a secret, given in place of its file.
    const { code } = error as NodeJS.ErrnoException;
    misuse(`the file of ${what} cannot be read (${code}); check its path and permissions`);
  }
  return Buffer.concat(chunks);
}

function encodingOf(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString('hex');
  return mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
}

/** A text file as editors save it: UTF-8, or UTF-16 with a byte-order mark. */
export async function readText(file: string, what: string): Promise<string> {
  const bytes = await readBytes(file, what, LONGEST_TEXT);
  if (!bytes) misuse(`the file of ${what} is too large to be the right one; check its path`);
  let text: string | undefined;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // A guess at the code page would send a different password.
  }
  if (text === undefined || text.includes('\0')) {
    misuse(`the file of ${what} is not UTF-8 text; save it as UTF-8`);
  }
  return text;
}
