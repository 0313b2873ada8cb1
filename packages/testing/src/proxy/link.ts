import type { Socket } from 'node:net';
import { DelayLine } from './delay-line';

/** `up` runs from the client to the server. */
export type Direction = 'up' | 'down';

export type End = 'client' | 'server';

/** The state of the network, shared by all the links of a relay. */
export interface Conditions {
  delay: number;
  silent: Record<Direction, boolean>;
}

/** Stands between a link's two ends, and decides what to `forward`. */
export interface Tap {
  data(direction: Direction, chunk: Buffer): void;
  closed?(): void;
}

/** Ends a connection with a reset rather than an orderly close. */
export function reset(socket: Socket): void {
  // A socket that has begun an orderly close cannot be reset any more.
  if (socket.destroyed || socket.connecting || socket.writableEnded) socket.destroy();
  else socket.resetAndDestroy();
}

/** One client's connection, and the connection to the server that carries it on. */
export class Link {
  /** Whether silence has swallowed part of a stream, which can then never be whole again. */
  damaged = false;
  readonly #lines = { up: new DelayLine(), down: new DelayLine() };
  readonly #tap: Tap | undefined;
  #over = false;

  constructor(
    private readonly client: Socket,
    private readonly server: Socket,
    private readonly conditions: Conditions,
    tapFor: ((link: Link) => Tap) | undefined,
    private readonly onOver: () => void,
  ) {
    this.#tap = tapFor?.(this);
    this.#carry('up', client, server);
    this.#carry('down', server, client);
  }

  forward(direction: Direction, bytes: Buffer): void {
    if (bytes.length === 0) return;
    const [from, to] = direction === 'up' ? [this.client, this.server] : [this.server, this.client];
    this.after(direction, () => {
      if (to.writable && !to.write(bytes)) from.pause();
    });
  }

  /** Runs `task` behind what has been forwarded so far. */
  after(direction: Direction, task: () => void): void {
    if (!this.#over) this.#lines[direction].push(this.conditions.delay, task);
  }

  /** Resets both connections now. */
  cut(): void {
    if (this.#over) return;
    this.#over = true;
    this.#lines.up.clear();
    this.#lines.down.clear();
    reset(this.client);
    reset(this.server);
    this.#tap?.closed?.();
    this.onOver();
  }

  /** Resets one end. Under silence, the other end does not hear of it. */
  resetEnd(end: End): void {
    this.damaged = true;
    reset(this[end]);
  }

  #carry(direction: Direction, from: Socket, to: Socket): void {
    const swallowed = (): boolean => {
      if (this.conditions.silent[direction]) this.damaged = true;
      return this.conditions.silent[direction];
    };
    from.on('data', (chunk: Buffer) => {
      if (swallowed()) return;
      if (this.#tap) this.#tap.data(direction, chunk);
      else this.forward(direction, chunk);
    });
    to.on('drain', () => from.resume());
    // A silent network does not carry the news of a close either.
    from.on('end', () => {
      if (!swallowed()) this.after(direction, () => to.end());
    });
    from.on('close', (failed) => {
      if (to.destroyed) this.cut();
      else if (failed && !swallowed()) this.after(direction, () => this.cut());
    });
    from.resume();
  }
}
