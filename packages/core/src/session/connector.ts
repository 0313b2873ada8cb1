import { diagnostics } from '../diagnostics';
import { type Failure, failureError, type ZkError } from '../errors';
import { outOfRoot } from '../paths';
import type { Timer } from '../runtime';
import type { Settings } from '../settings';
import type { NodeEvent } from '../znode';
import { catchUp, type Concern } from './catch-up';
import { Dialer } from './dialer';
import { type LastTask, sayGoodbye } from './goodbye';
import { SILENCE, startHeartbeat } from './heartbeat';
import type { Link } from './link';
import { Redial } from './redial';
import type { Session } from './session';
import type { ConnectionState } from './state';

/** Follows the connection. Observers are told in the order they came, before any user. @internal */
export interface Observer {
  /** What is sent on `link` from here on sees every earlier write of its session. */
  up?(link: Link): void;
  /** Comes before the link's unanswered requests fail. */
  down?(): void;
  /** Dialling, or a new link, met an error that is unlikely to pass. */
  refused?(error: ZkError): void;
  closed?(): void;
}

const states = diagnostics('docent:state');

/** Keeps a client connected: resumes its session, gives it up in time, opens the next. @internal */
export class Connector {
  state: ConnectionState = 'suspended';
  link: Link | undefined;
  /** The current session or, while there is none, the last. */
  session: Session | undefined;
  /** How many recipes hold or await something, and so need heartbeats that a quorum commits. */
  contenders = 0;
  onState: ((state: ConnectionState) => void) | undefined;
  onEvent: ((event: NodeEvent) => void) | undefined;
  /** For events outside the chroot and the namespace, with the server's paths. */
  onOuterEvent: ((event: NodeEvent) => void) | undefined;
  readonly dialer: Dialer;
  /** The waits to end once every server has turned the client away for its credentials. */
  readonly waits = new Set<(refusal: Failure) => void>();
  readonly lastTasks: LastTask[] = [];

  private readonly observers = new Set<Observer>();
  /** The heartbeat while there is a link, the expiry while there is none. */
  private timer: Timer | undefined;
  /** A link that is not yet of use, as its server has to catch up. */
  private joining: { link: Link; timer: Timer } | undefined;
  /** What the next link must make sure of, even if it is of a later session. */
  private owed: Concern | undefined;
  /** Whether a server has ever run a request. Until then none can be behind this client. */
  private served = false;
  /** How many servers in a row have turned the client away. */
  private refusals = 0;
  private readonly redial: Redial;
  private readonly announcements: ConnectionState[] = [];
  private closing: Promise<void> | undefined;

  constructor(private readonly settings: Settings) {
    this.dialer = new Dialer(settings);
    this.redial = new Redial(settings.runtime);
  }

  get closed(): boolean {
    return this.state === 'closed';
  }

  /** Returns the function that stops observing. */
  observe(observer: Observer): () => void {
    this.observers.add(observer);
    return () => void this.observers.delete(observer);
  }

  dial(delay = 0): void {
    if (this.closed) return;
    const session = this.session?.state === 'alive' && !this.link ? this.session : undefined;
    this.dialer.start({
      session,
      // A read-only server cannot keep a session alive, so it gets only new ones.
      readOnly: this.settings.readOnly && !session && !this.link,
      delay,
      linked: (link) => this.linked(link),
      event: (link, { type, path: absolute }) => {
        const path = outOfRoot(this.settings.root, absolute);
        if (link !== this.link) return;
        link.quietTicks = 0;
        if (path === undefined) this.onOuterEvent?.({ type, path: absolute });
        else this.onEvent?.({ type, path });
      },
      expired: () => this.lose('expired'),
      refused: (error) => this.refused(error),
    });
  }

  close(): Promise<void> {
    if (this.closing) return this.closing;
    let done = (): void => undefined;
    this.closing = new Promise((resolve) => (done = resolve));
    const { link: used, session } = this;
    const link = used ?? this.joining?.link;
    this.state = 'closed';
    this.stopJoining();
    this.link = undefined;
    this.dialer.cancel();
    this.timer?.cancel();
    // Holders hear first: the server frees their nodes as soon as it gets the request.
    if (session?.state === 'alive') session.end('abandoned', 'the client was closed');
    this.tell((observer) => observer.closed?.());
    this.observers.clear();
    if (link) sayGoodbye(link, link === used ? this.lastTasks : [], done);
    else done();
    this.announce('closed');
    return this.closing;
  }

  private linked(link: Link): void {
    const { session } = link;
    const concern = this.concern(session);
    const state = session.readOnly ? 'read-only' : this.session ? 'reconnected' : 'connected';
    if (this.link) {
      // A writable server has turned up, which ends the read-only stand-in.
      const standIn = this.link;
      standIn.onEnd = undefined;
      this.unlink();
      standIn.end({ code: 'CONNECTION_LOSS', detail: 'a writable server was found' });
      standIn.session.end('abandoned', 'the session was replaced');
    }
    this.timer?.cancel();
    this.redial.linked();
    this.session = session;
    link.onEnd = (failure) => this.unlinked(link, failure);
    this.timer = startHeartbeat(link, () => this.contenders > 0);
    if (!concern) return this.use(link, state);
    const timer = catchUp(link, concern, () => {
      if (this.closed) return;
      this.owed = undefined;
      session.unsettled = false;
      this.stopJoining();
      this.use(link, state);
    });
    this.joining = { link, timer };
  }

  private concern(session: Session): Concern | undefined {
    this.served ||= this.session?.used ?? false;
    if (this.session?.unsettled) this.owed = 'writes';
    // Opening a local session takes no commit, so its server may be behind, or a deposed leader.
    else if (session !== this.session && this.served) this.owed ??= 'quorum';
    if (session.readOnly) return undefined;
    // Asking nothing also lets `addAuth` go first, at a server that wants credentials.
    if (this.owed || !this.served) return this.owed;
    return this.contenders > 0 ? 'quorum' : 'reads';
  }

  private use(link: Link, state: ConnectionState): void {
    this.link = link;
    if (link.session.readOnly) this.dial(link.session.timeout / 12);
    this.tell((observer) => this.link === link && observer.up?.(link));
    this.enter(state, { server: link.address });
  }

  private stopJoining(): void {
    this.joining?.timer.cancel();
    this.joining = undefined;
  }

  private unlink(): void {
    const { link } = this;
    this.link = undefined;
    this.timer?.cancel();
    this.stopJoining();
    if (link) this.tell((observer) => observer.down?.());
  }

  private unlinked(link: Link, failure: Failure): void {
    const { session, address } = link;
    const { runtime } = this.settings;
    this.unlink();
    if (this.state !== 'suspended' && this.state !== 'lost') {
      this.enter('suspended', { server: address, reason: failure.detail ?? failure.code });
    }
    if (failure === SILENCE) this.dialer.wentSilent();
    if (link.served) this.refusals = 0;
    if (link.failure?.code === 'AUTH_FAILED') this.refused(failureError(failure, 'connect'));
    if (this.closed) return;
    const delay = this.redial.delay(session.timeout);
    if (failure.code === 'SESSION_EXPIRED') return this.lose('expired', delay);
    if (session.readOnly) {
      session.end('abandoned', 'the session was replaced');
    } else {
      const left = session.answeredAt + session.timeout - runtime.now();
      if (left <= 0) return this.lose('abandoned');
      this.timer = runtime.after(left, () => this.lose('abandoned'));
    }
    this.dial(delay);
  }

  private refused(error: ZkError): void {
    this.settings.log.write('error', { err: error }, 'ZooKeeper refused the connection');
    this.tell((observer) => observer.refused?.(error));
    // Servers get new settings one at a time, so each has its say first.
    if (error.code !== 'AUTH_FAILED' || ++this.refusals < this.dialer.names) return;
    const detail = `the servers turn this client away: ${error.message}`;
    for (const end of [...this.waits]) end({ code: 'AUTH_FAILED', detail, cause: error });
  }

  private lose(how: 'expired' | 'abandoned', delay = 0): void {
    const reason =
      how === 'expired' ? 'the session expired' : 'no server was reached for a session timeout';
    this.timer?.cancel();
    this.dialer.cancel();
    // Every other server calls a local session expired, while it lives on at its own.
    this.session?.end(this.session.global ? how : 'abandoned', reason);
    this.enter('lost', { reason });
    this.dial(delay);
  }

  private tell(call: (observer: Observer) => unknown): void {
    for (const observer of [...this.observers]) if (this.observers.has(observer)) call(observer);
  }

  private enter(state: ConnectionState, fields: object): void {
    if (this.closed) return;
    this.state = state;
    this.announce(state, fields);
  }

  /** Queued, so that every listener sees states in order even if one of them calls `close`. */
  private announce(state: ConnectionState, fields?: object): void {
    const sessionId = this.session?.id ?? 0n;
    const level = state === 'suspended' || state === 'lost' ? 'warn' : 'info';
    const session = `0x${sessionId.toString(16)}`;
    this.settings.log.write(level, { session, ...fields }, `ZooKeeper client ${state}`);
    if (this.announcements.push(state) > 1) return;
    for (const each of this.announcements) {
      if (states.hasSubscribers) {
        this.settings.log.scope.runInAsyncScope(() => states.publish({ sessionId, state: each }));
      }
      this.onState?.(each);
    }
    this.announcements.length = 0;
  }
}
