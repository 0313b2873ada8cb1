import { randomUUID } from 'node:crypto';
import timers from 'node:timers';

/** A pending call of {@link Runtime.after}. */
export interface Timer {
  cancel(): void;
}

/** The one source of time and randomness for the client, the recipes and the fake. */
export interface Runtime {
  /** Milliseconds on a clock that never goes back. */
  now(): number;
  /** Milliseconds since 1970, for timestamps only. No decision depends on it. */
  wallClock(): number;
  /** Calls `task` once, `delay` milliseconds from now. */
  after(delay: number, task: () => void): Timer;
  /** Like `after`, on a clock that a test's fake timers cannot stop. @internal */
  reallyAfter?(delay: number, task: () => void): Timer;
  /** Calls `task` on a later turn of the event loop, in order, with no time having to pass. */
  defer(task: () => void): void;
  /** A number from 0 up to, but not including, 1. */
  random(): number;
  /** A version 4 UUID in lower case. */
  uuid(): string;
}

/** Node fires a timer at once when its delay does not fit 32 bits. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** The module's own functions as they were at load, which a test's fake timers leave alone. */
const { setImmediate: nextTurn, setTimeout: setReal, clearTimeout: clearReal } = timers;

/** Real time and randomness. Clocks and timers are looked up at each use, so fake timers apply. */
export const systemRuntime: Runtime = {
  now: () => performance.now(),
  wallClock: () => Date.now(),
  after(delay, task) {
    let handle: NodeJS.Timeout;
    const arm = (left: number): void => {
      handle =
        left > LONGEST_TIMEOUT
          ? setTimeout(() => arm(left - LONGEST_TIMEOUT), LONGEST_TIMEOUT)
          : setTimeout(task, Math.ceil(left));
    };
    arm(delay);
    return { cancel: () => clearTimeout(handle) };
  },
  reallyAfter(delay, task) {
    const handle = setReal(task, delay);
    return { cancel: () => clearReal(handle) };
  },
  // Under fake timers, replies keep flowing.
  defer: (task) => void nextTurn(task),
  random: () => Math.random(),
  uuid: () => randomUUID(),
};
