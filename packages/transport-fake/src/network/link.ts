import type { Capabilities, Connection, ConnectionListener, Failure } from '@zk-docent/core';
import type { NodeEvent, OpenOptions, Reply, Request, Results } from '@zk-docent/core';
import { systemRuntime, type Timer } from '@zk-docent/core';
import { requestSize } from '../server/request-size';
import { connectionLoss, type Peer, type Server } from '../server/server';
import { failed, type Outcome } from '../store/store';
import { Pipe } from './pipe';
import type { Route } from './route';

/** The release that the fake is compared with. */
const VERSION = '3.8.0';

/** What a link needs from the network that it is part of. */
export interface Surroundings {
  readonly server: Server;
  /** The link now carries this session. */
  joined(link: Link): void;
  /** Both ends have let go. */
  finished(link: Link): void;
}

export function isSupported(request: Request, can: Capabilities): boolean {
  switch (request.op) {
    case 'multi':
    case 'multiRead':
      return can.transactions;
    case 'create':
      return can.aclAtCreation || !request.acl;
    case 'addWatch':
      return can.persistentWatches;
    case 'getAcl':
    case 'removeWatches':
    case 'restoreWatches':
      return can[request.op];
    default:
      return true;
  }
}

/** One connection: the client's end, the server's end, and a pipe each way between them. */
export class Link implements Connection, Peer {
  lastZxid: bigint;
  sessionId = 0n;
  readonly digests = new Set<string>();
  private readonly server: Server;
  private readonly toServer: Pipe;
  private readonly toClient: Pipe;
  private clientOpen = true;
  private serverOpen = true;
  private awake = false;
  private brake: Timer | undefined;

  constructor(
    private readonly network: Surroundings,
    readonly route: Route,
    private readonly capabilities: Capabilities,
    options: OpenOptions,
    private readonly listener: ConnectionListener,
  ) {
    this.server = network.server;
    this.lastZxid = options.lastZxid;
    const { runtime } = this.server.settings;
    const flow = (): void => this.flow();
    this.toServer = new Pipe(runtime, () => route.blocks('to-server'), flow);
    this.toClient = new Pipe(runtime, () => route.blocks('to-client'), flow);
    const readOnly = options.readOnly && capabilities.readOnly;
    this.up(() => this.handshake({ ...options, readOnly }));
  }

  send<R extends Request>(request: R, reply: Reply<R>): void {
    if (this.clientOpen) this.up(() => this.serve(request, reply as Reply));
  }

  askVersion(answer: (version: string) => void): () => void {
    let wanted = true;
    this.server.settings.runtime.defer(() => wanted && answer(VERSION));
    return () => (wanted = false);
  }

  drop(): void {
    if (!this.clientOpen) return;
    this.closeClient();
    // What was sent before still arrives, however late. An attempt that never got through is gone.
    if (this.sessionId === 0n) this.closeServer();
    else this.up(() => this.closeServer(), 0);
  }

  notify(event: NodeEvent): void {
    this.down(() => this.listener.event(event));
  }

  hangUp(failure: Failure): void {
    if (!this.serverOpen) return;
    this.closeServer();
    this.down(() => this.end(failure));
  }

  /** Ends the connection and loses whatever is on its way, in both directions. */
  reset(failure: Failure): void {
    this.toClient.clear();
    this.closeServer();
    this.down(() => this.end(failure), 0);
  }

  /** Moves on whatever can move, on a later turn. */
  wake(): void {
    if (this.awake) return;
    this.awake = true;
    const { runtime } = this.server.settings;
    runtime.defer(() => this.flow());
    // A fake clock that is jumping ahead would reach the client's next timeout before that turn.
    // It has to stop at this timer first. Any other runtime orders turns and timers by itself.
    if (runtime === systemRuntime) this.brake = runtime.after(0, () => undefined);
  }

  /** An undelayed round trip takes one turn: the replies leave right behind the requests. */
  private flow(): void {
    this.brake?.cancel();
    this.awake = true;
    this.toServer.drain();
    this.awake = false;
    this.toClient.drain();
  }

  private up(arrive: () => void, delay?: number): void {
    if (this.serverOpen) this.carry(this.toServer, delay ?? this.route.nextDelay(), arrive);
  }

  private down(arrive: () => void, delay?: number): void {
    if (this.clientOpen) this.carry(this.toClient, delay ?? this.route.nextDelay(), arrive);
  }

  private carry(pipe: Pipe, delay: number, arrive: () => void): void {
    pipe.push(delay, arrive);
    if (delay <= 0) this.wake();
  }

  private handshake(options: OpenOptions): void {
    const answer = this.server.accept(this, options);
    if ('code' in answer) return this.hangUp(answer);
    this.network.joined(this);
    this.down(() => this.listener.connected(answer));
  }

  private serve(request: Request, reply: Reply): void {
    if (!isSupported(request, this.capabilities)) return this.answer(failed('UNSUPPORTED'), reply);
    if (requestSize(request) > this.server.settings.maxRequestSize) {
      return this.hangUp(connectionLoss('the server closed the connection'));
    }
    const mishap = this.route.spring(request);
    if (mishap === 'lose-request') return this.hangUp(connectionLoss('the connection was reset'));
    this.server.hear(this);
    if (typeof mishap === 'object') return this.answer(this.refuse(request, mishap), reply);

    const outcome = this.server.execute(this, request);
    if (mishap === 'lose-reply') return this.hangUp(connectionLoss('the connection was reset'));
    if (request.op === 'create' && outcome.result && !this.capabilities.restoreWatches) {
      outcome.result = { path: (outcome.result as Results['create']).path };
    }
    // The answer to `auth` carries no zxid.
    this.answer(outcome, reply, request.op === 'auth' ? 0n : this.server.store.zxid);
    if (request.op === 'closeSession' || outcome.failure?.code === 'AUTH_FAILED') {
      this.hangUp(connectionLoss('the server closed the connection'));
    }
  }

  private refuse(request: Request, { code, index }: Failure): Outcome {
    if (index === undefined) return failed(code);
    if (request.op !== 'multiRead') return { failure: { code, index } };
    const parts = this.server.execute(this, request).result as Results['multiRead'];
    return { result: parts.with(index, { failure: { code } }) };
  }

  private answer({ failure, result }: Outcome, reply: Reply, zxid = 0n): void {
    this.down(() => {
      if (zxid > this.lastZxid) this.lastZxid = zxid;
      reply(failure, result);
    });
  }

  private end(failure: Failure): void {
    this.closeClient();
    this.listener.ended(failure);
  }

  private closeClient(): void {
    this.clientOpen = false;
    this.toClient.clear();
    this.finishIfClosed();
  }

  private closeServer(): void {
    this.serverOpen = false;
    this.toServer.clear();
    this.server.detach(this);
    this.finishIfClosed();
  }

  private finishIfClosed(): void {
    if (this.clientOpen || this.serverOpen) return;
    this.brake?.cancel();
    this.network.finished(this);
  }
}
