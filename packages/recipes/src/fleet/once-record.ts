import { types } from 'node:util';
import { refuse } from '@zk-docent/core/internal';
import { parseStored } from './nodes';

/** Names one run of a job. It is a whole number or a time, and only goes up. */
export type Tick = Date | number | bigint;

/** What becomes of a tick whose runner fails or dies: it is spent, or another takes it over. */
export type OnceMode = 'at-most-once' | 'at-least-once';

/** A tick as it is stored. A date is its milliseconds. */
export interface StoredTick {
  tick: string;
  type: 'date' | 'number' | 'bigint';
}

/** The record's JSON, after `recipe` and `version`. Whole numbers that may be large are text. */
export interface OnceRecord extends StoredTick {
  mode: OnceMode;
  state: 'running' | 'done' | 'failed';
  id: string;
  token: string;
  startedAt: number;
  endedAt?: number;
}

export const MODES: readonly unknown[] = ['at-most-once', 'at-least-once'];
const TYPES: readonly unknown[] = ['date', 'number', 'bigint'];
const STATES: readonly unknown[] = ['running', 'done', 'failed'];

const isDigits = (text: unknown): boolean => typeof text === 'string' && /^-?\d{1,40}$/.test(text);

export function storeTick(tick: Tick): StoredTick {
  if (types.isDate(tick)) {
    if (Number.isNaN(tick.getTime())) refuse('the tick is an invalid Date');
    return { tick: String(tick.getTime()), type: 'date' };
  }
  if (typeof tick === 'bigint') {
    if (!isDigits(String(tick))) refuse('a tick can have 40 digits at most');
    return { tick: String(tick), type: 'bigint' };
  }
  if (typeof tick !== 'number') {
    const given = tick === null ? 'null' : typeof tick;
    refuse(`the tick comes first, and must be a Date, a number or a bigint, not ${given}`);
  }
  if (!Number.isSafeInteger(tick)) {
    refuse(
      `a tick must be a safe whole number, not ${tick}; ` +
        'round it down, so that every replica has the same one, or use a bigint',
    );
  }
  return { tick: String(tick), type: 'number' };
}

export function reviveTick({ tick, type }: StoredTick): Tick {
  if (type === 'bigint') return BigInt(tick);
  return type === 'date' ? new Date(Number(tick)) : Number(tick);
}

export function encodeRecord(record: OnceRecord): string {
  return JSON.stringify({ recipe: 'once', version: 1, ...record });
}

export function decodeRecord(path: string, data: Buffer): OnceRecord {
  return parseStored<OnceRecord>(
    'once',
    path,
    data,
    ({ tick, type, mode, state, id, token, startedAt, endedAt = 0 }) =>
      [tick, token].every(isDigits) &&
      [startedAt, endedAt].every(Number.isFinite) &&
      TYPES.includes(type) &&
      MODES.includes(mode) &&
      STATES.includes(state) &&
      typeof id === 'string',
  );
}

/** As milliseconds, the years 1973 to 5138. Counters, hours and seconds are below, nanoseconds above. */
const isTime = ({ tick }: StoredTick): boolean => Number(tick) >= 1e11 && Number(tick) < 1e14;

/** One date among counters would have every later tick skipped, in silence and for good. */
export function checkComparable(path: string, last: StoredTick, next: StoredTick): void {
  if ((last.type === 'date') === (next.type === 'date') || isTime(last) === isTime(next)) return;
  refuse(
    `${path} last ran for the ${last.type} ${last.tick}, which cannot be compared with the ` +
      `${next.type} ${next.tick}; give every replica the same kind of tick, or use a new path`,
  );
}

/** Whether the record leaves nothing to do for `tick`. Once true, no later record makes it false. */
export function covers(last: OnceRecord, { tick }: StoredTick, mode: OnceMode): boolean {
  if (BigInt(last.tick) !== BigInt(tick)) return BigInt(last.tick) > BigInt(tick);
  // Where replicas differ in mode, a second run needs the consent of both.
  return last.state === 'done' || last.mode === 'at-most-once' || mode === 'at-most-once';
}
