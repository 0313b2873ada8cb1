import {
  checkInteger,
  callOptions,
  childOf,
  type Client,
  type Deadline,
  refuse,
  Retry,
  settingOptions,
  type WaitOptions,
} from '@zk-docent/core';
import {
  claimFor,
  CONTENDER_KEYS,
  type ContenderOptions,
  NOT_FOR_CONTENDERS,
} from '../queue/claim';
import { childrenOf, type Contender, contendersAt, describe } from '../queue/contenders';
import { Lines } from '../queue/lines';
import { inOrder, statedMax, tagOf } from '../queue/names';
import type { Claim, Ticket } from '../queue/ticket';
import { type Wait, waitInLine } from '../queue/wait';
import { SharedCount } from '../values';
import { NodeGrant } from './grant';
import { Lease } from './lease';
import { Lock, timed } from './lock';
import { holdersAmong } from './permit-holders';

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
 * At most `max` holders at once, on the nodes of Curator's `InterProcessSemaphoreV2`. Waiters line
 * up at a gate, and only the one at the gate has nodes among the permits. That is why two who each
 * want several cannot block each other for ever.
 */
export class Semaphore extends Lock<Lease, PermitOptions> {
  readonly #lines: Lines;
  readonly #max: number | SharedCount;
  readonly #gate: Wait;
  readonly #permits: Wait;
  #lookedAt = -Infinity;

  constructor(client: Client, path: string, options: SemaphoreOptions) {
    super(client, { kind: 'semaphore', path });
    const { max } = semaphoreOptions(options);
    this.#lines = Lines.of(client);
    this.#max = max instanceof SharedCount ? max : checkInteger('max', max, 1);
    const claim = claimFor(this.#lines.kit, path, 'lease-', options);
    const limit: Claim['limit'] = {
      get value() {
        return typeof max === 'number' ? max : max.started ? max.value : 0;
      },
      fixed: typeof max === 'number',
    };
    this.#gate = {
      path: childOf(path, 'locks'),
      rule: 'turns',
      claim: { ...claim, marker: 'lock-', giveUpOnSuspend: false },
    };
    this.#permits = {
      path: childOf(path, 'leases'),
      rule: 'permits',
      claim: { ...claim, limit },
    };
  }

  /** @internal */
  async take(deadline: Deadline, hasty: boolean, options?: PermitOptions): Promise<Lease | null> {
    const count = this.#count(options);
    const tickets = await timed(deadline, this.subject, async () => {
      for (;;) {
        const got = await (hasty
          ? this.#ifFree(deadline, count)
          : this.#throughGate(deadline, count));
        if (got ? got.every(({ held }) => held) : hasty) return got;
        for (const ticket of got ?? []) ticket.line.leave(ticket);
      }
    });
    if (tickets) this.#lookAround();
    return tickets && new Lease(new NodeGrant(this.subject, tickets));
  }

  /** @internal */
  async inspect(deadline: Deadline, which: 'all' | 'holders'): Promise<Contender[]> {
    const [names, waiters] = await Promise.all([
      childrenOf(deadline, this.#permits.path),
      contendersAt(deadline, this.#gate.path, which),
    ]);
    const permits = await describe(deadline, this.#permits.path, inOrder(names, 'permits'));
    const holders = holdersAmong(permits, waiters[0], this.#limit);
    if (which === 'holders') return holders;
    const waiting = waiters.map((each): Contender => ({ ...each, kind: 'permit', holding: false }));
    return [...holders, ...waiting];
  }

  /** @internal */
  async isFree(deadline: Deadline, options?: PermitOptions): Promise<boolean> {
    const count = this.#count(options);
    return (await childrenOf(deadline, this.#permits.path)).length + count <= this.#limit;
  }

  /** @internal */
  protected override readOptions(options: WaitOptions | undefined, name: string): WaitOptions {
    return permitOptions(options, name);
  }

  /** Other libraries' nodes are beside our two folders, where no acquire looks. */
  #lookAround(): void {
    const { runtime } = this.#lines.kit;
    if (runtime.now() < this.#lookedAt + LOOK_EVERY) return;
    this.#lookedAt = runtime.now();
    runtime.defer(() => this.#lines.strangers.besideSemaphore(this.path));
  }

  get #limit(): number {
    return typeof this.#max === 'number' ? this.#max : this.#max.value;
  }

  #count({ permits = 1 }: PermitOptions = {}): number {
    if (this.#exceedsMax(checkInteger('permits', permits, 1))) {
      refuse(`${permits} permits can never be had from a semaphore whose max is ${this.#limit}`);
    }
    return permits;
  }

  /** A count of 0 shuts the semaphore for now, so that anybody may wait and blocks nobody. */
  #exceedsMax(count: number): boolean {
    return count > this.#limit && this.#limit > 0;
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
  async #ifFree(deadline: Deadline, count: number): Promise<Ticket[] | null> {
    if (deadline.once && !deadline.kit.uplink.link) throw deadline.timeoutError();
    const retry = Retry.forever();
    const [, names] = await Promise.all([
      this.client.sync(this.path, { ...deadline.options, retry }),
      childrenOf(deadline, this.#permits.path, retry),
    ]);
    // The queue reports a client that gave another max.
    const agreed = (name: string): boolean =>
      typeof this.#max !== 'number' || (statedMax(name) ?? this.#max) === this.#max;
    if (names.length + count > this.#limit && names.every(agreed)) return null;
    return waitInLine(this.#lines, deadline, { ...this.#permits, count, hasty: true });
  }

  /** Gives null if it lost its place at the gate, or gave it up because the count was lowered. */
  async #throughGate(deadline: Deadline, count: number): Promise<Ticket[] | null> {
    while (this.#exceedsMax(count)) {
      const changed = (resolve: () => void): (() => void) => this.#onChange(resolve);
      await deadline.wait<void>(changed, 'the count was too low');
    }
    const [gate] = (await waitInLine(this.#lines, deadline, this.#gate)) as [Ticket];
    try {
      if (this.#exceedsMax(count)) return null;
      return await waitInLine(this.#lines, deadline, {
        ...this.#permits,
        claim: { ...this.#permits.claim, tag: tagOf(gate.name) },
        count,
        under: gate,
        follow: (advance, giveUp) =>
          this.#onChange(() => (this.#exceedsMax(count) ? giveUp() : advance())),
      });
    } finally {
      gate.line.leave(gate);
    }
  }
}
