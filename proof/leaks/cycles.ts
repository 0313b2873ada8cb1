import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { type Client, isZkError, type Lease, Mutex, ReadWriteLock } from 'zk-docent';

export const ROOT = '/leaks';

/** How a cycle's attempt ended. */
export type Outcome = 'granted' | 'timed out' | 'aborted';

/** Outlives every cycle, so that a listener left on it is a leak. */
const lifelong = new AbortController().signal;

async function outcomeOf(attempt: Promise<Lease>, signal?: AbortSignal): Promise<Outcome> {
  try {
    await (await attempt).release();
    return 'granted';
  } catch (error) {
    if (isZkError(error, 'TIMEOUT')) return 'timed out';
    if (signal?.aborted && error === signal.reason) return 'aborted';
    throw error;
  }
}

async function abortAfter(lock: Mutex, pause: Promise<unknown>): Promise<Outcome> {
  const stop = new AbortController();
  void pause.then(() => stop.abort());
  return outcomeOf(lock.acquire({ signal: stop.signal }), stop.signal);
}

/** One attempt by `client` on a path of its own. In three of ten, `rival` holds the lock first. */
export async function cycle(client: Client, rival: Client, number: number): Promise<Outcome> {
  const path = `${ROOT}/${number}`;
  const lock = new Mutex(client, path);
  // Short enough to end some waits before the create is answered, and others while they watch.
  const moment = 1 + (Math.floor(number / 10) % 40);
  switch (number % 10) {
    case 0:
      return new Mutex(rival, path).withLock(() =>
        outcomeOf(lock.acquire({ timeout: moment, signal: lifelong })),
      );
    case 1:
      return new Mutex(rival, path).withLock(() => abortAfter(lock, sleep(moment)));
    case 2: {
      const blocker = await new Mutex(rival, path).acquire();
      const handover = sleep(moment).then(() => blocker.release());
      return (await Promise.all([outcomeOf(lock.acquire()), handover]))[0];
    }
    case 3:
      return abortAfter(lock, nextTurn());
    case 4:
      // Held for long enough that its own node is watched.
      await lock.withLock(({ signal }) => sleep(50, undefined, { signal }));
      return 'granted';
    case 5:
      return outcomeOf(new ReadWriteLock(client, path).read.acquire());
    default:
      return outcomeOf(lock.acquire({ timeout: 600_000, signal: lifelong }));
  }
}
