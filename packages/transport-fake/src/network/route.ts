import type { ErrorCode, Failure, Request } from '@zk-docent/core';
import { isBatch, matchIn, type RequestMatch } from './match';

/** Which way a partition stops messages. */
export type PartitionDirection = 'both' | 'to-server' | 'to-client';

/** What is to happen to a request. */
export type Mishap = 'lose-request' | 'lose-reply' | { code: ErrorCode };

type Refusal = Pick<Failure, 'code' | 'index'>;

interface Trap {
  match: RequestMatch;
  mishap: Mishap;
  sprung: () => void;
}

/** The state of the network between one client and the fake, across connections and sessions. */
export class Route {
  /** The session that was last opened or resumed this way. */
  sessionId: bigint | undefined;
  partition: PartitionDirection | undefined;
  delay: number | (() => number) = 0;
  traps: Trap[] = [];

  blocks(direction: 'to-server' | 'to-client'): boolean {
    return this.partition === 'both' || this.partition === direction;
  }

  nextDelay(): number {
    if (typeof this.delay === 'number') return this.delay;
    try {
      const delay = this.delay();
      return Number.isFinite(delay) ? delay : 0;
    } catch {
      // This runs inside `send` and timers, where nobody could catch it.
      return 0;
    }
  }

  /** Uses up the oldest trap that matches `request`. A refusal aimed at a part is that part's alone. */
  spring(request: Request): Exclude<Mishap, object> | Refusal | undefined {
    const at = this.traps.findIndex((trap) => matchIn(trap.match, request) >= 0);
    const [trap] = at < 0 ? [] : this.traps.splice(at, 1);
    trap?.sprung();
    if (typeof trap?.mishap !== 'object') return trap?.mishap;
    const { match, mishap } = trap;
    const ofPart = isBatch(request) && match.op !== request.op;
    return { code: mishap.code, index: ofPart ? matchIn(match, request) : undefined };
  }
}
