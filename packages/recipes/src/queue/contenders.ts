import type { RetryPolicy } from '@zk-docent/core';
import { childOf, type Deadline } from '@zk-docent/core/internal';
import { type ContenderKind, type Entry, inOrder, REVOKE } from './names';

/** A holder or a waiter, of any process and language. */
export interface Contender {
  /** Its node. */
  path: string;
  kind: ContenderKind;
  /** The node's data as text. It is empty once `revoked`, since the request replaces it. */
  id: string;
  /** Whether nothing blocks it. Its owner may not know yet, or may have died. */
  holding: boolean;
  /** Whether it has been asked to let go. */
  revoked: boolean;
  sessionId: bigint;
  /** When it joined the queue, by the server's clock, in milliseconds since 1970. */
  since: number;
  /** The zxid that made its node. */
  czxid: bigint;
}

/** The children of `path`: none if it is missing. */
export async function childrenOf(
  deadline: Deadline,
  path: string,
  retry?: RetryPolicy,
): Promise<string[]> {
  const options = { ...deadline.options, retry };
  return (await deadline.context.find('children', path, options))?.children ?? [];
}

/** Reads the nodes of `entries`, leaving out those that have gone meanwhile. None is `holding`. */
export async function describe(
  deadline: Deadline,
  parent: string,
  entries: readonly Entry[],
): Promise<Contender[]> {
  const { options } = deadline;
  const described = entries.map(async ({ name, kind }): Promise<Contender[]> => {
    const path = childOf(parent, name);
    const node = await deadline.context.find('get', path, options);
    if (!node) return [];
    const { ephemeralOwner: sessionId, ctime: since, czxid } = node.stat;
    const revoked = node.data.equals(REVOKE);
    const id = revoked ? '' : node.data.toString();
    return [{ path, kind, id, holding: false, revoked, sessionId, since, czxid }];
  });
  return (await Promise.all(described)).flat();
}

/** How many at the front of a queue hold: the first, or a whole run of shared ones. */
function holderCount(queue: readonly { kind: ContenderKind }[]): number {
  const exclusive = queue.findIndex(({ kind }) => kind !== 'shared');
  return exclusive < 0 ? queue.length : Math.max(exclusive, 1);
}

/** The contenders of a lock or an election in order, or only its holders. */
export async function contendersAt(
  deadline: Deadline,
  path: string,
  which: 'all' | 'holders',
): Promise<Contender[]> {
  for (;;) {
    const entries = inOrder(await childrenOf(deadline, path), 'turns');
    const wanted = which === 'all' ? entries : entries.slice(0, holderCount(entries));
    const contenders = await describe(deadline, path, wanted);
    // If the holders have just left, others hold by now.
    if (contenders.length === 0 && wanted.length < entries.length) continue;
    const holders = holderCount(contenders);
    return contenders.map((contender, index) => ({ ...contender, holding: index < holders }));
  }
}
