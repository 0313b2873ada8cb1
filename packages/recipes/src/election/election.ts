import { type Client, Emitter, isZkError, Retry, type WaitOptions } from '@zk-docent/core';
import { callOptions, contextOf, Deadline } from '@zk-docent/core/internal';
import { NodeGrant } from '../locks/grant';
import { Lease } from '../locks/lease';
import { timed } from '../locks/lock';
import { type Claim, claimFor, type ContenderOptions, waitOptions } from '../queue/claim';
import { type Contender, contendersAt } from '../queue/contenders';
import { Queues } from '../queue/queues';
import type { Marker } from '../queue/names';
import type { LockNode } from '../queue/lock-node';
import { waitInQueue } from '../queue/wait';
import { Tenure, type Term } from './term';

/** The events of an election, about this candidate. */
export interface ElectionEvents {
  elected: [term: Term];
  /** The term has ended, for the reason that its signal carries. */
  deposed: [reason: unknown];
}

const watchOptions = callOptions<{ signal?: AbortSignal }>('watchLeader');

/** What both elections can do. Asking who leads needs no standing. */
export abstract class Election extends Emitter<ElectionEvents> {
  readonly #queues: Queues;
  readonly #claim: Claim;
  readonly #kind: 'latch' | 'selector';
  #tenure: Tenure | undefined;

  /** @internal */
  constructor(
    client: Client,
    readonly path: string,
    kind: 'latch' | 'selector',
    marker: Marker,
    options: ContenderOptions,
  ) {
    super(contextOf(client).log);
    this.#queues = Queues.of(client);
    this.#claim = claimFor(this.#queues.context, path, marker, options);
    this.#kind = kind;
  }

  /** Whether this candidate leads. Like `lease.held`, it is worked out from the clock when read. */
  get isLeader(): boolean {
    return this.#tenure?.held ?? false;
  }

  /** The leader's id, or null if nobody stands. */
  async leader(options?: WaitOptions): Promise<string | null> {
    const [first] = await contendersAt(this.deadline('leader', options), this.path, 'holders');
    return first?.id ?? null;
  }

  /** The leader and then the other candidates, in the order that they will lead. */
  async participants(options?: WaitOptions): Promise<Contender[]> {
    return await contendersAt(this.deadline('participants', options), this.path, 'all');
  }

  /**
   * Gives the leader's id, or null, now and whenever the lead passes on, through any outage. It
   * ends when the client closes, and throws the reason of `signal` when that aborts.
   */
  async *watchLeader(options: { signal?: AbortSignal } = {}): AsyncGenerator<string | null, void> {
    const { signal } = watchOptions(options);
    const watcher = this.#queues.client.watch(this.path, { children: true, signal });
    const changes = watcher[Symbol.asyncIterator]();
    try {
      await watcher.ready;
      for (let known: string | null | undefined; ;) {
        const first = await this.#readLeader(signal);
        if ((first?.path ?? null) !== known) yield first?.id ?? null;
        known = first?.path ?? null;
        if ((await changes.next()).done) return;
      }
    } catch (error) {
      if (!isZkError(error, 'CLOSED')) throw error;
    } finally {
      await watcher.close();
    }
  }

  /** Ends this candidate's term, if it has one, by aborting the term's signal. */
  stepDown(): void {
    this.#tenure?.end('the leader stepped down');
  }

  /** The current term. @internal */
  protected get tenure(): Tenure | undefined {
    return this.#tenure;
  }

  /** @internal */
  protected deadline(operation: string, options: WaitOptions | undefined): Deadline {
    return new Deadline(
      this.#queues.context,
      operation,
      this.path,
      waitOptions(options, operation),
    );
  }

  /** Resolves once the node of a candidacy that has just ended is gone. @internal */
  protected withdrawn(): Promise<void> {
    return this.#queues.answered();
  }

  /** Stands until elected. The caller vacates the term once its work has stopped. @internal */
  protected async campaign(deadline: Deadline, blocked?: () => void): Promise<Tenure> {
    const subject = { kind: this.#kind, path: this.path };
    const hasty = deadline.once;
    const wait = { path: this.path, claim: this.#claim, hasty, blocked } as const;
    for (;;) {
      const nodes: LockNode[] | null = await timed(deadline, subject, () =>
        waitInQueue(this.#queues, deadline, wait),
      );
      if (!nodes) throw deadline.timeoutError('another candidate leads');
      const lease = new Lease(new NodeGrant(subject, nodes));
      if (lease.held && !deadline.signal?.aborted) return this.#begin(lease, deadline.signal);
      lease.release().catch(() => undefined);
    }
  }

  #begin(lease: Lease, signal: AbortSignal | undefined): Tenure {
    const tenure = new Tenure(lease, signal, (reason) => this.emit('deposed', reason));
    this.#tenure = tenure;
    this.emit('elected', tenure.term);
    return tenure;
  }

  async #readLeader(signal: AbortSignal | undefined): Promise<Contender | undefined> {
    for (;;) {
      try {
        return (
          await contendersAt(this.deadline('watchLeader', { signal }), this.path, 'holders')
        )[0];
      } catch (error) {
        if (!isZkError(error, ...Retry.codes)) throw error;
        await this.deadline('watchLeader', { signal }).sleep(100);
      }
    }
  }
}
