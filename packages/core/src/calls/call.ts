import pRetry from 'p-retry';
import { checkDuration } from '../arguments';
import { diagnostics } from '../diagnostics';
import { failureError, isZkError, type ZkError } from '../errors';
import type { Core } from '../core';
import { checkRetry, type RetryPolicy } from '../retry';
import type { Link, LinkFailure } from '../session/link';
import type { Request, Results } from '../transport';
import { Deadline, type Start, type WaitOptions } from './deadline';

/** Options of every call on a client. */
export interface CallOptions extends WaitOptions {
  /** Replaces the client's retry policy for this call. */
  retry?: RetryPolicy;
}

/** The answer to one request: `result` is there when `failure` is not. @internal */
export interface Outcome<R extends Request> {
  failure: LinkFailure | undefined;
  result: Results[R['op']];
}

/** Carries any thrown value through p-retry, which treats some kinds of error specially. */
class Failed extends Error {}

const retried = diagnostics('docent:retry');

/** One call on a client: its deadline, and its one budget of retries. @internal */
export class Call extends Deadline {
  /** Whether the request of the last `exchange` may have run on the server. */
  mayHaveRun = false;
  private readonly policy: RetryPolicy;
  private readonly startedAt: number;

  constructor(core: Core, operation: string, path: string | undefined, options: CallOptions = {}) {
    super(core, operation, path, options);
    this.policy = options.retry === undefined ? core.settings.retry : checkRetry(options.retry);
    this.startedAt = core.runtime.now();
  }

  /** Runs `attempt` on a link, and again on whichever link is up for as long as the policy says. */
  run<T>(attempt: (link: Link) => Promise<T>): Promise<T> {
    // The first attempt stays outside p-retry, whose set-up costs more than a request does.
    return this.onLink(attempt).catch((error: unknown) => this.retry(attempt, error));
  }

  /** Whatever `start` sends is taken back if it still waits for its turn when the race ends. */
  override race<T>(start: Start<T>, why?: () => string | undefined): Promise<T> {
    const { link } = this.core.connector;
    if (!link) return super.race(start, why);
    return super.race((resolve, reject) => {
      let undo: ReturnType<Start<T>> = undefined;
      const withdraw = link.withdrawable(() => void (undo = start(resolve, reject)), this.endsAt);
      if (!withdraw) return undo;
      return () => {
        undo?.();
        withdraw();
      };
    }, why);
  }

  /**
   * Sends one request, behind whatever `prepare` sends. Rejects only for the deadline, the signal
   * or a closed client.
   */
  exchange<R extends Request>(link: Link, request: R, prepare?: () => void): Promise<Outcome<R>> {
    return this.race((resolve) => {
      prepare?.();
      this.mayHaveRun = true;
      link.send(request, (failure, result) => {
        if (failure && !failure.inDoubt) this.mayHaveRun = false;
        resolve({ failure, result });
      });
    });
  }

  /** Sends one request, and rejects if it fails. */
  send<R extends Request>(link: Link, request: R): Promise<Results[R['op']]> {
    return this.race((resolve, reject) => {
      link.send(request, (failure, result) => {
        if (failure) reject(this.error(failure));
        else resolve(result);
      });
    });
  }

  /** Like `send`, but a missing node gives null. */
  async find<R extends Request>(link: Link, request: R): Promise<Results[R['op']] | null> {
    const { failure, result } = await this.exchange(link, request);
    if (failure && failure.code !== 'NO_NODE') throw this.error(failure);
    return failure ? null : result;
  }

  error(failure: LinkFailure): ZkError {
    if (failure.code === 'CLOSED') return this.closedError();
    return failureError(failure, this.operation, failure.path ?? this.path);
  }

  private onLink<T>(attempt: (link: Link) => Promise<T>): Promise<T> {
    const { link } = this.core.connector;
    return link ? attempt(link) : this.nextLink().then(attempt);
  }

  private async nextLink(): Promise<Link> {
    const { connector, runtime, settings } = this.core;
    this.check();
    return this.wait((resolve, reject) => {
      const stop = connector.observe({ up: resolve });
      const timer = runtime.after(settings.connectTimeout, () => {
        const detail = `no server could be reached: ${connector.dialer.report}`;
        reject(this.error({ code: 'CONNECTION_LOSS', detail }));
      });
      return () => {
        stop();
        timer.cancel();
      };
    });
  }

  private async retry<T>(attempt: (link: Link) => Promise<T>, first: unknown): Promise<T> {
    if (!(await this.backOff(first, 0))) throw first;
    const again = (): Promise<T> =>
      this.onLink(attempt).catch((cause: unknown) => Promise.reject(new Failed('', { cause })));
    return pRetry(again, {
      retries: Infinity,
      // The wait is in `backOff`, on the runtime's clock and under the deadline.
      minTimeout: 0,
      shouldRetry: ({ error, attemptNumber }) => this.backOff(error.cause, attemptNumber),
    }).catch((error: unknown) => Promise.reject(error instanceof Failed ? error.cause : error));
  }

  /** Waits as long as the policy says, or returns false if it says to give up. */
  private async backOff(error: unknown, retries: number): Promise<boolean> {
    if (!isZkError(error) || !this.policy.codes.includes(error.code) || this.once) return false;
    const { runtime, settings } = this.core;
    const elapsed = runtime.now() - this.startedAt;
    const delay = this.policy.delay({ retries, elapsed, error, random: runtime.random() });
    if (delay === undefined) return false;
    checkDuration("a retry policy's delay", delay);
    const fields = { operation: this.operation, path: this.path, retries, delay, code: error.code };
    if (retried.hasSubscribers) retried.publish(fields);
    settings.log.write('debug', fields, 'retrying a ZooKeeper call');
    await this.sleep(delay);
    return true;
  }
}
