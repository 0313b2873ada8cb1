import { isIP } from 'node:net';
import {
  type Connection,
  type ConnectionListener,
  type Failure,
  type Handshake,
  type NodeEvent,
  type OpenOptions,
  type Reply,
  type Request,
  systemRuntime,
} from '@zk-docent/core';
import type { Handle } from './binding';
import { nextDescriptor, quarantine } from './descriptors';
import { bidFarewell, type Farewell } from './farewell';
import { distortion, issue, newestZxid, type Settle, weight } from './requests';

const DIALLING = 1;
const ASSOCIATING = 2;
const CONNECTED = 3;
const EXPIRED = -112;
const CLOSING = -116;
const TIMED_OUT = -7;
const PASSWORD_BYTES = 16;

/** The C client doubles the session timeout in 32 bits. */
const LONGEST_TIMEOUT = 2 ** 30 - 1;
/** An idle socket takes a request of this weight whole. */
const LIGHT = 4096;

const PING: Request = { op: 'ping' };
const NODE_EVENTS: Readonly<Record<string, NodeEvent['type']>> = {
  created: 'created',
  deleted: 'deleted',
  changed: 'changed',
  child: 'children',
};

function lost(detail: string, cause?: unknown): Failure {
  return { code: 'CONNECTION_LOSS', detail, cause };
}

function failedAttempt(code: number): Failure {
  return lost(
    code === TIMED_OUT ? 'no answer' : 'connection refused, or closed before a handshake',
  );
}

/**
 * One native handle for one TCP connection. The handle is closed in the very call that finds its
 * socket gone: left alone it redials, and libuv, which still polls the old descriptor, aborts the
 * process or deafens the descriptor's next owner.
 */
export class NativeConnection implements Connection {
  /** The binding hides the zxids of replies, so this is the newest in any stat delivered. */
  lastZxid: bigint;
  private phase: 'opening' | 'open' | 'ending' | 'closed' = 'opening';
  private readonly descriptor = nextDescriptor();
  private dropped = false;
  private inFlight = 0;
  /** Whether requests must be held: an `auth` is waiting for its turn, or for its answer. */
  private authenticating = false;
  private held: [Request, Reply][] = [];
  private credentials: Farewell['credentials'] = [];
  private cancelFarewell: (() => void) | undefined;
  /** Calls to make once the C client has returned. Even a microtask would still run inside it. */
  private outbox: (() => void)[] = [];

  constructor(
    private readonly handle: Handle,
    private readonly options: OpenOptions,
    private readonly listener: ConnectionListener,
  ) {
    this.lastZxid = options.lastZxid;
    handle.emit = (event, _, value) => this.onNative(event, value);
    this.dial();
  }

  send<R extends Request>(request: R, reply: Reply<R>): void {
    if (this.phase !== 'open') return;
    if (this.authenticating) {
      this.held.push([request, reply as Reply]);
    } else if (request.op === 'auth' && !distortion(request)) {
      this.authenticating = true;
      this.held.push([request, reply as Reply]);
      if (this.inFlight === 0) this.transmit(PING, () => {});
    } else {
      this.start(request, reply as Reply);
    }
  }

  drop(): void {
    this.dropped = true;
    this.cancelFarewell?.();
    this.abandon();
  }

  private dial(): void {
    const { address, port, sessionTimeout, session } = this.options;
    // The C client looks its address up again, blocking, after every I/O event.
    if (!isIP(address)) return this.end(lost('the native transport dials IP addresses only'));
    const outcome = this.handle.init({
      connect: `${address}:${port}`,
      timeout: Math.min(Math.ceil(sessionTimeout), LONGEST_TIMEOUT),
      debug_level: 0,
      // By default, a reply that arrives in more than ten pieces ends the session.
      response_counter_limit: 2 ** 31 - 1,
      ...(session && {
        client_id: session.id.toString(16),
        client_password: Buffer.concat([session.password], PASSWORD_BYTES)
          .toString('hex')
          .toUpperCase(),
      }),
    });
    if (outcome !== this.handle) return this.end(lost('the C client did not start', outcome));
    if (this.handle.state !== DIALLING && this.handle.state !== ASSOCIATING) {
      return this.end(lost('no route to the address, or no free file descriptor'));
    }
    // A failed attempt raises no event, but it does fail what was waiting. That is an `auth` which
    // adds nothing, since a server that enforces credentials hangs up on any other first request.
    this.inFlight++;
    this.handle.add_auth('ip', '', (code) => {
      if (code === 0) this.answered();
      // When the binding closes itself, the event that says why is still to come.
      else if (this.phase === 'opening' && code !== CLOSING) this.end(failedAttempt(code));
    });
  }

  private onNative(event: string, value: string | number): void {
    if (this.phase === 'closed') return;
    const type = NODE_EVENTS[event];
    if (type) {
      this.post(() => this.listener.event({ type, path: String(value) }));
    } else if (event === 'close') {
      // The binding is closing itself, and has already let go of the C client.
      this.end({ code: value === EXPIRED ? 'SESSION_EXPIRED' : 'AUTH_FAILED' });
    } else if (event === 'connecting' || event === 'connect') {
      if (this.phase === 'opening') this.onHandshake(event);
      else this.end(lost('the connection was closed, or went silent'));
    }
  }

  private handshake(): Handshake {
    const { client_id, client_password, timeout } = this.handle;
    return {
      sessionId: BigInt(`0x${client_id}`),
      password: Buffer.from(client_password, 'hex'),
      sessionTimeout: timeout,
      readOnly: false,
    };
  }

  /** The C client takes any 41 bytes for a handshake. Text reads as that of a read-only server. */
  private onHandshake(event: string): void {
    const handshake = this.handshake();
    if (event !== 'connect' || handshake.sessionTimeout <= 0) {
      return this.end({ code: 'PROTOCOL_ERROR' });
    }
    this.phase = 'open';
    this.post(() => this.listener.connected(handshake));
  }

  /**
   * Sends what was held, from inside the last completion. An `auth` has to travel alone: the C client
   * puts it at the front of its queue, even into a half sent request; gives one answer to all in
   * flight; and loses a refusal if it writes behind it. Only here is it flushed without a request.
   */
  private answered(): void {
    if (--this.inFlight > 0 || !this.authenticating || this.handle.state !== CONNECTED) return;
    const { held } = this;
    this.held = [];
    this.authenticating = false;
    for (const [request, reply] of held) {
      if (request.op === 'auth' && this.inFlight === 0 && !distortion(request)) {
        this.authenticating = true;
        this.credentials = [...this.credentials, request];
        this.start(request, reply);
      } else {
        this.send(request, reply);
      }
    }
  }

  private start(request: Request, reply: Reply): void {
    if (request.op === 'closeSession') return this.closeSession(reply);
    // The binding goes on with a half sent request only after an I/O event. This answer is one.
    if (this.inFlight === 0 && weight(request) > LIGHT) this.transmit(PING, () => {});
    const refusal =
      distortion(request) ??
      this.transmit(request, (failure, result) =>
        this.post(() => {
          // Not before delivery: the client takes every unanswered write to be newer than this.
          if (result) this.lastZxid = newestZxid(result, this.lastZxid);
          reply(failure, result);
        }),
      );
    // A refusal rides on a ping, so that it does not overtake the replies that are due before it.
    if (refusal) this.transmit(PING, () => this.post(() => reply(refusal)));
  }

  private transmit(request: Request, settle: Settle): Failure | undefined {
    if (this.phase === 'closed') return undefined;
    const refusal = issue(this.handle, request, (failure, result) => {
      // Closing fails whatever is in flight, though the server may well have applied it.
      if (this.phase === 'closed') return;
      // When the binding closes itself, it fails an `auth` before it says why.
      if (request.op === 'auth' && failure && failure.code !== 'AUTH_FAILED') return;
      settle(failure, result);
      this.answered();
    });
    if (!refusal) this.inFlight++;
    // A write to a reset socket closes the descriptor and tells no one.
    if (this.handle.state !== CONNECTED) this.end(lost('the connection was reset'));
    return refusal;
  }

  /** Lets everything in flight be answered, then gives the session up to a plain socket. */
  private closeSession(reply: Reply): void {
    this.phase = 'ending';
    this.transmit(PING, () => {
      // Right after an I/O event the socket is out of epoll, so no child process can keep it there.
      this.post(() => {
        const farewell = { ...this.options, ...this.handshake(), credentials: this.credentials };
        this.abandon();
        this.cancelFarewell = bidFarewell(farewell, (failure) => {
          if (!failure) this.post(() => reply(undefined));
          this.post(() => this.listener.ended(failure ?? lost('the session was closed')));
        });
      });
    });
  }

  private end(failure: Failure): void {
    if (this.phase === 'closed') return;
    this.abandon();
    this.post(() => this.listener.ended(failure));
  }

  /** Frees the handle at once and leaves the session alive. */
  private abandon(): void {
    if (this.phase === 'closed') return;
    this.phase = 'closed';
    this.held = [];
    // On a connected handle, `close` ends the session and blocks. Left with no server to be
    // connected to, the C client hangs up first, and has nothing to dial.
    this.handle.set_servers('');
    this.handle.close();
    if (this.descriptor !== undefined) quarantine(this.descriptor);
  }

  private post(call: () => void): void {
    if (this.outbox.push(call) === 1) systemRuntime.defer(this.deliver);
  }

  private readonly deliver = (): void => {
    const calls = this.outbox;
    this.outbox = [];
    for (const call of calls) {
      if (this.dropped) return;
      call();
    }
  };
}
