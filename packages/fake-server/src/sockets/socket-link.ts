import type { Socket } from 'node:net';
import type { Failure, NodeEvent } from '@zk-docent/core';
import { Channel, connectionLoss, type Network, type Route } from '@zk-docent/transport-fake';
import { Writer } from '@zk-docent/transport-wire';
import { Login } from '../login';
import { execute, executeExtra } from '../operations';
import { type Answer, writeEvent, writeReply, writeWelcome } from '../protocol/replies';
import type { Call, Hello } from '../protocol/requests';
import type { Traffic } from '../traffic';
import { abandon, finish } from './endings';

/** With more than this waiting in one direction, no more is put into it. */
const WINDOW = 1024 * 1024;
/** Events cannot wait, so a client that falls this far behind loses its connection. */
const MOST_UNSENT = 16 * WINDOW;
/** What a waiting message takes beyond its bytes, roughly. */
const OVERHEAD = 256;

/** A connection to the fake whose client is at the other end of a socket. */
export class SocketLink extends Channel {
  private readonly out = new Writer();
  private readonly login = new Login(this.server.users, this);
  /** The requests that wait to be run. */
  private readonly waiting = { count: 0, size: 0 };
  /** The size of what the client has yet to take: all of it, and the events alone. */
  private readonly unsent = { all: 0, events: 0 };
  private abrupt = false;

  constructor(
    network: Network,
    route: Route,
    private readonly socket: Socket,
    private readonly traffic: Traffic,
    hello: Hello,
  ) {
    super(network, route);
    socket.once('close', () => {
      this.drop();
      this.wake();
    });
    this.up(() => this.greet(hello));
  }

  /** Takes a request that came in a frame of `length` bytes. */
  receive(call: Call, length: number): void {
    if (!this.serverOpen) return;
    const { runtime } = this.server.settings;
    const arrived = runtime.now();
    this.noteWaiting(1, length + OVERHEAD);
    this.up(() => {
      this.noteWaiting(-1, -(length + OVERHEAD));
      try {
        this.answer(call);
        this.traffic.took(runtime.now() - arrived);
      } catch (error) {
        this.closeServer();
        abandon(this.socket, error);
      }
    });
  }

  /** Hangs up, once the requests that came before a bad frame have been answered. */
  receiveNonsense(): void {
    this.up(() => this.hangUp(connectionLoss('a frame was bad')));
  }

  notify(event: NodeEvent): void {
    if (this.unsent.events > MOST_UNSENT) return void this.socket.destroy();
    writeEvent(this.out, event);
    this.transmit(true);
  }

  override reset(failure: Failure): void {
    this.abrupt = true;
    super.reset(failure);
  }

  protected ended(): void {
    // A socket that has begun an orderly close cannot be reset any more.
    if (this.abrupt && this.socket.writable) this.socket.resetAndDestroy();
    else finish(this.socket);
  }

  protected override isCongested(): boolean {
    return this.clientOpen && this.unsent.all > WINDOW;
  }

  protected override closeServer(): void {
    super.closeServer();
    this.noteWaiting(-this.waiting.count, -this.waiting.size);
  }

  private greet(hello: Hello): void {
    const answer = this.join(hello);
    const failure = 'code' in answer ? answer : undefined;
    // Any other refusal is a hang-up with no word.
    if (!failure || failure.code === 'SESSION_EXPIRED') {
      writeWelcome(this.out, hello, 'code' in answer ? undefined : answer);
      this.transmit();
    }
    if (failure) this.hangUp(failure);
  }

  private answer(call: Call): void {
    this.serve(
      call.request,
      () => this.execute(call),
      (answer, zxid) => {
        writeReply(this.out, call, answer, zxid);
        this.transmit();
      },
    );
    if (call.extra?.op === 'unknown') this.hangUp(connectionLoss('the operation is unknown'));
  }

  private execute({ request, extra }: Call): Answer {
    if (request) return execute(this.server, this, request);
    if (extra.op === 'sasl') return this.login.step(extra.token);
    return this.server.turnAway(this) ?? executeExtra(this.server, this, extra);
  }

  private noteWaiting(count: number, size: number): void {
    this.traffic.outstanding += count;
    this.waiting.count += count;
    this.waiting.size += size;
    if (this.waiting.size > WINDOW) this.socket.pause();
    else if (this.socket.isPaused()) this.socket.resume();
  }

  /** Sends what has been written. It counts as unsent until the kernel has it. */
  private transmit(isEvent = false): void {
    const { socket, unsent } = this;
    const bytes = this.out.take();
    const size = bytes.length + OVERHEAD;
    const eventSize = isEvent ? size : 0;
    unsent.all += size;
    unsent.events += eventSize;
    const taken = (): void => {
      const wasCongested = this.isCongested();
      unsent.all -= size;
      unsent.events -= eventSize;
      if (wasCongested && !this.isCongested()) this.wake();
    };
    this.down(() => {
      if (!socket.writable) return;
      // The replies of one turn leave in one write.
      if (socket.writableCorked === 0) {
        socket.cork();
        // Not by `queueMicrotask`, which Jest's fake timers hold back.
        void Promise.resolve().then(() => socket.uncork());
      }
      this.traffic.sent++;
      socket.write(bytes, taken);
    });
  }
}
