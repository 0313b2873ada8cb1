import type { CallOptions, Stat } from '@zk-docent/core';
import {
  contextOf,
  type Deadline,
  refuse,
  underRoot,
  UNTIL_ANSWERED,
} from '@zk-docent/core/internal';
import type { Lease } from './lease';
import type { Lock } from './lock';

/** A lock's path with its client's chroot and namespace, which is the same for every client. */
export function serverPath({ client, path }: Lock): string {
  return underRoot(contextOf(client).root, path);
}

export function compare<T extends string | number | bigint>(a: T, b: T): number {
  return a < b ? -1 : Number(a > b);
}

function isOlder(a: Stat | null, b: Stat | null): boolean {
  return a !== null && b !== null && (compare(a.ctime, b.ctime) || compare(a.czxid, b.czxid)) < 0;
}

/**
 * Whether one who holds `namesakes`, locks with the same path on other ensembles, may wait for `lock`.
 *
 * An ensemble has no name that all its clients agree on, so such locks are ordered by the age of
 * their folders. A held lock's folder stays, and any other can only be replaced by a younger one.
 * So whoever waits only for younger folders cannot be part of a circle.
 */
export async function mayWaitFor(
  deadline: Deadline,
  lock: Lock,
  namesakes: readonly [Lock, Lease][],
): Promise<boolean> {
  const { client, path } = lock;
  const left = (): CallOptions => ({ ...deadline.options, retry: UNTIL_ANSWERED });
  const wanted = await client.exists(path, left());
  for (const [other, lease] of namesakes) {
    const node = lease.path.slice(other.path === '/' ? 0 : other.path.length);
    // Once for both: it throws when the time is up, and the first call would have no listener.
    const options = left();
    const [folder, ownNode] = await Promise.all([
      other.client.exists(other.path, options),
      client.exists(path === '/' ? node : path + node, options),
    ]);
    if (ownNode) refuse(`${path} is in the MultiLock twice, and could wait for itself`);
    if (!isOlder(folder, wanted)) return false;
  }
  return true;
}
