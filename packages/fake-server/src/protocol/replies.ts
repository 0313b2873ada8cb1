import { serverFailure } from '@zk-docent/core';
import type { ErrorCode, Handshake, NodeEvent, Request, Results } from '@zk-docent/core';
import type { Stat, WriteRequest } from '@zk-docent/core';
import type { Outcome } from '@zk-docent/transport-fake';
import { EVENT_TYPES, Op, writeAcl, writeMultiHeader } from '@zk-docent/transport-wire';
import { type Writer, Xid } from '@zk-docent/transport-wire';
import type { Call, Hello } from './requests';

/** An outcome, with its own way into the reply if the request is not one of a transport's. */
export interface Answer extends Outcome {
  body?: (out: Writer) => void;
}

const SYSTEM_ERROR = -1;
/** What the parts of a transaction get that come after the one that failed. */
const SKIPPED = -2;
const CONNECTED = 3;

/** The server's number for each code. Where several have one code, the first is the plain one. */
const ERRORS = new Map<ErrorCode, number>();
for (let error = SYSTEM_ERROR; error >= -127; error--) {
  const { code } = serverFailure(error);
  if (!ERRORS.has(code)) ERRORS.set(code, error);
}

const errorOf = (code: ErrorCode): number => ERRORS.get(code) ?? SYSTEM_ERROR;

/** Without `handshake`, it tells the client that its session has expired. */
export function writeWelcome(out: Writer, hello: Hello, handshake: Handshake | undefined): void {
  out.beginFrame();
  out.int(0);
  out.int(handshake?.sessionTimeout ?? 0);
  out.long(handshake?.sessionId ?? 0n);
  out.bytes(handshake?.password ?? new Uint8Array(16));
  if (hello.knowsReadOnly) out.bool(handshake?.readOnly ?? false);
  out.endFrame();
}

export function writeEvent(out: Writer, { type, path }: NodeEvent): void {
  writeHeader(out, Xid.event, -1n, 0);
  out.int(EVENT_TYPES.indexOf(type));
  out.int(CONNECTED);
  out.string(path);
  out.endFrame();
}

export function writeReply(out: Writer, call: Call, answer: Answer, zxid: bigint): void {
  const { request, opcode } = call;
  const { failure, result, error, body } = answer;
  const xid = opcode === Op.ping ? Xid.ping : call.xid;
  if (request?.op === 'multi' && failure?.index !== undefined) {
    writeHeader(out, xid, zxid, 0);
    writeUndone(out, request.requests.length, failure.index, errorOf(failure.code));
  } else {
    writeHeader(out, xid, zxid, failure ? (error ?? errorOf(failure.code)) : 0);
    if (body) body(out);
    else if (request && !failure) writeResult(out, request, opcode, result);
  }
  out.endFrame();
}

function writeHeader(out: Writer, xid: number, zxid: bigint, error: number): void {
  out.beginFrame();
  out.int(xid);
  out.long(zxid);
  out.int(error);
}

function writeResult(
  out: Writer,
  request: Request | WriteRequest,
  opcode: number,
  result: unknown,
): void {
  switch (request.op) {
    case 'create': {
      const { path, stat } = result as Required<Results['create']>;
      out.string(path);
      return opcode === Op.create ? undefined : writeStat(out, stat);
    }
    case 'children': {
      const { children, stat } = result as Results['children'];
      out.strings(children);
      return opcode === Op.getChildren ? undefined : writeStat(out, stat);
    }
    case 'get': {
      const { data, stat } = result as Results['get'];
      out.bytes(data);
      return writeStat(out, stat);
    }
    case 'getAcl': {
      const { acl, stat } = result as Results['getAcl'];
      writeAcl(out, acl);
      return writeStat(out, stat);
    }
    case 'exists':
    case 'set':
    case 'setAcl':
      return writeStat(out, result as Stat);
    case 'multi':
      return writeTransaction(out, request.requests, result as Results['multi']);
    case 'multiRead':
      for (const [index, { failure, result: read }] of (result as Results['multiRead']).entries()) {
        const part = request.requests[index]!;
        if (failure) writeFailedPart(out, errorOf(failure.code));
        else writePart(out, part, part.op === 'get' ? Op.getData : Op.getChildren, read);
      }
      return writeMultiHeader(out, -1, true);
    case 'sync':
      return out.string(request.path);
    case 'addWatch':
      return out.int(0);
  }
}

function writeTransaction(
  out: Writer,
  parts: readonly WriteRequest[],
  results: Results['multi'],
): void {
  for (const [index, part] of parts.entries()) {
    const result = results[index];
    if (part.op === 'create') {
      // Only these kinds get their stat, whichever opcode asked.
      const plain = part.mode !== 'container' && part.ttl === undefined;
      writePart(out, part, plain ? Op.create : Op.create2, result);
    } else {
      writePart(out, part, part.op === 'set' ? Op.setData : Op[part.op], result?.stat);
    }
  }
  writeMultiHeader(out, -1, true);
}

function writeUndone(out: Writer, count: number, culprit: number, error: number): void {
  for (let index = 0; index < count; index++) {
    writeFailedPart(out, index < culprit ? 0 : index === culprit ? error : SKIPPED);
  }
  writeMultiHeader(out, -1, true);
}

function writePart(
  out: Writer,
  part: Request | WriteRequest,
  opcode: number,
  result: unknown,
): void {
  writePartHeader(out, opcode, 0);
  writeResult(out, part, opcode, result);
}

function writeFailedPart(out: Writer, error: number): void {
  writePartHeader(out, Op.error, error);
  out.int(error);
}

function writePartHeader(out: Writer, opcode: number, error: number): void {
  out.int(opcode);
  out.bool(false);
  out.int(error);
}

function writeStat(out: Writer, stat: Stat): void {
  out.long(stat.czxid);
  out.long(stat.mzxid);
  out.long(BigInt(stat.ctime));
  out.long(BigInt(stat.mtime));
  out.int(stat.version);
  out.int(stat.cversion);
  out.int(stat.aversion);
  out.long(stat.ephemeralOwner);
  out.int(stat.dataLength);
  out.int(stat.numChildren);
  out.long(stat.pzxid);
}
