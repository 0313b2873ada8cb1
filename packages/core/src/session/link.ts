import { compressed, inflate } from '../compression';
import { EPHEMERAL_ON_LOCAL_SESSION, type ErrorCode, type Failure, serverFailure } from '../errors';
import { outOfRoot } from '../paths';
import type { Settings } from '../settings';
import type { Connection, ReadPart, Request, Results } from '../transport';
import type { NodeData, Stat } from '../znode';
import { type LinkFailure, Pending, requests } from './backlog';
import { rooted, unroot } from './chroot';
import { makesEphemeral } from './ephemerals';
import { ServerFeatures } from './features';
import { Outbox } from './outbox';
import type { Session } from './session';

/** @internal */
export type { LinkFailure };

/** Takes the answer to a request: `result` is there when `failure` is not. @internal */
export type Answer<R extends Request = Request> = (
  failure: LinkFailure | undefined,
  result: Results[R['op']],
) => void;

/** @internal */
export type Batchable = Extract<Request, { op: 'create' | 'delete' | 'multi' }> | ReadPart;

/** A new node, with the zxid that made it if the transport tells. @internal */
export type Made = Results['create'] & { zxid?: bigint };

interface BatchResults extends Pick<Results, 'delete' | 'get'> {
  create: Made;
  multi: Made[];
  children: { children: string[]; stat?: Stat };
}

/** @internal */
export type BatchAnswer<R extends Batchable> = (
  failure: LinkFailure | undefined,
  result: BatchResults[R['op']],
) => void;

const WRITES = new Set<Request['op']>(['create', 'set', 'delete', 'multi', 'setAcl']);
/** Refusals of a write that a quorum commits. One server can make the others alone. */
const COMMITTED = new Set<ErrorCode>(['NO_NODE', 'NODE_EXISTS', 'BAD_VERSION', 'NOT_EMPTY']);
/** Answers after which the connection is of no more use. */
const FATAL = new Set<ErrorCode>(['SESSION_EXPIRED', 'SESSION_MOVED']);
/** Answers that do not say whether a write was applied. */
const VAGUE = new Set<ErrorCode>(['CONNECTION_LOSS', 'OPERATION_TIMEOUT', 'TOO_LARGE']);

/**
 * A session's use of one connection. Every request gets exactly one answer, never from inside
 * `send`, and in order unless it is `unsent`. Paths and data are the client's. @internal
 */
export class Link {
  /** Why the link ended, once it has. */
  failure: Failure | undefined;
  /** Heartbeat ticks since the server last said anything. */
  quietTicks = 0;
  /** Whether the server has run a request. */
  served = false;
  /** Set when the client closes: however the link then ends, requests fail with `CLOSED`. */
  closing = false;
  onEnd: ((failure: Failure) => void) | undefined;
  /** The connection, and what its server can do. */
  readonly server: ServerFeatures;

  private readonly outbox: Outbox;

  constructor(
    readonly settings: Settings,
    connection: Connection,
    readonly session: Session,
    readonly address: string,
  ) {
    this.server = new ServerFeatures(settings, connection, address, session.timeout);
    this.outbox = new Outbox(settings, session, (pending) => this.transmit(pending), this.server);
  }

  send<R extends Request>(request: R, answer: Answer<R>): void {
    this.submit(this.pending(request, answer as Pending['answer']));
  }

  /**
   * Sends a request for the lock at `folder`, together with others of this turn of the event loop
   * where the transport has transactions. Writes keep their order. A read may be answered without
   * a stat, and before a write that was sent ahead of it.
   */
  sendBatched<R extends Batchable>(folder: string, request: R, answer: BatchAnswer<R>): void {
    const pending = this.pending(request, answer as Pending['answer']);
    if (this.settings.transport.capabilities.transactions) pending.folder = folder;
    this.submit(pending);
  }

  /** Sends a request whose paths and data are the server's. */
  sendAbsolute<R extends Request>(request: R, answer: Answer<R>): void {
    this.submit(new Pending(request, answer as Pending['answer']));
  }

  /** Sends a request of the connection's own, which changes no node and passes those that wait. */
  sendOwn<R extends Request>(request: R, answer: Answer<R>): void {
    this.submit(new Pending(request, answer as Pending['answer'], true));
  }

  /**
   * Runs `send`. If any of its requests must wait, gives the function that fails those still waiting
   * as `unsent`, and says whether there were any. One that cannot be answered by `endsAt` fails so
   * by itself.
   */
  withdrawable(send: () => void, endsAt = Infinity): (() => boolean) | undefined {
    return this.outbox.withdrawable(send, endsAt);
  }

  /** Fails the requests that still wait to be sent. What their answers send is not among them. */
  shed(failure: Failure): void {
    this.outbox.shed(failure);
  }

  /** Drops the connection and fails what is unanswered. The session stays. */
  end(reason: Failure): void {
    const { code, detail = code, cause } = reason;
    const lost = `the connection to ${this.address} ended: ${detail}`;
    this.finish(
      reason,
      FATAL.has(code) ? { code } : { code: 'CONNECTION_LOSS', detail: lost, cause },
    );
  }

  private finish(reason: Failure, told: Failure): void {
    if (this.failure) return;
    const { session, server, outbox } = this;
    const failure = (this.failure = this.closing ? { code: 'CLOSED' as const } : told);
    if (server.lastZxid > session.lastZxid) session.lastZxid = server.lastZxid;
    server.drop();
    const sent = [...outbox.inFlight];
    outbox.inFlight.clear();
    // A server that wants credentials has run nothing.
    const inDoubt = told.code !== 'AUTH_FAILED';
    for (const { request, own, bytes } of sent) {
      if (!inDoubt) session.ephemerals.answered(request, bytes, failure, undefined);
      else if (!own && WRITES.has(request.op)) session.lostReply(request);
    }
    const unanswered = inDoubt ? { ...failure, inDoubt, floor: session.lastZxid } : failure;
    this.onEnd?.(reason);
    for (const pending of sent) this.answer(pending, unanswered);
    outbox.shed(failure);
  }

  private pending(request: Request, answer: Pending['answer']): Pending {
    const { root, compression, maxInflatedSize } = this.settings;
    if (!compression) return this.underRoot(request, answer);
    if (request.op !== 'get') return this.underRoot(compressed(root, request), answer);
    return this.underRoot(request, (failure, result) => {
      if (failure) return answer(failure);
      const { data, stat } = result as NodeData;
      const value = inflate(data, maxInflatedSize);
      if (Buffer.isBuffer(value)) answer(undefined, { data: value, stat });
      else answer(value);
    });
  }

  private underRoot(request: Request, answer: Pending['answer']): Pending {
    const { root } = this.settings;
    if (!root) return new Pending(request, answer);
    return new Pending(rooted(root, request), (failure, result) => {
      if (!failure) unroot(root, request, result);
      answer(failure, result);
    });
  }

  private transmit(pending: Pending): void {
    const { server } = this;
    server.send(pending.request, (failure, result) => {
      this.received(pending, failure && this.reading(pending.request, failure), result);
    });
    if (server.holding) server.whenKnown(() => this.outbox.flush());
  }

  private submit(pending: Pending): void {
    const { failure } = this;
    if (failure) this.settings.runtime.defer(() => pending.answer(failure));
    else this.outbox.submit(pending);
  }

  /** In a transaction, the leader calls a local session that may not be upgraded an expired one. */
  private reading(request: Request, failure: Failure): Failure {
    const { code, index = -1 } = failure;
    if (code !== 'SESSION_EXPIRED' || request.op !== 'multi' || this.session.global) return failure;
    const step = request.requests[index];
    if (!step || !makesEphemeral(step)) return failure;
    return { ...serverFailure(EPHEMERAL_ON_LOCAL_SESSION), index };
  }

  private received(pending: Pending, failure: Failure | undefined, result: unknown): void {
    const { request } = pending;
    const write = WRITES.has(request.op);
    if (failure && (FATAL.has(failure.code) || (write && VAGUE.has(failure.code)))) {
      return this.end(failure);
    }
    this.quietTicks = 0;
    this.outbox.answered(pending);
    if (write) this.session.ephemerals.answered(request, pending.bytes, failure, result);
    if (request.op !== 'auth') {
      if (failure?.code === 'AUTH_FAILED') return this.turnedAway(pending, failure);
      this.served = true;
      // A `sync` is no commit: a leader answers it alone, also one that has been deposed.
      const committed = write && (!failure || COMMITTED.has(failure.code));
      // The leader checks the session for each part of a transaction. So it commits one of no parts
      // even for a session that it has expired, for as long as a throttle holds up the closing.
      const unchecked = request.op === 'multi' && request.requests.length === 0;
      this.session.answered(pending.sentAt, committed && (!unchecked || this.session.certain));
      if (request.op === 'sync' && !failure) this.session.echoed(pending.sentAt);
    }
    this.answer(pending, failure, result);
    if (!this.failure) this.outbox.flush();
  }

  /** The server serves nobody without credentials, and hangs up. */
  private turnedAway(pending: Pending, failure: Failure): void {
    this.answer(pending, failure);
    // Credentials that are on their way get another try, on the next link.
    if ([...this.outbox.inFlight].some(({ request }) => request.op === 'auth')) this.end(failure);
    else this.finish(failure, failure);
  }

  private answer(pending: Pending, failure: LinkFailure | undefined, result?: unknown): void {
    if (requests.hasSubscribers) {
      const { request, sentAt, scope = this.settings.log.scope } = pending;
      const message = {
        sessionId: this.session.id,
        operation: request.op,
        path: 'path' in request ? outOfRoot(this.settings.root, request.path) : undefined,
        duration: this.settings.runtime.now() - sentAt,
        code: failure?.code,
      };
      scope.runInAsyncScope(() => requests.publish(message));
    }
    pending.answer(failure, result);
  }
}
