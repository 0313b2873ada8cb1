import { onAbort } from '@zk-docent/core/internal';

/**
 * A signal that aborts with the first of `signals`, and the function that stops following them.
 * `AbortSignal.any` has no such function, and leaves something behind on a signal that lives long.
 */
export function firstOf(signals: readonly (AbortSignal | undefined)[]): [AbortSignal, () => void] {
  const controller = new AbortController();
  const stops = signals.map((signal) => {
    if (signal?.aborted) controller.abort(signal.reason);
    return signal && onAbort(signal, () => controller.abort(signal.reason));
  });
  return [controller.signal, () => stops.forEach((stop) => stop?.())];
}
