import { type Client, Retry, type Stat, type WaitOptions } from '@zk-docent/core';
import {
  callOptions,
  checkInteger,
  checkPath,
  childOf,
  contextOf,
  Deadline,
  refuse,
  sessionAccess,
  settingOptions,
  WRITES,
} from '@zk-docent/core/internal';
import { waitForDeletion } from '../trees';
import { orCode } from '../trees/conflicts';
import { Meeting } from './meeting';

/** Options of a {@link DoubleBarrier}. */
export interface DoubleBarrierOptions {
  /** How many members must have come before any enters. */
  size: number;
}

/**
 * How a member's UUID starts, so that it sorts behind Curator's. Those trust the lowest node to go
 * last, which ours cannot promise: it goes at once when its `leave` times out.
 */
const SORTS_LAST = 'ffffffff';

const barrierOptions = settingOptions<DoubleBarrierOptions>('DoubleBarrier', ['size'], WRITES);
const waitOptions = callOptions<WaitOptions>('a call', [], WRITES);

/**
 * One member of a group that starts together and finishes together, on the nodes of Curator's
 * `DistributedDoubleBarrier`.
 */
export class DoubleBarrier {
  readonly #client: Client;
  readonly #size: number;
  #state: 'outside' | 'moving' | 'inside' = 'outside';
  #node: string | undefined;
  /** Whether the node has been seen. Until then its create may still be on its way. */
  #seen = false;
  /** The members of this one's latest round are those whose nodes are no newer than this zxid. */
  #admittedAt = 0n;

  constructor(
    client: Client,
    readonly path: string,
    options: DoubleBarrierOptions,
  ) {
    contextOf(client);
    checkPath(path);
    this.#client = client;
    this.#size = checkInteger('size', barrierOptions(options).size, 1);
  }

  /** Waits until `size` members have come. If it rejects, this one no longer counts. */
  async enter(options?: WaitOptions): Promise<void> {
    const meeting = this.#meeting('enter', options);
    if (this.#state !== 'outside') refuse('this member has entered already; make one for each');
    this.#state = 'moving';
    try {
      let admittedAt: bigint | undefined;
      while ((admittedAt = await this.#tryToEnter(meeting)) === undefined) {
        await meeting.changed(`fewer than ${this.#size} members had come`);
      }
      this.#admittedAt = admittedAt;
      this.#state = 'inside';
    } catch (error) {
      this.#withdraw();
      this.#state = 'outside';
      throw error;
    } finally {
      meeting.unwatch();
    }
  }

  /** Waits until every member has left, or lost its session. Even if it rejects, this one has left. */
  async leave(options?: WaitOptions): Promise<void> {
    const meeting = this.#meeting('leave', options);
    if (this.#state !== 'inside') refuse('this member is not inside; await enter() first');
    this.#state = 'moving';
    try {
      await this.#leave(meeting);
    } finally {
      this.#withdraw();
      this.#state = 'outside';
    }
  }

  #meeting(operation: string, options: WaitOptions | undefined): Meeting {
    const limits = waitOptions(options, operation);
    const deadline = new Deadline(contextOf(this.#client), operation, this.path, limits);
    return new Meeting(this.#client, this.path, deadline);
  }

  /** Gives the zxid at which this member was let in, or else leaves watches on what may change that. */
  async #tryToEnter(meeting: Meeting): Promise<bigint | undefined> {
    const { node, stat: own } = await this.#join(meeting);
    const joinedAt = own.czxid;
    // The highest member that waits looks at every arrival, as Curator's may not announce a group.
    // The others each watch the next above them, so that an arrival wakes one member and not all.
    for (let highest = false; ; highest = true) {
      const { ready, members, zxid } = await meeting.look({ ready: true, members: highest });
      // An older `ready` is of another round, and admits nobody.
      if (ready && ready.mzxid > joinedAt) return ready.mzxid;
      if (!members.includes(node)) return meeting.wake();
      // Telling rounds apart takes a read of each member, so not all of them do it.
      const decides = !ready || highest || zxid === joinedAt;
      if (decides && (await this.#isComplete(meeting, members, ready))) {
        return (await meeting.announce(ready, node, own.ephemeralOwner)) ? zxid : meeting.wake();
      }
      if (highest) return undefined;
      for (const other of members.slice(members.indexOf(node) + 1)) {
        const stat = await meeting.watch(other);
        if (!stat) return meeting.wake();
        if (stat.czxid > (ready?.mzxid ?? 0n)) return undefined;
        meeting.unwatch(other);
      }
    }
  }

  /** Sees to it that this member has a node in the current session, and watches that. */
  async #join(meeting: Meeting): Promise<{ node: string; stat: Stat }> {
    const { deadline } = meeting;
    for (;;) {
      const node = this.#node;
      const stat = node === undefined ? undefined : await meeting.watch(node);
      this.#seen ||= stat !== undefined;
      if (node && stat?.ephemeralOwner === this.#client.sessionId) return { node, stat };
      this.#withdraw();
      const uuid = contextOf(this.#client).runtime.uuid();
      const path = (this.#node = childOf(this.path, SORTS_LAST + uuid.slice(SORTS_LAST.length)));
      this.#seen = false;
      // A name is tried once. A leaver would take a second node of that name for the first.
      const kind = { mode: 'ephemeral', parents: 'container', retry: Retry.never() } as const;
      const create = this.#client.create(path, '', { ...kind, ...deadline.options });
      await orCode(create, 'OUTCOME_UNKNOWN', ...(deadline.once ? [] : Retry.codes));
    }
  }

  /** Whether enough members wait for a round, or one is under way that this member may still join. */
  async #isComplete(meeting: Meeting, members: string[], ready: Stat | null): Promise<boolean> {
    if (members.length < this.#size) return false;
    if (!ready) return true;
    const arrivals = (await meeting.arrivals(members)).filter((zxid) => zxid !== undefined);
    const inside = arrivals.filter((zxid) => zxid <= ready.mzxid);
    if (arrivals.length - inside.length >= this.#size) return true;
    return inside.length >= this.#size && inside.every((zxid) => zxid > this.#admittedAt);
  }

  /**
   * As in Curator, the lowest member keeps its node until the others have gone, and they wait for
   * that one alone. They then look again, since it may have died or given up.
   */
  async #leave(meeting: Meeting): Promise<void> {
    // Looked up while the own node still holds the others back from starting the next round.
    let view = await meeting.look();
    if (view.ready && view.ready.mzxid > this.#admittedAt) this.#admittedAt = view.ready.mzxid;
    let awaited = [...view.members];
    while (awaited.length > 0) {
      const lowest = awaited[0] === this.#node;
      const next = (lowest ? awaited.pop() : awaited.shift()) as string;
      if (next === this.#node) await this.#depart(meeting);
      else {
        const [arrival] = await meeting.arrivals([next]);
        // A later member waits for the next round, and so for us.
        if (arrival !== undefined && arrival > this.#admittedAt) continue;
        if (arrival !== undefined) {
          if (!lowest) await this.#depart(meeting);
          await waitForDeletion(this.#client, next, meeting.deadline.options);
        }
      }
      view = await meeting.look();
      const present = new Set(view.members);
      awaited = awaited.filter((member) => present.has(member));
    }
    if (view.ready && view.members.length === 0) await meeting.clear(view.ready);
  }

  async #depart(meeting: Meeting): Promise<void> {
    if (this.#node) await orCode(this.#client.delete(this.#node, meeting.patiently), 'NO_NODE');
    this.#node = undefined;
  }

  #withdraw(): void {
    if (this.#node === undefined) return;
    const access = sessionAccess(this.#client);
    access.remove({ path: this.#node });
    // Through an observer the create can arrive after that delete, and the node would count for ever.
    if (!this.#seen) access.removeByPrefix(this.#node, undefined);
    this.#node = undefined;
  }
}
