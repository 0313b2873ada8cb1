import { checkDuration, checkInteger, checkType, refuse } from './arguments';
import { type ErrorCode, isErrorCode, type ZkError } from './errors';
import { settingOptions } from './options';

/** What a {@link RetryPolicy} decides on. */
export interface RetryContext {
  /** How many retries this call has made so far. */
  retries: number;
  /** Milliseconds since the call began. */
  elapsed: number;
  error: ZkError;
  /** A number from 0 up to 1, for jitter. */
  random: number;
}

/** Says whether a failed request is tried again. The call's `timeout` applies whatever it says. */
export interface RetryPolicy {
  /** The codes that are worth a retry. */
  readonly codes: readonly ErrorCode[];
  /** Milliseconds to wait before the next try, or undefined to give up. */
  delay(context: RetryContext): number | undefined;
}

/** Options of every retry policy. */
export interface RetryOptions {
  /** The codes that are worth a retry. By default, {@link Retry.codes}. */
  codes?: readonly ErrorCode[];
}

/** Options of the policies that wait equally long each time. */
export interface FixedRetryOptions extends RetryOptions {
  /** The wait before each retry. Default 100. */
  delay?: number;
}

/** Options of {@link Retry.exponential}. */
export interface ExponentialRetryOptions extends RetryOptions {
  /** The longest first wait. Default 50. */
  base?: number;
  /** The longest wait of all. Default 2,000. */
  ceiling?: number;
  /** How many retries, or `Infinity`. Default 5. */
  retries?: number;
}

const TRANSIENT: readonly ErrorCode[] = Object.freeze([
  'CONNECTION_LOSS',
  'OPERATION_TIMEOUT',
  'SESSION_EXPIRED',
  'SESSION_MOVED',
  'THROTTLED',
]);

const customOptions = settingOptions<RetryOptions>('Retry.custom', ['codes']);
const fixedOptions = settingOptions<FixedRetryOptions>('this retry policy', ['delay', 'codes']);
const exponentialOptions = settingOptions<ExponentialRetryOptions>('Retry.exponential', [
  'base',
  'ceiling',
  'retries',
  'codes',
]);

/** Checks a policy that a user gave. */
export function checkRetry(policy: RetryPolicy): RetryPolicy {
  if (typeof policy?.delay !== 'function' || !Array.isArray(policy.codes)) {
    refuse('retry must be a policy such as Retry.times(3)');
  }
  if (!policy.codes.every(isErrorCode)) refuse('codes must be error codes such as CONNECTION_LOSS');
  return policy;
}

function custom(delay: RetryPolicy['delay'], options: RetryOptions = {}): RetryPolicy {
  checkType('the delay of a custom policy', delay, 'function');
  return checkRetry({ codes: customOptions(options).codes ?? TRANSIENT, delay });
}

function fixed(goesOn: (at: RetryContext) => boolean, options: FixedRetryOptions): RetryPolicy {
  const delay = checkDuration('delay', fixedOptions(options).delay ?? 100);
  return custom((context) => (goesOn(context) ? delay : undefined), { codes: options.codes });
}

/** Builds retry policies, for `connect` or for one call. */
export const Retry = {
  /** The codes that are retried unless a policy names others. */
  codes: TRANSIENT,

  never: (): RetryPolicy => custom(() => undefined),

  once: (options: FixedRetryOptions = {}): RetryPolicy => Retry.times(1, options),

  times(count: number, options: FixedRetryOptions = {}): RetryPolicy {
    checkInteger('the number of retries', count, 0);
    return fixed(({ retries }) => retries < count, options);
  },

  /** Starts no wait once `limit` milliseconds have passed since the call began. */
  untilElapsed(limit: number, options: FixedRetryOptions = {}): RetryPolicy {
    checkDuration('the limit', limit);
    return fixed(({ elapsed }) => elapsed < limit, options);
  },

  /** Doubles the wait each time up to a ceiling, less up to half of it at random. The default. */
  exponential(options: ExponentialRetryOptions = {}): RetryPolicy {
    const { base = 50, ceiling = 2000, retries: limit = 5, codes } = exponentialOptions(options);
    checkDuration('base', base);
    checkDuration('ceiling', ceiling);
    if (limit !== Infinity) checkInteger('retries', limit, 0);
    return custom(
      ({ retries, random }) => {
        if (retries >= limit) return undefined;
        return Math.min(ceiling, base * 2 ** Math.min(retries, 64)) * (1 - random / 2);
      },
      { codes },
    );
  },

  forever: (options: FixedRetryOptions = {}): RetryPolicy => fixed(() => true, options),

  /** `delay` gives the wait before the next try, or undefined to give up. */
  custom,
};

/** For work that only its own deadline or signal ends. @internal */
export const UNTIL_ANSWERED = Retry.forever();
