/** Read as a length, a four-letter word or the start of a TLS handshake is above this. */
const LARGEST_FRAME = 2 ** 28;
const NOTHING = Buffer.alloc(0);

/** Regroups a stream so that every piece holds only whole frames. */
export class FrameGatherer {
  /** Set once the stream has turned out not to be ZooKeeper's frames. It then passes as it comes. */
  opaque = false;
  #held: Buffer[] = [];
  #missing = 0;

  push(chunk: Buffer): Buffer {
    if (this.opaque) return chunk;
    if (chunk.length < this.#missing) {
      this.#held.push(chunk);
      this.#missing -= chunk.length;
      return NOTHING;
    }
    const bytes = this.#held.length > 0 ? Buffer.concat([...this.#held, chunk]) : chunk;
    let end = 0;
    this.#missing = 0;
    while (end + 4 <= bytes.length && this.#missing === 0) {
      const size = 4 + bytes.readUInt32BE(end);
      if (size > LARGEST_FRAME) {
        this.opaque = true;
        return bytes;
      }
      if (end + size <= bytes.length) end += size;
      else this.#missing = end + size - bytes.length;
    }
    this.#held = end < bytes.length ? [bytes.subarray(end)] : [];
    return bytes.subarray(0, end);
  }
}
