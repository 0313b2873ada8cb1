// What LockManager, Once and Partitioner keep beside their locks.
import { posix } from 'node:path';
import type { Client } from '@zk-docent/core';
import {
  type LastRun,
  LockManager,
  Once,
  Partitioner,
  type PartitionStatus,
} from '@zk-docent/recipes';
import { type Found, unless } from '../nodes/survey';
import { age, instant } from '../terminal/format';

/** The node in which a `Once` remembers its last run. */
export const ONCE_RECORD = '_once';
const ASSIGNMENT = '_assignment';

export interface Records {
  lastRun?: LastRun;
  partitions?: PartitionStatus[];
}

/** A node of the same name that holds something else is somebody's own, and is passed over. */
export async function recordsOf(client: Client, { path, children }: Found): Promise<Records> {
  if (children.includes(ONCE_RECORD)) {
    const lastRun = await unless(new Once(client, path).last(), 'BAD_DATA');
    if (lastRun) return { lastRun };
  }
  if (children.includes(ASSIGNMENT)) {
    const partitions = await unless(Partitioner.status(client, path), 'BAD_DATA');
    if (partitions) return { partitions };
  }
  return {};
}

/** The locks that are parts of a partitioner. */
export function partsOf(path: string, { partitions }: Records): string[] {
  return partitions ? [posix.join(path, 'planner'), ...partitions.map((each) => each.path)] : [];
}

/** The name that a `LockManager` gave this path, if that is not plain to see. */
export function escapedName(client: Client, path: string): string | undefined {
  if (!posix.basename(path).includes('%')) return undefined;
  return new LockManager(client, posix.dirname(path)).nameOf(path);
}

const tickText = ({ tick }: LastRun): string =>
  typeof tick === 'object' ? tick.toISOString() : String(tick);

export function lastRunJson(run: LastRun): object {
  const { mode, state, id, token, startedAt, endedAt } = run;
  const [started, ended] = [instant(+startedAt), endedAt ? instant(+endedAt) : null];
  return { tick: tickText(run), mode, state, id, token: String(token), started, ended };
}

export function lastRunText(run: LastRun): string {
  return `last run ${run.state}: for ${tickText(run)}, started ${age(+run.startedAt)} ago by ${run.id}`;
}
