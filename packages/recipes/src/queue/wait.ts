import { ZkError } from '@zk-docent/core';
import { type Deadline, failureError } from '@zk-docent/core/internal';
import type { Claim } from './claim';
import { LockNode, type Waiter } from './lock-node';
import type { Limit } from './messages';
import type { Queues } from './queues';

/** One wait in a queue. */
export interface Wait {
  readonly path: string;
  readonly claim: Claim;
  /** For permits: how many may be out. */
  readonly limit?: Limit;
  /** How many nodes, all or none. Default 1. */
  readonly count?: number;
  /** Gives up as soon as it would have to wait for another contender. */
  readonly hasty?: boolean;
  /** Called if the wait has its node and turns out to be blocked. */
  readonly blocked?: () => void;
  /** Lets the caller change the limit or give up, and returns the function that ends that. */
  readonly follow?: (setLimit: (limit: Limit) => void, giveUp: () => void) => () => void;
}

/** Why a call gets no lock from a client that drains. */
export function drainingError({ operation, path }: Deadline): ZkError {
  const detail = 'the client is closing, and takes no new locks';
  return new ZkError('CLOSED', { operation, path, detail });
}

/** Waits for nodes, or gives null if it gave up. However else it ends, they go. */
export function waitInQueue(
  queues: Queues,
  deadline: Deadline,
  wait: Wait,
): Promise<LockNode[] | null> {
  const { path, claim, limit, count = 1, hasty = false } = wait;
  let busy: string | undefined;

  return deadline.race<LockNode[] | null>(
    (resolve, reject) => {
      if (queues.context.draining) return reject(drainingError(deadline));
      if (deadline.once && !queues.context.connected) return reject(deadline.timeoutError());
      const queue = queues.at(path, limit ? 'permits' : 'turns');
      const ids: LockNode[] = [];
      let missing = count;
      let givenUp = false;
      // Resolves once the nodes are gone, so that the next try, by anyone, does not meet them.
      const giveUp = (): void => {
        if (givenUp) return;
        givenUp = true;
        let leaving = count;
        for (const node of ids) node.leave(() => --leaving || resolve(null));
      };
      const waiter: Waiter = {
        granted: () => --missing || resolve(ids),
        blocked: () => {
          busy = 'the lock was still busy';
          if (hasty) giveUp();
          else wait.blocked?.();
        },
        failed: (failure) =>
          reject(
            failure.code === 'CLOSED'
              ? deadline.closedError()
              : failureError(failure, deadline.operation, deadline.path),
          ),
      };
      while (ids.length < count) ids.push(new LockNode(queue, claim, waiter));
      queue.tell({ type: 'joined', ids, hasty, limit });
      const unfollow = wait.follow?.(
        (next) => queue.tell({ type: 'limit changed', ids, limit: next }),
        giveUp,
      );
      const unlisten = queues.context.onDrain(() => reject(drainingError(deadline)));
      return () => {
        unlisten();
        unfollow?.();
        if (missing > 0) for (const node of ids) node.leave();
      };
    },
    () => busy,
  );
}
