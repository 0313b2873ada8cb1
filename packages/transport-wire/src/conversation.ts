import type { ConnectionListener, Failure } from '@zk-docent/core';
import { FrameSplitter, HEADER_SIZE, type FrameSink } from './codec/frames';
import {
  checkHandshakeLength,
  readHandshake,
  writeHandshake,
  type Greeting,
} from './codec/handshake';
import { nextXid, Xid } from './codec/opcodes';
import { Malformed, type Reader } from './codec/reader';
import {
  failureOf,
  largestReply,
  readEvent,
  readMulti,
  readParts,
  readResult,
  UNIMPLEMENTED,
} from './codec/replies';
import { type WireRequest, writeRequest } from './codec/requests';
import { Writer } from './codec/writer';
import { PendingQueue, type Pending, type WireReply } from './pending';

/** An event holds one path, which once fitted a request. Servers allow those 1 MiB by default. */
const LARGEST_EVENT = 1024 * 1024;

/**
 * What a server answers ahead of its queue: NoAuth and InvalidACL with `enableEagerACLCheck`, and
 * NotReadOnly without a quorum.
 */
const EARLY_REFUSALS = new Set([-102, -114, -119]);

const zxidOf = (high: number, low: number): bigint => (BigInt(high) << 32n) | BigInt(low);

/** The protocol on one connection, with no I/O: requests become bytes, and bytes become replies. */
export class Conversation implements FrameSink {
  phase: 'handshake' | 'open' | 'over' = 'handshake';
  private readonly out = new Writer();
  private readonly frames = new FrameSplitter(this);
  private readonly pending = new PendingQueue();
  /** The server answers these at once, ahead of whatever it has queued. */
  private readonly pendingAuth = new PendingQueue();
  private sessionId = 0n;
  // In halves, so that a reply makes no bigint unless somebody asks for it.
  private zxidHigh: number;
  private zxidLow: number;
  private zxid: bigint | undefined;

  constructor(
    greeting: Greeting,
    private readonly maxReplySize: number,
    private readonly listener: ConnectionListener,
    private lastXid = 0,
  ) {
    this.zxidHigh = Number(greeting.lastZxid >> 32n);
    this.zxidLow = Number(greeting.lastZxid & 0xffffffffn);
    writeHandshake(this.out, greeting);
  }

  get lastZxid(): bigint {
    return (this.zxid ??= zxidOf(this.zxidHigh, this.zxidLow));
  }

  get midFrame(): boolean {
    return this.frames.midFrame;
  }

  send(request: WireRequest, reply: WireReply): void {
    if (this.phase === 'over') return;
    let xid: number;
    if (request.op === 'ping') xid = Xid.ping;
    else if (request.op === 'auth') xid = Xid.auth;
    else xid = this.lastXid = nextXid(this.lastXid);
    writeRequest(this.out, xid, request);
    this.queueOf(xid).push(xid, request, reply);
  }

  /** The bytes that are ready to go out, starting with the handshake. */
  takeOutput(): Buffer {
    return this.out.take();
  }

  /** Takes the first `size` bytes of `chunk`. Bad bytes end the conversation; they never throw. */
  receive(chunk: Buffer, size: number): void {
    try {
      this.frames.push(chunk, size);
    } catch (cause) {
      this.end(
        cause instanceof Malformed
          ? { code: 'PROTOCOL_ERROR', detail: cause.message }
          : { code: 'PROTOCOL_ERROR', detail: 'a frame could not be handled', cause },
      );
    }
  }

  /** Stops and tells the listener, unless it is over already. */
  end(failure: Failure): void {
    if (this.phase === 'over') return;
    this.stop();
    this.listener.ended(failure);
  }

  /** Reports nothing from now on. */
  stop(): void {
    this.phase = 'over';
    this.frames.stop();
    this.pending.clear();
    this.pendingAuth.clear();
  }

  admits(length: number): boolean {
    if (this.phase === 'handshake') {
      checkHandshakeLength(length);
      return true;
    }
    if (length < HEADER_SIZE) {
      throw new Malformed(`a frame claims ${length} bytes, too few for a reply header`);
    }
    return length <= this.maxReplySize;
  }

  admitsOversize(length: number, header: Reader): boolean {
    const xid = header.int();
    const high = header.int();
    const low = header.uint();
    const error = header.int();
    if (xid === Xid.event && length <= LARGEST_EVENT) return true;
    const queue = this.queueOf(xid);
    const pending = queue.first;
    const largest = pending?.xid === xid && error === 0 ? largestReply(pending.request) : 0;
    if (!pending || length > largest) {
      throw new Malformed(`a frame claims ${length} bytes, which fits no request that was sent`);
    }
    // A write that was applied must not be reported as failed, and our own request bounds its reply.
    if (largest !== Infinity) return true;
    // Answered before the bytes are skipped: if the link fails meanwhile, nobody asks again.
    queue.removeFirst();
    this.sawZxid(high, low);
    pending.reply({
      code: 'TOO_LARGE',
      detail: `the reply has ${length} bytes, over the limit of ${this.maxReplySize}; raise maxReplySize in wireTransport()`,
    });
    this.deliverRefusals();
    return false;
  }

  frame(frame: Reader): void {
    if (this.phase === 'handshake') return this.greeted(frame);
    const xid = frame.int();
    const high = frame.int();
    const low = frame.uint();
    const error = frame.int();
    if (xid === Xid.event) {
      // Its zxid is left out: other events of that change may be yet to come, and a
      // reconnect from that zxid would lose them.
      const event = readEvent(frame);
      if (event) this.listener.event(event);
      return;
    }
    const queue = this.queueOf(xid);
    const pending = queue.first;
    if (pending?.xid !== xid) return this.outOfTurn(xid, error, pending);

    const { request } = pending;
    let failure: Failure | undefined;
    let result: unknown;
    if (error !== 0) {
      failure = failureOf(request, error);
    } else if (request.op === 'multi') {
      // A server answers a write before it applies the next, so the reply's zxid is the write's.
      const outcome = readMulti(frame, request.requests, this.sessionId, zxidOf(high, low));
      if (Array.isArray(outcome)) result = outcome;
      else failure = outcome;
    } else if (request.op === 'multiRead') {
      result = readParts(frame, request.requests, this.sessionId);
    } else {
      result = readResult(frame, request.op, this.sessionId);
    }
    queue.removeFirst();
    // Only once the frame has proved sound: every server refuses a session whose zxid is too high.
    this.sawZxid(high, low);
    pending.reply(failure, result);
    this.deliverRefusals();
  }

  /** Gives out the refusals that came early, now that it is their turn. */
  private deliverRefusals(): void {
    for (let next = this.pending.first; next?.refusal; next = this.pending.first) {
      this.pending.removeFirst();
      next.reply(next.refusal);
    }
  }

  private greeted(frame: Reader): void {
    const handshake = readHandshake(frame);
    if (handshake.sessionTimeout <= 0) return this.end({ code: 'SESSION_EXPIRED' });
    this.phase = 'open';
    this.sessionId = handshake.sessionId;
    this.listener.connected(handshake);
  }

  private outOfTurn(xid: number, error: number, expected: Pending | undefined): void {
    const early = error === UNIMPLEMENTED || EARLY_REFUSALS.has(error);
    const refused = early ? this.pending.find(xid) : undefined;
    if (!refused || refused.refusal) {
      const due = expected ? `request ${expected.xid} was next` : 'none was waiting';
      throw new Malformed(`a reply is out of order: it answers request ${xid}, but ${due}`);
    }
    refused.refusal = failureOf(refused.request, error);
    if (error !== UNIMPLEMENTED) return;
    // A server refuses an unknown operation ahead of its queue, and hangs up. Unless that request
    // gets its answer, the client would send it again on every new connection.
    refused.reply(refused.refusal);
    this.end({
      code: 'CONNECTION_LOSS',
      detail: `the server hangs up after a ${refused.request.op}, which it does not implement`,
    });
  }

  private queueOf(xid: number): PendingQueue {
    return xid === Xid.auth ? this.pendingAuth : this.pending;
  }

  private sawZxid(high: number, low: number): void {
    if (high < this.zxidHigh || (high === this.zxidHigh && low <= this.zxidLow)) return;
    this.zxidHigh = high;
    this.zxidLow = low;
    this.zxid = undefined;
  }
}
