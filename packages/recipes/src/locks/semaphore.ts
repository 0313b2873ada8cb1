import type { CallOptions, Client, WaitOptions } from '@zk-docent/core';
import {
  callOptions,
  checkInteger,
  childOf,
  nameOf,
  type Deadline,
  refuse,
  settingOptions,
  UNTIL_ANSWERED,
} from '@zk-docent/core/internal';
import {
  claimFor,
  CONTENDER_KEYS,
  type ContenderOptions,
  NOT_FOR_CONTENDERS,
} from '../queue/claim';
import { childrenOf, type Contender, contendersAt, describe } from '../queue/contenders';
import { Queues } from '../queue/queues';
import type { Limit } from '../queue/messages';
import { inOrder, statedMax, tagOf } from '../queue/names';
import type { LockNode } from '../queue/lock-node';
import { drainingError, type Wait, waitInQueue } from '../queue/wait';
import { SharedCount } from '../values';
import { NodeGrant } from './grant';
import { Lease } from './lease';
import { Lock, timed } from './lock';
import { holdersAmong } from './permit-holders';
import { readSynced } from './synced';

/** Options of a {@link Semaphore}. */
export interface SemaphoreOptions extends ContenderOptions {
  /** How many permits there are. All clients must give the same number, or follow one count. */
  max: number | SharedCount;
}

/** Options of taking permits. */
export interface PermitOptions extends WaitOptions {
  /** How many to take, all or none, as one lease. Default 1. */
  permits?: number;
}

const LOOK_EVERY = 60_000;

const semaphoreOptions = settingOptions<SemaphoreOptions>(
  'Semaphore',
  [...CONTENDER_KEYS, 'max'],
  NOT_FOR_CONTENDERS,
);
const permitOptions = callOptions<PermitOptions>('a call', ['permits'], NOT_FOR_CONTENDERS);

/**
 * At most `max` holders at once, on the nodes of Curator's `InterProcessSemaphoreV2`. Waiters queue
 * at a gate, and only the one at the gate has nodes among the permits. That is why two who each
 * want several cannot block each other for ever.
 */
export class Semaphore extends Lock<Lease, PermitOptions> {
  readonly #queues: Queues;
  readonly #max: number | SharedCount;
  readonly #gate: Wait;
  readonly #permits: Wait;
  #lookedAt = -Infinity;

  constructor(client: Client, path: string, options: SemaphoreOptions) {
    super(client, { kind: 'semaphore', path });
    const { max } = semaphoreOptions(options);
    this.#queues = Queues.of(client);
    this.#max = max instanceof SharedCount ? max : checkInteger('max', max, 1);
    const claim = claimFor(this.#queues.context, path, 'lease-', options);
    this.#gate = {
      path: childOf(path, 'locks'),
      claim: { ...claim, marker: 'lock-', giveUpOnSuspend: false },
    };
    this.#permits = {
      path: childOf(path, 'leases'),
      claim: { ...claim, max: typeof max === 'number' ? max : undefined },
    };
  }

  /** @internal */
  async take(deadline: Deadline, hasty: boolean, options?: PermitOptions): Promise<Lease | null> {
    const count = this.#count(options);
    const nodes = await timed(deadline, this.subject, async () => {
      for (;;) {
        const got = await (hasty
          ? this.#ifFree(deadline, count)
          : this.#throughGate(deadline, count));
        if (got ? got.every(({ held }) => held) : hasty) return got;
        for (const node of got ?? []) node.leave();
      }
    });
    if (nodes) this.#lookAround();
    return nodes && new Lease(new NodeGrant(this.subject, nodes));
  }

  /** @internal */
  async inspect(deadline: Deadline, which: 'all' | 'holders'): Promise<Contender[]> {
    const [names, waiters] = await Promise.all([
      childrenOf(deadline, this.#permits.path),
      contendersAt(deadline, this.#gate.path, which),
    ]);
    const permits = await describe(deadline, this.#permits.path, inOrder(names, 'permits'));
    const holders = holdersAmong(permits, waiters[0], this.#limit.value);
    if (which === 'holders') return holders;
    // One who has just been granted is still at the gate for a moment.
    const granted = new Set(holders.map(({ path }) => tagOf(nameOf(path))));
    const waiting = waiters
      .filter(({ path }) => !granted.has(tagOf(nameOf(path))))
      .map((each): Contender => ({ ...each, kind: 'permit', holding: false }));
    return [...holders, ...waiting];
  }

  /** @internal */
  async isFree(deadline: Deadline, options?: PermitOptions): Promise<boolean> {
    const count = this.#count(options);
    return (await childrenOf(deadline, this.#permits.path)).length + count <= this.#limit.value;
  }

  /** @internal */
  protected override readOptions(options: WaitOptions | undefined, name: string): WaitOptions {
    return permitOptions(options, name);
  }

  /** Other libraries' nodes are beside our two folders, where no acquire looks. */
  #lookAround(): void {
    const { runtime } = this.#queues.context;
    if (runtime.now() < this.#lookedAt + LOOK_EVERY) return;
    this.#lookedAt = runtime.now();
    runtime.defer(() => this.#queues.strangers.besideSemaphore(this.path));
  }

  get #limit(): Limit {
    const max = this.#max;
    return typeof max === 'number'
      ? { value: max, fixed: true }
      : { value: max.value, fixed: false };
  }

  #count({ permits = 1 }: PermitOptions = {}): number {
    if (this.#exceedsMax(checkInteger('permits', permits, 1))) {
      refuse(
        `${permits} permits can never be had from a semaphore whose max is ${this.#limit.value}`,
      );
    }
    return permits;
  }

  /** A count of 0 shuts the semaphore for now, so that anybody may wait and blocks nobody. */
  #exceedsMax(count: number): boolean {
    return count > this.#limit.value && this.#limit.value > 0;
  }

  /** Calls `changed` when a shared count changes. Returns the function that ends that. */
  #onChange(changed: () => void): () => void {
    const max = this.#max;
    if (typeof max === 'number') return () => undefined;
    max.on('changed', changed);
    return () => void max.off('changed', changed);
  }

  /**
   * Skips the gate, where it could fail merely by meeting someone. It looks before it makes a node,
   * since a Curator waiter counts every node, and among pollers' nodes would never see a free permit.
   */
  async #ifFree(deadline: Deadline, count: number): Promise<LockNode[] | null> {
    if (deadline.context.draining) throw drainingError(deadline);
    if (deadline.once && !deadline.context.connected) throw deadline.timeoutError();
    const options = (): CallOptions => ({ ...deadline.options, retry: UNTIL_ANSWERED });
    const names = await readSynced(this.client, this.path, options, () =>
      childrenOf(deadline, this.#permits.path, UNTIL_ANSWERED),
    );
    // The queue reports a client that gave another max.
    const agreed = (name: string): boolean =>
      typeof this.#max !== 'number' || (statedMax(name) ?? this.#max) === this.#max;
    if (names.length + count > this.#limit.value && names.every(agreed)) return null;
    return await waitInQueue(this.#queues, deadline, {
      ...this.#permits,
      limit: this.#limit,
      count,
      hasty: true,
    });
  }

  /** Gives null if it lost its place at the gate, or gave it up because the count was lowered. */
  async #throughGate(deadline: Deadline, count: number): Promise<LockNode[] | null> {
    const { context } = deadline;
    while (this.#exceedsMax(count) && !context.draining) {
      const changed = (resolve: () => void): (() => void) => {
        const stops = [this.#onChange(resolve), context.onDrain(resolve)];
        return () => stops.forEach((stop) => stop());
      };
      await deadline.wait<void>(changed, 'the count was too low');
    }
    const [gate] = (await waitInQueue(this.#queues, deadline, this.#gate)) as [LockNode];
    try {
      if (!gate.held || this.#exceedsMax(count)) return null;
      return await waitInQueue(this.#queues, deadline, {
        ...this.#permits,
        claim: { ...this.#permits.claim, tag: tagOf(gate.title.name) },
        count,
        limit: this.#limit,
        follow: (setLimit, giveUp) => {
          gate.belongTo({ lost: giveUp });
          return this.#onChange(() => (this.#exceedsMax(count) ? giveUp() : setLimit(this.#limit)));
        },
      });
    } finally {
      gate.leave();
    }
  }
}
