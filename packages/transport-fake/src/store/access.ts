import { createHash } from 'node:crypto';
import type { AclEntry, Identity } from '@zk-docent/core';

/** Every client of the fake connects from 127.0.0.1. */
const CLIENT_ADDRESS = 0x7f000001;

/**
 * Who a connection has proved to be, each as `scheme:id`. Its address is not among them, since an
 * `auth` ACL does not stand for that.
 */
export type Identities = ReadonlySet<string>;

function parse(identity: string): Identity {
  const colon = identity.indexOf(':');
  return { scheme: identity.slice(0, colon), id: identity.slice(colon + 1) };
}

/** The answer to `whoAmI`, which leaves out a digest's hash. */
export function showIdentities(identities: Identities): Identity[] {
  const proved = [...identities].map(parse).map(({ scheme, id }) => ({
    scheme,
    id: scheme === 'digest' ? id.slice(0, id.indexOf(':')) : id,
  }));
  return [{ scheme: 'ip', id: '127.0.0.1' }, ...proved];
}

/** The `user:hash` that the server derives from `user:password`. */
export function digestId(auth: Buffer): string {
  const text = auth.toString();
  return `${text.split(':', 1)[0]}:${createHash('sha1').update(text).digest('base64')}`;
}

/** An IPv4 address or range. ZooKeeper 3.8 takes no other in an ACL. */
function parseRange(id: string): { address: number; bits: number } | undefined {
  const match = /^(\d+)\.(\d+)\.(\d+)\.(\d+)(?:\/(\d+))?$/.exec(id);
  if (!match) return undefined;
  const bytes = match.slice(1, 5).map(Number);
  const bits = Number(match[5] ?? 32);
  if (bits > 32 || bytes.some((byte) => byte > 255)) return undefined;
  return { address: bytes.reduce((sum, byte) => sum * 256 + byte), bits };
}

function isValid({ scheme, id }: AclEntry, hasSasl: boolean): boolean {
  // A plain name, or a Kerberos principal.
  if (scheme === 'sasl') return hasSasl && /^(?:[^@]*|[^/@]*(?:\/[^/@]*)?@[^/@]*)$/.test(id);
  if (scheme === 'world') return id === 'anyone';
  if (scheme === 'digest') return /^[^:]*:[^:]+:*$/.test(id);
  return scheme === 'ip' && parseRange(id) !== undefined;
}

function names({ scheme, id }: AclEntry, identities: Identities): boolean {
  if (scheme === 'world') return true;
  if (scheme !== 'ip') return identities.has(`${scheme}:${id}`);
  const range = parseRange(id);
  if (!range) return false;
  return range.bits === 0 || (range.address ^ CLIENT_ADDRESS) >>> (32 - range.bits) === 0;
}

/** Whether `acl` gives any of `perms` to a connection that has authenticated as `identities`. */
export function allows(acl: readonly AclEntry[], perms: number, identities: Identities): boolean {
  return acl.some((entry) => (entry.perms & perms) !== 0 && names(entry, identities));
}

/** The ACL to store, with repeats removed and `auth` spelled out, or `undefined` if it is invalid. */
export function resolveAcl(
  acl: readonly AclEntry[],
  identities: Identities,
  hasSasl: boolean,
): AclEntry[] | undefined {
  const resolved: AclEntry[] = [];
  const seen = new Set<string>();
  for (const entry of acl) {
    const { scheme, id, perms } = entry;
    const key = JSON.stringify([scheme, id, perms]);
    if (seen.has(key)) continue;
    seen.add(key);
    if (scheme === 'auth' && identities.size > 0) {
      for (const identity of identities) resolved.push({ ...parse(identity), perms });
    } else if (isValid(entry, hasSasl)) {
      resolved.push({ scheme, id, perms });
    } else {
      return undefined;
    }
  }
  return resolved.length > 0 ? resolved : undefined;
}

/** A copy of `acl`. Only those who may administer a node get to see its password hashes. */
export function showAcl(acl: readonly AclEntry[], admin: boolean): AclEntry[] {
  return acl.map(({ scheme, id, perms }) => ({
    scheme,
    id: scheme === 'digest' && !admin ? id.replace(/:.*/, ':x') : id,
    perms,
  }));
}
