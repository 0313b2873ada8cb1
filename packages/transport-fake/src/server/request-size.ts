import type { AclEntry, Request, WriteRequest } from '@zk-docent/core';
import { OPEN_ACL } from '../store/tree';

const INT = 4;
const LONG = 8;
/** An operation code, a flag and an error code come before each part of a `multi`, and after all. */
const MULTI_HEADER = INT + 1 + INT;

const bytes = (value: string | Buffer): number => INT + Buffer.byteLength(value);
const list = <T>(items: readonly T[], size: (item: T) => number): number =>
  items.reduce((sum, item) => sum + size(item), INT);
const entry = ({ scheme, id }: AclEntry): number => INT + bytes(scheme) + bytes(id);

function body(request: Request | WriteRequest): number {
  switch (request.op) {
    case 'create': {
      const { path, data, acl = OPEN_ACL, ttl } = request;
      return bytes(path) + bytes(data) + list(acl, entry) + INT + (ttl === undefined ? 0 : LONG);
    }
    case 'set':
      return bytes(request.path) + bytes(request.data) + INT;
    case 'setAcl':
      return bytes(request.path) + list(request.acl, entry) + INT;
    case 'multi':
    case 'multiRead':
      return request.requests
        .map(body)
        .reduce((sum, size) => sum + MULTI_HEADER + size, MULTI_HEADER);
    case 'delete':
    case 'check':
    case 'addWatch':
    case 'removeWatches':
      return bytes(request.path) + INT;
    case 'exists':
    case 'get':
    case 'children':
      return bytes(request.path) + 1;
    case 'getAcl':
    case 'sync':
      return bytes(request.path);
    case 'auth':
      return INT + bytes(request.scheme) + bytes(request.auth);
    case 'restoreWatches':
      return (
        LONG +
        list(request.data, bytes) +
        list(request.absent, bytes) +
        list(request.children, bytes)
      );
    case 'ping':
    case 'closeSession':
      return 0;
  }
}

/** The length of the frame that would carry `request`, which is what a server limits. */
export function requestSize(request: Request): number {
  return INT + INT + body(request);
}
