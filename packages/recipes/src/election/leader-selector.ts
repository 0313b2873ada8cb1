import type { Client, WaitOptions } from '@zk-docent/core';
import { callOptions, checkType, refuse, settingOptions } from '@zk-docent/core/internal';
import { lossHere } from '../locks/lease';
import type { LockOptions } from '../locks/line-lock';
import { CONTENDER_KEYS, markerFor, NOT_FOR_CONTENDERS } from '../queue/claim';
import { Election } from './election';
import type { Term } from './term';

/** Options of {@link LeaderSelector.run}. `timeout` bounds each wait for the lead. */
export interface RunOptions extends WaitOptions {
  /** Stands again after every term, lost or not, until `signal` aborts or `fn` fails. */
  requeue?: boolean;
}

const selectorOptions = settingOptions<LockOptions>(
  'LeaderSelector',
  [...CONTENDER_KEYS, 'layout'],
  NOT_FOR_CONTENDERS,
);
const runOptions = callOptions<RunOptions>('run', ['requeue'], NOT_FOR_CONTENDERS);

/** A candidate that leads for as long as a function runs, on the nodes of Curator's `LeaderSelector`. */
export class LeaderSelector extends Election {
  #running = false;

  constructor(client: Client, path: string, options: LockOptions = {}) {
    super(client, path, 'selector', markerFor('mutex', selectorOptions(options).layout), options);
  }

  /**
   * Waits for the lead, runs `fn`, and passes the lead on when `fn` has ended, never before.
   * Aborting `signal` also aborts the term's, and the call then rejects with its reason. Without
   * `requeue` it gives the result of `fn`, or rejects with `LOCK_LOST` if the lead was lost first.
   */
  async run<T>(fn: (term: Term) => T | PromiseLike<T>, options: RunOptions = {}): Promise<T> {
    checkType('fn', fn, 'function');
    const { timeout, signal } = runOptions(options);
    const requeue = checkType('requeue', options.requeue ?? false, 'boolean');
    let deadline = this.deadline('run', { timeout, signal });
    if (this.#running) refuse('the selector is running already; make one for each candidate');
    this.#running = true;
    try {
      for (; ; deadline = this.deadline('run', { timeout, signal })) {
        const tenure = await this.campaign(deadline);
        try {
          const result = await fn(tenure.term);
          deadline.signal?.throwIfAborted();
          if (!tenure.lease.held) throw lossHere(tenure.lease);
          if (!requeue) return result;
        } catch (error) {
          deadline.signal?.throwIfAborted();
          // Work that fails once its term is over has most likely failed for that reason.
          if (!requeue || tenure.held) throw error;
        } finally {
          // A node that will not go is logged, and retried in the background.
          await tenure.vacate().catch(() => undefined);
        }
      }
    } finally {
      this.#running = false;
    }
  }
}
