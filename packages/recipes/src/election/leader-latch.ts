import { type Client, isZkError, type WaitOptions, ZkError } from '@zk-docent/core';
import { type Deadline, onAbort, refuse, settingOptions } from '@zk-docent/core/internal';
import type { LockOptions } from '../locks/line-lock';
import { CONTENDER_KEYS, type ContenderOptions, NOT_FOR_CONTENDERS } from '../queue/claim';
import { Election } from './election';
import type { Term } from './term';

/** How long a latch rests before it stands again after the server has refused it. */
const REST = 1000;

const readOptions = settingOptions<LockOptions>(
  'LeaderLatch',
  [...CONTENDER_KEYS, 'layout'],
  NOT_FOR_CONTENDERS,
);

/** One object may serve a lock and a latch, so a `layout` that asks for what happens anyway passes. */
function latchOptions(options: ContenderOptions): ContenderOptions {
  if ((readOptions(options).layout ?? 'curator') === 'curator') return options;
  refuse(
    "a latch has only Curator's layout; beside kazoo, use a LeaderSelector with layout: 'kazoo'",
  );
}

/**
 * A candidate that leads until it is closed, steps down or loses its session, and then stands
 * again by itself. It uses the nodes of Curator's `LeaderLatch`.
 */
export class LeaderLatch extends Election implements AsyncDisposable {
  #standing: { stop: AbortController; done: Promise<void> } | undefined;
  #closed = false;

  constructor(client: Client, path: string, options: ContenderOptions = {}) {
    super(client, path, 'latch', 'latch-', latchOptions(options));
  }

  /**
   * Joins the election, and resolves once this candidate leads or has its place in the queue. If it
   * rejects, nothing is left behind and it may be called again.
   */
  async start(options?: WaitOptions): Promise<void> {
    const deadline = this.deadline('start', options);
    if (this.#closed) throw this.#closedError(deadline);
    if (this.#standing) refuse('the latch has been started already');
    const stop = new AbortController();
    try {
      await deadline.race<void>((resolve, reject) => {
        this.#standing = { stop, done: this.#stand(stop, resolve, reject) };
      });
    } catch (error) {
      stop.abort(error);
      if (!this.#closed) this.#standing = undefined;
      throw error;
    }
  }

  /** Resolves with the term once this candidate leads. Giving up leaves it in the election. */
  async waitForLeadership(options?: WaitOptions): Promise<Term> {
    const deadline = this.deadline('waitForLeadership', options);
    if (this.#closed) throw this.#closedError(deadline);
    if (!this.#standing) refuse('the latch has not been started; call start() first');
    deadline.check();
    if (this.tenure?.held) return this.tenure.term;
    const { signal } = this.#standing.stop;
    signal.throwIfAborted();
    return await deadline.wait<Term>((resolve, reject) => {
      const unlisten = onAbort(signal, () => reject(signal.reason));
      this.on('elected', resolve);
      return () => {
        unlisten();
        this.off('elected', resolve);
      };
    }, 'another candidate still led');
  }

  /** Leaves the election for good, ending the term if there is one. */
  async close(): Promise<void> {
    this.#closed = true;
    this.#standing?.stop.abort(this.#closedError({ operation: 'latch' }));
    if (!this.#standing) return;
    await this.#standing.done;
    await this.withdrawn();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** One loop, so that nothing of an earlier candidacy can act on a later one. Never rejects. */
  async #stand(
    stop: AbortController,
    joined: () => void,
    failed: (error: unknown) => void,
  ): Promise<void> {
    const { signal } = stop;
    const deadline = this.deadline('latch', { signal });
    let stood = false;
    const standing = (): void => {
      stood = true;
      joined();
    };
    for (;;) {
      try {
        const tenure = await this.campaign(deadline, standing);
        standing();
        const over = tenure.term.signal;
        if (!over.aborted) await new Promise<void>((resolve) => onAbort(over, resolve));
        await tenure.vacate();
      } catch (error) {
        // A client that drains is not closed yet, so nothing else tells those who wait for the lead.
        if (isZkError(error, 'CLOSED')) stop.abort(error);
        if (!stood || signal.aborted) return failed(error);
        const fields = { path: this.path, err: error };
        deadline.context.log.write('error', fields, 'a latch could not stand, and will try again');
        await deadline.sleep(REST).catch(() => undefined);
      }
    }
  }

  #closedError({ operation }: Pick<Deadline, 'operation'>): ZkError {
    const detail = 'the latch has been closed; make a new one';
    return new ZkError('CLOSED', { operation, path: this.path, detail });
  }
}
