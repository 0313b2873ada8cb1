import type { Failure } from '../errors';
import { Retry } from '../retry';
import type { Runtime, Timer } from '../runtime';

const FIRST_PAUSE = 100;
const LONGEST_PAUSE = 2000;

/** Whether the same request may well succeed later. */
export function isPassing(failure: Failure | undefined): boolean {
  return failure !== undefined && Retry.codes.includes(failure.code);
}

/** The work that a busy server turned down on the current link. One timer serves all of it. */
export class Retries {
  private tasks: (() => void)[] = [];
  private timer: Timer | undefined;
  private pause = FIRST_PAUSE;
  private triedAt = -Infinity;

  constructor(private readonly runtime: Runtime) {}

  later(task: () => void): void {
    this.tasks.push(task);
    if (this.timer) return;
    const stillBusy = this.runtime.now() - this.triedAt < LONGEST_PAUSE;
    this.pause = stillBusy ? Math.min(this.pause * 2, LONGEST_PAUSE) : FIRST_PAUSE;
    this.timer = this.runtime.after(this.pause * (1 - this.runtime.random() / 2), () => {
      this.timer = undefined;
      this.triedAt = this.runtime.now();
      for (const each of this.tasks.splice(0)) each();
    });
  }

  /** The link has ended, and the next one sets every watch anew. */
  clear(): void {
    this.timer?.cancel();
    this.timer = undefined;
    this.tasks = [];
  }
}
