import { inspect, type InspectOptions } from 'node:util';
import type { Fence } from '@zk-docent/core';
import type { Lease } from '../locks';

/** One holder at a time, or many with none that is exclusive. */
export type LockMode = 'exclusive' | 'shared';

/** What a granted request's callback gets. It can fence a transaction, as a lease can. */
export interface NamedLock extends Fence {
  readonly name: string;
  readonly mode: LockMode;
  /** Greater than the token of every earlier grant that this one excludes. */
  readonly token: bigint;
  /** Aborts with `LOCK_LOST` when the lock is stolen or lost. */
  readonly signal: AbortSignal;
  /** Aborts when someone asks the holder to let go. The lock stays held. */
  readonly revoked: AbortSignal;
}

/** Shows a lease without its `release`: the callback's end is what releases it. */
export class GrantedLock implements NamedLock {
  readonly #lease: Lease;

  constructor(
    readonly name: string,
    readonly mode: LockMode,
    lease: Lease,
  ) {
    this.#lease = lease;
  }

  get token(): bigint {
    return this.#lease.token;
  }

  get held(): boolean {
    return this.#lease.held;
  }

  get signal(): AbortSignal {
    return this.#lease.signal;
  }

  get revoked(): AbortSignal {
    return this.#lease.revoked;
  }

  get paths(): readonly string[] {
    return this.#lease.paths;
  }

  [inspect.custom](_depth: number, options: InspectOptions): string {
    const { name, mode, token, held } = this;
    return `NamedLock ${inspect({ name, mode, token, held }, options)}`;
  }
}
