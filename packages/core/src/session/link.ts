import { diagnostics } from '../diagnostics';
import type { ErrorCode, Failure } from '../errors';
import { outOfRoot, underRoot } from '../paths';
import type { Settings } from '../settings';
import type { Connection, Request, Results, WriteRequest } from '../transport';
import { ServerFeatures } from './features';
import type { Session } from './session';

/** A failure, which is `inDoubt` if the request may have been applied all the same. @internal */
export interface LinkFailure extends Failure {
  inDoubt?: boolean;
  /** The last zxid seen on the link. Replies come in order, so a write in doubt has a greater. */
  floor?: bigint;
  /** The node at fault, if it is not the call's own. */
  path?: string;
}

/** Takes the answer to a request: `result` is there when `failure` is not. @internal */
export type Answer<R extends Request = Request> = (
  failure: LinkFailure | undefined,
  result: Results[R['op']],
) => void;

interface Pending {
  request: Request;
  answer: (failure: LinkFailure | undefined, result?: unknown) => void;
  sentAt: number;
  own: boolean;
  next: Pending | undefined;
}

/** More would put a heartbeat behind too many replies. The rest wait here, in order. */
const MAX_IN_FLIGHT = 1000;
const WRITES = new Set<Request['op']>(['create', 'set', 'delete', 'multi', 'setAcl']);
/** Refusals of a write that a quorum commits. One server can make the others alone. */
const COMMITTED_REFUSALS = new Set<ErrorCode>([
  'NO_NODE',
  'NODE_EXISTS',
  'BAD_VERSION',
  'NOT_EMPTY',
]);
/** Answers after which the connection is of no more use. */
const FATAL = new Set<ErrorCode>(['SESSION_EXPIRED', 'SESSION_MOVED']);
/** Answers that do not say whether a write was applied. */
const VAGUE = new Set<ErrorCode>(['CONNECTION_LOSS', 'OPERATION_TIMEOUT', 'TOO_LARGE']);

const requests = diagnostics('docent:request');

/**
 * A session's use of one connection. Every request gets exactly one answer, in order and never
 * from inside `send`. Paths are the client's. @internal
 */
export class Link {
  /** Why the link ended, once it has. */
  failure: Failure | undefined;
  /** Heartbeat ticks since the server last said anything. */
  quietTicks = 0;
  /** Set when the client closes: however the link then ends, requests fail with `CLOSED`. */
  closing = false;
  onEnd: ((failure: Failure) => void) | undefined;

  /** The connection, and what its server can do. */
  readonly server: ServerFeatures;

  private readonly inFlight = new Set<Pending>();
  private first: Pending | undefined;
  private last: Pending | undefined;

  constructor(
    readonly settings: Settings,
    connection: Connection,
    readonly session: Session,
    readonly address: string,
  ) {
    this.server = new ServerFeatures(settings, connection, address, session.timeout);
  }

  send<R extends Request>(request: R, answer: Answer<R>): void {
    const { root } = this.settings;
    if (!root) return this.sendAbsolute(request, answer);
    this.sendAbsolute(rooted(root, request) as R, (failure, result) => {
      if (!failure && request.op === 'create') unroot(root, result as Results['create']);
      if (!failure && request.op === 'multi') {
        for (const each of result as Results['multi']) unroot(root, each);
      }
      answer(failure, result);
    });
  }

  /** Sends a request whose paths are the server's. */
  sendAbsolute<R extends Request>(request: R, answer: Answer<R>): void {
    this.submit({ request, answer, sentAt: 0, own: false, next: undefined } as Pending);
  }

  /** Sends a request of the connection's own, which changes no node and passes those that wait. */
  sendOwn<R extends Request>(request: R, answer: Answer<R>): void {
    this.submit({ request, answer, sentAt: 0, own: true, next: undefined } as Pending);
  }

  private submit(pending: Pending): void {
    if (this.failure) {
      const failure = this.failure;
      this.settings.runtime.defer(() => pending.answer(failure));
    } else if (pending.own || (!this.first && this.inFlight.size < MAX_IN_FLIGHT)) {
      this.transmit(pending);
    } else {
      if (this.last) this.last.next = pending;
      else this.first = pending;
      this.last = pending;
    }
  }

  /** Drops the connection and fails what is unanswered. The session stays. */
  end(reason: Failure): void {
    if (this.failure) return;
    const code = this.closing ? 'CLOSED' : FATAL.has(reason.code) && reason.code;
    const failure: Failure = code
      ? { code }
      : {
          code: 'CONNECTION_LOSS',
          detail: `the connection to ${this.address} ended: ${reason.detail ?? reason.code}`,
          cause: reason.cause,
        };
    this.failure = failure;
    if (this.server.lastZxid > this.session.lastZxid) {
      this.session.lastZxid = this.server.lastZxid;
    }
    this.server.drop();
    const sent = [...this.inFlight];
    this.inFlight.clear();
    if (sent.some(({ request, own }) => !own && WRITES.has(request.op)))
      this.session.unsettled = true;
    const doubt = { ...failure, inDoubt: true, floor: this.session.lastZxid };
    this.onEnd?.(reason);
    for (const pending of sent) this.answer(pending, doubt);
    this.shed(failure);
  }

  /** Fails the requests that still wait to be sent. What their answers send is not among them. */
  shed(failure: Failure): void {
    let pending = this.first;
    this.first = this.last = undefined;
    for (; pending; pending = pending.next) pending.answer(failure);
  }

  private take(): Pending | undefined {
    const pending = this.first;
    this.first = pending?.next;
    if (!this.first) this.last = undefined;
    return pending;
  }

  private transmit(pending: Pending): void {
    pending.sentAt = this.settings.runtime.now();
    pending.next = undefined;
    this.inFlight.add(pending);
    this.server.send(pending.request, (failure, result) => {
      this.received(pending, failure, result);
    });
  }

  private received(pending: Pending, failure: Failure | undefined, result: unknown): void {
    const { op } = pending.request;
    const write = WRITES.has(op);
    if (failure && (FATAL.has(failure.code) || (write && VAGUE.has(failure.code)))) {
      return this.end(failure);
    }
    this.quietTicks = 0;
    this.inFlight.delete(pending);
    const waiting = this.inFlight.size < MAX_IN_FLIGHT && this.take();
    if (waiting) this.transmit(waiting);
    // A `sync` is no commit: a leader answers it alone, also one that has been deposed.
    const committed = write && (!failure || COMMITTED_REFUSALS.has(failure.code));
    if (op !== 'auth') this.session.answered(pending.sentAt, committed);
    if (!failure && makesEphemeral(pending.request)) this.session.global = true;
    this.answer(pending, failure, result);
  }

  private answer(pending: Pending, failure: LinkFailure | undefined, result?: unknown): void {
    if (requests.hasSubscribers) {
      const { request, sentAt } = pending;
      requests.publish({
        sessionId: this.session.id,
        operation: request.op,
        path: 'path' in request ? outOfRoot(this.settings.root, request.path) : undefined,
        duration: this.settings.runtime.now() - sentAt,
        code: failure?.code,
      });
    }
    pending.answer(failure, result);
  }
}

function makesEphemeral(request: Request | WriteRequest): boolean {
  if (request.op === 'multi') return request.requests.some(makesEphemeral);
  return request.op === 'create' && request.mode.startsWith('ephemeral');
}

function rooted(root: string, request: Request): Request {
  const under = <R extends { op: string; path: string; mode?: string }>(each: R): R => ({
    ...each,
    // A sequential create at `/` names a child of the root, not the root.
    path: each.mode?.endsWith('sequential') ? root + each.path : underRoot(root, each.path),
  });
  if (request.op === 'multi') return { op: 'multi', requests: request.requests.map(under) };
  return 'path' in request ? under(request) : request;
}

function unroot(root: string, result: { path?: string }): void {
  if (result.path !== undefined) result.path = outOfRoot(root, result.path) ?? result.path;
}
