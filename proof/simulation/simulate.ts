import { checkRest, isIdle } from './checks/rest';
import { type Run, run } from './run';
import { barrier, doubleBarrier } from './work/barriers';
import { caches } from './work/caches';
import { counter } from './work/counter';
import { latch, selector } from './work/elections';
import { drain, lockManager } from './work/lock-manager';
import { elasticSemaphore, freshLocks, multiLock, mutex, readWrite, semaphore } from './work/locks';
import { once } from './work/once';
import { partitioner } from './work/partitioner';
import { persistentNodes } from './work/persistent-nodes';
import { Stage } from './work/stage';
import { watches } from './work/watches';
import { writes } from './work/writes';
import { Host } from './world/host';
import { storm } from './world/storm';
import { type Trace, World } from './world/world';

const WORKLOADS = [
  ...[mutex, readWrite, readWrite, multiLock, freshLocks, semaphore, elasticSemaphore],
  ...[latch, selector, barrier, doubleBarrier, counter],
  ...[writes, writes, watches, caches, persistentNodes],
  ...[lockManager, drain, once, partitioner],
];

/** How long the waiters have once the faults stop, in session timeouts. */
const PATIENCE = 20;
/** For how long a client goes on looking for a node whose create may still arrive. */
const LATE_SEARCH = 20_000;

async function play(world: World): Promise<void> {
  const { dice, runtime, sessionTimeout, ensemble } = world;
  const names = ['c1', 'c2', 'c3', 'c4'].slice(0, dice.between(2, 4));
  const seats = await Promise.all(names.map((name) => new Host(world, name).start()));
  const stage = new Stage(world, seats);
  // A handshake that was held up can open a session after its client has given up on it.
  let lastOpened = 0;
  world.onCommit.push(({ job }) => {
    if (job.order.op === 'createSession') lastOpened = world.now;
  });
  const first = dice.pick(WORKLOADS);
  // These two settings bear most on what becomes of a write in doubt.
  const { localSessions, observer } = ensemble.config;
  const second = (localSessions || observer) && !dice.oneIn(4) ? writes : dice.pick(WORKLOADS);
  for (const workload of new Set([first, dice.oneIn(5) ? second : first])) workload(stage);
  await storm(world, seats);

  const watchdog = runtime.after(PATIENCE * sessionTimeout, () => {
    const stuck = [...stage.calls].map(({ host, what }) => `${what} on ${host.name}`);
    world.fail('every waiter is served', `still waiting: ${stuck.join(', ')}`);
  });
  await Promise.all(stage.actors);
  watchdog.cancel();
  for (const prop of stage.props) await prop[Symbol.asyncDispose]();
  for (const { aborts } of world.hosts) for (const timer of aborts) timer.cancel();
  // Time for the sessions of closed clients to expire, and for the last timers to run out.
  await runtime.sleep(Math.max(world.expiry, 1050));
  await world.until(() => world.now > lastOpened + world.expiry);
  const limit = world.now + Math.max(LATE_SEARCH, 2 * sessionTimeout) + 2000;
  await world.until(() => world.now > limit || world.hosts.every(isIdle), 1000);
  checkRest(world, stage.residue, stage.kept);
  // Messages that were held up renew a session after its client has given it up.
  const inUse = (id: bigint): boolean => seats.some(({ client }) => client.sessionId === id);
  const latest = world.now + world.expiry;
  await world.until(() => world.now > latest || [...ensemble.foremost.sessions].every(inUse), 1000);

  // A stale handshake can take a session from its connection, which then ends at its next write.
  const moved = new Set<bigint>();
  world.onCommit.push(({ job }, { failure }) => {
    if (failure?.code === 'SESSION_MOVED') moved.add(job.sessionId);
  });
  await Promise.all(seats.map(({ client }) => client.close()));
  await runtime.sleep(1);
  checkRest(world, 0);
  if ([...ensemble.foremost.sessions].some((id) => !moved.has(id)))
    world.fail('no node left', 'a session outlived its close');
}

/** Runs one seed. */
export function simulate(seed: number, trace?: Trace): Promise<Run> {
  return run(new World(seed, trace), play);
}
