import { type Client, type ReadOptions, Retry, type Stat, ZkError } from '@zk-docent/core';
import { childOf, nameOf } from '@zk-docent/core/internal';
import { PersistentNode } from '../membership';
import {
  type Assignment,
  contrast,
  countOf,
  decodeAssignment,
  encodeAssignment,
  type Layout,
  type Partitions,
  digestOf,
} from './assignment';
import { find, follow, list, replace } from './nodes';
import { sleep } from './process';
import { rebalance, sameShares, type Shares } from './shares';

const retry = Retry.forever();

/**
 * Every worker reads every assignment. So the planner rests after each, for longer in a larger
 * group, and N workers that start together cause a few rounds of N reads and not N rounds.
 */
const restFor = (workers: number): number => Math.min(50 + 10 * workers, 1000);

export async function readAssignment(
  client: Client,
  { assignment: path }: Layout,
  options: ReadOptions,
): Promise<{ assignment: Assignment; stat: Stat } | undefined> {
  const node = await find(client, path, options);
  return node ? { assignment: decodeAssignment(path, node.data), stat: node.stat } : undefined;
}

/**
 * One worker's view of its group. The assignment only says who should ask for a partition's lock.
 * The lock says who owns it, so a stale assignment can delay a partition but never double it.
 */
export class Group {
  /** This worker's node. An id may be used twice, so it is no part of the name. */
  readonly member: PersistentNode;
  private readonly name: string;
  private readonly digest: string;
  /** The last that it read, which stands in for an assignment that someone has deleted. */
  private shares: Shares = {};

  constructor(
    private readonly client: Client,
    private readonly layout: Layout,
    private readonly partitions: Partitions,
    private readonly id: string,
  ) {
    this.digest = digestOf(partitions);
    // Protected, or a create that arrives after the worker has left would keep a share for nobody.
    const options = { data: id, protected: true };
    this.member = new PersistentNode(client, childOf(layout.workers, this.digest), options);
    this.name = nameOf(this.member.path as string);
  }

  /** Tells `take` this worker's share whenever the assignment changes, until `signal` aborts. */
  followShare(signal: AbortSignal, take: (share: readonly number[]) => void): Promise<void> {
    const { client, layout } = this;
    return follow(client, [layout.assignment], signal, async (watch) => {
      const found = await readAssignment(client, layout, { watch, signal, retry });
      if (!found) return;
      this.shares = found.assignment.shares;
      take(this.shares[this.name] ?? []);
      await this.agrees(found.assignment, signal);
    });
  }

  /** Keeps the assignment in step with the live workers, until `signal` aborts. */
  plan(signal: AbortSignal): Promise<void> {
    const { client, layout, partitions } = this;
    return follow(client, [layout.workers, layout.assignment], signal, async (watch) => {
      const options = { watch, signal, retry };
      for (;;) {
        const [names, found] = await Promise.all([
          list(client, layout.workers, options),
          readAssignment(client, layout, options),
        ]);
        const agreed = found && (await this.agrees(found.assignment, signal));
        const workers = names.filter((name) => name.endsWith(this.digest));
        const before = found?.assignment.shares ?? this.shares;
        const shares = rebalance(countOf(partitions), workers, before);
        if (agreed && sameShares(shares, before)) return;
        const data = encodeAssignment({ partitions, shares });
        await replace(client, layout.assignment, data, found?.stat, { signal, retry });
        await sleep(client, restFor(workers.length), signal);
      }
    });
  }

  /**
   * Whether the assignment is for this worker's partitions. Other partitions stand for as long as
   * one worker has them, so that a newcomer never stops a running group: then this throws.
   */
  private async agrees({ partitions: theirs }: Assignment, signal: AbortSignal): Promise<boolean> {
    const { client, layout, partitions: mine } = this;
    const digest = digestOf(theirs);
    if (digest === this.digest) return true;
    for (const name of await list(client, layout.workers, { signal, retry })) {
      if (!name.endsWith(digest)) continue;
      const other = await find(client, childOf(layout.workers, name), { signal, retry });
      if (!other) continue;
      const detail =
        `workers disagree on the partitions: this one, ${JSON.stringify(this.id)}, has ` +
        `${contrast(mine, theirs)}, and ${JSON.stringify(other.data.toString())} has ` +
        `${contrast(theirs, mine)}; give all the same, or stop the others before you change them`;
      throw new ZkError('BAD_ARGUMENTS', { operation: 'run', path: layout.root, detail });
    }
    return false;
  }
}
