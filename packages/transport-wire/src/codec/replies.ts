import {
  serverFailure,
  type AclEntry,
  type Failure,
  type Identity,
  type NodeEvent,
  type ReadPart,
  type Request,
  type Results,
  type Stat,
  type WriteRequest,
} from '@zk-docent/core';
import { Op } from './opcodes';
import { Malformed, type Reader } from './reader';
import type { WireRequest } from './requests';

/** The error that a server gives for an operation that it does not know or has switched off. */
export const UNIMPLEMENTED = -6;

export const EVENT_TYPES = [undefined, 'created', 'deleted', 'changed', 'children'] as const;
const SINCE: Partial<Record<string, string>> = { addWatch: '3.6', multiRead: '3.6', whoAmI: '3.7' };
const CONTAINER_OWNER = 1n << 63n;
/** A TTL node's owner is this prefix above 40 bits of TTL. */
const TTL_OWNER_PREFIX = 0xff0000n;

/** Reads the body of a successful reply. A `multi` can still fail there: see {@link readMulti}. */
export function readResult(
  frame: Reader,
  op: Exclude<WireRequest['op'], 'multi' | 'multiRead'>,
  sessionId: bigint,
): Results[Request['op']] | Buffer | Identity[] {
  switch (op) {
    case 'get':
      return { data: frame.bytes(), stat: readStat(frame, sessionId) };
    case 'set':
    case 'exists':
      return readStat(frame, sessionId);
    case 'create':
      return { path: frame.string(), stat: readStat(frame, sessionId) };
    case 'children':
      return { children: frame.strings(), stat: readStat(frame, sessionId) };
    case 'getAcl':
      return { acl: readAcl(frame), stat: readStat(frame, sessionId) };
    case 'sasl':
      return frame.bytes();
    case 'whoAmI':
      return Array.from({ length: frame.count(8) }, () => ({
        scheme: frame.string(),
        id: frame.string(),
      }));
    default:
      return undefined;
  }
}

/** Reads a transaction's results, or the failure of the operation that undid it. */
export function readMulti(
  frame: Reader,
  requests: readonly WriteRequest[],
  sessionId: bigint,
  zxid: bigint,
): Results['multi'] | Failure {
  const results: Results['multi'] = [];
  for (const [index, request] of requests.entries()) {
    const type = frame.int();
    if (frame.bool()) throw new Malformed('a transaction has fewer results than operations');
    frame.int();
    if (type === Op.error) {
      // Operations before the culprit report 0, and those after it only that they were skipped.
      const error = frame.int();
      if (error !== 0) return { ...failureOf(request, error), index };
    } else {
      results.push(readWriteResult(frame, type, request, sessionId, zxid));
    }
  }
  if (results.length < requests.length) throw new Malformed('a transaction failed with no error');
  frame.int();
  if (!frame.bool()) throw new Malformed('a transaction has more results than operations');
  return results;
}

/** Reads the answers to a `multiRead`. */
export function readParts(
  frame: Reader,
  requests: readonly ReadPart[],
  sessionId: bigint,
): Results['multiRead'] {
  const results = requests.map((request): Results['multiRead'][number] => {
    const type = frame.int();
    if (frame.bool()) throw new Malformed('a multiRead has fewer results than reads');
    frame.int();
    if (type === Op.error) return { failure: failureOf(request, frame.int()) };
    if (type === Op.getChildren && request.op === 'children')
      return { result: { children: frame.strings() } };
    if (type === Op.getData && request.op === 'get') {
      return { result: { data: frame.bytes(), stat: readStat(frame, sessionId) } };
    }
    throw new Malformed(`a multiRead answers a ${request.op} with a result of type ${type}`);
  });
  frame.int();
  if (!frame.bool()) throw new Malformed('a multiRead has more results than reads');
  return results;
}

function readWriteResult(
  frame: Reader,
  type: number,
  { op }: WriteRequest,
  sessionId: bigint,
  zxid: bigint,
): Results['multi'][number] {
  if (op === 'create' && (type === Op.create || type === Op.create2)) {
    const path = frame.string();
    if (type === Op.create2) readStat(frame, sessionId);
    return { path, zxid };
  }
  if (op === 'set' && type === Op.setData) return { stat: readStat(frame, sessionId) };
  if ((op === 'delete' && type === Op.delete) || (op === 'check' && type === Op.check)) return {};
  throw new Malformed(`a transaction answers a ${op} with a result of type ${type}`);
}

/** Reads a notification. Those that report no change to a node give `undefined`. */
export function readEvent(frame: Reader): NodeEvent | undefined {
  const type = EVENT_TYPES[frame.int()];
  frame.int();
  const path = frame.string();
  if (type === undefined) return undefined;
  if (!path.startsWith('/')) throw new Malformed('a watch event names no path');
  return { type, path };
}

/** What the error number in a reply means for `request`. */
export function failureOf(request: WireRequest | WriteRequest, error: number): Failure {
  if (error !== UNIMPLEMENTED) return serverFailure(error);
  const needs =
    request.op === 'create' && request.ttl !== undefined
      ? 'TTL nodes need ZooKeeper 3.5.4 or later, started with -Dzookeeper.extendedTypesEnabled=true'
      : `use ZooKeeper ${SINCE[request.op] ?? '3.5'} or later`;
  return {
    code: 'UNSUPPORTED',
    detail: `the server does not implement this ${request.op}; ${needs}`,
  };
}

/** A size that no honest reply to `request` exceeds. It is infinite where the node decides. */
export function largestReply(request: WireRequest | WriteRequest): number {
  // Room for a header, a stat and a sequence number.
  const fixed = 128;
  switch (request.op) {
    case 'get':
    case 'children':
    case 'getAcl':
    case 'multiRead':
    case 'sasl':
    case 'whoAmI':
      return Infinity;
    case 'multi':
      return request.requests.reduce((sum, each) => sum + largestReply(each), fixed);
    case 'create':
    case 'sync':
      return fixed + Buffer.byteLength(request.path);
    default:
      return fixed;
  }
}

function readStat(frame: Reader, sessionId: bigint): Stat {
  return {
    czxid: frame.long(),
    mzxid: frame.long(),
    ctime: frame.longAsNumber(),
    mtime: frame.longAsNumber(),
    version: frame.int(),
    cversion: frame.int(),
    aversion: frame.int(),
    ephemeralOwner: owningSession(frame.unsignedLong(), sessionId),
    dataLength: frame.int(),
    numChildren: frame.int(),
    pzxid: frame.long(),
  };
}

function owningSession(owner: bigint, sessionId: bigint): bigint {
  // A session of server 255 can look like a TTL marker, and must still know its own nodes.
  if (owner < CONTAINER_OWNER || owner === sessionId) return owner;
  return owner === CONTAINER_OWNER || owner >> 40n === TTL_OWNER_PREFIX ? 0n : owner;
}

export function readAcl(frame: Reader): AclEntry[] {
  return Array.from({ length: frame.count(12) }, () => ({
    perms: frame.int(),
    scheme: frame.string(),
    id: frame.string(),
  }));
}
