import { type Client, isZkError, type WaitOptions } from '@zk-docent/core';
import {
  checkType,
  contextOf,
  Deadline,
  diagnostics,
  nameOf,
  verbatim,
} from '@zk-docent/core/internal';
import { waitOptions } from '../queue/claim';
import type { Contender } from '../queue/contenders';
import { type Entry, isKazoo, parseName, REVOKE } from '../queue/names';
import type { Subject } from './grant';
import { type Lease, runUnder } from './lease';

const waits = diagnostics('docent:lock:wait');

/** kazoo knows no compression, and throws on a contender's data that is not UTF-8. */
const PLAIN_REVOKE = verbatim(Buffer.from(REVOKE));

/** Publishes how long `wait` took, if anyone wants to know. */
export function timed<T>(deadline: Deadline, subject: Subject, wait: () => Promise<T>): Promise<T> {
  return waits.hasSubscribers ? publishing(deadline, subject, wait) : wait();
}

/** By `await`, since a promise with a second listener hides its caller from an error's stack. */
async function publishing<T>(
  { context: { runtime } }: Deadline,
  { kind, path }: Subject,
  wait: () => Promise<T>,
): Promise<T> {
  const since = runtime.now();
  let result: T | null = null;
  try {
    return (result = await wait());
  } finally {
    waits.publish({ kind, path, duration: runtime.now() - since, acquired: result !== null });
  }
}

/** Whether a function was run and, if so, what it gave. */
export type RunResult<T> = { ran: true; value: T } | { ran: false };

/** What every lock and the semaphore can do. Each call is a contender of its own, served in order. */
export abstract class Lock<L extends Lease = Lease, Options extends WaitOptions = WaitOptions> {
  /** @internal */
  constructor(
    /** @internal */
    readonly client: Client,
    /** @internal */
    readonly subject: Subject,
  ) {}

  get path(): string {
    return this.subject.path;
  }

  /**
   * Waits for the lock, through outages and lost sessions, for ever unless `timeout` or `signal`
   * ends the wait. A wait that fails leaves no node behind.
   */
  async acquire(options?: Options): Promise<L> {
    const deadline = this.deadline('acquire', options);
    const lease = await this.take(deadline, deadline.once, options);
    if (!lease) throw deadline.timeoutError('the lock was busy');
    return lease;
  }

  /**
   * Takes the lock if that needs no waiting for another contender, and gives null otherwise. It
   * rejects with `TIMEOUT` if ZooKeeper has not answered within `timeout`, or else `connectTimeout`.
   */
  async tryAcquire(options?: Options): Promise<L | null> {
    const given = this.readOptions(options, 'tryAcquire');
    const { timeout = contextOf(this.client).connectTimeout, signal } = given;
    return await this.take(this.deadline('tryAcquire', { timeout, signal }), true, options);
  }

  /**
   * Runs `fn` under the lock and releases it. Rejects with `LOCK_LOST` if the lease was lost before
   * `fn` finished, unless `fn` failed itself. The options apply to the wait, not to `fn`.
   */
  async withLock<T>(fn: (lease: L) => T | PromiseLike<T>, options?: Options): Promise<T> {
    checkType('fn', fn, 'function');
    return await runUnder(await this.acquire(options), fn);
  }

  /** As `withLock`, but where `tryAcquire` would give null it leaves `fn` unrun and says so. */
  async tryWithLock<T>(
    fn: (lease: L) => T | PromiseLike<T>,
    options?: Options,
  ): Promise<RunResult<T>> {
    checkType('fn', fn, 'function');
    const lease = await this.tryAcquire(options);
    return lease ? { ran: true, value: await runUnder(lease, fn) } : { ran: false };
  }

  /** The holders and then the waiters, in order, whatever their kind or language. */
  async contenders(options?: WaitOptions): Promise<Contender[]> {
    return await this.inspect(this.deadline('contenders', options), 'all');
  }

  /** Whether `tryAcquire` would have succeeded just now. It makes no node. */
  async isAcquirable(options?: Options): Promise<boolean> {
    return await this.isFree(this.deadline('isAcquirable', options), options);
  }

  /** Asks the holders to let go, as Curator's `Revoker` does, and gives those that it asked. */
  async revoke(options?: WaitOptions): Promise<Contender[]> {
    return await this.eachHolder(this.deadline('revoke', options), async (client, holder, left) => {
      // A write to a latch's node would use up the watch of a Java successor, which then never leads.
      if (holder.kind === 'candidate') return false;
      const { marker } = parseName(nameOf(holder.path)) as Entry;
      await client.set(holder.path, isKazoo(marker) ? PLAIN_REVOKE : REVOKE, left);
      return true;
    });
  }

  /**
   * Deletes the holders' nodes, and gives those that it removed. The next waiter may be granted
   * before a holder has heard, so prefer `revoke`.
   */
  async clear(options?: WaitOptions): Promise<Contender[]> {
    return await this.eachHolder(this.deadline('clear', options), async (client, holder, left) => {
      await client.delete(holder.path, left);
      return true;
    });
  }

  /** Gives null only if `hasty`. @internal */
  abstract take(deadline: Deadline, hasty: boolean, options?: Options): Promise<L | null>;

  /** @internal */
  abstract inspect(deadline: Deadline, which: 'all' | 'holders'): Promise<Contender[]>;

  /** @internal */
  abstract isFree(deadline: Deadline, options?: Options): Promise<boolean>;

  /** @internal */
  async eachHolder(deadline: Deadline, act: HolderAction): Promise<Contender[]> {
    const acted = (await this.inspect(deadline, 'holders')).map(async (holder) => {
      try {
        return (await act(this.client, holder, deadline.options)) ? [holder] : [];
      } catch (error) {
        if (isZkError(error, 'NO_NODE')) return [];
        throw error;
      }
    });
    return (await Promise.all(acted)).flat();
  }

  /** @internal */
  protected readOptions(options: WaitOptions | undefined, name: string): WaitOptions {
    return waitOptions(options, name);
  }

  private deadline(operation: string, options: WaitOptions | undefined): Deadline {
    return new Deadline(
      contextOf(this.client),
      operation,
      this.path,
      this.readOptions(options, operation),
    );
  }
}

/** Does something to a holder, and says whether it did. @internal */
export type HolderAction = (
  client: Client,
  holder: Contender,
  options: WaitOptions,
) => Promise<boolean>;
