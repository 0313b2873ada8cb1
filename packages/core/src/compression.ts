import { gunzipSync, gzipSync } from 'node:zlib';
import type { Failure } from './errors';
import type { Request, WriteRequest } from './transport';

/** How Curator starts every value: gzip's magic and method, with no flag or time. */
const HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0]);
/** The next byte names the writer's system. Curator writes 0 or 255, and reads any. */
const SYSTEM = HEADER.length;
const MAGIC = HEADER.subarray(0, 3);
/** The size of no data in gzip, and so the least that any takes. @internal */
export const EMPTY_GZIP_SIZE = 20;
/** The default of `maxInflatedSize`. @internal */
export const MOST_INFLATED = 16 * 1024 * 1024;

/** The stored form of each value. One is sent many times, as a lock's id is, and never changes. */
const stored = new WeakMap<Buffer, Buffer>();

/** Marks `data`, which nobody may change afterwards, as never to be compressed. @internal */
export function verbatim(data: Buffer): Buffer {
  stored.set(data, data);
  return data;
}

/** Whether {@link verbatim} marked `data`. */
export function isVerbatim(data: Uint8Array): data is Buffer {
  return stored.get(data as Buffer) === data;
}

/** What a folder holds. Curator too leaves the parents that it makes empty. @internal */
export const NO_DATA: Buffer = verbatim(Buffer.alloc(0));

function deflate(data: Buffer): Buffer {
  let packed = stored.get(data);
  if (packed) return packed;
  // A copy, since zlib gives a view of a 16 KiB buffer.
  packed = Buffer.from(gzipSync(data));
  packed[SYSTEM] = 0;
  stored.set(data, packed);
  return packed;
}

/** The server reads its own nodes, such as quotas, and knows no compression. */
const isServers = (path: string): boolean => path.startsWith('/zookeeper/');

/** `request` with its data as it is stored. `root` comes before each of its paths. */
export function compressed<R extends Request | WriteRequest>(root: string, request: R): R {
  if (request.op === 'multi') {
    return { ...request, requests: request.requests.map((each) => compressed(root, each)) };
  }
  if (!('data' in request) || request.op === 'restoreWatches') return request;
  return isServers(root + request.path) ? request : { ...request, data: deflate(request.data) };
}

/** The value that `data` stands for. What is not gzip was stored without compression. */
export function inflate(data: Buffer, limit: number): Buffer | Failure {
  if (data.length < EMPTY_GZIP_SIZE || !MAGIC.equals(data.subarray(0, MAGIC.length))) return data;
  let cause: unknown;
  try {
    const value = gunzipSync(data, { maxOutputLength: limit });
    // zlib passes over bytes behind the stream, which would be lost.
    if (data.readUInt32LE(data.length - 4) === value.length) return Buffer.from(value);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') {
      const detail = `the node's data inflates to over ${limit} bytes; store less, or raise maxInflatedSize`;
      return { code: 'TOO_LARGE', detail };
    }
    cause = error;
  }
  // Three bytes can match by chance, but not Curator's ten.
  const curators = HEADER.equals(data.subarray(0, SYSTEM)) && data.readUInt8(SYSTEM) % 255 === 0;
  if (!curators) return data;
  const detail =
    "the node's data starts as gzip, but is damaged; set it again, or read its bytes with a " +
    'client that has no compression';
  return { code: 'BAD_DATA', detail, cause };
}
