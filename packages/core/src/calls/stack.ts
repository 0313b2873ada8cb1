import type { ZkError } from '../errors';

/** Our own frames come first, and must not crowd the caller's out. */
const OWN_FRAMES = 12;

const traced = new WeakSet<ZkError>();

/** One error can end several calls, and each needs a stack of its own. */
function copyOf(error: ZkError): ZkError {
  const fields = Object.entries(Object.getOwnPropertyDescriptors(error));
  const blank: unknown = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(error) as object);
  const own = Object.fromEntries(fields.filter(([name]) => name !== 'stack'));
  return Object.defineProperties(blank as ZkError, own);
}

function throwFromHere(given: ZkError): never {
  const error = traced.has(given) ? copyOf(given) : given;
  traced.add(error);
  const limit = Error.stackTraceLimit;
  // By `Reflect`, which does not throw where the intrinsics are frozen.
  if (limit > 0) Reflect.set(Error, 'stackTraceLimit', limit + OWN_FRAMES);
  Error.captureStackTrace(error, throwFromHere);
  Reflect.set(Error, 'stackTraceLimit', limit);
  throw error;
}

/**
 * A promise that rejects with `error`, whose stack then has the lines that await that promise.
 *
 * An error that is made for a reply or a timer has only the socket or the timer in its stack. Inside
 * a promise's reaction V8 can follow the chain of those who wait, so nothing has to be recorded
 * for calls that succeed. The first step gives the caller a turn to chain on.
 * @internal
 */
export function rejectTraced(error: ZkError): Promise<never> {
  return Promise.resolve(error).then().then(throwFromHere);
}
