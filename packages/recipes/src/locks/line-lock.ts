import { checkOptions, type Client, type Deadline, refuse } from '@zk-docent/core';
import { claimFor, type ContenderOptions } from '../queue/claim';
import { childrenOf, type Contender, contendersAt } from '../queue/contenders';
import { Lines } from '../queue/lines';
import { inOrder, type Marker } from '../queue/names';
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

const MARKERS = {
  mutex: { curator: 'lock-', kazoo: '__lock__' },
  write: { curator: '__WRIT__', kazoo: '__lock__' },
  read: { curator: '__READ__', kazoo: '__rlock__' },
} as const;

/** The marker of a kind of lock in the layout that `options` name. */
function markerFor(kind: keyof typeof MARKERS, options: LockOptions): Marker {
  const { layout = 'curator' } = checkOptions(options);
  if (layout !== 'curator' && layout !== 'kazoo') refuse("layout must be 'curator' or 'kazoo'");
  return MARKERS[kind][layout];
}

/** A lock that is one node in one line. */
export abstract class LineLock<L extends Lease = Lease> extends Lock<L> {
  readonly #lines: Lines;
  readonly #claim: Claim;

  /** @internal */
  constructor(client: Client, path: string, kind: keyof typeof MARKERS, options: LockOptions) {
    super(client, { kind, path });
    this.#lines = Lines.of(client);
    this.#claim = claimFor(this.#lines.kit, path, markerFor(kind, options), options);
  }

  /** @internal */
  async take(deadline: Deadline, hasty: boolean): Promise<L | null> {
    const wait = { path: this.path, rule: 'turns', claim: this.#claim, hasty } as const;
    const tickets = await timed(deadline, this.subject, () =>
      waitInLine(this.#lines, deadline, wait),
    );
    return tickets && this.lease(new NodeGrant(this.subject, tickets));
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
