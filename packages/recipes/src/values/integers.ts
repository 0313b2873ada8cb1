import { ZkError } from '@zk-docent/core';

/** A signed big-endian integer, as Java writes it. */
export function encodeInteger(value: bigint, bits: 32 | 64): Buffer {
  const data = Buffer.alloc(8);
  data.writeBigInt64BE(value);
  return data.subarray(8 - bits / 8);
}

/** Empty data is 0. Any other wrong length is an error, where Curator would read half a number. */
export function decodeInteger(data: Buffer, bits: 32 | 64, path: string): bigint {
  if (data.length === 0) return 0n;
  if (data.length === bits / 8) {
    return bits === 64 ? data.readBigInt64BE() : BigInt(data.readInt32BE());
  }
  const detail =
    `the node has ${data.length} bytes, but a ${bits}-bit number takes ${bits / 8}; ` +
    'check the path, and that all its users agree on the size';
  throw new ZkError('BAD_DATA', { path, detail });
}
