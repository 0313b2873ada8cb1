import { requestBytes } from '../calls/requests';
import type { ReadPart, Request, Results, WriteRequest } from '../transport';
import { type LinkFailure, Pending } from './backlog';

/** A server's cost is by the request, and more parts than these gain next to nothing. */
const MOST_PARTS = 128;
/** The log's record of a transaction, and its reply, can each be several times its size. */
const MOST_BYTES = 64 * 1024;

/** What a batch needs of its outbox. */
export interface Sender {
  send(pending: Pending): void;
  /** Puts requests back, ahead of all that wait. */
  putBack(requests: readonly Pending[]): void;
}

function partsOf({ request }: Pending): readonly WriteRequest[] {
  return request.op === 'multi' ? request.requests : [request as WriteRequest];
}

/** A batch belongs to no one call, whichever had it sent. */
function forAll(request: Request, answer: Pending['answer']): Pending {
  return Object.assign(new Pending(request, answer), { scope: undefined });
}

function alone(requests: Pending[]): Pending[] {
  for (const each of requests) each.folder = undefined;
  return requests;
}

/**
 * Requests for different locks that travel as one transaction, with their reads behind it as one
 * more request. Each gets the answer that it would have had alone.
 */
export class Batch {
  /** What its ephemeral nodes count against the session's limit. */
  ephemeralBytes = 0;
  private readonly writes: Pending[] = [];
  private readonly reads: Pending[] = [];
  private readonly bytes = { writes: 0, reads: 0 };
  private readonly mostBytes: number;

  /**
   * `unsettled` are the folders of transactions that have no answer yet. A part of one may have to
   * be sent again, and must not be overtaken.
   */
  constructor(
    private readonly unsettled: Set<string>,
    maxRequestSize: number,
  ) {
    this.mostBytes = Math.min(MOST_BYTES, maxRequestSize / 4);
  }

  /** Takes a request in, unless it is full. No two writes may be for the same folder. */
  add(pending: Pending): boolean {
    const kind = pending.writesTo === undefined ? 'reads' : 'writes';
    const bytes = this.bytes[kind] + requestBytes('', pending.request);
    const { length } = this[kind];
    if (length >= MOST_PARTS || (bytes > this.mostBytes && length > 0)) return false;
    this.bytes[kind] = bytes;
    this.ephemeralBytes += pending.bytes;
    this[kind].push(pending);
    return true;
  }

  /**
   * Fewer writes than `least` go one by one. `multiRead` is asked only when it would help, since
   * the first answer costs a connection.
   */
  send(sender: Sender, least: number, multiRead: () => boolean): void {
    const { writes, reads } = this;
    for (const each of writes.length >= least ? [this.transaction(sender)] : writes)
      sender.send(each);
    const together = reads.length > 1 && multiRead();
    for (const each of together ? [this.reading(sender)] : reads) sender.send(each);
  }

  private transaction(sender: Sender): Pending {
    const { writes, unsettled } = this;
    const folders = writes.map(({ folder }) => folder as string);
    for (const folder of folders) unsettled.add(folder);
    const requests = writes.flatMap(partsOf);
    const pending = forAll({ op: 'multi', requests }, (failure, results) => {
      for (const folder of folders) unsettled.delete(folder);
      if (failure) return this.failed(sender, failure);
      let at = 0;
      for (const { request, answer } of writes) {
        const from = at;
        at += request.op === 'multi' ? request.requests.length : 1;
        const own = (results as Results['multi']).slice(from, at);
        answer(
          undefined,
          request.op === 'multi' ? own : request.op === 'create' ? own[0] : undefined,
        );
      }
    });
    pending.bytes = this.ephemeralBytes;
    return pending;
  }

  /** One part's failure has undone the others, which go again: once more together, and then alone. */
  private failed(sender: Sender, failure: LinkFailure): void {
    const { writes } = this;
    let { index } = failure;
    if (failure.inDoubt || (index === undefined && failure.code === 'THROTTLED')) {
      return writes.forEach(({ answer }) => answer(failure));
    }
    if (index === undefined) return sender.putBack(alone(writes));
    let at = 0;
    for (let each; (each = writes[at]) && index >= partsOf(each).length; at++) {
      index -= partsOf(each).length;
    }
    const [culprit] = writes.splice(at, 1);
    alone(writes.filter((each) => each.undone++ > 0));
    sender.putBack(writes);
    culprit?.answer({ ...failure, index: culprit.request.op === 'multi' ? index : undefined });
  }

  private reading(sender: Sender): Pending {
    const { reads } = this;
    const requests = reads.map(({ request }) => request as ReadPart);
    return forAll({ op: 'multiRead', requests }, (failure, results) => {
      if (!failure) {
        const parts = results as Results['multiRead'];
        return reads.forEach(({ answer }, at) => answer(parts[at]?.failure, parts[at]?.result));
      }
      if (failure.inDoubt) return reads.forEach(({ answer }) => answer(failure));
      // Such as a reply over the size limit, which says nothing of any one of them.
      sender.putBack(alone(reads));
    });
  }
}
