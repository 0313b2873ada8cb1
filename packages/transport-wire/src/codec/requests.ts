import {
  Acl,
  CREATE_FLAGS,
  type AclEntry,
  type CreateRequest,
  type Request,
  type WriteRequest,
} from '@zk-docent/core';
import { Op } from './opcodes';
import type { Writer } from './writer';

/** What the client sends, and the two requests that it leaves to the transport. */
export type WireRequest = Request | { op: 'sasl'; token: Buffer } | { op: 'whoAmI' };

type AnyRequest = WireRequest | WriteRequest;

const OPCODES: Record<Exclude<AnyRequest['op'], 'create'>, number> = {
  set: Op.setData,
  delete: Op.delete,
  check: Op.check,
  multi: Op.multi,
  multiRead: Op.multiRead,
  exists: Op.exists,
  get: Op.getData,
  children: Op.getChildren2,
  getAcl: Op.getAcl,
  setAcl: Op.setAcl,
  sync: Op.sync,
  ping: Op.ping,
  auth: Op.auth,
  sasl: Op.sasl,
  whoAmI: Op.whoAmI,
  addWatch: Op.addWatch,
  removeWatches: Op.removeWatches,
  restoreWatches: Op.setWatches,
  closeSession: Op.closeSession,
};

export const WATCHER_TYPES = { children: 1, data: 2, any: 3 } as const;
const OPEN_ACL = Acl.open();

/** Appends one request as a whole frame. */
export function writeRequest(out: Writer, xid: number, request: WireRequest): void {
  out.beginFrame();
  out.int(xid);
  out.int(opcode(request, Op.create2));
  writeBody(out, request);
  out.endFrame();
}

function opcode(request: AnyRequest, plainCreate: number): number {
  if (request.op !== 'create') return OPCODES[request.op];
  if (request.mode === 'container') return Op.createContainer;
  return request.ttl === undefined ? plainCreate : Op.createTtl;
}

function writeBody(out: Writer, request: AnyRequest): void {
  switch (request.op) {
    case 'exists':
    case 'get':
    case 'children':
      out.string(request.path);
      return out.bool(request.watch);
    case 'create':
      return writeCreate(out, request);
    case 'set':
      out.string(request.path);
      out.bytes(request.data);
      return out.int(request.version);
    case 'delete':
    case 'check':
      out.string(request.path);
      return out.int(request.version);
    case 'multi':
    case 'multiRead':
      return writeMulti(out, request.requests);
    case 'getAcl':
    case 'sync':
      return out.string(request.path);
    case 'setAcl':
      out.string(request.path);
      writeAcl(out, request.acl);
      return out.int(request.version);
    case 'auth':
      out.int(0);
      out.string(request.scheme);
      return out.bytes(request.auth);
    case 'addWatch':
      out.string(request.path);
      return out.int(request.recursive ? 1 : 0);
    case 'removeWatches':
      out.string(request.path);
      return out.int(WATCHER_TYPES[request.kind]);
    case 'restoreWatches':
      out.long(request.zxid);
      out.strings(request.data);
      out.strings(request.absent);
      return out.strings(request.children);
    case 'sasl':
      return out.bytes(request.token);
    case 'whoAmI':
    case 'ping':
    case 'closeSession':
      return;
  }
}

function writeCreate(out: Writer, { path, data, acl, mode, ttl }: CreateRequest): void {
  out.string(path);
  out.bytes(data);
  writeAcl(out, acl ?? OPEN_ACL);
  out.int(CREATE_FLAGS[mode]);
  if (ttl !== undefined) out.long(BigInt(Math.ceil(ttl)));
}

export function writeAcl(out: Writer, acl: readonly AclEntry[]): void {
  out.int(acl.length);
  for (const { perms, scheme, id } of acl) {
    out.int(perms);
    out.string(scheme);
    out.string(id);
  }
}

function writeMulti(out: Writer, requests: readonly AnyRequest[]): void {
  for (const request of requests) {
    // A part gets no stat for a create or a listing, so it asks for none.
    const type = request.op === 'children' ? Op.getChildren : opcode(request, Op.create);
    writeMultiHeader(out, type, false);
    writeBody(out, request);
  }
  writeMultiHeader(out, -1, true);
}

export function writeMultiHeader(out: Writer, type: number, done: boolean): void {
  out.int(type);
  out.bool(done);
  out.int(-1);
}
