import { CREATE_FLAGS, type CreateMode, type CreateRequest } from '@zk-docent/core';
import type { ReadPart, Request, RestoreWatchesRequest, WriteRequest } from '@zk-docent/core';
import type { Greeting } from '@zk-docent/transport-fake';
import { Malformed, Op, readAcl, Reader, WATCHER_TYPES } from '@zk-docent/transport-wire';

/** The operations of ZooKeeper 3.8 that Docent never sends, but other clients may. */
const OtherOp = {
  reconfig: 16,
  checkWatches: 17,
  getEphemerals: 103,
  getAllChildrenNumber: 104,
  setWatches2: 105,
} as const;

type WatchKind = keyof typeof WATCHER_TYPES;

/** What a client can ask beyond a transport's {@link Request}. */
export type Extra =
  | { op: 'sasl'; token: Buffer }
  | { op: 'checkWatches'; path: string; kind: WatchKind }
  | { op: 'ephemerals'; prefix: string }
  | { op: 'descendants'; path: string }
  | { op: 'whoAmI' | 'reconfig' | 'unknown' };

/** Other clients restore their persistent watches along with the rest. */
export type Restore = RestoreWatchesRequest & { persistent?: string[]; recursive?: string[] };

/** One frame from a client. The opcode decides the form of the reply. */
export type Call = { xid: number; opcode: number } & (
  { request: Request; extra?: undefined } | { request?: undefined; extra: Extra }
);

/** A client's first frame. One that is older than read-only mode does not know of that flag. */
export type Hello = Greeting & { knowsReadOnly: boolean };

const MODES = new Map(
  Object.entries(CREATE_FLAGS).map(([mode, flags]) => [flags, mode as CreateMode]),
);

export function readHello(frame: Reader): Hello {
  frame.int(); // The protocol's version, which no server looks at.
  const lastZxid = frame.long();
  const sessionTimeout = frame.int();
  const id = frame.unsignedLong();
  const password = frame.bytes();
  const knowsReadOnly = frame.remaining > 0;
  const readOnly = knowsReadOnly && frame.bool();
  const session = id === 0n ? undefined : { id, password };
  return { lastZxid, sessionTimeout, session, readOnly, knowsReadOnly };
}

/** Reads any later frame. Throws {@link Malformed}. */
export function readCall(frame: Reader): Call {
  const xid = frame.int();
  const opcode = frame.int();
  const request = readRequest(frame, opcode);
  return request ? { xid, opcode, request } : { xid, opcode, extra: readExtra(frame, opcode) };
}

/** The call in a frame that is given without its length, or nothing if it makes no sense. */
export function callIn(frame: Buffer): Call | undefined {
  try {
    return readCall(new Reader().open(frame, 0, frame.length));
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
}

function readRequest(frame: Reader, opcode: number): Request | Restore | undefined {
  switch (opcode) {
    case Op.exists:
      return { op: 'exists', path: frame.string(), watch: frame.bool() };
    case Op.getData:
      return { op: 'get', path: frame.string(), watch: frame.bool() };
    case Op.getChildren:
    case Op.getChildren2:
      return { op: 'children', path: frame.string(), watch: frame.bool() };
    case Op.multi:
      return { op: 'multi', requests: readParts(frame, readWritePart) };
    case Op.multiRead:
      return { op: 'multiRead', requests: readParts(frame, readReadPart) };
    case Op.getAcl:
      return { op: 'getAcl', path: frame.string() };
    case Op.setAcl:
      return { op: 'setAcl', path: frame.string(), acl: readAcl(frame), version: frame.int() };
    case Op.sync:
      return { op: 'sync', path: frame.string() };
    case Op.ping:
      return { op: 'ping' };
    case Op.auth:
      frame.int();
      return { op: 'auth', scheme: frame.string(), auth: frame.bytes() };
    case Op.addWatch:
      return { op: 'addWatch', path: frame.string(), recursive: frame.int() === 1 };
    case Op.removeWatches:
      return { op: 'removeWatches', path: frame.string(), kind: readWatchKind(frame) };
    case Op.setWatches:
      return readRestore(frame);
    case OtherOp.setWatches2:
      return { ...readRestore(frame), persistent: frame.strings(), recursive: frame.strings() };
    case Op.closeSession:
      return { op: 'closeSession' };
    default:
      return readWrite(frame, opcode);
  }
}

function readExtra(frame: Reader, opcode: number): Extra {
  switch (opcode) {
    case Op.sasl:
      return { op: 'sasl', token: frame.bytes() };
    case Op.whoAmI:
      return { op: 'whoAmI' };
    case OtherOp.checkWatches:
      return { op: 'checkWatches', path: frame.string(), kind: readWatchKind(frame) };
    case OtherOp.getEphemerals:
      return { op: 'ephemerals', prefix: frame.string() };
    case OtherOp.getAllChildrenNumber:
      return { op: 'descendants', path: frame.string() };
    case OtherOp.reconfig:
      return { op: 'reconfig' };
    default:
      return { op: 'unknown' };
  }
}

function readWrite(frame: Reader, opcode: number): (Request & WriteRequest) | undefined {
  switch (opcode) {
    case Op.create:
    case Op.create2:
    case Op.createContainer:
    case Op.createTtl:
      return readCreate(frame, opcode);
    case Op.setData:
      return { op: 'set', path: frame.string(), data: frame.bytes(), version: frame.int() };
    case Op.delete:
      return { op: 'delete', path: frame.string(), version: frame.int() };
    default:
      return undefined;
  }
}

function readCreate(frame: Reader, opcode: number): CreateRequest {
  const node = { path: frame.string(), data: frame.bytes(), acl: readAcl(frame) };
  const mode = MODES.get(frame.int());
  const ttl = opcode === Op.createTtl ? frame.longAsNumber() : undefined;
  if (mode && mode.startsWith('ttl') === (ttl !== undefined)) {
    return { op: 'create', ...node, mode, ttl };
  }
  // A server refuses unknown flags, and a TTL that is missing or out of place, as it does this one.
  return { op: 'create', ...node, mode: 'ttl', ttl: 0 };
}

function readParts<T>(frame: Reader, readPart: (frame: Reader, opcode: number) => T): T[] {
  const parts: T[] = [];
  for (;;) {
    const opcode = frame.int();
    const done = frame.bool();
    frame.int();
    if (done) return parts;
    parts.push(readPart(frame, opcode));
  }
}

function readWritePart(frame: Reader, opcode: number): WriteRequest {
  if (opcode === Op.check) return { op: 'check', path: frame.string(), version: frame.int() };
  const write = readWrite(frame, opcode);
  if (!write) throw new Malformed(`a transaction has an operation of type ${opcode}`);
  return write;
}

function readReadPart(frame: Reader, opcode: number): ReadPart {
  if (opcode !== Op.getData && opcode !== Op.getChildren) {
    throw new Malformed(`a multiRead has an operation of type ${opcode}`);
  }
  const path = frame.string();
  frame.bool(); // A server sets no watch here, whatever this says.
  return { op: opcode === Op.getData ? 'get' : 'children', path, watch: false };
}

function readRestore(frame: Reader): RestoreWatchesRequest {
  return {
    op: 'restoreWatches',
    zxid: frame.long(),
    data: frame.strings(),
    absent: frame.strings(),
    children: frame.strings(),
  };
}

function readWatchKind(frame: Reader): WatchKind {
  const type = frame.int();
  const [kind] = Object.entries(WATCHER_TYPES).find(([, each]) => each === type) ?? [];
  if (!kind) throw new Malformed(`there are no watches of type ${type}`);
  return kind as WatchKind;
}
