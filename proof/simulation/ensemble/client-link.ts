import type { Connection, ConnectionListener, Failure, NodeEvent } from '@zk-docent/core';
import type { OpenOptions, Reply, Request, Results } from '@zk-docent/core';
import { type Outcome, Pipe, type Route } from './fake';
import type { Server } from './server';

const CLOSED: Failure = { code: 'CONNECTION_LOSS', detail: 'the server closed the connection' };
const DISORDER: Failure = { code: 'CONNECTION_LOSS', detail: 'a reply came out of order' };
const NEWER_OPS = new Set(['addWatch', 'multiRead']);
const PASSWORD = Buffer.alloc(16);

interface Asked {
  readonly reply: Reply;
  outcome: Outcome | undefined;
}

/** A client's machine, as the network sees it. */
export interface Caller {
  readonly route: Route;
  /** Whether its transport is like the C binding: no stat from a create, no reply out of order. */
  readonly native: boolean;
  /** Its connections that either end still has open. */
  readonly links: Set<ClientLink>;
}

/** One connection from a client to one server, with both its ends. */
export class ClientLink implements Connection {
  lastZxid: bigint;
  sessionId = 0n;
  readonly identities = new Set<string>();
  serverOpen = true;
  clientOpen = true;
  private readonly toServer: Pipe;
  private readonly toClient: Pipe;
  private readonly unanswered: Asked[] = [];
  /** Whether TCP's own handshake has got through. */
  private established: boolean;

  constructor(
    readonly server: Server,
    private readonly caller: Caller,
    options: OpenOptions,
    private readonly listener: ConnectionListener,
  ) {
    const { route } = caller;
    this.lastZxid = options.lastZxid;
    this.toServer = new Pipe(
      server.runtime,
      () => route.blocks('to-server'),
      () => this.toServer.drain(),
    );
    this.toClient = new Pipe(
      server.ensemble.runtime,
      () => route.blocks('to-client'),
      () => this.toClient.drain(),
    );
    this.established = !route.partition;
    caller.links.add(this);
    this.up(() => server.intake.handshake(this, options));
  }

  send<R extends Request>(request: R, reply: Reply<R>): void {
    if (!this.clientOpen) return;
    const asked: Asked = { reply: reply as Reply, outcome: undefined };
    this.unanswered.push(asked);
    this.up(() => this.serve(request, asked));
  }

  drop(): void {
    if (!this.clientOpen) return;
    this.closeClient();
    // What was sent before still arrives, however late, and so may a handshake.
    if (this.established) this.up(() => this.closeServer());
    else this.closeServer();
  }

  greet(valid: boolean): void {
    if (!valid) return this.hangUp({ code: 'SESSION_EXPIRED' });
    const { sessionId } = this;
    const { sessionTimeout } = this.server.config;
    const handshake = { sessionId, password: PASSWORD, sessionTimeout, readOnly: false };
    this.down(() => this.listener.connected(handshake));
  }

  notify(event: NodeEvent): void {
    this.down(() => this.listener.event(event));
  }

  hangUp(failure = CLOSED): void {
    this.down(() => this.end(failure));
    this.closeServer();
  }

  /** Ends the connection and loses whatever is on its way, in both directions. */
  reset(): void {
    this.toClient.clear();
    this.closeServer();
    if (this.clientOpen) this.toClient.push(this.delay(), () => this.end(CLOSED));
  }

  /** Moves on what a partition has held back. */
  wake(): void {
    this.established = true;
    this.server.runtime.defer(() => this.toServer.drain());
    this.toClient.drain();
  }

  private serve(request: Request, asked: Asked): void {
    if (this.server.config.old && NEWER_OPS.has(request.op)) {
      this.server.ensemble.note('unknown operations', this.server);
      this.down(() => asked.reply({ code: 'UNSUPPORTED' }));
      return this.hangUp();
    }
    const mishap = this.caller.route.spring(request);
    if (mishap === 'lose-request') return this.hangUp();
    const done = (outcome: Outcome): void => {
      // A server says nothing of a session that has moved. It only hangs up.
      if (mishap === 'lose-reply' || outcome.failure?.code === 'SESSION_MOVED') this.hangUp();
      else this.answer(request, outcome, asked);
      if (request.op === 'closeSession') this.hangUp();
    };
    this.server.intake.take(this, request, done, typeof mishap === 'object');
  }

  private answer({ op }: Request, { failure, result }: Outcome, asked: Asked): void {
    const { native } = this.caller;
    const { eagerAcl } = this.server.config;
    const early = eagerAcl && failure?.code === 'NO_AUTH';
    const zxid = early ? 0n : this.server.store.zxid;
    if (native && op === 'create' && result) result = { path: (result as Results['create']).path };
    this.down(() => {
      const place = this.unanswered.indexOf(asked);
      if (place > 0 && (native || !early)) return this.end(DISORDER);
      if (place > 0) this.server.ensemble.note('refusals out of order', this.server);
      if (zxid > this.lastZxid) this.lastZxid = zxid;
      asked.outcome = { failure, result };
      // The wire transport keeps an early refusal back until its turn.
      while (this.clientOpen && this.unanswered[0]?.outcome) {
        const { reply, outcome } = this.unanswered.shift() as Asked;
        reply(outcome?.failure, outcome?.result);
      }
    });
  }

  private delay(): number {
    return 0.01 + this.caller.route.nextDelay();
  }

  private up(arrive: () => void): void {
    if (this.serverOpen) this.toServer.push(this.delay(), arrive);
  }

  private down(arrive: () => void): void {
    if (this.clientOpen && this.serverOpen) this.toClient.push(this.delay(), arrive);
  }

  private end(failure: Failure): void {
    this.drop();
    this.listener.ended(failure);
  }

  private closeClient(): void {
    this.clientOpen = false;
    this.toClient.clear();
    if (!this.serverOpen) this.caller.links.delete(this);
  }

  private closeServer(): void {
    this.serverOpen = false;
    this.toServer.clear();
    this.server.intake.links.delete(this);
    this.server.store.watches.forget(this);
    if (!this.clientOpen) this.caller.links.delete(this);
  }
}
