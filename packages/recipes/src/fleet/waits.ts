import { setMaxListeners } from 'node:events';
import type { Client, WaitOptions } from '@zk-docent/core';
import { checkDuration, checkSignal } from '@zk-docent/core/internal';

const relays = new WeakMap<AbortSignal, AbortSignal>();

/** Starts the one deadline of a call. The result gives what is left of it, for the next step. */
export function deadlineOf({ runtime }: Client, options: WaitOptions): () => WaitOptions {
  const { timeout = Infinity } = options;
  const signal = checkSignal(options.signal);
  const end = runtime.now() + checkDuration('timeout', timeout);
  // A timeout that has run out must not become 0, which asks for one more try.
  return () => ({ signal, timeout: timeout && Math.max(end - runtime.now(), Number.MIN_VALUE) });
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

/**
 * Aborts `controller` when a user's `signal` aborts, until the result is called. A signal may serve
 * many calls: Node warns at its eleventh listener, and Node 20 keeps a trace of every
 * `AbortSignal.any` in it. So they share one relay.
 */
export function forward(signal: AbortSignal | undefined, controller: AbortController): () => void {
  if (!signal) return () => undefined;
  const relay = relays.get(signal) ?? AbortSignal.any([signal]);
  relays.set(signal, relay);
  setMaxListeners(0, relay);
  const abort = (): void => controller.abort(signal.reason);
  if (signal.aborted) abort();
  relay.addEventListener('abort', abort);
  return () => relay.removeEventListener('abort', abort);
}
