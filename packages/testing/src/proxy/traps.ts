import type { Request } from '@zk-docent/core';
import { callIn } from '@zk-docent/fake-server';
import { matchIn } from '@zk-docent/transport-fake';
import { FrameGatherer } from './frames';
import type { Direction, Link, Tap } from './link';

/** Picks out a request. Every field that is given must match. */
export interface RequestMatch {
  /** `create` covers every mode. Without `op`, any request that reads or writes a node matches. */
  op?: Request['op'];
  /** A prefix of, or a pattern for, the path as the server sees it. In a `multi`, any of its paths. */
  path?: string | RegExp;
}

/** A fault that waits for its request. */
export interface Trap {
  lose: 'request' | 'reply';
  match: RequestMatch;
  sprung(): void;
  abandoned(): void;
}

/** Follows the frames of one connection, and springs the first of `traps` that a request matches. */
export class TrapTap implements Tap {
  readonly #streams = { up: new FrameGatherer(), down: new FrameGatherer() };
  readonly #greeted = { up: false, down: false };
  #caught: { trap: Trap; xid: number } | undefined;
  #ending = false;

  constructor(
    private readonly link: Link,
    private readonly traps: Trap[],
  ) {}

  data(direction: Direction, chunk: Buffer): void {
    if (this.#ending) return;
    // The answer to a four-letter word can be too short to show that it is no frame.
    if (this.#streams.up.opaque) return this.link.forward(direction, chunk);
    const stream = this.#streams[direction];
    const bytes = stream.push(chunk);
    if (bytes.length === 0) return;
    const fatal = stream.opaque ? undefined : this.#findFatalFrame(direction, bytes);
    this.link.forward(direction, fatal === undefined ? bytes : bytes.subarray(0, fatal));
    if (fatal === undefined) return;
    this.#ending = true;
    this.link.after(direction, () => this.link.cut());
  }

  closed(): void {
    if (!this.#caught) return;
    // A connection that ended before the server answered has not shown the fault asked for.
    if (this.#ending) this.#caught.trap.sprung();
    else this.traps.unshift(this.#caught.trap);
  }

  /** Where the frame starts that is to be lost, with everything behind it. */
  #findFatalFrame(direction: Direction, bytes: Buffer): number | undefined {
    // The first frame each way is the handshake, which has no header.
    let at = this.#greeted[direction] ? 0 : 4 + bytes.readUInt32BE(0);
    this.#greeted[direction] = true;
    while (at < bytes.length && this.#isLooking(direction)) {
      const frame = bytes.subarray(at + 4, at + 4 + bytes.readUInt32BE(at));
      if (direction === 'up' ? this.#losesRequest(frame) : this.#losesReply(frame)) return at;
      at += 4 + frame.length;
    }
    return undefined;
  }

  #isLooking(direction: Direction): boolean {
    return this.#caught ? direction === 'down' : direction === 'up' && this.traps.length > 0;
  }

  #losesRequest(frame: Buffer): boolean {
    // The server will have its own say about a frame that makes no sense.
    const call = callIn(frame);
    if (!call?.request) return false;
    const trap = this.traps.find(({ match }) => matchIn(match, call.request) >= 0);
    if (!trap) return false;
    this.traps.splice(this.traps.indexOf(trap), 1);
    this.#caught = { trap, xid: call.xid };
    return trap.lose === 'request';
  }

  #losesReply(frame: Buffer): boolean {
    return frame.length >= 4 && frame.readInt32BE(0) === this.#caught?.xid;
  }
}
