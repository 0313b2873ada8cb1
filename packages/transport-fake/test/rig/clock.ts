import { systemRuntime } from '@zk-docent/core';

/** A runtime whose time moves only in `advance`, and which can count its timers. */
export function manualClock() {
  let now = 0;
  let uuids = 0;
  let deferred = 0;
  const timers = new Set();
  const turn = () => new Promise((resolve) => systemRuntime.defer(resolve));
  const settle = async () => {
    do await turn();
    while (deferred > 0);
  };
  return {
    timers,
    now: () => now,
    wallClock: () => 1_700_000_000_000 + now,
    random: () => 0.5,
    uuid: () => `00000000-0000-4000-8000-${String(++uuids).padStart(12, '0')}`,
    defer(task) {
      deferred++;
      systemRuntime.defer(() => {
        deferred--;
        task();
      });
    },
    after(delay, task) {
      const timer = { at: now + delay, task, cancel: () => timers.delete(timer) };
      timers.add(timer);
      return timer;
    },
    /** Runs all that happens within `ms`, letting deferred work finish before each timer. */
    async advance(ms) {
      const until = now + ms;
      for (;;) {
        await settle();
        const [next] = [...timers].sort((a, b) => a.at - b.at);
        if (!next || next.at > until) break;
        next.cancel();
        now = next.at;
        next.task();
      }
      now = until;
    },
  };
}
