import { inspect, type InspectOptions } from 'node:util';
import type { Fence, WaitOptions, ZkError } from '@zk-docent/core';
import { checkType, contextOf, Deadline, onAbort } from '@zk-docent/core/internal';
import { Mutex as Turnstile } from 'async-mutex';
import { waitOptions } from '../queue/claim';
import type { LockNode } from '../queue/lock-node';
import type { Grant } from './grant';
import { readSynced } from './synced';

const METHODS = ['release', 'assertHeld', 'reenter'] as const;

/** Lets a method be destructured. It stays out of the keys, as a lease can serve as `{ signal }`. */
export function bindMethod<Name extends string>(
  lease: Record<Name, (...args: never[]) => unknown>,
  name: Name,
): void {
  const value = lease[name].bind(lease);
  Object.defineProperty(lease, name, { value, writable: true, configurable: true });
}

/**
 * The right to a lock, from its grant until it is released or lost. Its methods work when
 * destructured. A destructured `held` is a snapshot, and does not change.
 */
export class Lease implements Fence, AsyncDisposable {
  readonly #grant: Grant;
  #released: Promise<void> | undefined;
  #reentries: Turnstile | undefined;
  #successor: Lease | undefined;

  /** @internal */
  constructor(grant: Grant) {
    this.#grant = grant;
    for (const method of METHODS) bindMethod(this, method);
  }

  /** @internal */
  get grant(): Grant {
    return this.#grant;
  }

  /** The lease that stands in this one's place: itself, unless it was downgraded. @internal */
  get current(): Lease {
    return this.#successor ?? this;
  }

  /**
   * Whether the lock is certain not to have passed on by a session expiry. It is worked out from
   * the clock when read, so it is right after a stall too. Once false, it stays false.
   */
  get held(): boolean {
    return !this.#released && this.#grant.held;
  }

  /** Aborts with `LOCK_LOST` when the lease is lost. Releasing it does not abort this. */
  get signal(): AbortSignal {
    return this.#grant.signal;
  }

  /** Resolves with the reason of `signal` when that aborts, and otherwise never. It costs far less. */
  get whenLost(): Promise<ZkError> {
    return this.#grant.whenLost;
  }

  /** Aborts when someone asks the holder to let go. The lease stays held. */
  get revoked(): AbortSignal {
    return this.#grant.revocation;
  }

  /** Greater than the token of every earlier grant that this one excludes. */
  get token(): bigint {
    return this.#grant.token;
  }

  /** The lease's node: the first, if it has several. */
  get path(): string {
    return this.#first.path;
  }

  get paths(): readonly string[] {
    return this.#grant.nodes.map(({ path }) => path);
  }

  /**
   * Ends the lease at once, and resolves when its node is gone or, without a connection, is left
   * to be removed in the background. Calling it again does no harm. The options bound only the wait.
   */
  async release(options?: WaitOptions): Promise<void> {
    const { client } = this.#first.queue;
    const deadline = options === undefined ? undefined : this.#deadline('release', options);
    // First, or the release would hide it.
    this.#noticeLapse();
    const released = (this.#released ??= this.#grant.release());
    if (!deadline || client.state === 'closed') return released;
    released.catch(() => undefined);
    await deadline.race((resolve, reject) => void released.then(resolve, reject));
  }

  /** Asks the ensemble whether the lease's nodes are still there. Rejects with `LOCK_LOST` if not. */
  async assertHeld(options: WaitOptions = {}): Promise<void> {
    const deadline = this.#deadline('assertHeld', options);
    if (!this.held) throw this.lossError();
    await deadline.race((resolve, reject) => {
      const asking = (): WaitOptions => ({ ...deadline.options, signal: this.signal });
      const asked = this.#grant.nodes.map(async (node) => {
        const { client } = node.queue;
        const stat = await readSynced(client, node.path, asking, (each) =>
          client.exists(node.path, each),
        );
        if (!stat) node.lose('its node was deleted');
      });
      Promise.all(asked).then(resolve, reject);
      return onAbort(this.signal, () => resolve(undefined));
    });
    if (!this.held) throw this.lossError();
  }

  /**
   * Runs `fn` under this lease's node and token, after earlier re-entries of this lease. The node
   * stays until all have ended. To nest, re-enter the lease that `fn` gets: re-entering this one
   * from inside would wait for itself. Rejects with `LOCK_LOST` as `withLock` does.
   */
  async reenter<T>(fn: (lease: this) => T | PromiseLike<T>, options: WaitOptions = {}): Promise<T> {
    checkType('fn', fn, 'function');
    const deadline = this.#deadline('reenter', options);
    if (!this.held) throw this.lossError();
    const reentries = (this.#reentries ??= new Turnstile());
    const free = !reentries.isLocked();
    const turn = reentries.acquire();
    this.#grant.retain();
    const inner = this.sibling() as this;
    try {
      deadline.check();
      if (!free) {
        await deadline.wait((resolve) => {
          void turn.then(resolve);
          return onAbort(this.signal, () => resolve(undefined));
        }, 'an earlier re-entry was still running');
      }
      return await runUnder(inner, fn);
    } finally {
      void turn.then((next) => next());
      await inner.release().catch(() => undefined);
    }
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.release();
  }

  /** @internal */
  [inspect.custom](_depth: number, options: InspectOptions): string {
    const { path, paths, token } = this;
    const state = this.held ? 'held' : this.#released && !this.#grant.loss ? 'released' : 'lost';
    const fields = paths.length > 1 ? { paths, token, state } : { path, token, state };
    return `${this.constructor.name} ${inspect(fields, options)}`;
  }

  /** Another lease of the same kind on the same grant, for a re-entry. @internal */
  protected sibling(): Lease {
    return new Lease(this.#grant);
  }

  /** Releases this lease in favour of `next`, whose fate its signals tell from now on. @internal */
  protected handOver(next: Lease): Promise<void> {
    this.#successor = next;
    if (this.revoked.aborted) next.grant.revoked();
    const released = this.release();
    this.#grant.follow(next.grant);
    return released;
  }

  /** Releases it and whatever took its place, for work that failed. Never rejects. @internal */
  async abandon(): Promise<void> {
    await Promise.allSettled([this.release(), this.#successor?.release()]);
  }

  /** Why it is not held. @internal */
  lossError(): ZkError {
    const grant = this.#grant;
    return this.#released ? (grant.loss ?? grant.error('it was released')) : grant.lossError();
  }

  /** Releasing it, or one of a joint lease's parts, is no loss. @internal */
  wasLost(): boolean {
    this.#noticeLapse();
    return this.#grant.loss !== undefined;
  }

  /** Records a loss that the clock shows, and no timer has noticed yet. */
  #noticeLapse(): void {
    if (!this.#released && !this.#grant.held) this.#grant.lossError();
  }

  get #first(): LockNode {
    return this.#grant.nodes[0] as LockNode;
  }

  #deadline(operation: string, options: WaitOptions): Deadline {
    return new Deadline(
      contextOf(this.#first.queue.client),
      operation,
      this.#grant.subject.path,
      waitOptions(options, operation),
    );
  }
}

/** The error of a lost lease, with the stack of its caller in place of the timer's that noticed. */
export function lossHere(lease: Lease): ZkError {
  const error = lease.lossError();
  Error.captureStackTrace(error, lossHere);
  return error;
}

/** Runs `fn` and releases the lease. It fails if the lease was lost before `fn` had finished. */
export async function runUnder<L extends Lease, T>(
  lease: L,
  fn: (lease: L) => T | PromiseLike<T>,
): Promise<T> {
  let result: T;
  try {
    if (!lease.held) throw lossHere(lease);
    result = await fn(lease);
    const { current } = lease;
    if (current.wasLost()) throw lossHere(current);
  } catch (error) {
    await lease.abandon();
    throw error;
  }
  await lease.release();
  return result;
}
