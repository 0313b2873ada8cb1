import { connect as connectPlain, type OnReadOpts, type Socket } from 'node:net';
import { connect as connectSecure, type ConnectionOptions } from 'node:tls';
import {
  ZkError,
  type Connection,
  type ConnectionListener,
  type OpenOptions,
  type Reply,
  type Request,
} from '@zk-docent/core';
import { Conversation } from './conversation';
import { diagnose, type Ending, type Stage } from './diagnosis';
import type { Settings } from './options';
import { tlsOptionsFor } from './tls';
import { askVersion } from './version';

const READ_SIZE = 64 * 1024;
const settled = Promise.resolve();
// Taken now, so that fake timers in a user's tests do not hold requests back.
const nextTick = process.nextTick.bind(process);

/** The socket around a {@link Conversation}. */
export class WireConnection implements Connection {
  readonly askVersion: (answer: (version: string | undefined) => void) => () => void;
  private readonly conversation: Conversation;
  private readonly socket: Socket;
  private readonly secure: boolean;
  private stage: Stage = 'dialling';
  private flushDue = false;

  constructor(options: OpenOptions, settings: Settings, listener: ConnectionListener) {
    this.secure = settings.tls !== undefined;
    this.askVersion = (answer) => askVersion(options, settings.tls, answer);
    this.conversation = new Conversation(options, settings.maxReplySize, {
      connected: (handshake) => {
        this.stage = 'open';
        listener.connected(handshake);
      },
      event: (event) => listener.event(event),
      ended: (failure) => {
        this.socket.destroy();
        listener.ended(failure);
      },
    });
    this.socket = this.dial(options, settings.tls);
    this.socket.on('error', (error) => this.lost(error));
    this.socket.on('end', () => this.lost());
    this.socket.on('close', () => this.lost());
    this.socket.once('connect', () => {
      this.stage = 'securing';
      this.socket.setNoDelay(true);
    });
    // The handshake holds the session's password, so it waits until the peer has been verified.
    this.socket.once(this.secure ? 'secureConnect' : 'connect', () => {
      this.stage = 'handshake';
      this.flush();
    });
  }

  get lastZxid(): bigint {
    return this.conversation.lastZxid;
  }

  send<R extends Request>(request: R, reply: Reply<R>): void {
    this.conversation.send(request, reply as Reply);
    if (this.flushDue) return;
    this.flushDue = true;
    // A tick queued from a microtask runs once all microtasks have, so the requests of every
    // promise continuation share one write, which still leaves in this turn of the loop.
    void settled.then(this.flushAfterMicrotasks);
  }

  drop(): void {
    this.conversation.stop();
    this.socket.destroy();
  }

  private readonly flushAfterMicrotasks = (): void => nextTick(this.flush);

  private readonly flush = (): void => {
    this.flushDue = false;
    if (this.conversation.phase !== 'over') this.socket.write(this.conversation.takeOutput());
  };

  private dial({ host, address, port }: OpenOptions, tls: ConnectionOptions | undefined): Socket {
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
      const detail = `cannot dial ${host}:${port}; check the port and the tls options`;
      throw new ZkError('BAD_ARGUMENTS', { operation: 'connect', detail, cause });
    }
  }

  private lost(error?: Ending['error']): void {
    const { stage, secure, conversation } = this;
    conversation.end(diagnose({ stage, secure, midFrame: conversation.midFrame, error }));
  }
}
