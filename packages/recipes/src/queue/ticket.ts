import { childOf, type Failure, type Holder, type Session, type Watch } from '@zk-docent/core';
import type { Line } from './line';
import type { Marker } from './names';

/** What a recipe asks of a line. */
export interface Claim {
  readonly marker: Marker;
  readonly data: Buffer;
  readonly giveUpOnSuspend: boolean;
  /** For a permit: how many may be out. `fixed` if every client must agree on that number. */
  readonly limit?: { readonly value: number; readonly fixed: boolean };
  /** For a permit that is taken through the gate: how its UUID ends. */
  readonly tag?: string;
}

/** Hears how a ticket's wait goes. */
export interface Waiter {
  granted(): void;
  /** The ticket has left the line. */
  failed(failure: Failure): void;
  /** Called once, if the ticket has a node and turns out to have to wait. */
  blocked?(): void;
}

/** Hears what happens to a ticket after its grant. */
export interface Owner {
  lost(reason: string): void;
  revoked?(): void;
}

/** One contender of this client: its node, from before it is made until it is removed. */
export class Ticket implements Holder {
  /** `doubt`: the create's reply was lost, so only a listing can tell whether there is a node. */
  state: 'new' | 'sent' | 'doubt' | 'queued' | 'holding' | 'left' = 'new';
  /** Unique to one create, by which its node is found again. */
  prefix = '';
  name = '';
  /** The session that made the node. It counts in no other. */
  session: Session | undefined;
  token: bigint | undefined;
  /** The watch on its own node, from when it is asked for until it fires. */
  watch: Watch | undefined;
  revoked = false;
  loss: string | undefined;
  owner: Owner | undefined;

  constructor(
    readonly line: Line,
    readonly claim: Claim,
    readonly waiter: Waiter,
  ) {}

  get path(): string {
    return childOf(this.line.path, this.name);
  }

  /** Whether the deletion of its node would have been reported before anything later. */
  get watched(): boolean {
    return this.watch?.reading === false;
  }

  get held(): boolean {
    if (this.state !== 'holding' || this.loss !== undefined) return false;
    return this.line.kit.runtime.now() < (this.session as Session).validUntil;
  }

  lose(reason: string): void {
    if (this.state !== 'holding' || this.loss !== undefined) return;
    this.loss = reason;
    this.session?.letGo(this);
    this.owner?.lost(reason);
  }

  revoke(): void {
    this.revoked = true;
    if (this.state === 'holding') this.owner?.revoked?.();
  }
}
