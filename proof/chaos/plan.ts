// What the director, the workers and the checker agree on. CuratorWorker.java uses the same names.

export const ROOT = '/chaos';
export const COUNTER = '/chaos/counter';
/** Each Docent worker makes plain nodes in a folder of its own under this one. */
export const ITEMS = '/items';
export const PERMITS = 2;

/** Each is a node under {@link ROOT}. */
export const LOCKS = ['mutex', 'read-write', 'semaphore', 'election'] as const;
/** Jobs are many short-lived locks that Docent's workers take several at a time. */
export const JOBS = 'jobs';
export type LockName = (typeof LOCKS)[number] | `${typeof JOBS}/${string}`;

/** One worker process runs in each seat. A killed worker's successor takes its seat. */
export const SEATS = ['native', 'wire', 'native', 'wire', 'curator'] as const;
export const CURATOR_SEAT = SEATS.indexOf('curator');
export const DOCENT_SEATS: readonly number[] = [...SEATS.keys()].filter((s) => s !== CURATOR_SEAT);

/**
 * Each seat counts in its own bits of the one counter, so that no seat's mistake can hide or mimic
 * another's. Curator, which applies an update twice if its reply is lost, has the top bits and may wrap.
 */
const LANE_BITS = 14;
export const LANE_CAPACITY = 2 ** LANE_BITS - 1;

export function unitOf(seat: number): bigint {
  return 1n << BigInt(seat * LANE_BITS);
}

export function laneOf(value: bigint, seat: number): number {
  return Number(BigInt.asUintN(LANE_BITS, value >> BigInt(seat * LANE_BITS)));
}

export const SERVER_FAULTS = [
  'kill-follower',
  'kill-leader',
  'lose-quorum',
  'isolate-follower',
  'isolate-leader',
  'depose-leader',
  'freeze-server',
  'overtake-writes',
  'restart-ensemble',
] as const;
export const WORKER_FAULTS = [
  'reset-links',
  'lose-reply',
  'lose-request',
  'silence-briefly',
  'silence-past-expiry',
  'stop-briefly',
  'stop-past-expiry',
  'kill-worker',
] as const;
export type ServerFault = (typeof SERVER_FAULTS)[number];
export type WorkerFault = (typeof WORKER_FAULTS)[number];
export type Fault = ServerFault | WorkerFault;

/** A line on a worker's input. Only Docent workers are told to `hush` and `resume`. */
export type Cue = 'hush' | 'resume' | 'finish' | 'report';

/** A worker's one argument, as JSON. */
export interface Orders {
  worker: string;
  seat: number;
  seed: number;
  connectString: string;
  sessionTimeout: number;
  /** What a Docent worker passes to `connect`. */
  asks?: { sessionTimeout: number };
  /** Whether the servers may answer `THROTTLED`. */
  throttled: boolean;
  resourcePort: number;
  /** Where it writes its part of the history. */
  file: string;
  permits: number;
  /** What it adds to the counter, and how long it rests between two updates. */
  unit: string;
  counterRest: number;
}
