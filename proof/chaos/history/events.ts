import type { Fault, LockName } from '../plan';
import type { ProfileName } from '../profiles';

export type Mode = 'exclusive' | 'shared' | 'permit';

/** How a write ended that was not confirmed. */
export interface Setback {
  outcome: 'unknown' | 'failed';
  code: string;
}

/** What a process reports. Numbers of 64 bits travel as decimal text. */
export type Report =
  /** Stamped after the grant, so the grant was no later than this. */
  | { type: 'grant'; lease: string; lock: LockName; mode: Mode; token: string }
  /** Stamped before `held` was read as true, or before the ensemble vouched for a JVM's node. */
  | { type: 'held'; lease: string }
  /** Stamped after `held` was read as false, with no release before. */
  | { type: 'lost'; lease: string }
  | { type: 'adding' }
  | { type: 'added'; value: string }
  | ({ type: 'not-added' } & Setback)
  /** `item` is the path that was asked for, and `path` the one that came back. */
  | { type: 'creating'; item: string }
  | { type: 'created'; item: string; path: string }
  | ({ type: 'not-created'; item: string } & Setback)
  /** A call failed in a way that no fault explains. */
  | { type: 'error'; detail: string }
  /** The worker has let go of everything, and keeps its session. */
  | { type: 'idle'; session: string }
  /** The worker still reached the ensemble after the search for orphans. */
  | { type: 'connected' }
  // The director reports the rest.
  | { type: 'profile'; name: ProfileName }
  | { type: 'started'; worker: string; seat: number }
  | { type: 'crashed'; worker: string; log: string }
  | { type: 'fault'; fault: Fault; target: string }
  /** How many requests the servers throttled during one fault. */
  | { type: 'throttled'; count: number }
  | { type: 'written'; lease: string; lock: string; value: number }
  | { type: 'refused'; lease: string; lock: string }
  /** Faults have stopped, and these workers run. */
  | { type: 'calm'; workers: string[] }
  | { type: 'end'; counter: string; nodes: { path: string; session: string }[]; items: string[] };

/** A report, with who made it and when, in microseconds of the machine's monotonic clock. */
export type Event = Report & { by: string; at: number };

/** Every process's events. Those of one process are in the order that it wrote them. */
export type History = readonly Event[];

export function eventsOf<T extends Event['type']>(
  history: History,
  type: T,
): Extract<Event, { type: T }>[] {
  return history.filter((event): event is Extract<Event, { type: T }> => event.type === type);
}

/** Each worker's seat, by its name. */
export function seatsOf(history: History): Map<string, number> {
  return new Map(eventsOf(history, 'started').map(({ worker, seat }) => [worker, seat]));
}

export interface Violation {
  check:
    | 'exclusion'
    | 'permits'
    | 'tokens'
    | 'revival'
    | 'resource'
    | 'counter'
    | 'creates'
    | 'crash'
    | 'orphan'
    | 'progress'
    | 'coverage';
  detail: string;
}
