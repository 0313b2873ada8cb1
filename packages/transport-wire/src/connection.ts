import { connect as connectPlain, type OnReadOpts, type Socket } from 'node:net';
import { connect as connectSecure, type ConnectionOptions } from 'node:tls';
import {
  ZkError,
  type Connection,
  type ConnectionListener,
  type Failure,
  type Handshake,
  type Identity,
  type OpenOptions,
  type Reply,
  type Request,
} from '@zk-docent/core';
import type { WireRequest } from './codec/requests';
import { Conversation } from './conversation';
import { diagnose, type Ending, type Stage } from './diagnosis';
import type { Settings } from './options';
import type { WireReply } from './pending';
import { Login } from './sasl/login';
import { tlsOptionsFor } from './tls';
import { askForTls } from './tls-source';
import { askVersion } from './version';

const READ_SIZE = 64 * 1024;
const settled = Promise.resolve();
// Taken now, so that fake timers in a user's tests do not hold requests back.
const nextTick = process.nextTick.bind(process);

const UNDIALLABLE = 'check the port and the tls options';
const NO_TLS_YET: Failure = { code: 'TIMEOUT', detail: 'the tls function did not return' };
const NO_TICKET_YET: Failure = {
  code: 'AUTH_FAILED',
  detail: 'Kerberos gave no ticket in time; check that the KDC in krb5.conf and DNS answer',
};

/** The socket around a {@link Conversation}, and what must come before it and first on it. */
export class WireConnection implements Connection {
  awaiting: Failure | undefined;
  private readonly conversation: Conversation;
  private readonly login: Login | undefined;
  private socket: Socket | undefined;
  private tls: ConnectionOptions | undefined;
  private stage: Stage = 'dialling';
  private flushDue = false;

  constructor(
    private readonly target: OpenOptions,
    { tls, maxReplySize }: Settings,
    private readonly listener: ConnectionListener,
  ) {
    this.conversation = new Conversation(target, maxReplySize, {
      connected: (handshake) => this.greeted(handshake),
      // Watches belong to a connection, so a server has nothing to tell before the login is over.
      event: (event) => this.stage === 'open' && listener.event(event),
      ended: (failure) => {
        this.drop();
        listener.ended(failure);
      },
    });
    this.login = target.sasl && new Login(target.sasl, target, this.fail);
    if (typeof tls === 'function') {
      this.awaiting = NO_TLS_YET;
      void askForTls(tls).then((got) =>
        'failure' in got ? this.fail(got.failure) : this.prepare(got),
      );
    } else if (this.login) {
      this.prepare(tls);
    } else {
      this.dial(tls);
    }
  }

  get lastZxid(): bigint {
    return this.conversation.lastZxid;
  }

  send<R extends Request>(request: R, reply: Reply<R>): void {
    this.post(request, reply);
  }

  whoAmI(reply: (failure: Failure | undefined, identities?: Identity[]) => void): void {
    this.post({ op: 'whoAmI' }, reply);
  }

  readonly askVersion = (answer: (version: string | undefined) => void): (() => void) =>
    askVersion(this.target, this.tls, answer);

  drop(): void {
    this.conversation.stop();
    this.login?.close();
    this.socket?.destroy();
  }

  private post(request: WireRequest, reply: WireReply<never>): void {
    this.conversation.send(request, reply as WireReply);
    if (this.flushDue) return;
    this.flushDue = true;
    // A tick queued from a microtask runs once all microtasks have, so the requests of every
    // promise continuation share one write, which still leaves in this turn of the loop.
    void settled.then(this.flushAfterMicrotasks);
  }

  private readonly flushAfterMicrotasks = (): void => nextTick(this.flush);

  private readonly flush = (): void => {
    this.flushDue = false;
    if (this.conversation.phase !== 'over') this.socket?.write(this.conversation.takeOutput());
  };

  private readonly fail = (failure: Failure): void => this.conversation.end(failure);

  /** Dials once the login has its first token. `open` has returned by then, so nothing may throw. */
  private prepare(tls: ConnectionOptions | undefined): void {
    if (this.conversation.phase === 'over') return;
    const dial = (): void => {
      this.awaiting = undefined;
      try {
        this.dial(tls);
      } catch (cause) {
        this.fail({ code: 'BAD_ARGUMENTS', detail: `cannot dial; ${UNDIALLABLE}`, cause });
      }
    };
    if (!this.login) return dial();
    this.awaiting = NO_TICKET_YET;
    this.login.prepare(dial);
  }

  private dial(tls: ConnectionOptions | undefined): void {
    this.tls = tls;
    const socket = (this.socket = this.connect(tls));
    socket.on('error', (error) => this.lost(error));
    socket.on('end', () => this.lost());
    socket.on('close', () => this.lost());
    socket.once('connect', () => {
      this.stage = 'securing';
      socket.setNoDelay(true);
    });
    // The handshake holds the session's password, so it waits until the peer has been verified.
    socket.once(tls ? 'secureConnect' : 'connect', () => {
      this.stage = 'handshake';
      this.flush();
    });
  }

  private connect(tls: ConnectionOptions | undefined): Socket {
    const { host, address, port } = this.target;
    // Reading into one buffer spares an allocation and the stream machinery for every chunk.
    const buffer = Buffer.allocUnsafeSlow(READ_SIZE);
    const onread: OnReadOpts = {
      buffer,
      callback: (size) => {
        this.conversation.receive(buffer, size);
        return true;
      },
    };
    const target = { host: address, port, onread };
    try {
      return tls ? connectSecure({ ...tlsOptionsFor(host, tls), ...target }) : connectPlain(target);
    } catch (cause) {
      const detail = `cannot dial ${host}:${port}; ${UNDIALLABLE}`;
      throw new ZkError('BAD_ARGUMENTS', { operation: 'connect', detail, cause });
    }
  }

  private greeted(handshake: Handshake): void {
    const open = (): void => {
      this.stage = 'open';
      this.listener.connected(handshake);
    };
    if (!this.login) return open();
    this.stage = 'login';
    this.login.run((token, reply) => this.post({ op: 'sasl', token }, reply), open);
  }

  private lost(error?: Ending['error']): void {
    const { stage, tls, conversation } = this;
    this.fail(
      diagnose({ stage, secure: tls !== undefined, midFrame: conversation.midFrame, error }),
    );
  }
}
