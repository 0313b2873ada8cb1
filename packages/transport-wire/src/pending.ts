import type { Failure } from '@zk-docent/core';
import type { WireRequest } from './codec/requests';

/** Takes the answer to a request: `result` is set exactly when `failure` is not. */
export type WireReply<T = unknown> = (failure: Failure | undefined, result?: T) => void;

/** A request that awaits its reply. */
export interface Pending {
  readonly xid: number;
  readonly request: WireRequest;
  readonly reply: WireReply;
  /** Its answer, if that came before its turn. */
  refusal: Failure | undefined;
  next: Pending | undefined;
}

/** Unanswered requests, oldest first. A linked list, since shifting a long array is not O(1). */
export class PendingQueue {
  first: Pending | undefined;
  private last: Pending | undefined;

  push(xid: number, request: WireRequest, reply: WireReply): void {
    const pending: Pending = { xid, request, reply, refusal: undefined, next: undefined };
    if (this.last) this.last.next = pending;
    else this.first = pending;
    this.last = pending;
  }

  removeFirst(): void {
    const removed = this.first;
    if (!removed) return;
    this.first = removed.next;
    // Once one entry is in the old generation, this link would drag every later one there too.
    removed.next = undefined;
    if (!this.first) this.last = undefined;
  }

  find(xid: number): Pending | undefined {
    let pending = this.first;
    while (pending && pending.xid !== xid) pending = pending.next;
    return pending;
  }

  clear(): void {
    this.first = this.last = undefined;
  }
}
