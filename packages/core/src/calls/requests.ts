import { checkInteger, refuse, toBuffer } from '../arguments';
import { compressed } from '../compression';
import { ZkError } from '../errors';
import { checkPath } from '../paths';
import { creationAcl, type Settings } from '../settings';
import type { CreateRequest, Request, WriteRequest } from '../transport';
import { type AclEntry, CREATE_FLAGS, type CreateMode, type Data } from '../znode';

/** What kind of node to make. */
export interface NodeOptions {
  /** Default `persistent`, or `ttl` if a `ttl` is given. */
  mode?: CreateMode;
  /** Default: the client's `defaultAcl`. */
  acl?: readonly AclEntry[];
  /** For the TTL modes: how long the node outlives its last change while it has no children. */
  ttl?: number;
}

/** The server keeps a TTL in 40 bits. */
const LONGEST_TTL = 2 ** 40 - 1;
const OPEN_ACL_BYTES = 27;

export const isSequential = ({ mode }: CreateRequest): boolean => mode.endsWith('sequential');
export const isEphemeral = ({ mode }: CreateRequest): boolean => mode.startsWith('ephemeral');

/** Checks what a user asked to create. @internal */
export function createRequest(
  settings: Settings,
  path: string,
  data: Data,
  { ttl, mode = ttl === undefined ? 'persistent' : 'ttl', acl }: NodeOptions,
): CreateRequest {
  if (typeof mode !== 'string' || !Object.hasOwn(CREATE_FLAGS, mode)) {
    refuse(`mode must be one of ${Object.keys(CREATE_FLAGS).join(', ')}`);
  }
  checkPath(path, 'create', mode.endsWith('sequential') ? '0' : '');
  if (mode.startsWith('ttl')) checkInteger('ttl', ttl as number, 1, LONGEST_TTL);
  else if (ttl !== undefined) refuse('ttl goes with the modes ttl and ttl-sequential only');
  return {
    op: 'create',
    path,
    data: toBuffer(data),
    mode,
    acl:
      acl === undefined
        ? settings.defaultAcl
        : creationAcl(settings.transport, acl, 'create', path),
    ttl,
  };
}

function aclBytes(acl: readonly AclEntry[] | undefined): number {
  if (!acl) return OPEN_ACL_BYTES;
  return acl.reduce((sum, { scheme, id }) => sum + 12 + Buffer.byteLength(scheme + id), 4);
}

function bodyBytes(root: string, request: Request | WriteRequest): number {
  if ('requests' in request) {
    const parts: readonly (Request | WriteRequest)[] = request.requests;
    return parts.reduce((sum, each) => sum + 9 + bodyBytes(root, each), 9);
  }
  let bytes = 4;
  if ('path' in request) bytes += 4 + Buffer.byteLength(root) + Buffer.byteLength(request.path);
  if ('data' in request) bytes += 4 + request.data.length;
  if (request.op === 'create' && request.ttl !== undefined) bytes += 8;
  if (request.op === 'create' || request.op === 'setAcl') bytes += aclBytes(request.acl);
  if (request.op === 'auth') bytes += 8 + Buffer.byteLength(request.scheme) + request.auth.length;
  return bytes;
}

/** The size of a request on the wire, with `root` before each of its paths. */
export function requestBytes(root: string, request: Request): number {
  return 8 + bodyBytes(root, request);
}

function tooLarge(request: Request | WriteRequest, detail: string): ZkError {
  const operation = request.op === 'multi' ? 'transaction' : request.op;
  const path = 'path' in request ? request.path.slice(0, 1000) : undefined;
  return new ZkError('TOO_LARGE', { operation, path, detail });
}

/** Refuses data that would fit once compressed, but could never be read back. */
function checkInflatedSize(request: Request | WriteRequest, limit: number): void {
  if (request.op === 'multi') for (const each of request.requests) checkInflatedSize(each, limit);
  if (!('data' in request) || request.data.length <= limit) return;
  throw tooLarge(
    request,
    `the data takes ${request.data.length} bytes before compression and the limit is ${limit}; ` +
      'store less, or raise maxInflatedSize on every client that reads it',
  );
}

/**
 * Refuses a request over the limit. The server would drop the connection, which looks like a
 * fault worth retrying and fails every other request in flight. @internal
 */
export function checkSize<R extends Request>(settings: Settings, request: R): R {
  const { root, maxRequestSize, compression } = settings;
  if (compression) checkInflatedSize(request, settings.maxInflatedSize);
  const bytes = requestBytes(root, compression ? compressed(root, request) : request);
  if (bytes <= maxRequestSize) return request;
  throw tooLarge(
    request,
    `the request takes ${bytes} bytes and the limit is ${maxRequestSize}; ` +
      "store less, or raise the servers' jute.maxbuffer and maxRequestSize with it",
  );
}
