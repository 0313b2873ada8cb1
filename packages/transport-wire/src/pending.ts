import type { Reply, Request } from '@zk-docent/core';

/** A request that awaits its reply. */
export interface Pending {
  readonly xid: number;
  readonly request: Request;
  readonly reply: Reply;
  next: Pending | undefined;
}

/** Unanswered requests, oldest first. A linked list, since shifting a long array is not O(1). */
export class PendingQueue {
  first: Pending | undefined;
  private last: Pending | undefined;

  push(xid: number, request: Request, reply: Reply): void {
    const pending: Pending = { xid, request, reply, next: undefined };
    if (this.last) this.last.next = pending;
    else this.first = pending;
    this.last = pending;
  }

  removeFirst(): void {
    this.first = this.first?.next;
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
