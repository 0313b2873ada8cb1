import { hostname } from 'node:os';
import type { Client } from '@zk-docent/core';
import { checkType, refuse } from '@zk-docent/core/internal';

const LONGEST_ID = 1000;

/** Checks an `id` option, and fills in the default. */
export function idOf(id: string = `${hostname()}:${process.pid}`): string {
  if (checkType('id', id, 'string').length > LONGEST_ID) {
    refuse(`id can have ${LONGEST_ID} characters at most, not ${id.length}`);
  }
  return id;
}

/** A warning that must not go unseen: without a logger, it is a warning of the process. */
export function warn(client: Client, fields: { err?: unknown; path: string }, text: string): void {
  if (client.logger) return client.logger.warn(fields, text);
  const stack = (fields.err as Partial<Error> | undefined)?.stack ?? fields.err;
  const detail = typeof stack === 'string' ? stack : undefined;
  process.emitWarning(`${fields.path}: ${text}`, { type: 'DocentWarning', detail });
}

/** Resolves after `delay`, or as soon as `signal` aborts. */
export function sleep({ runtime }: Client, delay: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    const wake = (): void => {
      timer.cancel();
      signal.removeEventListener('abort', wake);
      resolve();
    };
    const timer = runtime.after(delay, wake);
    signal.addEventListener('abort', wake);
  });
}
