import type { Client, WaitOptions } from '@zk-docent/core';
import {
  callOptions,
  checkType,
  childOf,
  refuse,
  settingOptions,
  WRITES,
} from '@zk-docent/core/internal';
import { Budget } from '../federation/budget';
import { type Lease, Mutex, type RunResult } from '../locks';
import { Attempt, type Job, readRecord } from './once-attempt';
import { MODES, type OnceMode, reviveTick, storeTick, type Tick } from './once-record';
import { idOf } from './process';

/** Options of a {@link Once}. */
export interface OnceOptions {
  /** Default `at-most-once`. */
  mode?: OnceMode;
  /** What others see of this replica. Default `<hostname>:<pid>`. */
  id?: string;
}

/** The latest run of a {@link Once}. Its times are by the runner's clock. */
export interface LastRun {
  tick: Tick;
  mode: OnceMode;
  /** `abandoned`: the runner died or lost the lock, and never said how the run ended. */
  state: 'running' | 'done' | 'failed' | 'abandoned';
  /** The runner's. */
  id: string;
  token: bigint;
  startedAt: Date;
  endedAt: Date | undefined;
}

/**
 * A child of the lock's folder, not the folder's own data: the folder is a container, which the
 * server removes once it is empty.
 */
const RECORD = '_once';

const onceOptions = settingOptions<OnceOptions>('Once', ['mode', 'id'], WRITES);
const runOptions = callOptions<WaitOptions>('run', [], {
  ...WRITES,
  mode: 'give it to the constructor of Once',
});
const lastOptions = callOptions<WaitOptions>('last');

/** Runs a job once for each tick, on whichever replica comes first. Runs never overlap. */
export class Once {
  readonly #job: Job;

  constructor(client: Client, path: string, options: OnceOptions = {}) {
    const { mode = 'at-most-once', id: given } = onceOptions(options);
    if (!MODES.includes(mode)) refuse("mode must be 'at-most-once' or 'at-least-once'");
    const id = idOf(given);
    const mutex = new Mutex(client, path, { id });
    this.#job = { client, mutex, recordPath: childOf(path, RECORD), mode, id };
  }

  get path(): string {
    return this.#job.mutex.path;
  }

  /**
   * Runs `fn` under the job's lock, unless this tick or a later one has been taken. It waits for
   * the run of an earlier tick and, in `at-least-once`, until another's run of this tick is done.
   * The options apply to that wait, not to `fn`. Rejects with what `fn` threw, or with `LOCK_LOST`
   * if the lease was lost before `fn` finished.
   */
  async run<T>(
    tick: Tick,
    fn: (lease: Lease) => T | PromiseLike<T>,
    options?: WaitOptions,
  ): Promise<RunResult<T>> {
    const stored = storeTick(tick);
    checkType('fn', fn, 'function');
    const budget = new Budget(this.#job.client.runtime, runOptions(options));
    return new Attempt(this.#job, stored, fn, budget).run();
  }

  /** When and by whom the job last ran, or null if it never has. */
  async last(options?: WaitOptions): Promise<LastRun | null> {
    const { client, mutex } = this.#job;
    const budget = new Budget(client.runtime, lastOptions(options));
    await client.sync(mutex.path, budget.options);
    // The token of a run whose lock has gone. The record is read again, as the run may have ended.
    for (let gone: bigint | undefined; ;) {
      const record = (await readRecord(this.#job, budget.options))?.record;
      if (!record) return null;
      const { mode, state, id, startedAt, endedAt } = record;
      const token = BigInt(record.token);
      if (state === 'running' && gone !== token) {
        const queue = await mutex.contenders(budget.options);
        gone = queue.some(({ czxid }) => czxid <= token) ? undefined : token;
        if (gone !== undefined) continue;
      }
      return {
        tick: reviveTick(record),
        mode,
        state: state === 'running' && gone === token ? 'abandoned' : state,
        id,
        token,
        startedAt: new Date(startedAt),
        endedAt: endedAt === undefined ? undefined : new Date(endedAt),
      };
    }
  }
}
