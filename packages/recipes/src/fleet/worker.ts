import { isZkError, type WaitOptions } from '@zk-docent/core';
import type { LockManager } from '../lock-manager';
import { type Lease, Mutex } from '../locks';
import { firstOf } from '../locks/signals';
import { type Layout, partitionAt, type Partitions } from './assignment';
import { Group } from './group';
import { keepHolding, Ownership, type Work } from './ownership';

/** What a partitioner was made with. */
export interface Setup {
  readonly layout: Layout;
  readonly partitions: Partitions;
  readonly id: string;
  readonly planner: Mutex;
  readonly locks: LockManager;
}

/** One run of a partitioner: it joins the group, pursues its share, and leaves in order. */
export class Worker {
  /** The leases that it has, by the partition's place in the list. */
  readonly leases = new Map<number, Lease>();
  /** Its share. Aborting an entry gives that partition up. */
  private readonly wanted = new Map<number, AbortController>();
  /** The latest pursuit of each partition that has not ended. None rejects. */
  private readonly pursuits = new Map<number, Promise<void>>();
  private readonly failure = new AbortController();

  constructor(
    private readonly setup: Setup,
    private readonly work: Work,
  ) {}

  /** Rejects with the reason why it stopped, once every function has ended and let go. */
  run({ timeout, signal }: WaitOptions): Promise<never> {
    const [stop, unfollow] = firstOf([signal, this.work.client.closing, this.failure.signal]);
    return this.serve(stop, timeout).finally(unfollow);
  }

  private async serve(stop: AbortSignal, timeout: number | undefined): Promise<never> {
    const { layout, partitions, id, planner } = this.setup;
    const { client } = this.work;
    stop.throwIfAborted();
    const group = new Group(client, layout, partitions, id);
    await group.member.start({ timeout, signal: stop });

    const leave = (): void => this.take([], stop.reason);
    stop.addEventListener('abort', leave);
    const planning = keepHolding(planner, stop, (term) => group.plan(term)).catch(this.fail);
    await group.followShare(stop, (share) => stop.aborted || this.take(share)).catch(this.fail);
    stop.removeEventListener('abort', leave);
    // It leaves the group at once, so that each partition passes on as soon as its own function ends.
    await Promise.all([group.member.close(), planning, ...this.pursuits.values()]);
    const reason: unknown = stop.reason;
    // It arose in the background, so its stack lacks the line that awaits the run.
    if (reason === this.failure.signal.reason && isZkError(reason)) Error.captureStackTrace(reason);
    throw reason;
  }

  private readonly fail = (error: unknown): void => this.failure.abort(error);

  private take(share: readonly number[], reason?: unknown): void {
    const kept = new Set(share);
    for (const [index, controller] of this.wanted) {
      if (kept.has(index)) continue;
      this.wanted.delete(index);
      controller.abort(reason ?? new DOMException('the partition is moving', 'AbortError'));
    }
    for (const index of share) if (!this.wanted.has(index)) this.pursue(index);
  }

  private pursue(index: number): void {
    const { partitions, id, locks } = this.setup;
    const partition = partitionAt(partitions, index);
    const controller = new AbortController();
    const own = async (ending: AbortSignal, lease: Lease): Promise<void> => {
      this.leases.set(index, lease);
      await new Ownership(this.work, partition, lease, ending).run();
      this.leases.delete(index);
    };
    // After a lost session the lock no longer keeps this worker's own earlier call out.
    const pursuit = Promise.resolve(this.pursuits.get(index))
      .then(() => new Mutex(this.work.client, locks.pathOf(String(partition)), { id }))
      .then((mutex) => keepHolding(mutex, controller.signal, own))
      .catch(this.fail)
      .then(() => void (this.pursuits.get(index) === pursuit && this.pursuits.delete(index)));
    this.wanted.set(index, controller);
    this.pursuits.set(index, pursuit);
  }
}
