import { refuse } from '../arguments';

const followers = new WeakMap<AbortSignal, Set<() => void>>();

function aborted(this: AbortSignal): void {
  for (const task of followers.get(this) ?? []) task();
}

/** Checks a `signal` option. By shape, since Jest has classes of its own. @internal */
export function checkSignal(signal: AbortSignal | undefined): AbortSignal | undefined {
  if (signal !== undefined && typeof signal?.aborted !== 'boolean') {
    refuse('signal must be an AbortSignal');
  }
  return signal;
}

/**
 * Calls `task` when `signal` aborts, and returns the function that cancels that. All tasks share
 * one listener, since Node warns of a leak at the eleventh. @internal
 */
export function onAbort(signal: AbortSignal, task: () => void): () => void {
  const tasks = followers.get(signal) ?? new Set();
  if (tasks.size === 0) {
    followers.set(signal, tasks);
    signal.addEventListener('abort', aborted);
  }
  tasks.add(task);
  return () => {
    if (tasks.delete(task) && tasks.size === 0) signal.removeEventListener('abort', aborted);
  };
}

/** Whether work threw `error` only because `signal` has aborted. @internal */
export function stoppedBy(signal: AbortSignal | undefined, error: unknown): boolean {
  const { name, code, cause } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  // Node and `fetch` throw an `AbortError`, axios and got an error with a code of their own.
  const abort = name === 'AbortError' || code === 'ERR_CANCELED' || code === 'ERR_ABORTED';
  return signal?.aborted === true && (abort || [error, cause].includes(signal.reason));
}
