import { type Runtime, type WaitOptions, ZkError } from '@zk-docent/core';
import { checkDuration, checkSignal, onAbort } from '@zk-docent/core/internal';

/** The one timeout and signal of a call that may have to open its client first. */
export class Budget {
  private readonly timeout: number;
  private readonly signal: AbortSignal | undefined;
  private readonly startedAt: number;

  constructor(
    private readonly runtime: Runtime,
    options: WaitOptions,
  ) {
    const { timeout = Infinity, signal } = options;
    this.timeout = checkDuration('timeout', timeout);
    this.signal = checkSignal(signal);
    this.startedAt = runtime.now();
    if (signal?.aborted) throw signal.reason;
  }

  /** What is left. A timeout that has run out must not become 0, which means one try. */
  get options(): { timeout: number; signal: AbortSignal | undefined } {
    const left = this.timeout - (this.runtime.now() - this.startedAt);
    return { timeout: this.timeout && Math.max(left, Number.MIN_VALUE), signal: this.signal };
  }

  /** Waits for a connection that others share, so giving up leaves it running. */
  connection<T>(opening: Promise<T>): Promise<T> {
    const { timeout, signal } = this.options;
    const cleanUps: (() => void)[] = [];
    return new Promise<T>((resolve, reject) => {
      opening.then(resolve, reject);
      if (signal) cleanUps.push(onAbort(signal, () => reject(signal.reason)));
      if (timeout === 0 || timeout === Infinity) return;
      const timer = this.runtime.after(timeout, () => {
        const detail = `ZooKeeper was out of reach after ${this.timeout} ms; check the cell's servers`;
        reject(new ZkError('TIMEOUT', { detail }));
      });
      cleanUps.push(() => timer.cancel());
    }).finally(() => cleanUps.forEach((cleanUp) => cleanUp()));
  }
}
