import type { Runtime, Timer } from '@zk-docent/core';

const FIRST_PAUSE = 500;
const LONGEST_PAUSE = 30_000;

/** Calls `look` after a pause that doubles each time, until it is stopped. */
export class Poll {
  private timer: Timer | undefined;
  private pause = FIRST_PAUSE;

  constructor(
    private readonly runtime: Runtime,
    private readonly look: () => void,
  ) {}

  /** Has `look` called once more, unless that is already due. */
  again(): void {
    this.timer ??= this.runtime.after(this.pause, () => {
      this.timer = undefined;
      this.pause = Math.min(this.pause * 2, LONGEST_PAUSE);
      this.look();
    });
  }

  stop(): void {
    this.timer?.cancel();
    this.timer = undefined;
    this.pause = FIRST_PAUSE;
  }
}
