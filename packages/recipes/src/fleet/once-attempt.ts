import {
  type Client,
  isZkError,
  type ReadOptions,
  Retry,
  type Stat,
  ZkError,
} from '@zk-docent/core';
import type { Budget } from '../federation/budget';
import type { Lease, Mutex, RunResult } from '../locks';
import { firstOf } from '../locks/signals';
import { find, follow, replace } from './nodes';
import {
  checkComparable,
  covers,
  decodeRecord,
  encodeRecord,
  type OnceMode,
  type OnceRecord,
  type StoredTick,
} from './once-record';
import { warn } from './process';

/** What the runs of one `Once` share. */
export interface Job {
  readonly client: Client;
  readonly mutex: Mutex;
  readonly recordPath: string;
  readonly mode: OnceMode;
  readonly id: string;
}

interface Found {
  record: OnceRecord;
  stat: Stat;
}

const retry = Retry.forever();
const SKIPPED = Symbol('skipped');

export async function readRecord(job: Job, options: ReadOptions): Promise<Found | undefined> {
  const node = await find(job.client, job.recordPath, options);
  return node ? { record: decodeRecord(job.recordPath, node.data), stat: node.stat } : undefined;
}

/** One replica's try at one tick: wait for the lock, claim the tick, run, and record the end. */
export class Attempt<T> {
  /** The tokens under which it has sent a claim. A record with one of them is its own. */
  private readonly claims = new Set<string>();
  /** Ends the wait, with `SKIPPED` or an error. */
  private readonly waiting = new AbortController();
  private started = false;
  /** Set if the function returned while the lease was held. */
  private result: RunResult<T> | undefined;

  constructor(
    private readonly job: Job,
    private readonly tick: StoredTick,
    private readonly fn: (lease: Lease) => T | PromiseLike<T>,
    private readonly budget: Budget,
  ) {}

  async run(): Promise<RunResult<T>> {
    const { client, recordPath } = this.job;
    const { waiting } = this;
    // A lagging server can only show an earlier record, so what it covers is covered.
    if (this.isCovered(await readRecord(this.job, { ...this.budget.options, retry }))) {
      return { ran: false };
    }
    const [signal, unfollow] = firstOf([this.budget.options.signal, waiting.signal]);
    // Of replicas that come together, the losers would otherwise sit out the winner's whole run.
    follow(client, [recordPath], signal, async (watch) => {
      const found = await readRecord(this.job, { watch, signal, retry });
      if (this.isCovered(found)) waiting.abort(SKIPPED);
    }).catch((error: unknown) => waiting.abort(error));
    try {
      return await this.contend(signal);
    } catch (error) {
      if (error === SKIPPED) return { ran: false };
      if (this.started || this.claims.size === 0 || !isZkError(error, 'TIMEOUT')) throw error;
      const detail =
        'the time ran out; the job was not started, but its tick may have been claimed';
      throw new ZkError('OUTCOME_UNKNOWN', { operation: 'run', path: recordPath, detail });
    } finally {
      waiting.abort(SKIPPED);
      unfollow();
    }
  }

  private isCovered(found: Found | undefined): boolean {
    if (!found || this.isMine(found.record)) return false;
    checkComparable(this.job.mutex.path, found.record, this.tick);
    return covers(found.record, this.tick, this.job.mode);
  }

  private isMine({ token, tick }: OnceRecord): boolean {
    return this.claims.has(token) && tick === this.tick.tick;
  }

  /** A lease that is lost before the function starts costs nothing: even a claim is taken up again. */
  private async contend(signal: AbortSignal): Promise<RunResult<T>> {
    for (;;) {
      try {
        const options = { ...this.budget.options, signal };
        return await this.job.mutex.withLock((lease) => this.hold(lease, signal), options);
      } catch (error) {
        if (!isZkError(error, 'LOCK_LOST')) throw error;
        if (this.result) return this.result;
        if (this.started) throw error;
        // The caller's signal may be that of another lease.
        signal.throwIfAborted();
      }
    }
  }

  private async hold(lease: Lease, signal: AbortSignal): Promise<RunResult<T>> {
    const [either, unfollow] = firstOf([signal, lease.signal]);
    const claimed = await this.claim(lease, either).finally(unfollow);
    // If the lease is over, `withLock` turns this answer into LOCK_LOST.
    if (!claimed || !lease.held) return { ran: false };
    this.started = true;
    this.waiting.abort(SKIPPED);
    let state: OnceRecord['state'] = 'failed';
    try {
      const result = { ran: true, value: await this.fn(lease) } as const;
      state = 'done';
      if (lease.held) this.result = result;
      return result;
    } finally {
      // Work that returns after a loss may have been cut short by its signal, so it is not done.
      if (lease.held) await this.finish(lease, state);
    }
  }

  /** Says whether the record now names this lease as the tick's runner. */
  private async claim(lease: Lease, signal: AbortSignal): Promise<boolean> {
    const { client, recordPath, mode, id } = this.job;
    const token = String(lease.token);
    const options = (): ReadOptions => ({ ...this.budget.options, signal, retry });
    for (;;) {
      const found = await readRecord(this.job, options());
      if (this.isCovered(found)) return false;
      if (found?.record.token === token && this.isMine(found.record)) return true;
      // A later holder wrote it, if our node was deleted and the news is still on its way.
      if (found && BigInt(found.record.token) > lease.token) await lease.assertHeld(options());
      // Asked after the read, so that a stalled runner cannot have the version of its successor.
      if (!lease.held) return false;
      const startedAt = client.runtime.wallClock();
      const claim = encodeRecord({ ...this.tick, mode, state: 'running', id, token, startedAt });
      this.claims.add(token);
      if (await replace(client, recordPath, claim, found?.stat, options())) return true;
    }
  }

  /** The run has happened whether or not this works, so a failure is only a warning. */
  private async finish(lease: Lease, state: OnceRecord['state']): Promise<void> {
    const { client, recordPath: path } = this.job;
    const options = { signal: lease.signal, retry };
    const endedAt = client.runtime.wallClock();
    try {
      for (;;) {
        const found = await readRecord(this.job, options);
        if (found?.record.token !== String(lease.token) || found.record.state === state) return;
        const data = encodeRecord({ ...found.record, state, endedAt });
        if (await replace(client, path, data, found.stat, options)) return;
      }
    } catch (err) {
      const again = this.job.mode === 'at-least-once' ? ', so its tick may be run again' : '';
      warn(client, { err, path }, `the end of a run could not be recorded${again}`);
    }
  }
}
