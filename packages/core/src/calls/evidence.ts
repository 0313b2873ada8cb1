import { parentOf, underRoot } from '../paths';
import type { Link } from '../session/link';
import type { WriteRequest } from '../transport';
import type { Stat } from '../znode';
import type { Call } from './call';
import { isSequential } from './requests';
import type { Doubt } from './write';

/** The children that a server starts with, which `cversion` never counted as made. */
const BUILT_IN = new Map([
  ['/', 1],
  ['/zookeeper', 2],
]);

/** Whether the write can no longer arrive. It may also have yet to reach a read-only server. */
export function isFinal(link: Link, { session }: Doubt): boolean {
  return session.fenced && !link.session.readOnly;
}

export function statOf(call: Call, link: Link, path: string): Promise<Stat | null> {
  return statAt(call, link, underRoot(link.settings.root, path));
}

/** Takes the server's path: a chroot can be deleted like any node, and only its parent tells. */
function statAt(call: Call, link: Link, path: string): Promise<Stat | null> {
  return call.race((resolve, reject) => {
    link.sendAbsolute({ op: 'exists', path, watch: false }, (failure, stat) => {
      if (failure && failure.code !== 'NO_NODE') reject(call.error(failure));
      else resolve(failure ? null : stat);
    });
  });
}

/** A server counts creations, and shows twice that count, less the children left, as `cversion`. */
const everMade = ({ cversion, numChildren }: Stat): number => (cversion + numChildren) / 2;

/** Whether no child of `folder`, a server's path, can have been deleted after `floor`. */
async function lostNoChild(
  call: Call,
  link: Link,
  folder: string,
  floor: bigint,
): Promise<boolean> {
  const stat = await statAt(call, link, folder);
  if (stat) {
    const hasAll = everMade(stat) + (BUILT_IN.get(folder) ?? 0) === stat.numChildren;
    if (stat.czxid <= floor) return stat.pzxid <= floor || hasAll;
    if (!hasAll) return false;
  }
  // A folder that is gone, or newer than the floor, may have had the child in an earlier life.
  return folder !== '/' && lostNoChild(call, link, parentOf(folder), floor);
}

/** The server's path of the folder that has, or would have, `path`. */
function folderOf({ settings: { root } }: Link, path: string): string {
  return parentOf(underRoot(root, path));
}

/** Whether a missing `path` cannot have existed at any time after `floor`. */
export function neverThere(call: Call, link: Link, path: string, floor: bigint): Promise<boolean> {
  return lostNoChild(call, link, folderOf(link, path), floor);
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
    const folder = folderOf(link, `${request.path}0`);
    const stat = await statAt(call, link, folder);
    if (stat && stat.pzxid <= floor) return true;
    return (!stat || everMade(stat) === 0) && lostNoChild(call, link, parentOf(folder), floor);
  }
  const stat = await statOf(call, link, request.path);
  if (!stat) return neverThere(call, link, request.path, floor);
  if (request.op === 'set' && stat.mzxid <= floor) return true;
  if (request.op === 'set') return stat.czxid <= floor && stat.version === request.version;
  return stat.czxid <= floor;
}
