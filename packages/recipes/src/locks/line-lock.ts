import { type Client, type Deadline, settingOptions } from '@zk-docent/core';
import {
  claimFor,
  CONTENDER_KEYS,
  type ContenderOptions,
  markerFor,
  NOT_FOR_CONTENDERS,
} from '../queue/claim';
import { childrenOf, type Contender, contendersAt } from '../queue/contenders';
import { Lines } from '../queue/lines';
import { inOrder } from '../queue/names';
import type { Claim } from '../queue/ticket';
import { waitInLine } from '../queue/wait';
import { NodeGrant } from './grant';
import { Lease } from './lease';
import { Lock, timed } from './lock';

/** Options of `Mutex`, `SharedLock` and `ReadWriteLock`. */
export interface LockOptions extends ContenderOptions {
  /** Whose node names to use, so that their locks wait for ours. Default `curator`. */
  layout?: 'curator' | 'kazoo';
}

const KEYS = [...CONTENDER_KEYS, 'layout'] as const;
const lockOptions = settingOptions<LockOptions>('a lock', KEYS, NOT_FOR_CONTENDERS);

/** A lock that is one node in one line. */
export abstract class LineLock<L extends Lease = Lease> extends Lock<L> {
  readonly #lines: Lines;
  readonly #claim: Claim;

  /** @internal */
  constructor(
    client: Client,
    path: string,
    kind: 'mutex' | 'write' | 'read',
    options: LockOptions,
  ) {
    super(client, { kind, path });
    this.#lines = Lines.of(client);
    const marker = markerFor(kind, lockOptions(options).layout);
    this.#claim = claimFor(this.#lines.kit, path, marker, options);
  }

  /** @internal */
  async take(deadline: Deadline, hasty: boolean): Promise<L | null> {
    const wait = { path: this.path, rule: 'turns', claim: this.#claim, hasty } as const;
    for (;;) {
      const tickets = await timed(deadline, this.subject, () =>
        waitInLine(this.#lines, deadline, wait),
      );
      const [ticket] = tickets ?? [];
      if (!ticket) return null;
      if (ticket.held) return this.lease(new NodeGrant(this.subject, [ticket]));
      // Lost before the caller has seen it, so the caller is still a waiter.
      ticket.line.leave(ticket);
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
export class Mutex extends LineLock {
  constructor(client: Client, path: string, options: LockOptions = {}) {
    super(client, path, 'mutex', options);
  }
}

/** A lock that many hold at once, but none beside an exclusive holder of the same path. */
export class SharedLock extends LineLock {
  constructor(client: Client, path: string, options: LockOptions = {}) {
    super(client, path, 'read', options);
  }
}
