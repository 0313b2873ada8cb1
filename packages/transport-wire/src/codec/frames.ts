import { Reader } from './reader';

const PREFIX_SIZE = 4;
const SPARE_SIZE = 4096;

/** The xid, zxid and error that start every frame after the handshake. */
export const HEADER_SIZE = 16;

/** Takes the frames of a stream. A `Reader` is valid only during the call. Throwing ends the stream. */
export interface FrameSink {
  /** Whether a frame of this length is wanted unseen. Throws if it is below {@link HEADER_SIZE}. */
  admits(length: number): boolean;
  /** Decides by its header whether a frame that was not admitted is wanted after all, or skipped. */
  admitsOversize(length: number, header: Reader): boolean;
  frame(frame: Reader): void;
}

/** Cuts a byte stream into frames, in linear time. A frame that lies in one chunk is not copied. */
export class FrameSplitter {
  private readonly reader = new Reader();
  private readonly spare = Buffer.allocUnsafeSlow(SPARE_SIZE);
  /** The start of a frame that spans chunks, prefix included. */
  private partial = this.spare;
  private filled = 0;
  private awaited: 'prefix' | 'header' | 'body' = 'prefix';
  /** How many bytes `partial` must hold before the next step. */
  private wanted = PREFIX_SIZE;
  private skipping = 0;
  private stopped = false;

  constructor(private readonly sink: FrameSink) {}

  /** Whether the stream, if it ended now, would end inside a frame. */
  get midFrame(): boolean {
    return this.filled > 0 || this.skipping > 0;
  }

  /** Takes the first `size` bytes of `chunk`, which the caller may overwrite afterwards. */
  push(chunk: Buffer, size: number): void {
    let at = 0;
    while (at < size && !this.stopped) {
      if (this.skipping > 0) {
        const skipped = Math.min(this.skipping, size - at);
        this.skipping -= skipped;
        at += skipped;
        continue;
      }
      if (this.filled === 0 && at + PREFIX_SIZE <= size) {
        const length = chunk.readInt32BE(at);
        const end = at + PREFIX_SIZE + length;
        if (end <= size && this.sink.admits(length)) {
          this.sink.frame(this.reader.open(chunk, at + PREFIX_SIZE, end));
          at = end;
          continue;
        }
      }
      at += this.gather(chunk, at, Math.min(size - at, this.wanted - this.filled));
      while (this.filled === this.wanted) this.step();
    }
  }

  /** Delivers nothing more, not even the rest of the current chunk. */
  stop(): void {
    this.stopped = true;
    this.reset();
  }

  private gather(chunk: Buffer, at: number, size: number): number {
    const needed = this.filled + size;
    if (needed > this.partial.length) {
      // Memory follows the bytes that came, not the length that was claimed.
      const larger = Buffer.allocUnsafeSlow(Math.min(this.wanted, needed * 4));
      this.partial.copy(larger, 0, 0, this.filled);
      this.partial = larger;
    }
    chunk.copy(this.partial, this.filled, at, at + size);
    this.filled = needed;
    return size;
  }

  private step(): void {
    const length = this.partial.readInt32BE(0);
    if (this.awaited === 'prefix') {
      if (this.sink.admits(length)) this.expect('body', length);
      else this.expect('header', HEADER_SIZE);
      return;
    }
    const gathered = this.reader.open(this.partial, PREFIX_SIZE, this.filled);
    if (this.awaited === 'body') this.sink.frame(gathered);
    else if (this.sink.admitsOversize(length, gathered)) return this.expect('body', length);
    else this.skipping = length - HEADER_SIZE;
    this.reset();
  }

  private expect(part: typeof this.awaited, size: number): void {
    this.awaited = part;
    this.wanted = PREFIX_SIZE + size;
  }

  private reset(): void {
    this.expect('prefix', 0);
    this.filled = 0;
    this.partial = this.spare;
    // The reader would otherwise pin a large frame until the next one comes.
    this.reader.open(this.spare, 0, 0);
  }
}
