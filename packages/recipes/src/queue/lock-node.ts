import type { Client, Failure, Runtime } from '@zk-docent/core';
import { childOf } from '@zk-docent/core/internal';
import type { Claim } from './claim';

/** Hears how a wait goes. */
export interface Waiter {
  granted(): void;
  /** The contender has its node, and has to wait. */
  blocked?(): void;
  /** The contender is out of the queue. */
  failed(failure: Failure): void;
}

/** Hears what happens to a node after its grant. */
export interface Owner {
  lost(reason: string): void;
  revoked?(): void;
}

/** Hears how the first try at deleting a node went. */
export type Tried = (failure: Failure | undefined) => void;

/** What a node is granted with. */
export interface Title {
  readonly name: string;
  readonly token: bigint;
  /** The clock of the node's session, which cannot expire before `validUntil`. */
  readonly session: { readonly validUntil: number };
}

/** The queue that a node is in. */
export interface Home {
  readonly client: Client;
  readonly runtime: Runtime;
  readonly path: string;
  leave(node: LockNode, tried: Tried | undefined): void;
}

/** A contender as its recipe sees it: a wait, and then the right to hold. Its queue has the rest. */
export class LockNode {
  #owner: Owner | undefined;
  #title: Title | undefined;
  #loss: string | undefined;
  #revoked = false;
  #left = false;

  constructor(
    readonly queue: Home,
    readonly claim: Claim,
    readonly waiter: Waiter | undefined,
  ) {}

  /** Only a node that was granted has one. */
  get title(): Title {
    return this.#title as Title;
  }

  get path(): string {
    return childOf(this.queue.path, this.title.name);
  }

  /** Whether it was granted and has not left, lost or not. */
  get granted(): boolean {
    return this.#title !== undefined && !this.#left;
  }

  get held(): boolean {
    if (!this.granted || this.#loss !== undefined) return false;
    return this.queue.runtime.now() < this.title.session.validUntil;
  }

  /** Makes `owner` hear of what happens from now on, and of what has happened already. */
  belongTo(owner: Owner): void {
    this.#owner = owner;
    if (this.#revoked) owner.revoked?.();
    if (this.#loss !== undefined) owner.lost(this.#loss);
  }

  /** Says whether it took the grant, which it does not if it has left meanwhile. */
  grant(title: Title): boolean {
    if (!this.#left) this.#title = title;
    return !this.#left;
  }

  /** A request to let go is in the node, and so ends with it: a new node has `revoked` false. */
  revoke(revoked = true): void {
    this.#revoked = revoked;
    if (revoked && this.granted) this.#owner?.revoked?.();
  }

  lose(reason: string): void {
    if (!this.granted || this.#loss !== undefined) return;
    this.#loss = reason;
    this.#owner?.lost(reason);
  }

  /** Ends it in any state, and has its node deleted. */
  leave(tried?: Tried): void {
    if (this.#left) return tried?.(undefined);
    this.#left = true;
    this.queue.leave(this, tried);
  }
}
