import type { Failure, Handshake, OpenOptions, Request, Runtime, Timer } from '@zk-docent/core';
import { serverFailure } from '@zk-docent/core';
import { digestId } from '../store/access';
import { failed, type Outcome, Store } from '../store/store';
import type { Watcher } from '../store/watches';
import { Reaper } from './reaper';
import type { Users } from './users';

/** The release that the fake is compared with. */
export const VERSION = '3.8.0';

/** The error for a client that has not logged in, from a server that demands it. */
export const SASL_REQUIRED = -124;

/** What a client says first. */
export type Greeting = Pick<OpenOptions, 'sessionTimeout' | 'session' | 'lastZxid' | 'readOnly'>;

/** The server's end of a connection. */
export interface Peer extends Watcher {
  sessionId: bigint;
  /** Credentials belong to the connection, not to the session. */
  readonly identities: Set<string>;
  /** Ends the connection from the server's side, which calls {@link Server.detach}. */
  hangUp(failure: Failure): void;
}

/** How a server is configured. */
export interface Settings {
  runtime: Runtime;
  minSessionTimeout: number;
  maxSessionTimeout: number;
  maxRequestSize: number;
  reapInterval: number;
}

interface Session {
  readonly id: bigint;
  readonly password: Buffer;
  /** A read-only server cannot tell the ensemble of a session, so it ends with that server. */
  readonly local: boolean;
  timeout: number;
  heard: number;
  timer?: Timer;
  peer?: Peer;
}

const NEEDS_QUORUM = new Set<Request['op']>(['create', 'set', 'delete', 'setAcl', 'multi', 'sync']);

export const connectionLoss = (detail: string): Failure => ({ code: 'CONNECTION_LOSS', detail });

/** Sessions: who may connect, what they may ask, and when they expire. */
export class Server {
  readonly store: Store;
  readonly reaper: Reaper;
  readonly sessions = new Map<bigint, Session>();
  state: 'running' | 'read-only' | 'stopped' = 'running';
  private nextId: bigint;

  constructor(
    readonly settings: Settings,
    readonly users: Users,
  ) {
    const { runtime, reapInterval } = settings;
    this.store = new Store(runtime, (node) => this.reaper.consider(node), users.enabled);
    this.reaper = new Reaper(this.store, runtime, reapInterval);
    // A server's id, then its start time, then a counter.
    this.nextId =
      (1n << 56n) | (BigInt.asUintN(40, BigInt(Math.floor(runtime.wallClock()))) << 16n);
  }

  /** Opens or resumes a session for `peer`, or says why not. */
  accept(peer: Peer, options: Greeting): Handshake | Failure {
    const readOnly = this.state === 'read-only';
    if (this.state === 'stopped') return connectionLoss('the fake ZooKeeper is stopped');
    if (readOnly && !options.readOnly) return connectionLoss('the fake ZooKeeper is read-only');
    this.reaper.catchUp();
    if (options.lastZxid > this.store.zxid) {
      return connectionLoss('the client has seen a newer zxid than the fake ZooKeeper has');
    }
    const session = options.session ? this.sessions.get(options.session.id) : this.openSession();
    if (readOnly && session && !session.local) {
      return connectionLoss('a read-only server cannot resume a session that a quorum opened');
    }
    // The server does this before it looks at the password.
    session?.peer?.hangUp(connectionLoss('the session was resumed on another connection'));
    if (!session || (options.session && !session.password.equals(options.session.password))) {
      return { code: 'SESSION_EXPIRED' };
    }
    const { minSessionTimeout: min, maxSessionTimeout: max } = this.settings;
    session.timeout = Math.min(Math.max(Math.trunc(options.sessionTimeout), min), max);
    session.peer = peer;
    peer.sessionId = session.id;
    this.renew(session);
    this.tuneReaper();
    const password = Buffer.from(session.password);
    return { sessionId: session.id, password, sessionTimeout: session.timeout, readOnly };
  }

  /** Notes that `peer` is alive. */
  hear(peer: Peer): void {
    const session = this.sessions.get(peer.sessionId);
    if (session) session.heard = this.settings.runtime.now();
  }

  /** The refusal, if `peer` may not ask for `op` now. Without `op` it asks for some read. */
  turnAway(peer: Peer, op?: Request['op']): Outcome | undefined {
    if (this.users.required && ![...peer.identities].some((id) => id.startsWith('sasl:'))) {
      return { failure: serverFailure(SASL_REQUIRED), error: SASL_REQUIRED };
    }
    const needsQuorum = op !== undefined && NEEDS_QUORUM.has(op);
    return needsQuorum && this.state === 'read-only' ? failed('NOT_READ_ONLY') : undefined;
  }

  execute(peer: Peer, request: Request): Outcome {
    if (request.op === 'auth') {
      if (request.scheme === 'digest') peer.identities.add(`digest:${digestId(request.auth)}`);
      return request.scheme === 'digest' || request.scheme === 'ip' ? {} : failed('AUTH_FAILED');
    }
    const refusal = this.turnAway(peer, request.op);
    if (refusal) return refusal;
    if (request.op !== 'closeSession') return this.store.execute(request, peer);
    this.endSession(peer.sessionId);
    return {};
  }

  /** Forgets a connection and its watches. Its session runs on until it times out. */
  detach(peer: Peer): void {
    this.store.watches.forget(peer);
    const session = this.sessions.get(peer.sessionId);
    if (session?.peer === peer) session.peer = undefined;
  }

  /** The client is only cut off. It learns of the expiry when it tries to resume. */
  expire(id: bigint): void {
    this.sessions.get(id)?.peer?.hangUp(connectionLoss('the server closed the connection'));
    this.endSession(id);
  }

  stop(): void {
    this.reaper.catchUp();
    this.state = 'stopped';
    for (const session of this.sessions.values()) {
      session.timer?.cancel();
      session.peer?.hangUp(connectionLoss('the fake ZooKeeper stopped'));
      if (session.local) this.sessions.delete(session.id);
    }
    this.tuneReaper();
  }

  start(readOnly: boolean): void {
    const state = readOnly ? 'read-only' : 'running';
    if (state === this.state) return;
    this.stop();
    this.state = state;
    // Only a leader expires sessions, and a new one gives each its whole timeout.
    if (!readOnly) for (const session of this.sessions.values()) this.renew(session);
    this.tuneReaper();
  }

  private openSession(): Session {
    const session: Session = {
      id: this.nextId++,
      password: Buffer.from(this.settings.runtime.uuid().replaceAll('-', ''), 'hex'),
      local: this.state === 'read-only',
      timeout: 0,
      heard: 0,
    };
    if (!session.local) this.store.zxid++;
    this.sessions.set(session.id, session);
    return session;
  }

  private endSession(id: bigint): void {
    const session = this.sessions.get(id);
    if (!session) return;
    session.timer?.cancel();
    this.sessions.delete(id);
    if (!session.local) {
      this.store.transact((transaction) => {
        for (const node of this.store.tree.ownedBy(id)) transaction.remove(node);
      });
    }
    this.tuneReaper();
  }

  private renew(session: Session): void {
    session.timer?.cancel();
    session.heard = this.settings.runtime.now();
    this.awaitSilence(session);
  }

  /** One timer for each timeout, not for each request: when it fires, it looks for news. */
  private awaitSilence(session: Session): void {
    const { runtime } = this.settings;
    const { heard } = session;
    session.timer = runtime.after(Math.max(0, heard + session.timeout - runtime.now()), () => {
      if (session.heard === heard) this.expire(session.id);
      else this.awaitSilence(session);
    });
  }

  private tuneReaper(): void {
    if (this.state !== 'running') this.reaper.setMode('off');
    else this.reaper.setMode(this.sessions.size > 0 ? 'timed' : 'lazy');
  }
}
