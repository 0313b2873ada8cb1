import { diagnostics } from '../diagnostics';
import type { Failure } from '../errors';
import { currentScope, type Scope } from '../scope';
import type { Request } from '../transport';

/** A failure, which is `inDoubt` if the request may have been applied all the same. @internal */
export interface LinkFailure extends Failure {
  inDoubt?: boolean;
  /** The last zxid seen on the link. Replies come in order, so a write in doubt has a greater. */
  floor?: bigint;
  /** The request was taken out of the backlog, and never reached the server. */
  unsent?: boolean;
  /** The node at fault, if it is not the call's own. */
  path?: string;
}

/** @internal */
export const requests = diagnostics('docent:request');

/** A request that has no answer yet. */
export class Pending {
  sentAt = 0;
  /** When its caller stops waiting. */
  endsAt = Infinity;
  /** Whether it had to wait for its turn, and whether it still does. */
  delayed = false;
  waiting = false;
  /** What the ephemeral nodes that it makes count against the session's limit. */
  bytes = 0;
  /** The lock that it is for, if it may be part of a batch, and how often another part undid it. */
  folder: string | undefined = undefined;
  undone = 0;
  /** Whether its call has ended, so that it must not be sent again. */
  withdrawn = false;
  previous: Pending | undefined = undefined;
  next: Pending | undefined = undefined;
  /** The context of the call that it is for. It is kept only while requests are published. */
  scope: Scope | undefined = undefined;

  constructor(
    readonly request: Request,
    readonly answer: (failure: LinkFailure | undefined, result?: unknown) => void,
    /** Whether it is the connection's own, such as a heartbeat. */
    readonly own = false,
  ) {
    if (own || !requests.hasSubscribers) return;
    const scope = (this.scope = currentScope());
    // So that the requests that follow from the answer count for the same call.
    this.answer = (failure, result) => scope.runInAsyncScope(answer, undefined, failure, result);
  }

  /** Its lock's folder, if it may be part of a batch's transaction. */
  get writesTo(): string | undefined {
    return this.request.op === 'get' || this.request.op === 'children' ? undefined : this.folder;
  }
}

/** The requests that wait to be sent, oldest first. Any of them can leave in constant time. */
export class Backlog {
  first: Pending | undefined;
  last: Pending | undefined;
  /** How many cannot be part of a batch. */
  plain = 0;
  private readonly writes = new Map<string, number>();

  /** How many batchable writes to a lock's folder there are. */
  writesTo(folder: string): number {
    return this.writes.get(folder) ?? 0;
  }

  push(pending: Pending): void {
    this.insert(pending, this.last, undefined);
  }

  unshift(pending: Pending): void {
    this.insert(pending, undefined, this.first);
  }

  remove(pending: Pending): void {
    const { previous, next } = pending;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    pending.previous = pending.next = undefined;
    pending.waiting = false;
    this.count(pending, -1);
  }

  /** Those behind `mark`, or all of them. */
  after(mark: Pending | undefined): Pending[] {
    const found: Pending[] = [];
    for (let each = mark ? mark.next : this.first; each; each = each.next) found.push(each);
    return found;
  }

  private count({ folder, writesTo }: Pending, change: 1 | -1): void {
    if (folder === undefined) this.plain += change;
    if (writesTo === undefined) return;
    const count = this.writesTo(writesTo) + change;
    if (count > 0) this.writes.set(writesTo, count);
    else this.writes.delete(writesTo);
  }

  private insert(pending: Pending, previous: Pending | undefined, next: Pending | undefined): void {
    pending.previous = previous;
    pending.next = next;
    pending.delayed = pending.waiting = true;
    this.count(pending, 1);
    if (previous) previous.next = pending;
    else this.first = pending;
    if (next) next.previous = pending;
    else this.last = pending;
  }
}
