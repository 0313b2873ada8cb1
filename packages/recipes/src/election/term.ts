import { inspect, type InspectOptions } from 'node:util';
import type { Fence } from '@zk-docent/core';
import { onAbort } from '@zk-docent/core/internal';
import type { Lease } from '../locks/lease';

/** One spell as leader. It can fence a transaction, as a lease can. */
export interface Term extends Fence {
  /** Greater than the token of every earlier term. */
  readonly token: bigint;
  /** Aborts when the term ends, for whatever reason. */
  readonly signal: AbortSignal;
}

/** The candidate's side of a term. */
export class Tenure {
  readonly term: Term;
  private readonly controller = new AbortController();
  private readonly unfollow: ((() => void) | undefined)[];

  constructor(
    readonly lease: Lease,
    outer: AbortSignal | undefined,
    private readonly ended: (reason: unknown) => void,
  ) {
    const isHeld = (): boolean => this.held;
    this.term = {
      token: lease.token,
      signal: this.controller.signal,
      paths: lease.paths,
      get held() {
        return isHeld();
      },
    };
    Object.defineProperty(this.term, inspect.custom, {
      value: (_depth: number, options: InspectOptions): string => {
        const state = this.held ? 'held' : 'over';
        return `Term ${inspect({ path: lease.path, token: lease.token, state }, options)}`;
      },
    });
    this.unfollow = [lease.signal, outer].map(
      (signal) => signal && onAbort(signal, () => this.abort(signal.reason)),
    );
  }

  get held(): boolean {
    return !this.controller.signal.aborted && this.lease.held;
  }

  /** Ends the term but keeps its node, so that nobody else leads while the work winds down. */
  end(reason: string): void {
    const { lease } = this;
    this.abort(lease.held ? lease.grant.error(reason) : lease.lossError());
  }

  /** Ends the term and lets the next candidate lead. */
  vacate(): Promise<void> {
    this.end('the term is over');
    return this.lease.release();
  }

  private abort(reason: unknown): void {
    if (this.controller.signal.aborted) return;
    for (const unfollow of this.unfollow) unfollow?.();
    this.lease.grant.scope.runInAsyncScope(() => this.controller.abort(reason));
    this.ended(reason);
  }
}
