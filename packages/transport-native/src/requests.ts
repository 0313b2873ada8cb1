import { isUtf8 } from 'node:buffer';
import {
  CREATE_FLAGS,
  type Failure,
  type Request,
  type Results,
  serverFailure,
  type Stat,
} from '@zk-docent/core';
import { type Completion, type Handle, type NativeStat, WAY_OUT } from './binding';

/** Takes the outcome of a request, while still inside the C client. */
export type Settle = (failure: Failure | undefined, result?: Results[keyof Results]) => void;

const LONGEST_TTL = 2 ** 31 - 1;
const CREDENTIALS_REQUIRED = -124;
const NO_DATA = Buffer.alloc(0);

const INEXACT_ZXID: Failure = {
  code: 'UNSUPPORTED',
  detail: `the request succeeded, but this ensemble's zxids have passed 2^53, which the native transport cannot read exactly; ${WAY_OUT}`,
};

function unsupported(what: string): Failure {
  return { code: 'UNSUPPORTED', detail: `the native transport cannot ${what}; ${WAY_OUT}` };
}

/** Converts a stat, unless a zxid was rounded: as a fencing token it could equal another. */
function exactStat(stat: NativeStat): Stat | undefined {
  const { czxid, mzxid, pzxid, ephemeralOwner } = stat;
  if (!(
    Number.isSafeInteger(czxid) &&
    Number.isSafeInteger(mzxid) &&
    Number.isSafeInteger(pzxid)
  )) {
    return undefined;
  }
  return {
    czxid: BigInt(czxid),
    mzxid: BigInt(mzxid),
    pzxid: BigInt(pzxid),
    ctime: stat.ctime.getTime(),
    mtime: stat.mtime.getTime(),
    version: stat.version,
    cversion: stat.cversion,
    aversion: stat.aversion,
    ephemeralOwner: ephemeralOwner === '0' ? 0n : BigInt(`0x${ephemeralOwner}`),
    dataLength: stat.dataLength,
    numChildren: stat.numChildren,
  };
}

/** The newest zxid that `result` shows, or `known` if that is newer. */
export function newestZxid(result: NonNullable<Results[keyof Results]>, known: bigint): bigint {
  const stat = 'mzxid' in result ? result : 'stat' in result && result.stat;
  if (!stat) return known;
  const newest = stat.mzxid > stat.pzxid ? stat.mzxid : stat.pzxid;
  return newest > known ? newest : known;
}

/** Why the binding would send something other than `request`, if it would. */
export function distortion(request: Request): Failure | undefined {
  switch (request.op) {
    case 'create':
      if (request.acl) return unsupported('set an ACL at creation');
      return (request.ttl ?? 0) > LONGEST_TTL
        ? unsupported(`send a ttl above ${LONGEST_TTL} ms (24 days)`)
        : undefined;
    case 'auth':
      return isUtf8(request.auth) && !request.scheme.includes('\0')
        ? undefined
        : unsupported('send credentials that are not UTF-8 text, or a scheme with a NUL');
    case 'setAcl':
      return request.acl.some(({ scheme, id }) => `${scheme}${id}`.includes('\0'))
        ? unsupported('send an ACL with a NUL in it')
        : undefined;
    default:
      return undefined;
  }
}

/** About how many bytes `request` takes on the wire. */
export function weight(request: Request): number {
  const path = 'path' in request ? request.path.length : 0;
  if ('data' in request) return path + request.data.length;
  if (request.op !== 'setAcl') return path;
  return request.acl.reduce((sum, { scheme, id }) => sum + scheme.length + id.length + 12, path);
}

function plain(settle: Settle): Completion {
  return (code) => settle(code === 0 ? undefined : serverFailure(code));
}

function statOnly(settle: Settle): Completion<NativeStat> {
  return (code, _, native) => {
    if (code !== 0) return settle(serverFailure(code));
    const stat = exactStat(native);
    settle(stat ? undefined : INEXACT_ZXID, stat);
  };
}

/**
 * Hands `request` to the C client, and returns why not if it was not taken. Watches are boolean:
 * a watcher function would leak, and can abort the process on close.
 */
export function issue(handle: Handle, request: Request, settle: Settle): Failure | undefined {
  const code = call(handle, request, settle);
  if (code === undefined) return unsupported(`send ${request.op}`);
  return code === 0 ? undefined : serverFailure(code);
}

function call(handle: Handle, request: Request, settle: Settle): number | undefined {
  switch (request.op) {
    case 'create': {
      const { path, data, mode, ttl } = request;
      const done: Completion<string> = (code, _, created) =>
        code === 0 ? settle(undefined, { path: created }) : settle(serverFailure(code));
      return ttl === undefined
        ? handle.a_create(path, data, CREATE_FLAGS[mode], done)
        : handle.a_create_ttl(path, data, CREATE_FLAGS[mode], ttl, done);
    }
    case 'set':
      return handle.a_set(request.path, request.data, request.version, statOnly(settle));
    case 'delete':
      return handle.a_delete_(request.path, request.version, plain(settle));
    case 'exists':
      return handle.a_exists(request.path, request.watch, statOnly(settle));
    case 'get':
      return handle.a_get(request.path, request.watch, (code, _, native, data) => {
        if (code !== 0) return settle(serverFailure(code));
        const stat = exactStat(native);
        settle(stat ? undefined : INEXACT_ZXID, stat && { data: data ?? NO_DATA, stat });
      });
    case 'children':
      return handle.a_get_children2(request.path, request.watch, (code, _, names, native) => {
        if (code !== 0) return settle(serverFailure(code));
        const stat = exactStat(native);
        // Copied because, under Jest, the addon's arrays belong to another realm.
        settle(stat ? undefined : INEXACT_ZXID, stat && { children: [...names], stat });
      });
    case 'setAcl': {
      // The binding reads `perm`. Given `perms`, it stores no permissions without a word.
      const acl = request.acl.map(({ scheme, id, perms }) => ({ scheme, auth: id, perm: perms }));
      return handle.a_set_acl(request.path, request.version, acl, plain(settle));
    }
    case 'sync':
      return handle.a_sync(request.path, plain(settle));
    case 'auth':
      return handle.add_auth(request.scheme, request.auth.toString(), plain(settle));
    case 'ping':
      // The C client hides its own pings. A server may guard even `exists`, so any answer will do
      // but the one that turns the whole connection away.
      return handle.a_exists('/', false, (code) =>
        settle(code === CREDENTIALS_REQUIRED ? serverFailure(code) : undefined),
      );
    default:
      return undefined;
  }
}
