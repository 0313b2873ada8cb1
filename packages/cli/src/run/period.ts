import { InvalidArgumentError } from 'commander';
import { duration } from '../arguments';

/** Schedules name whole minutes, so half a minute before one is as far from any start as can be. */
const EARLIEST = 30_000;

function atLeast(least: string): (text: string) => number {
  return (text) => {
    const value = duration(text);
    if (value >= duration(least) && value <= duration('366d')) return value;
    throw new InvalidArgumentError(`Give a time from ${least} to 366d.`);
  };
}

export const period = atLeast('1s');
export const offset = atLeast('0');

/**
 * The start of the period that a run at `now` belongs to. Periods count from 1970 in UTC, so that
 * machines agree whatever their time zone. A run just before a period belongs to it: its scheduler
 * meant that one, and has a clock that is ahead of ours. It is a time and not a count of periods,
 * so that it can still be compared when the length is changed.
 */
export function tickAt(now: number, length: number, offset = 0): Date {
  const early = Math.min(EARLIEST, length / 4);
  return new Date(Math.floor((now + early - offset) / length) * length + offset);
}
