import { type Client, isZkError, type WaitOptions } from '@zk-docent/core';
import { callOptions, checkType } from '@zk-docent/core/internal';
import { Budget } from '../federation/budget';
import { type Lease, type LockOptions, Mutex, SharedLock } from '../locks';
import { walk } from '../trees';
import { GrantedLock, type LockMode, type NamedLock } from './named-lock';
import { folderFor, nameFor } from './names';
import { type LockRequest, type LockRequestOptions, nameFrom, readRequest } from './request';

/** A lock that is held, or a request that waits. */
export interface LockInfo {
  name: string;
  mode: LockMode;
  /** The `id` of its manager, or of whatever else made its node. */
  clientId: string;
}

/** What {@link LockManager.query} gives. The requests for one name are in their order. */
export interface LockManagerSnapshot {
  held: LockInfo[];
  pending: LockInfo[];
}

const queryOptions = callOptions<WaitOptions>('query');

/** Carries a lock's loss up to `request`, apart from whatever the callback may throw. */
class Loss {
  constructor(readonly cause: Error) {}
}

/** The Web Locks API has this one error for a lock that ends under its callback. */
function abortError({ cause }: Loss): DOMException {
  const error = new DOMException(cause.message, 'AbortError');
  return Object.defineProperty(error, 'cause', {
    value: cause,
    writable: true,
    configurable: true,
  });
}

/**
 * The Web Locks API (`navigator.locks`) for all who use the same `root`, on any machine. An
 * exclusive lock is a {@link Mutex} at `pathOf(name)`, and a shared one a {@link SharedLock}.
 */
export class LockManager {
  readonly #client: Client;
  readonly #options: LockOptions;
  readonly #prefix: string;

  constructor(
    client: Client,
    readonly root: string,
    options: LockOptions = {},
  ) {
    // Refuses now what every request would be refused for.
    new Mutex(client, root, options);
    const { id, layout, giveUpOnSuspend } = options;
    this.#client = client;
    this.#options = { id, layout, giveUpOnSuspend };
    this.#prefix = root === '/' ? root : `${root}/`;
  }

  /**
   * Waits for the lock, runs `callback`, releases the lock, and gives the callback's result. If the
   * lock is stolen or lost meanwhile, it rejects at once with an `AbortError` whose `cause` is
   * `LOCK_LOST`, though the callback may still be running. As in a browser, a name that starts with
   * `-` is a `NotSupportedError`, so put a prefix before a random id.
   */
  request<T>(name: string, callback: (lock: NamedLock) => T | PromiseLike<T>): Promise<T>;
  request<T>(
    name: string,
    options: LockRequestOptions & { ifAvailable?: false },
    callback: (lock: NamedLock) => T | PromiseLike<T>,
  ): Promise<T>;
  request<T>(
    name: string,
    options: LockRequestOptions,
    callback: (lock: NamedLock | null) => T | PromiseLike<T>,
  ): Promise<T>;
  async request(name: string, ...rest: unknown[]): Promise<unknown> {
    const request = readRequest(name, rest);
    try {
      return await new Promise((resolve, reject) => {
        this.#serve(request, reject).then(resolve, reject);
      });
    } catch (error) {
      throw error instanceof Loss ? abortError(error) : error;
    }
  }

  /** The locks that are held and the requests that wait, of all clients. Names are not read at one instant. */
  async query(options?: WaitOptions): Promise<LockManagerSnapshot> {
    const client = this.#client;
    const budget = new Budget(client.runtime, queryOptions(options));
    // Without it, a server that lags could hide a lock that another machine has told us of.
    await client.sync(this.root, budget.options);
    const paths: string[] = [];
    try {
      for await (const { path, stat } of walk(client, this.root, { depth: 1, ...budget.options })) {
        if (stat.numChildren > 0 && this.nameOf(path) !== undefined) paths.push(path);
      }
    } catch (error) {
      if (!isZkError(error, 'NO_NODE')) throw error;
    }
    const snapshot: LockManagerSnapshot = { held: [], pending: [] };
    const queues = paths.map(async (path) => ({
      name: this.nameOf(path) as string,
      contenders: await new Mutex(client, path).contenders(budget.options),
    }));
    for (const { name, contenders } of await Promise.all(queues)) {
      for (const { kind, id: clientId, holding } of contenders) {
        const mode = kind === 'shared' ? kind : 'exclusive';
        snapshot[holding ? 'held' : 'pending'].push({ name, mode, clientId });
      }
    }
    return snapshot;
  }

  /** The lock's path, which is a child of `root`. No two names have the same one. */
  pathOf(name: string): string {
    return this.#prefix + folderFor(nameFrom(name));
  }

  /** The name whose lock is at `path`, if there is one. A very long name is cut short, with `…`. */
  nameOf(path: string): string | undefined {
    if (!checkType('path', path, 'string').startsWith(this.#prefix)) return undefined;
    return nameFor(path.slice(this.#prefix.length));
  }

  /** Ends with the callback, lost or not: the node stays until then, and a drain waits for it. */
  async #serve(request: LockRequest, interrupt: (loss: Loss) => void): Promise<unknown> {
    const { name, mode, callback, timeout, signal } = request;
    const Kind = mode === 'shared' ? SharedLock : Mutex;
    const lock = new Kind(this.#client, this.pathOf(name), this.#options);
    let called = false;
    const run = (lease: Lease): unknown => {
      signal?.throwIfAborted();
      void lease.whenLost.then((loss) => interrupt(new Loss(loss)));
      called = true;
      return callback(new GrantedLock(name, mode, lease));
    };
    try {
      if (!request.ifAvailable) {
        const options = request.steal ? { timeout, steal: true } : { timeout, signal };
        return await lock.withLock(run, options);
      }
      const result = await lock.tryWithLock(run, { timeout });
      if (result.ran) return result.value;
    } catch (error) {
      if (!called && isZkError(error, 'LOCK_LOST') && error !== signal?.reason)
        interrupt(new Loss(error));
      throw error;
    }
    return await callback(null);
  }
}
