import { checkDuration, checkOptions } from '../arguments';
import { type Failure, failureError, isZkError, ZkError } from '../errors';
import type { Core } from '../core';
import { checkSignal, onAbort } from './abort';
import { rejectTraced } from './stack';

/** Options of every call that can wait. */
export interface WaitOptions {
  /**
   * Milliseconds for the whole call, outages and retries included; then it rejects with `TIMEOUT`.
   * `0` makes one try: it waits for the server's answers, but for nothing else.
   */
  timeout?: number;
  /** Aborting it rejects the call with the signal's reason. */
  signal?: AbortSignal;
}

/** Begins a wait, and may return what undoes it. That runs however the wait ends. @internal */
export type Start<T> = (
  resolve: (value: T) => void,
  reject: (error: unknown) => void,
) => (() => void) | void;

/**
 * The one time limit and signal of a call. It holds a timer or a listener only while something
 * waits on it, so it needs no clean-up. @internal
 */
export class Deadline {
  /** Whether the caller asked for one try, with a timeout of 0. */
  readonly once: boolean;
  readonly signal: AbortSignal | undefined;
  /** On the runtime's clock. */
  readonly endsAt: number;
  private readonly timeout: number;

  constructor(
    protected readonly core: Core,
    readonly operation: string,
    readonly path: string | undefined,
    options: WaitOptions = {},
  ) {
    const { timeout = Infinity, signal } = checkOptions(options);
    this.once = checkDuration('timeout', timeout) === 0;
    this.signal = checkSignal(signal);
    this.timeout = this.once ? core.settings.connectTimeout : timeout;
    this.endsAt = timeout === Infinity ? Infinity : core.runtime.now() + this.timeout;
  }

  /** What is left of the deadline, to pass to another call. Throws if nothing is. */
  get options(): WaitOptions {
    this.check();
    const timeout = this.once ? 0 : Math.max(this.left, Number.MIN_VALUE);
    return { timeout, signal: this.signal };
  }

  private get left(): number {
    return this.endsAt === Infinity ? Infinity : this.endsAt - this.core.runtime.now();
  }

  /** Throws if the call is aborted or out of time, or the client is closed. */
  check(): void {
    if (this.signal?.aborted) throw this.signal.reason;
    if (this.core.connector.closed) throw this.closedError();
    if (this.left <= 0) throw this.timeoutError();
  }

  /** Waits for a condition. `why` tells, in a `TIMEOUT`, what did not happen. */
  wait<T>(start: Start<T>, why?: string): Promise<T> {
    if (this.once) return Promise.reject(this.timeoutError(why));
    return this.race<T>(
      (resolve, reject) => {
        const stop = this.core.connector.observe({ closed: () => reject(this.closedError()) });
        const undo = start(resolve, reject);
        return () => {
          stop();
          undo?.();
        };
      },
      () => why,
    );
  }

  sleep(delay: number): Promise<void> {
    return this.wait((resolve) => {
      const timer = this.core.runtime.after(delay, resolve);
      return () => timer.cancel();
    });
  }

  /** Waits for something that itself ends when the client closes, such as the server's answer. */
  race<T>(start: Start<T>, why?: () => string | undefined): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.check();
      let started = false;
      let settled = false;
      let undo: ReturnType<Start<T>> = undefined;
      const settle = (): void => {
        if (settled) return;
        settled = true;
        timer?.cancel();
        unfollow?.();
        waits.delete(turnedAway);
        undo?.();
      };
      const fail = (error: unknown): void => {
        if (settled) return;
        // First, since undoing can answer a request, and that answer is not why the wait ended.
        if (started) resolve(this.traced(error));
        else reject(error);
        settle();
      };
      const turnedAway = (refusal: Failure): void =>
        fail(failureError(refusal, this.operation, this.path));
      const { waits } = this.core.connector;
      waits.add(turnedAway);
      const { signal, left } = this;
      const unfollow = signal && onAbort(signal, () => fail(signal.reason));
      const timer =
        left === Infinity
          ? undefined
          : this.core.runtime.after(left, () => fail(this.timeoutError(why?.())));
      try {
        undo = start((value) => {
          resolve(value);
          settle();
        }, fail);
        started = true;
        if (settled) undo?.();
      } catch (error) {
        fail(error);
      }
    });
  }

  /** Rejects with `error`. If that is ours, and no signal's reason, it gets the caller's stack. */
  traced(error: unknown): Promise<never> {
    const ours = isZkError(error) && error !== this.signal?.reason;
    return ours ? rejectTraced(error) : Promise.reject(error);
  }

  /** With `inDoubt`, it tells of a write that was sent and never answered. */
  closedError(inDoubt = false): ZkError {
    const { operation, path } = this;
    const detail = inDoubt
      ? 'the client was closed before the reply came, so the write may have been applied; ' +
        'connect again and read the node'
      : 'the client has been closed; connect again';
    const cause = inDoubt ? new ZkError('OUTCOME_UNKNOWN', { operation, path }) : undefined;
    return new ZkError('CLOSED', { operation, path, detail, cause });
  }

  /** Blames `why` only if the server is within reach. */
  timeoutError(why = 'the server did not answer'): ZkError {
    const { link, dialer } = this.core.connector;
    const limit = this.once ? '' : ` after ${Math.round(this.timeout)} ms`;
    const detail = link ? `${why}${limit}` : `ZooKeeper was out of reach${limit}: ${dialer.report}`;
    return new ZkError('TIMEOUT', { operation: this.operation, path: this.path, detail });
  }
}
