import { writeSync } from 'node:fs';
import { Failure } from '../failure';
import { escapeText, toJson } from './escape';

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

export function printLines(lines: readonly string[]): Promise<boolean> {
  return write(lines.map((line) => `${escapeText(line)}\n`).join(''));
}

export function printJson(value: unknown): Promise<boolean> {
  return write(`${toJson(value)}\n`);
}

/** Not through `process.stderr`, which would make a pipe non-blocking for a running command too. */
export function writeError(text: string): void {
  try {
    writeSync(2, text);
  } catch {
    // There is nowhere left to report it.
  }
}

/** One line on standard error. */
export function note(message: string): void {
  writeError(`docent: ${escapeText(message)}\n`);
}
