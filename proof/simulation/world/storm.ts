import { CLIENT_FAULTS } from './client-faults';
import type { Host } from './host';
import { SERVER_FAULTS } from './server-faults';
import { type Fault, nextRequest } from './timing';
import type { World } from './world';

const FAULTS = Object.values({ ...CLIENT_FAULTS, ...SERVER_FAULTS });

/** Waits for a client to be in the middle of something, which a moment at random seldom finds. */
async function midCall(world: World): Promise<Host | undefined> {
  const { dice, runtime } = world;
  const host = await nextRequest(world, () => dice.oneIn(2));
  await runtime.sleep(dice.random() * dice.pick([0, 1, 6]));
  return host;
}

/**
 * Injects faults for a while, and resolves when all are over. Each run has only some kinds, since
 * one kind often hides what another would show.
 */
export async function storm(world: World, seats: Host[]): Promise<void> {
  const { dice, runtime, ensemble } = world;
  const rarity = dice.pick([2, 4, 8]);
  const kinds = [dice.pick(FAULTS), ...FAULTS.filter(() => dice.oneIn(rarity))];
  const { localSessions, observer } = ensemble.config;
  if (localSessions || observer) kinds.push(SERVER_FAULTS.strandWrite as Fault);
  const gap = world.sessionTimeout / dice.pick([15, 5, 2]);
  const running: (Promise<void> | void)[] = [];
  for (const end = world.now + (1 + dice.random()) * world.sessionTimeout; world.now < end;) {
    await runtime.sleep(dice.oneIn(3) ? dice.random() * 10 : dice.random() * gap);
    const busy = dice.oneIn(3) ? undefined : await midCall(world);
    const host = busy && seats.includes(busy) ? busy : dice.pick(seats);
    running.push(dice.pick(kinds)(world, host, seats));
  }
  await Promise.all(running);
  await world.until(() => ensemble.whole);
  for (const host of world.hosts) {
    host.route.traps = [];
    host.heal();
  }
  world.calm = true;
  world.log(undefined, 'the faults have stopped');
}
