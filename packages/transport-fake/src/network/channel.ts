import type { Failure, Handshake, NodeEvent, Request, Results } from '@zk-docent/core';
import { systemRuntime, type Timer } from '@zk-docent/core';
import { connectionLoss, type Greeting, type Peer, type Server } from '../server/server';
import { failed, type Outcome } from '../store/store';
import { Pipe } from './pipe';
import type { Route } from './route';

/** What a channel needs from the network that it is part of. */
export interface Surroundings {
  readonly server: Server;
  opened(channel: Channel): void;
  /** The channel now carries this session. */
  joined(channel: Channel): void;
  /** Both ends have let go. */
  finished(channel: Channel): void;
}

/**
 * One connection: the server's end, and a pipe each way on which the faults act. A subclass is the
 * client's end, which is a transport's connection or a socket.
 */
export abstract class Channel implements Peer {
  sessionId = 0n;
  readonly identities = new Set<string>();
  protected readonly server: Server;
  protected clientOpen = true;
  protected serverOpen = true;
  private readonly toServer: Pipe;
  private readonly toClient: Pipe;
  private awake = false;
  private brake: Timer | undefined;

  constructor(
    private readonly network: Surroundings,
    readonly route: Route,
  ) {
    this.server = network.server;
    const { runtime } = this.server.settings;
    const flow = (): void => this.flow();
    this.toServer = new Pipe(runtime, () => route.blocks('to-server') || this.isCongested(), flow);
    this.toClient = new Pipe(runtime, () => route.blocks('to-client'), flow);
    network.opened(this);
  }

  abstract notify(event: NodeEvent): void;

  /** The client's end learns that the connection is over. */
  protected abstract ended(failure: Failure): void;

  /** Whether requests must wait for the client to take its replies. Call `wake` when it has. */
  protected isCongested(): boolean {
    return false;
  }

  drop(): void {
    if (!this.clientOpen) return;
    this.closeClient();
    // What was sent before still arrives, however late. An attempt that never got through is gone.
    if (this.sessionId === 0n) this.closeServer();
    else this.up(() => this.closeServer(), 0);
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

  protected up(arrive: () => void, delay?: number): void {
    if (this.serverOpen) this.carry(this.toServer, delay ?? this.route.nextDelay(), arrive);
  }

  protected down(arrive: () => void, delay?: number): void {
    if (this.clientOpen) this.carry(this.toClient, delay ?? this.route.nextDelay(), arrive);
  }

  /** Opens or resumes a session, or says why not. */
  protected join(greeting: Greeting): Handshake | Failure {
    const answer = this.server.accept(this, greeting);
    if (!('code' in answer)) this.network.joined(this);
    return answer;
  }

  /**
   * Has the server `execute` a request that has arrived, unless a fault is waiting for it. No fault
   * can be aimed at an operation that is not a {@link Request}.
   */
  protected serve(
    request: Request | undefined,
    execute: () => Outcome,
    answer: (outcome: Outcome, zxid: bigint) => void,
  ): void {
    const mishap = request && this.route.spring(request);
    if (mishap === 'lose-request') return this.hangUp(connectionLoss('the connection was reset'));
    this.server.hear(this);
    if (request && typeof mishap === 'object') return answer(refuse(request, mishap, execute), 0n);

    const outcome = execute();
    if (mishap === 'lose-reply') return this.hangUp(connectionLoss('the connection was reset'));
    const unwelcome = outcome.failure?.code === 'AUTH_FAILED';
    // A server gives these answers before the request has reached its nodes, and with no zxid.
    answer(outcome, unwelcome || request?.op === 'auth' ? 0n : this.server.store.zxid);
    if (unwelcome || request?.op === 'closeSession') {
      this.hangUp(connectionLoss('the server closed the connection'));
    }
  }

  protected closeServer(): void {
    this.serverOpen = false;
    this.toServer.clear();
    this.server.detach(this);
    this.finishIfClosed();
  }

  /** An undelayed round trip takes one turn: the replies leave right behind the requests. */
  private flow(): void {
    this.brake?.cancel();
    this.awake = true;
    this.toServer.drain();
    this.awake = false;
    this.toClient.drain();
  }

  private carry(pipe: Pipe, delay: number, arrive: () => void): void {
    pipe.push(delay, arrive);
    if (delay <= 0) this.wake();
  }

  private end(failure: Failure): void {
    this.closeClient();
    this.ended(failure);
  }

  private closeClient(): void {
    this.clientOpen = false;
    this.toClient.clear();
    this.finishIfClosed();
  }

  private finishIfClosed(): void {
    if (this.clientOpen || this.serverOpen) return;
    this.brake?.cancel();
    this.network.finished(this);
  }
}

function refuse(request: Request, { code, index }: Failure, execute: () => Outcome): Outcome {
  if (index === undefined) return failed(code);
  if (request.op !== 'multiRead') return { failure: { code, index } };
  const outcome = execute();
  const parts = outcome.result as Results['multiRead'] | undefined;
  return parts ? { result: parts.with(index, { failure: { code } }) } : outcome;
}
