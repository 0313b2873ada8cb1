import { isRegExp } from 'node:util/types';
import type { Request, WriteRequest } from '@zk-docent/core';
import { refuse } from '@zk-docent/core/internal';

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

/** Gives a copy of `match`. Throws `BAD_ARGUMENTS` if it is invalid. */
export function checkMatch(match: RequestMatch): RequestMatch {
  if (typeof match !== 'object' || match === null) refuse('a match must be { op?, path? }');
  const { op, path } = match;
  if (op !== undefined && !Object.hasOwn(BY_DEFAULT, op)) {
    refuse(`${op} is not an operation; op is one of ${Object.keys(BY_DEFAULT).join(', ')}`);
  }
  if (path !== undefined && typeof path !== 'string' && !isRegExp(path)) {
    refuse("a match's path must be a string or a RegExp");
  }
  return { op, path };
}

const LOCK_NODE = /(?:lock-|latch-|lease-|__READ__|__WRIT__|__r?lock__)(?:\d{10})?$/;

type Part = Request | WriteRequest;

const isLockWrite = (part: Part): boolean =>
  (part.op === 'delete' || (part.op === 'create' && part.mode === 'ephemeral-sequential')) &&
  LOCK_NODE.test(part.path);

/** Whether the client put `request` together by itself. It then matches as its parts would alone. */
export function isBatch(request: Request): boolean {
  if (request.op !== 'multi') return request.op === 'multiRead';
  const parts = request.requests;
  return parts.some(isLockWrite) && parts.every(({ op }) => op === 'create' || op === 'delete');
}

/** The position of the first part of `request` that matches, or -1. */
export function matchIn({ op, path }: RequestMatch, request: Request): number {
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
