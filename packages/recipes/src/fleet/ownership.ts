import { type Client, type Fence, isZkError, type Timer, ZkError } from '@zk-docent/core';
import { stoppedBy } from '@zk-docent/core/internal';
import type { Lease, Mutex } from '../locks';
import { firstOf } from '../locks/signals';
import { sleep, warn } from './process';

/** What a partitioner's function gets: one partition, and the lease under which it is owned. */
export interface PartitionLease<P extends number | string = number | string> extends Fence {
  readonly partition: P;
  /** Aborts when the function must end: the partition moves or is lost, or the worker stops. */
  readonly signal: AbortSignal;
  /** Greater than the token of every earlier owner of this partition. */
  readonly token: bigint;
  /** As for any lease. It stays true while a function that was asked to end is winding down. */
  readonly held: boolean;
}

/** What a worker does with a partition that it owns. */
export interface Work {
  readonly client: Client;
  readonly fn: (lease: PartitionLease) => unknown;
  readonly onError: ((error: unknown, partition: number | string) => unknown) | undefined;
}

const RETURNED =
  'the function returned while its partition was still owned, and will be started again; ' +
  'keep it running until its signal aborts';

const FIRST_DELAY = 100;
/** A function that has run for this long counts as healthy again. */
const LONGEST_DELAY = 30_000;

/**
 * Runs `work` under the lock, and queues again whenever the lease is lost or revoked, until `stop`
 * aborts. The signal that `work` gets tells of all three.
 */
export async function keepHolding(
  mutex: Mutex,
  stop: AbortSignal,
  work: (signal: AbortSignal, lease: Lease) => Promise<void>,
): Promise<void> {
  const hold = (lease: Lease): Promise<void> => {
    const [signal, unfollow] = firstOf([stop, lease.signal, lease.revoked]);
    return work(signal, lease).finally(unfollow);
  };
  while (!stop.aborted) {
    try {
      await mutex.withLock(hold, { signal: stop });
    } catch (error) {
      if (!stop.aborted && !isZkError(error, 'LOCK_LOST')) throw error;
    }
  }
}

/** Keeps the function running on one partition, for as long as one lease lasts. */
export class Ownership {
  constructor(
    private readonly work: Work,
    private readonly partition: number | string,
    private readonly lease: Lease,
    /** Aborts when the partition must be let go. */
    private readonly ending: AbortSignal,
  ) {}

  async run(): Promise<void> {
    const { client } = this.work;
    const { runtime } = client;
    for (let delay = FIRST_DELAY; this.lease.held && !this.ending.aborted;) {
      const since = runtime.now();
      await this.call();
      if (runtime.now() - since >= LONGEST_DELAY) delay = FIRST_DELAY;
      await sleep(client, delay * (1 - runtime.random() / 2), this.ending);
      delay = Math.min(2 * delay, LONGEST_DELAY);
    }
  }

  private async call(): Promise<void> {
    const { work, partition, lease, ending } = this;
    const { client, fn } = work;
    const controller = new AbortController();
    let overdue: Timer | undefined;
    const abort = (): void => {
      controller.abort(ending.reason);
      // After a close nobody waits for the partition, and a timer would keep the process alive.
      if (client.state === 'closed') return;
      overdue = client.runtime.after(client.sessionTimeout, () =>
        this.warn('was asked to end, and has not; make it stop when its signal aborts'),
      );
    };
    ending.addEventListener('abort', abort);
    try {
      await fn({
        partition,
        signal: controller.signal,
        token: lease.token,
        paths: lease.paths,
        get held() {
          return lease.held;
        },
      });
      if (lease.held && !ending.aborted) {
        this.report(new ZkError('BAD_ARGUMENTS', { operation: 'run', detail: RETURNED }));
      }
    } catch (error) {
      if (!this.isStop(error)) this.report(error);
    } finally {
      ending.removeEventListener('abort', abort);
      overdue?.cancel();
      // Whatever the call left running on its signal must not meet the next call.
      controller.abort();
    }
  }

  /** Whether the function threw only because it had to end. A failed clean-up is still reported. */
  private isStop(error: unknown): boolean {
    if (this.work.client.closing.aborted && isZkError(error, 'CLOSED')) return true;
    return stoppedBy(this.ending, error) || (!this.lease.held && isZkError(error, 'LOCK_LOST'));
  }

  private report(error: unknown): void {
    const { onError } = this.work;
    if (!onError) return this.warn('failed', error);
    const tell = async (): Promise<unknown> => await onError(error, this.partition);
    tell().catch((err: unknown) => this.warn('failed, and so did onError', err));
  }

  private warn(what: string, err?: unknown): void {
    const text = `the function of partition ${JSON.stringify(this.partition)} ${what}`;
    warn(this.work.client, { err, path: this.lease.path }, text);
  }
}
