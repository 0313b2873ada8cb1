import { createReadStream } from 'node:fs';
import { garbledLine, isPlainlyPath, LONGEST_TEXT, savedText } from '@zk-docent/core/internal';
import { misuse } from '../failure';

/** A file as messages name it. What is not plainly a path may be a secret, given in its place. */
export function fileOf(what: string, file: string): string {
  return `the file of ${what}${isPlainlyPath(file) ? `, ${JSON.stringify(file)},` : ''}`;
}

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
    const { code } = error as NodeJS.ErrnoException;
    misuse(`${fileOf(what, file)} cannot be read (${code}); check its path and permissions`);
  }
  return Buffer.concat(chunks);
}

/** The bytes of a file of settings. */
export async function readSettings(file: string, what: string): Promise<Buffer> {
  const bytes = await readBytes(file, what, LONGEST_TEXT);
  if (!bytes) misuse(`${fileOf(what, file)} is too large to be the right one; check its path`);
  return bytes;
}

/** Such a file as editors save it. Every character counts: a guess would send a different password. */
export async function readText(file: string, what: string): Promise<string> {
  const text = savedText(await readSettings(file, what));
  const line = garbledLine(text);
  if (line) misuse(`line ${line} of ${fileOf(what, file)} is not UTF-8 text; save it as UTF-8`);
  return text;
}
