import type { Client, WaitOptions } from '@zk-docent/core';
import {
  callOptions,
  checkDuration,
  checkPath,
  checkSignal,
  checkType,
  childOf,
  refuse,
  settingOptions,
  WRITES,
} from '@zk-docent/core/internal';
import { Budget } from '../federation/budget';
import { LockManager } from '../lock-manager';
import { Mutex } from '../locks';
import { checkPartitions, countOf, layoutAt, partitionAt } from './assignment';
import { readAssignment } from './group';
import { find } from './nodes';
import type { PartitionLease, Work } from './ownership';
import { idOf } from './process';
import { type Setup, Worker } from './worker';

/** The type of one partition: a number if they were given as a count, and otherwise a name. */
export type PartitionOf<Given> = Given extends readonly (infer Name extends string)[]
  ? Name
  : number;

/** Options of a {@link Partitioner}. */
export interface PartitionerOptions<
  Given extends number | readonly string[] = number | readonly string[],
> {
  /** A count, for the partitions 0 to n - 1, or a list of names. All workers must have the same. */
  partitions: Given;
  /** What others see of this worker. It need not be unique. Default `<hostname>:<pid>`. */
  id?: string;
}

/** Options of {@link Partitioner.run}. `timeout` bounds only the wait to join the group. */
export interface PartitionerRunOptions<
  P extends number | string = number | string,
> extends WaitOptions {
  /** Hears of each failure of the function. By default, failures are logged as warnings. */
  onError?: (error: unknown, partition: P) => unknown;
}

/** One partition, as {@link Partitioner.status} finds it. */
export interface PartitionStatus {
  partition: number | string;
  /** Its lock, a `Mutex`. */
  path: string;
  /** The id of the live worker that should own it. */
  assignee: string | null;
  /** The id of the worker that holds its lock. */
  owner: string | null;
}

const partitionerOptions = settingOptions<PartitionerOptions>('Partitioner', ['partitions', 'id'], {
  ...WRITES,
  onError: 'give it to run',
});
const runOptions = callOptions<PartitionerRunOptions>('run', ['onError'], WRITES);
const statusOptions = callOptions<WaitOptions>('status');

/** Spreads partitions over the live workers, each partition under a lease of its own. */
export class Partitioner<Given extends number | readonly string[] = number | readonly string[]> {
  readonly #client: Client;
  readonly #setup: Setup;
  #worker: Worker | undefined;

  constructor(
    client: Client,
    readonly path: string,
    options: PartitionerOptions<Given>,
  ) {
    const given = partitionerOptions(options);
    const id = idOf(given.id);
    const layout = layoutAt(checkPath(path));
    const planner = new Mutex(client, layout.planner, { id });
    const locks = new LockManager(client, layout.partitions);
    this.#client = client;
    this.#setup = { layout, partitions: checkPartitions(given.partitions), id, planner, locks };
  }

  /** Every partition at `path` with its owner, or null if no worker has ever run there. */
  static async status(
    client: Client,
    path: string,
    options?: WaitOptions,
  ): Promise<PartitionStatus[] | null> {
    const layout = layoutAt(checkPath(path));
    const locks = new LockManager(client, layout.partitions);
    const budget = new Budget(client.runtime, statusOptions(options));
    const found = await readAssignment(client, layout, budget.options);
    if (!found) return null;
    const { partitions, shares } = found.assignment;
    const assignees = new Map<number, string>();
    await Promise.all(
      Object.entries(shares).map(async ([name, share]) => {
        const worker = await find(client, childOf(layout.workers, name), budget.options);
        if (worker) for (const index of share) assignees.set(index, worker.data.toString());
      }),
    );
    return Promise.all(
      Array.from({ length: countOf(partitions) }, async (_, index) => {
        const partition = partitionAt(partitions, index);
        const lock = new Mutex(client, locks.pathOf(String(partition)));
        const [holder] = await lock.contenders(budget.options);
        const assignee = assignees.get(index) ?? null;
        return { partition, path: lock.path, assignee, owner: holder?.id ?? null };
      }),
    );
  }

  /** The partitions whose leases this worker holds now. */
  get owned(): PartitionOf<Given>[] {
    return [...(this.#worker?.leases ?? [])]
      .filter(([, lease]) => lease.held)
      .sort(([a], [b]) => a - b)
      .map(([index]) => partitionAt(this.#setup.partitions, index) as PartitionOf<Given>);
  }

  /**
   * Joins the group, and runs `fn` for each partition of this worker's share until that call's
   * signal aborts. A call that ends sooner is reported, and made again with back-off. It lasts
   * through outages and lost sessions, and rejects only once every call has ended: with the reason
   * of `signal`, with `CLOSED`, or with `BAD_ARGUMENTS` if the group has other partitions.
   */
  async run(
    fn: (lease: PartitionLease<PartitionOf<Given>>) => unknown,
    options?: PartitionerRunOptions<PartitionOf<Given>>,
  ): Promise<never> {
    checkType('fn', fn, 'function');
    const { timeout = Infinity, signal, onError } = runOptions(options as PartitionerRunOptions);
    if (onError !== undefined) checkType('onError', onError, 'function');
    const wait = { timeout: checkDuration('timeout', timeout), signal: checkSignal(signal) };
    if (this.#worker) refuse('the partitioner is running already; make one for each worker');
    this.#worker = new Worker(this.#setup, { client: this.#client, fn: fn as Work['fn'], onError });
    try {
      return await this.#worker.run(wait);
    } finally {
      this.#worker = undefined;
    }
  }
}
