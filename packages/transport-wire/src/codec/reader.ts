/** Bytes that no ZooKeeper server sends. The message says what was wrong, and holds no node data. */
export class Malformed extends Error {}

/** Reads jute values from one frame. Throws {@link Malformed} rather than read past its end. */
export class Reader {
  private buffer: Buffer = Buffer.alloc(0);
  private view: DataView = new DataView(new ArrayBuffer(0));
  private offset = 0;
  private end = 0;

  /** Turns to the frame that lies between `start` and `end`. */
  open(buffer: Buffer, start: number, end: number): this {
    if (buffer !== this.buffer) {
      this.buffer = buffer;
      this.view = new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
    }
    this.offset = start;
    this.end = end;
    return this;
  }

  get remaining(): number {
    return this.end - this.offset;
  }

  bool(): boolean {
    return this.buffer[this.advance(1)] !== 0;
  }

  int(): number {
    return this.view.getInt32(this.advance(4));
  }

  uint(): number {
    return this.view.getUint32(this.advance(4));
  }

  long(): bigint {
    return this.view.getBigInt64(this.advance(8));
  }

  unsignedLong(): bigint {
    return this.view.getBigUint64(this.advance(8));
  }

  /** A long that fits a number, such as a time. */
  longAsNumber(): number {
    return this.int() * 2 ** 32 + this.uint();
  }

  /** A copy, since the frame's buffer is used again. Null reads as empty. */
  bytes(): Buffer {
    const length = this.count(1);
    const start = this.advance(length);
    const copy = Buffer.allocUnsafe(length);
    this.buffer.copy(copy, 0, start, start + length);
    return copy;
  }

  /** Null reads as empty. */
  string(): string {
    const start = this.advance(this.count(1));
    return this.buffer.toString('utf8', start, this.offset);
  }

  strings(): string[] {
    const values = new Array<string>(this.count(4));
    for (let i = 0; i < values.length; i++) values[i] = this.string();
    return values;
  }

  /** The number of items that follow, each of `itemSize` bytes or more. They must fit the frame. */
  count(itemSize: number): number {
    const count = this.int();
    if (count === -1) return 0;
    if (count < 0 || count * itemSize > this.remaining) {
      throw new Malformed(
        `a length of ${count} does not fit the ${this.remaining} bytes left in its frame`,
      );
    }
    return count;
  }

  private advance(size: number): number {
    const start = this.offset;
    if (start + size > this.end) throw new Malformed('a frame ends in the middle of a field');
    this.offset = start + size;
    return start;
  }
}
