import type { Failure } from '../errors';
import type { CreateRequest, Request, Results, WriteRequest } from '../transport';

/** A create whose reply was lost. If it is sequential, `path` is only how its node's path starts. */
export interface DoubtfulCreate {
  readonly path: string;
  readonly sequential: boolean;
  readonly lostAt: number;
}

/** The header, the count of paths and the digest, in the record of a session's end. */
const RECORD_BYTES = 48;
export const SEQUENCE_DIGITS = 10;

const pathBytes = (path: string, sequential = false): number =>
  4 + Buffer.byteLength(path) + (sequential ? SEQUENCE_DIGITS : 0);

export function makesEphemeral(request: Request | WriteRequest): request is CreateRequest {
  return request.op === 'create' && request.mode.startsWith('ephemeral');
}

/** What `request` adds to the record of its session's end, if it succeeds. */
export function ephemeralBytes(request: Request | WriteRequest): number {
  if (request.op === 'multi') {
    return request.requests.reduce((sum, each) => sum + ephemeralBytes(each), 0);
  }
  return makesEphemeral(request) ? pathBytes(request.path, request.mode !== 'ephemeral') : 0;
}

/**
 * The ephemeral nodes that a session may have, by the server's paths. From ZooKeeper 3.6 its end is
 * logged as one record of them all, and a server that meets a record over `limit` cannot start.
 * The count is never too low. It is too high by the nodes that others deleted, until a recount.
 */
export class Ephemerals {
  readonly limit: number;
  readonly paths = new Set<string>();
  readonly doubtful = new Set<DoubtfulCreate>();
  /** The size of that record, with the creates that are in flight or in doubt. */
  bytes = RECORD_BYTES;
  /** How many nodes the session has ever made. */
  made = 0;

  constructor(maxRequestSize: number) {
    // jute.maxbuffer and its `extrasize`, which by default is as much again.
    this.limit = maxRequestSize + Math.max(maxRequestSize, 1024);
  }

  add(path: string): void {
    const { size } = this.paths;
    if (this.paths.add(path).size === size) return;
    this.bytes += pathBytes(path);
    this.made++;
  }

  delete(path: string): void {
    if (this.paths.delete(path)) this.bytes -= pathBytes(path);
  }

  /** Notes that a request which takes `bytes` is on its way. */
  sent(bytes: number): void {
    this.bytes += bytes;
  }

  answered(request: Request, bytes: number, failure: Failure | undefined, result: unknown): void {
    this.bytes -= bytes;
    if (request.op === 'delete') {
      if (!failure || failure.code === 'NO_NODE') this.delete(request.path);
    } else if (failure) {
      const culprit = request.op === 'multi' ? request.requests[failure.index ?? -1] : undefined;
      if (culprit?.op === 'delete' && failure.code === 'NO_NODE') this.delete(culprit.path);
    } else if (request.op === 'multi') {
      request.requests.forEach((each, index) => {
        if (each.op === 'delete') this.delete(each.path);
        else if (makesEphemeral(each)) this.add((result as Results['create'][])[index]?.path ?? '');
      });
    } else if (bytes > 0) {
      this.add((result as Results['create']).path);
    }
  }

  /** The reply to `request` will never come, so its creates go on counting. */
  lost(request: Request, lostAt: number): void {
    for (const each of request.op === 'multi' ? request.requests : [request]) {
      if (!makesEphemeral(each)) continue;
      this.doubtful.add({ path: each.path, sequential: each.mode !== 'ephemeral', lostAt });
    }
  }

  /** A create is no longer in doubt: its node is among `paths`, or there is none. */
  settle(create: DoubtfulCreate): void {
    if (this.doubtful.delete(create)) this.bytes -= pathBytes(create.path, create.sequential);
  }

  /** The answer to a request that does not fit. In a transaction it names the first create too many. */
  refusal(request: Request): Failure {
    let { bytes } = this;
    const tooMany = (each: WriteRequest): boolean => (bytes += ephemeralBytes(each)) > this.limit;
    return {
      code: 'TOO_LARGE',
      index: request.op === 'multi' ? request.requests.findIndex(tooMany) : undefined,
      detail:
        `the paths of this session's ${this.paths.size} ephemeral nodes are at the limit of ` +
        `${this.limit} bytes, past which a server cannot restart; hold fewer, use shorter paths or ` +
        "more clients, or raise the servers' jute.maxbuffer and maxRequestSize with it",
    };
  }
}
