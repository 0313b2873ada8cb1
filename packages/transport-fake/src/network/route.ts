import type { ErrorCode, Request } from '@zk-docent/core';

/** Which way a partition stops messages. */
export type PartitionDirection = 'both' | 'to-server' | 'to-client';

/** Picks out a request. With neither field it is the next one that reads or writes a node. */
export interface RequestMatch {
  /** Such as `create`, `set`, `delete`, `get`, `exists`, `children` or `multi`. */
  op?: Request['op'];
  /**
   * A prefix of, or a pattern for, the path as the server gets it: with the chroot and namespace,
   * without a sequence number. A `multi` matches if any of its paths does.
   */
  path?: string | RegExp;
}

/** What is to happen to a request. */
export type Mishap = 'lose-request' | 'lose-reply' | { code: ErrorCode };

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

function matches({ op, path }: RequestMatch, request: Request): boolean {
  if (op === undefined ? !BY_DEFAULT[request.op] : op !== request.op) return false;
  const parts = request.op === 'multi' ? request.requests : [request];
  // A heartbeat can be an empty transaction.
  if (path === undefined)
    return parts.some((part) => !('path' in part && OWN_PATHS.has(part.path)));
  return parts.some(
    (part) =>
      'path' in part &&
      // Unlike `test`, `search` keeps no state in a global pattern.
      (typeof path === 'string' ? part.path.startsWith(path) : part.path.search(path) >= 0),
  );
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

  /** Uses up the oldest trap that matches `request`. */
  spring(request: Request): Mishap | undefined {
    const index = this.traps.findIndex((trap) => matches(trap.match, request));
    const [trap] = index < 0 ? [] : this.traps.splice(index, 1);
    trap?.sprung();
    return trap?.mishap;
  }
}
