// The modules' own clock and timers, which Jest's fake timers leave alone.
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE = 20_000;
const LATE = Symbol('late');

/**
 * Polls until `condition` gives something truthy, and returns that. Fails after 20 s, also if the
 * condition hangs, and at once if it throws.
 */
export async function until<T>(
  condition: () => T | Promise<T>,
  what = String(condition),
): Promise<NonNullable<T>> {
  // Made here, so that its stack shows the caller.
  const failure = new Error(`Gave up after ${PATIENCE} ms of waiting for: ${what}`);
  const deadline = performance.now() + PATIENCE;
  for (let pause = 1; ; pause = Math.min(pause * 2, 20)) {
    const answered = new AbortController();
    const left = deadline - performance.now();
    // Never less than a second, so that a stalled test still gets a last look.
    const late = sleep(Math.max(left, 1000), LATE, { signal: answered.signal }).catch(() => LATE);
    try {
      const value = await Promise.race([condition(), late]);
      if (value && value !== LATE) return value as NonNullable<T>;
    } finally {
      answered.abort();
    }
    if (left <= 0) throw failure;
    await sleep(pause);
  }
}
