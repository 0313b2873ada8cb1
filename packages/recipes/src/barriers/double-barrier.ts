import {
  checkInteger,
  checkOptions,
  checkPath,
  childOf,
  type Client,
  Deadline,
  type Kit,
  kitOf,
  read,
  type ReadOptions,
  refuse,
  Retry,
  type WaitOptions,
} from '@zk-docent/core';
import { waitForDeletion } from '../trees';
import { orCode } from '../trees/conflicts';

/** Options of a {@link DoubleBarrier}. */
export interface DoubleBarrierOptions {
  /** How many members must have come before any enters. */
  size: number;
}

const READY = 'ready';
const ONCE = Retry.never();
const UNTIL_ANSWERED = Retry.forever();

/** What is left of `deadline`, for a request that outlasts any outage within it. */
const patiently = (deadline: Deadline): ReadOptions => ({
  ...deadline.options,
  retry: UNTIL_ANSWERED,
});

/**
 * One member of a group that starts together and finishes together, on the nodes of Curator's
 * `DistributedDoubleBarrier`.
 */
export class DoubleBarrier {
  readonly #client: Client;
  readonly #kit: Kit;
  readonly #size: number;
  readonly #ready: string;
  #state: 'outside' | 'moving' | 'inside' = 'outside';
  #node: string | undefined;
  #admittedAt = 0n;

  constructor(
    client: Client,
    readonly path: string,
    options: DoubleBarrierOptions,
  ) {
    this.#kit = kitOf(client);
    this.#client = client;
    this.#ready = childOf(checkPath(path), READY);
    this.#size = checkInteger('size', checkOptions(options).size, 1);
  }

  /** Waits until `size` members have come. If it rejects, this one no longer counts. */
  async enter(options?: WaitOptions): Promise<void> {
    const deadline = new Deadline(this.#kit, 'enter', this.path, options);
    if (this.#state !== 'outside') refuse('this member has entered already; make one for each');
    this.#state = 'moving';
    let changed: boolean;
    let wake = (): void => undefined;
    const watch = (): void => {
      changed = true;
      wake();
    };
    try {
      for (;;) {
        const joinedAt = await this.#join(deadline);
        changed = false;
        this.#admittedAt = (await this.#complete(deadline, joinedAt, watch)) ?? 0n;
        if (this.#admittedAt > 0n) break;
        if (changed) continue;
        await deadline.wait<void>((resolve) => {
          wake = resolve;
          // The node of a session that we gave up may linger, and then no watch would fire.
          return this.#kit.uplink.observe({ up: () => resolve() });
        }, `fewer than ${this.#size} members had come`);
      }
      this.#state = 'inside';
    } catch (error) {
      this.#withdraw();
      this.#state = 'outside';
      throw error;
    } finally {
      for (const path of [this.path, this.#ready]) this.#kit.watches.unwatch(path, watch);
    }
  }

  /** Waits until every member has left, or lost its session. Even if it rejects, this one has left. */
  async leave(options?: WaitOptions): Promise<void> {
    const deadline = new Deadline(this.#kit, 'leave', this.path, options);
    if (this.#state !== 'inside') refuse('this member is not inside; await enter() first');
    this.#state = 'moving';
    try {
      // Looked up while the own node still holds the others back from starting the next round.
      const members = await this.#admitted(deadline).finally(() => this.#withdraw());
      for (const path of members) await waitForDeletion(this.#client, path, deadline.options);
      if ((await this.#list(deadline)).members.length > 0) return;
      await orCode(this.#client.delete(this.#ready, patiently(deadline)), 'NO_NODE');
    } finally {
      this.#state = 'outside';
    }
  }

  /** Sees to it that this member has a node in the current session, and gives its `czxid`. */
  async #join(deadline: Deadline): Promise<bigint> {
    for (;;) {
      const stat = this.#node ? await this.#client.exists(this.#node, patiently(deadline)) : null;
      if (stat?.ephemeralOwner === this.#client.sessionId) return stat.czxid;
      this.#withdraw();
      const path = (this.#node = childOf(this.path, this.#kit.runtime.uuid()));
      // A name is tried once. A leaver would take a second node of that name for the first.
      const node = { mode: 'ephemeral', parents: 'container', retry: ONCE } as const;
      const create = this.#client.create(path, '', { ...node, ...deadline.options });
      await orCode(create, 'OUTCOME_UNKNOWN', ...(deadline.once ? [] : Retry.codes));
    }
  }

  /**
   * The zxid at which the group was complete, if it has been since this member came. Leaves `watch`
   * on what may change.
   */
  async #complete(
    deadline: Deadline,
    joinedAt: bigint,
    watch: () => void,
  ): Promise<bigint | undefined> {
    const [ready, { members, zxid }] = await Promise.all([
      this.#client.exists(this.#ready, { ...patiently(deadline), watch }),
      this.#list(deadline, watch),
    ]);
    // An older `ready` is left over from another round, and admits nobody.
    if (ready && ready.mzxid > joinedAt) return ready.mzxid;
    // The own node went before the watch was set, so no event will tell of it.
    if (!members.includes(this.#node as string)) return void watch();
    if (members.length < this.#size) return undefined;
    // Java's members wait for this alone. The set tells ours, if a stale one is in the way.
    const create = this.#client.create(this.#ready, '', patiently(deadline));
    const made = await orCode(create, 'NODE_EXISTS', 'OUTCOME_UNKNOWN', 'NO_NODE');
    if (made === this.#ready) return zxid;
    const set = await orCode(this.#client.set(this.#ready, '', patiently(deadline)), 'NO_NODE');
    return set === 'NO_NODE' ? this.#complete(deadline, joinedAt, watch) : zxid;
  }

  /** The members that have been let in. A later one waits for the next round, and so for us. */
  async #admitted(deadline: Deadline): Promise<string[]> {
    const { members } = await this.#list(deadline);
    const [ready, ...stats] = await Promise.all(
      [this.#ready, ...members].map((path) => this.#client.exists(path, patiently(deadline))),
    );
    const last = ready && ready.mzxid > this.#admittedAt ? ready.mzxid : this.#admittedAt;
    return members.filter((_, index) => stats[index] && stats[index].czxid <= last);
  }

  /** The members' paths, and a zxid that none of them is newer than. */
  async #list(
    deadline: Deadline,
    watch?: () => void,
  ): Promise<{ members: string[]; zxid: bigint }> {
    const options = { ...patiently(deadline), watch };
    const listing = await read(this.#kit, 'children', this.path, options, true);
    const names = listing?.children.filter((name) => name !== READY) ?? [];
    const members = names.map((name) => childOf(this.path, name));
    return { members, zxid: listing?.stat.pzxid ?? 0n };
  }

  #withdraw(): void {
    if (this.#node) this.#kit.sweeper.remove({ path: this.#node });
    this.#node = undefined;
  }
}
