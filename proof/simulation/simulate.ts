import { setImmediate as nextTurn } from 'node:timers/promises';
import { checkRest } from './checks/rest';
import { barrier, doubleBarrier } from './work/barriers';
import { counter } from './work/counter';
import { latch, selector } from './work/elections';
import { elasticSemaphore, multiLock, mutex, readWrite, semaphore } from './work/locks';
import { Stage } from './work/stage';
import { storm } from './world/faults';
import { Host } from './world/host';
import { type Violation, World } from './world/world';

const WORKLOADS = [
  ...[mutex, readWrite, readWrite, multiLock, semaphore, elasticSemaphore],
  ...[latch, selector, barrier, doubleBarrier, counter],
];

/** How long the waiters have once the faults stop, in session timeouts. */
const PATIENCE = 20;
/** Far more than any run needs, so reaching it means that something spins. */
const MOST_STEPS = 200_000;

/** What one seed came to. */
export interface Run {
  violation: Violation | undefined;
  counts: Record<string, number>;
}

async function play(world: World): Promise<void> {
  const { dice, runtime, sessionTimeout } = world;
  const names = ['c1', 'c2', 'c3', 'c4'].slice(0, dice.between(2, 4));
  const seats = await Promise.all(names.map((name) => new Host(world, name).start()));
  const stage = new Stage(world, seats);
  const first = dice.pick(WORKLOADS);
  for (const workload of new Set([first, dice.oneIn(4) ? dice.pick(WORKLOADS) : first])) {
    workload(stage);
  }
  await storm(world, seats);

  const watchdog = runtime.after(PATIENCE * sessionTimeout, () => {
    const stuck = [...stage.calls].map(({ host, what }) => `${what} on ${host.name}`);
    world.fail('every waiter is served', `still waiting: ${stuck.join(', ')}`);
  });
  await Promise.all(stage.actors);
  watchdog.cancel();
  for (const prop of stage.props) await prop[Symbol.asyncDispose]();
  // Time for the sessions of closed clients to expire, and for the last timers to run out.
  await runtime.sleep(Math.max(sessionTimeout, 1000) + 50);
  checkRest(world, stage.residue);

  await Promise.all(seats.map(({ client }) => client.close()));
  await runtime.sleep(1);
  checkRest(world, 0);
  if (world.fake.sessions().length > 0) world.fail('no node left', 'a session outlived its close');
}

/** Runs one seed. Runs must not overlap, as a process has one stream of unhandled rejections. */
export async function simulate(seed: number, trace?: (line: string) => void): Promise<Run> {
  const world = new World(seed, trace);
  const { scheduler, invariants, counts } = world;
  const stray = (error: unknown): void =>
    world.fail('no stray error', (error instanceof Error && error.stack) || String(error));
  process.on('unhandledRejection', stray).on('uncaughtException', stray);
  let over = false;
  play(world).then(() => (over = true), stray);
  await scheduler
    .run(() => {
      for (const invariant of invariants) invariant();
      if (scheduler.steps > MOST_STEPS) world.fail('nothing spins', `${MOST_STEPS} steps`);
      return !over && !world.violation;
    })
    .catch(stray);
  if (!over) world.fail('every waiter is served', 'nothing is left to run');
  await world.fake.close();
  // Node reports unhandled rejections only once the ticks have run out.
  await nextTurn();
  process.off('unhandledRejection', stray).off('uncaughtException', stray);
  return { violation: world.violation, counts: { ...counts, steps: scheduler.steps } };
}
