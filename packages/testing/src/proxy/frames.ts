import type { Request } from '@zk-docent/core';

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

/** The name of each opcode. */
export const OPS: ReadonlyMap<number, Request['op']> = new Map([
  [1, 'create'],
  [2, 'delete'],
  [3, 'exists'],
  [4, 'get'],
  [5, 'set'],
  [6, 'getAcl'],
  [7, 'setAcl'],
  [8, 'children'],
  [9, 'sync'],
  [11, 'ping'],
  [12, 'children'],
  [14, 'multi'],
  [15, 'create'],
  [18, 'removeWatches'],
  [19, 'create'],
  [21, 'create'],
  [22, 'multiRead'],
  [100, 'auth'],
  [101, 'restoreWatches'],
  [105, 'restoreWatches'],
  [106, 'addWatch'],
  [-11, 'closeSession'],
]);
const CREATE_TTL = 21;
const PATHLESS = new Set<Request['op']>(['ping', 'auth', 'restoreWatches', 'closeSession']);

/** As much of a request as a fault can be aimed at. */
export interface RequestSummary {
  xid: number;
  op: Request['op'];
  /** Itself, or the parts of a `multi` or a `multiRead`. */
  parts: { op: Request['op'] | undefined; path: string }[];
}

/** Reads a request frame, given without its length. Gives nothing for one that makes no sense. */
export function summarise(frame: Buffer): RequestSummary | undefined {
  let at = 0;
  const int = (): number => frame.readInt32BE((at += 4) - 4);
  const bytes = (): Buffer => {
    const length = Math.max(0, int());
    return frame.subarray(at, (at += length));
  };
  const multiParts = (): RequestSummary['parts'] => {
    const parts: RequestSummary['parts'] = [];
    for (let type = int(); type !== -1; type = int()) {
      const op = OPS.get(type);
      at += 5; // The rest of the part's header.
      parts.push({ op, path: bytes().toString() });
      if (op === 'create' || op === 'set') bytes();
      for (let entries = op === 'create' ? int() : 0; entries > 0; entries--) {
        int();
        bytes();
        bytes();
      }
      // A watch flag, flags and a TTL, or else flags or a version.
      at += op === 'get' || op === 'children' ? 1 : type === CREATE_TTL ? 12 : 4;
    }
    return parts;
  };
  try {
    const xid = int();
    const op = OPS.get(int());
    if (!op) return undefined;
    if (PATHLESS.has(op)) return { xid, op, parts: [] };
    const many = op === 'multi' || op === 'multiRead';
    return { xid, op, parts: many ? multiParts() : [{ op, path: bytes().toString() }] };
  } catch {
    return undefined; // Cut short. The server will have its own say about it.
  }
}
