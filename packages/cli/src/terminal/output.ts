import { writeSync } from 'node:fs';
import { Failure } from '../failure';
import { maskSecrets } from './secrets';
import { escapeText, toJson } from './escape';

const CHUNK = 64 * 1024;

let closed = false;

/** Writes to standard output and waits for it. Gives false once the reader has gone. */
export async function write(output: string | Buffer): Promise<boolean> {
  if (closed || output.length === 0) return !closed;
  // The callback hears of the error too, but the event would be thrown without a listener.
  if (process.stdout.listenerCount('error') === 0) process.stdout.on('error', () => undefined);
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
    process.stdout.write(output, resolve),
  );
  if (!error) return true;
  closed = true;
  if (error.code === 'EPIPE' || error.code === 'ECONNRESET') return false;
  throw new Failure(`the output could not be written (${error.message}); send it elsewhere`);
}

/** Writes pieces as they come, so that a long output is never in memory at once. */
export async function writeAll(pieces: Iterable<string> | AsyncIterable<string>): Promise<boolean> {
  let chunk = '';
  for await (const piece of pieces) {
    if ((chunk += piece).length < CHUNK) continue;
    if (!(await write(chunk))) return false;
    chunk = '';
  }
  return write(chunk);
}

export function printLines(lines: Iterable<string>): Promise<boolean> {
  function* escaped(): Generator<string> {
    for (const line of lines) yield `${escapeText(line)}\n`;
  }
  return writeAll(escaped());
}

export function printJson(value: unknown): Promise<boolean> {
  return write(`${toJson(value)}\n`);
}

/** Prints one line, a JSON array with the `shape` of each item. */
export function printJsonList<T>(
  items: Iterable<T> | AsyncIterable<T>,
  shape: (item: T) => unknown,
): Promise<boolean> {
  async function* pieces(): AsyncGenerator<string> {
    let count = 0;
    yield '[';
    for await (const item of items) yield (count++ > 0 ? ',' : '') + toJson(shape(item));
    yield ']\n';
  }
  return writeAll(pieces());
}

/** Not through `process.stderr`, which would make a pipe non-blocking for a running command too. */
export function writeError(text: string): void {
  try {
    writeSync(2, text);
  } catch {
    // There is nowhere left to report it.
  }
}

/** One line on standard error. Messages quote what was typed, so secrets are masked here. */
export function note(message: string): void {
  const variables = Object.entries(process.env).filter(([name]) => name.startsWith('ZK_'));
  const typed = [...process.argv.slice(2), ...variables.map(([, value = '']) => value)];
  writeError(`docent: ${escapeText(maskSecrets(message, typed))}\n`);
}
