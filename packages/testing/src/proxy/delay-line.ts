// The modules' own clock and timers, which Jest's fake timers leave alone.
import { performance } from 'node:perf_hooks';
import { clearTimeout, setImmediate, setTimeout } from 'node:timers';
import { refuse } from '@zk-docent/core/internal';

const NAP = 0.05;
const napCell = new Int32Array(new SharedArrayBuffer(4));

export function checkDelay(ms: number): number {
  if (!Number.isFinite(ms) || ms < 0) refuse('a delay is a number of milliseconds, 0 or more');
  return ms;
}

/** Runs tasks in the order given, each no sooner than its delay. */
export class DelayLine {
  #queue: { due: number; task: () => void }[] = [];
  #timer: NodeJS.Timeout | undefined;

  push(delay: number, task: () => void): void {
    if (delay === 0 && this.#queue.length === 0) return task();
    if (this.#queue.push({ due: performance.now() + delay, task }) === 1) this.#wait(delay);
  }

  clear(): void {
    this.#queue = [];
    clearTimeout(this.#timer);
  }

  #wait(left: number): void {
    // A timer is only good to a millisecond, so the last one is spent turning the event loop.
    if (left >= 2) this.#timer = setTimeout(this.#run, Math.min(Math.floor(left) - 1, 60_000));
    else setImmediate(this.#run);
  }

  readonly #run = (): void => {
    const early = (this.#queue[0]?.due ?? 0) - performance.now();
    // Short naps keep those turns from taking a core away from the server.
    if (early > 2 * NAP) Atomics.wait(napCell, 0, 0, NAP);
    for (let next = this.#queue[0]; next; next = this.#queue[0]) {
      const left = next.due - performance.now();
      if (left > 0) return this.#wait(left);
      this.#queue.shift();
      next.task();
    }
  };
}
