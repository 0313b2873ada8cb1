import type { Client, WaitOptions } from '@zk-docent/core';
import {
  callOptions,
  checkType,
  type Deadline,
  refuse,
  settingOptions,
} from '@zk-docent/core/internal';
import {
  type Claim,
  claimFor,
  CONTENDER_KEYS,
  type ContenderOptions,
  markerFor,
  NOT_FOR_CONTENDERS,
} from '../queue/claim';
import { childrenOf, type Contender, contendersAt } from '../queue/contenders';
import { Queues } from '../queue/queues';
import { inOrder } from '../queue/names';
import { waitInQueue } from '../queue/wait';
import { NodeGrant } from './grant';
import { Lease } from './lease';
import { Lock, timed } from './lock';
import { Theft } from './steal';

/** Options of `Mutex`, `SharedLock` and `ReadWriteLock`. */
export interface LockOptions extends ContenderOptions {
  /** Whose node names to use, so that their locks wait for ours. Default `curator`. */
  layout?: 'curator' | 'kazoo';
}

/** Options of taking a {@link Mutex}. */
export interface MutexWaitOptions extends WaitOptions {
  /**
   * Takes the lock from its holders, who may still be at work, and sends the waiters to the back.
   * Rejects with `LOCK_LOST` if it is itself robbed before it has the lock.
   */
  steal?: boolean;
}

const mutexWaitOptions = callOptions<MutexWaitOptions>('a call', ['steal'], NOT_FOR_CONTENDERS);

const KEYS = [...CONTENDER_KEYS, 'layout'] as const;
const lockOptions = settingOptions<LockOptions>('a lock', KEYS, NOT_FOR_CONTENDERS);

/** A lock that is one node in one queue. */
export abstract class LineLock<
  L extends Lease = Lease,
  Options extends WaitOptions = WaitOptions,
> extends Lock<L, Options> {
  readonly #queues: Queues;
  readonly #claim: Claim;

  /** @internal */
  constructor(
    client: Client,
    path: string,
    kind: 'mutex' | 'write' | 'read',
    options: LockOptions,
  ) {
    super(client, { kind, path });
    this.#queues = Queues.of(client);
    const marker = markerFor(kind, lockOptions(options).layout);
    this.#claim = claimFor(this.#queues.context, path, marker, options);
  }

  /** @internal */
  async take(deadline: Deadline, hasty: boolean, options?: Options): Promise<L | null> {
    const wait = { path: this.path, claim: this.#claim, hasty } as const;
    const steal = this instanceof Mutex && (options as MutexWaitOptions | undefined)?.steal;
    for (;;) {
      const nodes = await timed(deadline, this.subject, () =>
        steal
          ? new Theft(this.#queues, deadline, wait).run()
          : waitInQueue(this.#queues, deadline, wait),
      );
      const [node] = nodes ?? [];
      if (!node) return null;
      if (node.held) return this.lease(new NodeGrant(this.subject, [node]));
      // Lost before the caller has seen it, so the caller is still a waiter.
      node.leave();
    }
  }

  /** @internal */
  inspect(deadline: Deadline, which: 'all' | 'holders'): Promise<Contender[]> {
    return contendersAt(deadline, this.path, which);
  }

  /** @internal */
  async isFree(deadline: Deadline): Promise<boolean> {
    const entries = inOrder(await childrenOf(deadline, this.path), 'turns');
    return entries.every(({ kind }) => kind === 'shared' && this.subject.kind === 'read');
  }

  /** @internal */
  protected lease(grant: NodeGrant): L {
    return new Lease(grant) as L;
  }
}

/** An exclusive lock, on the nodes of Curator's `InterProcessMutex`. */
export class Mutex extends LineLock<Lease, MutexWaitOptions> {
  constructor(client: Client, path: string, options: LockOptions = {}) {
    super(client, path, 'mutex', options);
  }

  /** @internal */
  protected override readOptions(options: WaitOptions | undefined, name: string): WaitOptions {
    const given = mutexWaitOptions(options, name);
    if (checkType('steal', given.steal ?? false, 'boolean') && name !== 'acquire') {
      refuse(`${name} cannot steal; give steal to acquire or withLock`);
    }
    return given;
  }
}

/** A lock that many hold at once, but none beside an exclusive holder of the same path. */
export class SharedLock extends LineLock {
  constructor(client: Client, path: string, options: LockOptions = {}) {
    super(client, path, 'read', options);
  }
}
