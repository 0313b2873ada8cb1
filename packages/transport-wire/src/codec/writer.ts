const SLAB_SIZE = 16 * 1024;

/** Writes length-prefixed frames of jute values, one after another, into a shared buffer. */
export class Writer {
  private buffer = Buffer.alloc(0);
  private view: DataView = new DataView(new ArrayBuffer(0));
  /** Bytes before this belong to the socket, which may still be sending them. */
  private taken = 0;
  private offset = 0;
  /** Relative to `taken`, so that it survives a move to a larger buffer. */
  private frameStart = 0;

  beginFrame(): void {
    this.frameStart = this.offset - this.taken;
    this.int(0);
  }

  endFrame(): void {
    const start = this.taken + this.frameStart;
    this.view.setInt32(start, this.offset - start - 4);
  }

  bool(value: boolean): void {
    this.reserve(1);
    this.buffer[this.offset++] = value ? 1 : 0;
  }

  int(value: number): void {
    this.reserve(4);
    this.view.setInt32(this.offset, value);
    this.offset += 4;
  }

  /** Takes signed and unsigned values alike. */
  long(value: bigint): void {
    this.reserve(8);
    this.view.setBigInt64(this.offset, value);
    this.offset += 8;
  }

  bytes(value: Uint8Array): void {
    this.int(value.length);
    this.reserve(value.length);
    this.buffer.set(value, this.offset);
    this.offset += value.length;
  }

  string(value: string): void {
    // Room for the longest possible encoding saves a pass to measure it.
    this.reserve(4 + value.length * 3);
    const length = this.buffer.write(value, this.offset + 4);
    this.view.setInt32(this.offset, length);
    this.offset += 4 + length;
  }

  strings(values: readonly string[]): void {
    this.int(values.length);
    for (const value of values) this.string(value);
  }

  /** The frames written since the last call. Their bytes never change afterwards. */
  take(): Buffer {
    const frames = this.buffer.subarray(this.taken, this.offset);
    this.taken = this.offset;
    // One burst must not leave an idle connection holding megabytes.
    if (this.buffer.length > SLAB_SIZE) this.moveTo(SLAB_SIZE);
    return frames;
  }

  private reserve(size: number): void {
    if (this.offset + size <= this.buffer.length) return;
    const waiting = this.offset - this.taken;
    // The slack lets the fields after a large value fit without another copy.
    this.moveTo(Math.max(SLAB_SIZE, 2 * waiting + size + 256));
  }

  private moveTo(size: number): void {
    const next = Buffer.allocUnsafeSlow(size);
    this.offset = this.buffer.copy(next, 0, this.taken, this.offset);
    this.taken = 0;
    this.buffer = next;
    this.view = new DataView(next.buffer, next.byteOffset, size);
  }
}
