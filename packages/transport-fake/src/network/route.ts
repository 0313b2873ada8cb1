import type { ErrorCode, Failure, Request, WriteRequest } from '@zk-docent/core';

/** Which way a partition stops messages. */
export type PartitionDirection = 'both' | 'to-server' | 'to-client';

/** Picks out a request. With neither field it is the next one that reads or writes a node. */
export interface RequestMatch {
  /** Such as `create`, `set`, `delete`, `get`, `exists`, `children` or `multi`. */
  op?: Request['op'];
  /**
   * A prefix of, or a pattern for, the path as the server gets it: with the chroot and namespace,
   * without a sequence number. A `multi` matches if any of its paths does. A lock's request
   * matches by its own `op` too, when the client has put it in a batch.
   */
  path?: string | RegExp;
}

/** What is to happen to a request. */
export type Mishap = 'lose-request' | 'lose-reply' | { code: ErrorCode };

type Refusal = Pick<Failure, 'code' | 'index'>;

interface Trap {
  match: RequestMatch;
  mishap: Mishap;
  sprung: () => void;
}

/**
 * Whether a match without `op` takes each operation. A client sends the others by itself at any
 * moment, so they would spring a trap by chance.
 */
const BY_DEFAULT: Record<Request['op'], boolean> = {
  create: true,
  set: true,
  delete: true,
  multi: true,
  multiRead: true,
  exists: true,
  get: true,
  children: true,
  getAcl: true,
  setAcl: true,
  addWatch: true,
  removeWatches: false,
  restoreWatches: false,
  sync: false,
  ping: false,
  auth: false,
  closeSession: false,
};

/** The client uses these by itself too, so only a match with a `path` takes them. */
const OWN_PATHS = new Set(['/zookeeper/docent-barrier', '/zookeeper/config']);

export const isOperation = (op: string): boolean => Object.hasOwn(BY_DEFAULT, op);

const LOCK_NODE = /(?:lock-|latch-|lease-|__READ__|__WRIT__|__r?lock__)(?:\d{10})?$/;

type Part = Request | WriteRequest;

const isLockWrite = (part: Part): boolean =>
  (part.op === 'create' || part.op === 'delete') && LOCK_NODE.test(part.path);

/** Whether the client put `request` together by itself. It then matches as its parts would alone. */
function isBatch(request: Request): boolean {
  return (
    request.op === 'multiRead' || (request.op === 'multi' && request.requests.some(isLockWrite))
  );
}

/** The position of the first part of `request` that matches, or -1. */
function matchIn({ op, path }: RequestMatch, request: Request): number {
  const batch = isBatch(request) && op !== 'multiRead';
  const parts: readonly Part[] = 'requests' in request ? request.requests : [request];
  // A heartbeat can be an empty transaction, which has no part to match.
  return parts.findIndex((part) => {
    if (batch && request.op === 'multi' && !isLockWrite(part)) return false;
    const its = (batch ? part : request).op as Request['op'];
    if (op === undefined ? !BY_DEFAULT[its] : op !== its) return false;
    if (!('path' in part)) return path === undefined;
    if (path === undefined) return !OWN_PATHS.has(part.path);
    // Unlike `test`, `search` keeps no state in a global pattern.
    return typeof path === 'string' ? part.path.startsWith(path) : part.path.search(path) >= 0;
  });
}

/** The state of the network between one client and the fake, across connections and sessions. */
export class Route {
  partition: PartitionDirection | undefined;
  delay: number | (() => number) = 0;
  traps: Trap[] = [];

  blocks(direction: 'to-server' | 'to-client'): boolean {
    return this.partition === 'both' || this.partition === direction;
  }

  nextDelay(): number {
    if (typeof this.delay === 'number') return this.delay;
    try {
      const delay = this.delay();
      return Number.isFinite(delay) ? delay : 0;
    } catch {
      // This runs inside `send` and timers, where nobody could catch it.
      return 0;
    }
  }

  /** Uses up the oldest trap that matches `request`. A refusal aimed at a part is that part's alone. */
  spring(request: Request): Exclude<Mishap, object> | Refusal | undefined {
    const at = this.traps.findIndex((trap) => matchIn(trap.match, request) >= 0);
    const [trap] = at < 0 ? [] : this.traps.splice(at, 1);
    trap?.sprung();
    if (typeof trap?.mishap !== 'object') return trap?.mishap;
    const { match, mishap } = trap;
    const ofPart = isBatch(request) && match.op !== request.op;
    return { code: mishap.code, index: ofPart ? matchIn(match, request) : undefined };
  }
}
