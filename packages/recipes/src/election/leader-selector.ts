import { checkType, type Client, refuse, type WaitOptions } from '@zk-docent/core';
import type { ContenderOptions } from '../queue/claim';
import { Election } from './election';
import type { Term } from './term';

/** Options of {@link LeaderSelector.run}. `timeout` bounds each wait for the lead. */
export interface RunOptions extends WaitOptions {
  /** Stands again after every term, lost or not, until `signal` aborts or `fn` fails. */
  requeue?: boolean;
}

/** A candidate that leads for as long as a function runs, on the nodes of Curator's `LeaderSelector`. */
export class LeaderSelector extends Election {
  #running = false;

  constructor(client: Client, path: string, options: ContenderOptions = {}) {
    super(client, path, 'selector', options);
  }

  /**
   * Waits for the lead, runs `fn`, and passes the lead on when `fn` has ended, never before.
   * Aborting `signal` also aborts the term's, and the call then rejects with its reason. Without
   * `requeue` it gives the result of `fn`, or rejects with `LOCK_LOST` if the lead was lost first.
   */
  async run<T>(fn: (term: Term) => T | PromiseLike<T>, options: RunOptions = {}): Promise<T> {
    checkType('fn', fn, 'function');
    let deadline = this.deadline('run', options);
    const requeue = checkType('requeue', options.requeue ?? false, 'boolean');
    if (this.#running) refuse('the selector is running already; make one for each candidate');
    this.#running = true;
    try {
      for (; ; deadline = this.deadline('run', options)) {
        const tenure = await this.campaign(deadline);
        try {
          const result = await fn(tenure.term);
          deadline.signal?.throwIfAborted();
          if (!tenure.lease.held) throw tenure.lease.lossError();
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
