import { posix } from 'node:path';
import type { Client } from '@zk-docent/core';
import { type Contender, Mutex, Semaphore } from '@zk-docent/recipes';
import { type Found, inBatches, type Survey, unless } from '../nodes/survey';
import { escapedName, partsOf, type Records, recordsOf } from './fleet';

/** What Curator's `Revoker` writes to a holder's node. */
export const REVOKE = '__REVOKE__';

const KAZOO_PERMIT = /^[0-9a-f]{32}$/;
const KAZOO_GATE = '-__lock__';
const SEQUENTIAL = /\d{9}$/;

/** A lock, or something that is built on locks, as it was just now. */
export interface LockState extends Records {
  path: string;
  type: 'lock' | 'semaphore' | 'election' | 'once' | 'partitioner';
  /** Its name in a `LockManager`, where the path does not show that. */
  name?: string;
  holders: Contender[];
  waiters: Contender[];
}

/** kazoo's semaphore keeps its size as data, its holders as children, and its waiters next door. */
async function kazooSemaphore(client: Client, { path, children }: Found): Promise<Contender[]> {
  const names = children.filter((name) => KAZOO_PERMIT.test(name));
  const parent = names.length > 0 ? await unless(client.get(path), 'NO_NODE') : undefined;
  if (!parent || !/^\d+$/.test(parent.data.toString())) return [];
  const permits = await inBatches(names, async (name): Promise<Contender[]> => {
    const child = posix.join(path, name);
    const node = await unless(client.get(child), 'NO_NODE');
    if (!node?.stat.ephemeralOwner) return [];
    const { ephemeralOwner: sessionId, ctime: since, czxid } = node.stat;
    const revoked = node.data.toString() === REVOKE;
    const id = revoked ? '' : node.data.toString();
    return [{ path: child, kind: 'permit', id, holding: true, revoked, sessionId, since, czxid }];
  });
  const gate = await new Mutex(client, path + KAZOO_GATE).contenders();
  return [
    ...permits.flat().sort((a, b) => Number(a.czxid - b.czxid)),
    ...gate.map((each): Contender => ({ ...each, kind: 'permit', holding: false })),
  ];
}

async function contendersOf(client: Client, node: Found): Promise<Contender[]> {
  const { path, children } = node;
  const inLine = children.some((name) => SEQUENTIAL.test(name));
  const line = inLine ? await new Mutex(client, path).contenders() : [];
  const leased = children.includes('leases');
  const permits = leased ? await new Semaphore(client, path, { max: 1 }).contenders() : [];
  // Many an ordinary lock is called `locks`. It is a semaphore's gate only beside permits.
  const semaphore = permits.some(({ holding }) => holding) ? permits : [];
  return [...line, ...semaphore, ...(await kazooSemaphore(client, node))];
}

/** Gives the state of each node, in order. */
export function inspect(
  client: Client,
  survey: Survey,
  nodes: readonly Found[],
): Promise<LockState[]> {
  return inBatches(nodes, async (node): Promise<LockState> => {
    const all = (await survey.read(node.path, contendersOf(client, node))) ?? [];
    const records = (await survey.read(node.path, recordsOf(client, node))) ?? {};
    const only = (kind: string): boolean => all.length > 0 && all.every((c) => c.kind === kind);
    const plain = only('permit') ? 'semaphore' : only('candidate') ? 'election' : 'lock';
    return {
      ...records,
      path: node.path,
      type: records.lastRun ? 'once' : records.partitions ? 'partitioner' : plain,
      name: escapedName(client, node.path),
      holders: all.filter(({ holding }) => holding),
      waiters: all.filter(({ holding }) => !holding),
    };
  });
}

/** Whether there is anything to tell of it. */
export const isInUse = ({ holders, lastRun, partitions }: LockState): boolean =>
  holders.length > 0 || lastRun !== undefined || partitions !== undefined;

/** Those in use, less the parts of semaphores and partitioners, which look like locks of their own. */
export function inUse(states: readonly LockState[]): LockState[] {
  const parts = new Set(
    states.flatMap((state) => {
      const { path, type } = state;
      const gates = [posix.join(path, 'locks'), path + KAZOO_GATE];
      return type === 'semaphore' ? gates : partsOf(path, state);
    }),
  );
  return states.filter((state) => isInUse(state) && !parts.has(state.path));
}
