import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Violation, World } from './world/world';

/** Far more than any run needs, so reaching it means that something spins. */
const MOST_STEPS = 400_000;

/** What one run came to. */
export interface Run {
  violation: Violation | undefined;
  counts: Record<string, number>;
}

/**
 * Runs the clock until `play` ends or a check fails. Runs must not overlap, as a process has one
 * stream of unhandled rejections.
 */
export async function run(world: World, play: (world: World) => Promise<void>): Promise<Run> {
  const { scheduler, ensemble } = world;
  const stray = (error: unknown): void =>
    world.fail('no stray error', (error instanceof Error && error.stack) || String(error));
  process.on('unhandledRejection', stray).on('uncaughtException', stray);
  let over = false;
  world
    .until(() => ensemble.whole, 5)
    .then(() => play(world))
    .then(() => (over = true), stray);
  await scheduler
    .run(() => {
      world.check();
      if (scheduler.steps > MOST_STEPS) world.fail('nothing spins', `${MOST_STEPS} steps`);
      return !over && !world.violation;
    })
    .catch(stray);
  // Node reports unhandled rejections only once the ticks have run out.
  await nextTurn();
  process.off('unhandledRejection', stray).off('uncaughtException', stray);
  const counts = { ...Object.fromEntries(world.counts), steps: scheduler.steps };
  world.clear();
  return { violation: world.violation, counts };
}
