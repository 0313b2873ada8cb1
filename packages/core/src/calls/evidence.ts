import { parentOf } from '../paths';
import type { Link } from '../session/link';
import type { WriteRequest } from '../transport';
import type { Stat } from '../znode';
import type { Call } from './call';
import { isSequential } from './requests';
import type { Doubt } from './write';

/**
 * Whether the write can no longer arrive. A resume shuts out the old connection, and so does an
 * expiry. A session that only we gave up may still deliver it, and it may have yet to reach a
 * read-only server.
 */
export function isFinal(link: Link, { session }: Doubt): boolean {
  return session === link.session || (session.state === 'expired' && !link.session.readOnly);
}

export function statOf(call: Call, link: Link, path: string): Promise<Stat | null> {
  return call.find(link, { op: 'exists', path, watch: false });
}

/** Whether a missing `path` cannot have existed at any time after `floor`. */
export async function neverThere(
  call: Call,
  link: Link,
  path: string,
  floor: bigint,
): Promise<boolean> {
  const above = parentOf(path);
  const parent = await statOf(call, link, above);
  if (!parent) return above === '/' || neverThere(call, link, above, floor);
  const lostNoChild = parent.cversion === parent.numChildren;
  if (parent.czxid <= floor) return parent.pzxid <= floor || lostNoChild;
  // A parent that is newer than the floor may have replaced one that had the node.
  return lostNoChild && (above === '/' || neverThere(call, link, above, floor));
}

/** Whether the tree proves that `request` was not applied. */
export async function provenUnapplied(
  call: Call,
  link: Link,
  request: WriteRequest,
  { floor }: Doubt,
): Promise<boolean> {
  if (request.op === 'check') return false;
  if (request.op === 'create' && isSequential(request)) {
    const above = parentOf(request.path);
    const parent = await statOf(call, link, above);
    if (parent && parent.pzxid <= floor) return true;
    return (!parent || parent.cversion === 0) && neverThere(call, link, above, floor);
  }
  const stat = await statOf(call, link, request.path);
  if (!stat) return neverThere(call, link, request.path, floor);
  if (request.op === 'set' && stat.mzxid <= floor) return true;
  if (request.op === 'set') return stat.czxid <= floor && stat.version === request.version;
  return stat.czxid <= floor;
}
