import {
  checkInteger,
  checkOptions,
  childOf,
  type Client,
  type Deadline,
  refuse,
  type WaitOptions,
} from '@zk-docent/core';
import { claimFor, type ContenderOptions } from '../queue/claim';
import { childrenOf, type Contender, contendersAt, describe } from '../queue/contenders';
import { Lines } from '../queue/lines';
import { inOrder } from '../queue/names';
import type { Claim, Ticket } from '../queue/ticket';
import { type Wait, waitInLine } from '../queue/wait';
import { SharedCount } from '../values';
import { NodeGrant } from './grant';
import { Lease } from './lease';
import { Lock, timed } from './lock';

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

  constructor(client: Client, path: string, options: SemaphoreOptions) {
    super(client, { kind: 'semaphore', path });
    const { max } = checkOptions(options);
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
      follow: (advance) => {
        if (typeof max !== 'number') max.on('changed', advance);
        return () => void (typeof max !== 'number' && max.off('changed', advance));
      },
    };
  }

  /** @internal */
  async take(deadline: Deadline, hasty: boolean, options?: PermitOptions): Promise<Lease | null> {
    const count = this.#count(options);
    const tickets = await timed(deadline, this.subject, async () => {
      for (;;) {
        // One who will not wait cannot block anybody, and would only fail by meeting another at the gate.
        const got = await (hasty
          ? waitInLine(this.#lines, deadline, { ...this.#permits, count, hasty })
          : this.#throughGate(deadline, count));
        if (got ? got.every(({ held }) => held) : hasty) return got;
        for (const ticket of got ?? []) ticket.line.leave(ticket);
      }
    });
    return tickets && new Lease(new NodeGrant(this.subject, tickets));
  }

  /** @internal */
  async inspect(deadline: Deadline, which: 'all' | 'holders'): Promise<Contender[]> {
    const [names, waiters] = await Promise.all([
      childrenOf(deadline, this.#permits.path),
      contendersAt(deadline, this.#gate.path, which),
    ]);
    const permits = await describe(deadline, this.#permits.path, inOrder(names, 'permits'));
    // Past `max`, the nodes are those that the one at the gate has yet to be granted.
    const [atGate] = waiters;
    const pending = ({ sessionId, czxid }: Contender): boolean =>
      permits.length > this.#limit && sessionId === atGate?.sessionId && czxid > atGate.czxid;
    const holders = permits
      .filter((permit) => !pending(permit))
      .map((permit) => ({ ...permit, holding: true }));
    if (which === 'holders') return holders;
    const waiting = waiters.map((each): Contender => ({ ...each, kind: 'permit', holding: false }));
    return [...holders, ...waiting];
  }

  /** @internal */
  async isFree(deadline: Deadline, options?: PermitOptions): Promise<boolean> {
    const count = this.#count(options);
    return (await childrenOf(deadline, this.#permits.path)).length + count <= this.#limit;
  }

  get #limit(): number {
    return typeof this.#max === 'number' ? this.#max : this.#max.value;
  }

  #count({ permits = 1 }: PermitOptions = {}): number {
    const max = this.#limit;
    // A count of 0 shuts the semaphore for now, so one permit may be waited for.
    if (checkInteger('permits', permits, 1) > Math.max(max, 1)) {
      refuse(`${permits} permits can never be had from a semaphore whose max is ${max}`);
    }
    return permits;
  }

  /** Gives null if the place at the gate was lost on the way. */
  async #throughGate(deadline: Deadline, count: number): Promise<Ticket[] | null> {
    const [gate] = (await waitInLine(this.#lines, deadline, this.#gate)) as [Ticket];
    try {
      return await waitInLine(this.#lines, deadline, { ...this.#permits, count, under: gate });
    } finally {
      gate.line.leave(gate);
    }
  }
}
