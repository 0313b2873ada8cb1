import { type Deadline, failureError } from '@zk-docent/core';
import type { Line } from './line';
import type { Lines } from './lines';
import { type Claim, Ticket, type Waiter } from './ticket';

/** One wait in a line. */
export interface Wait {
  readonly path: string;
  readonly rule: Line['rule'];
  readonly claim: Claim;
  /** How many nodes, all or none. Default 1. */
  readonly count?: number;
  /** Gives up as soon as it would have to wait for another contender. */
  readonly hasty?: boolean;
  /** Gives up when this ticket, a semaphore's gate, is lost. */
  readonly under?: Ticket;
  /** Called if the wait has its node and turns out to be blocked. */
  readonly blocked?: () => void;
  /** Tells the wait of changes to the claim's limit, and returns the function that ends that. */
  readonly follow?: (advance: () => void, giveUp: () => void) => () => void;
}

/** Waits for tickets, or gives null if it gave up. However else it ends, their nodes go. */
export function waitInLine(lines: Lines, deadline: Deadline, wait: Wait): Promise<Ticket[] | null> {
  const { path, rule, claim, count = 1, hasty, under } = wait;
  const tickets: Ticket[] = [];
  const busy = (): string | undefined =>
    tickets.some(({ state }) => state === 'queued') ? 'the lock was still busy' : undefined;

  return deadline.race<Ticket[] | null>((resolve, reject) => {
    if (under && !under.held) return resolve(null);
    if (deadline.once && !lines.kit.uplink.link) return reject(deadline.timeoutError());
    const line = lines.at(path, rule);
    let missing = count;
    // Resolves once the nodes are gone, so that the next try, by anyone, does not meet them.
    const giveUp = (): void => {
      const present = tickets.filter(({ state }) => state !== 'left');
      let leaving = present.length;
      for (const ticket of present) line.leave(ticket, () => --leaving || resolve(null));
    };
    const waiter: Waiter = {
      granted: () => --missing || resolve(tickets),
      failed: (failure) =>
        reject(
          failure.code === 'CLOSED'
            ? deadline.closedError()
            : failureError(failure, deadline.operation, deadline.path),
        ),
      blocked: hasty ? giveUp : wait.blocked,
    };
    for (let made = 0; made < count; made++) tickets.push(new Ticket(line, claim, waiter));
    for (const ticket of tickets) line.join(ticket);
    const unfollow = wait.follow?.(() => line.advance(), giveUp);
    if (under) under.owner = { lost: giveUp };
    line.advance();
    return () => {
      unfollow?.();
      if (under) under.owner = undefined;
      if (missing > 0) for (const ticket of tickets) line.leave(ticket);
    };
  }, busy);
}
