import type { Deadline } from '@zk-docent/core/internal';

/**
 * How many requests one call keeps in flight: enough to hide the round trips, and few enough that
 * a heartbeat sent behind them is answered in time.
 */
export const IN_FLIGHT = 128;

/**
 * Gives the results of `task` in the order of `items`, and runs up to {@link IN_FLIGHT} tasks
 * ahead of the consumer, who may append to `items` on the way.
 */
export async function* pipelined<T, R>(
  deadline: Deadline,
  items: readonly T[],
  task: (item: T) => Promise<R>,
): AsyncGenerator<R, void> {
  const ahead: Promise<R>[] = [];
  for (let next = 0; ;) {
    while (ahead.length < IN_FLIGHT && next < items.length) {
      const result = task(items[next++] as T);
      // It may fail before its turn, or after the consumer has left.
      result.catch(() => undefined);
      ahead.push(result);
    }
    const first = ahead.shift();
    if (!first) return;
    yield await first.catch((error: unknown) => deadline.traced(error));
  }
}
