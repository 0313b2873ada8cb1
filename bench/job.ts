/** One run of one workload, as every contestant gets it. */
export interface Job {
  kind: 'mutex' | 'job' | 'semaphore' | 'failover' | 'counter' | 'get' | 'set';
  /** For `job`: Docent locks by name, through a `LockManager`. Curator has only its mutex. */
  named?: boolean;
  connectString: string;
  /** A path that no other run uses. */
  root: string;
  sessions: number;
  /** Tasks, or Java threads, dealt out over the sessions and the paths in turn. */
  contenders: number;
  paths: number;
  /** How many times each contender does its work. */
  cycles: number;
}

/** What a contestant measured. Set-up and connecting are left out, and for jobs the clean-up is in. */
export interface Measurement {
  perSecond: number;
  /** The client process's CPU time for one cycle, all threads, in microseconds. */
  cpu: number;
  /** Of a whole cycle, waiting included, in milliseconds. */
  p50: number;
  p99: number;
}

/** The value that the given share of `values` lies below. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? NaN;
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);
