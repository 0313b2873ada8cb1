import type { RequestMatch } from '@zk-docent/transport-fake';
import { Host } from './host';
import type { World } from './world';

/** Does harm, and resolves when that is over. */
type Fault = (world: World, host: Host, seats: Host[]) => Promise<void> | void;

const OPS = ['create', 'create', 'delete', 'children', 'get', 'exists', 'set', 'multi'] as const;

function target({ dice }: World): RequestMatch {
  return dice.oneIn(3) ? {} : { op: dice.pick(OPS) };
}

/** Half of them end near the moments when a lease lapses and a session expires. */
function duration({ dice, sessionTimeout }: World): number {
  if (dice.oneIn(2)) return dice.span(sessionTimeout);
  return dice.between(sessionTimeout / 2, sessionTimeout * 1.6);
}

function seize(world: World, path: string): void {
  world.seized.set(path, { at: world.now, noticed: false });
}

const FAULTS: Record<string, Fault> = {
  cut(world, host) {
    world.note('fault: cut', host);
    host.disturb(0);
    world.fake.disconnect(host.client);
  },

  loseReply(world, host) {
    void world.fake.loseReply(host.client, target(world)).then(() => {
      world.note('fault: lost reply', host);
      // The outcome then has to be found out late, perhaps in another session.
      if (!world.calm && world.dice.oneIn(4)) void partition(world, host);
    });
  },

  loseRequest(world, host) {
    const lost = world.fake.loseRequest(host.client, target(world));
    void lost.then(() => world.note('fault: lost request', host));
  },

  throttle(world, host) {
    const refused = world.fake.failNext(host.client, target(world), 'THROTTLED');
    void refused.then(() => world.note('fault: throttled', host));
  },

  partition,

  async delay(world, host) {
    if (host.lag > 0) return;
    const time = duration(world);
    host.lag = world.dice.span(world.sessionTimeout / 2);
    world.note('fault: delay', host, `up to ${host.lag} for ${time}`);
    host.disturb(time + 2 * host.lag);
    await world.runtime.sleep(time);
    host.lag = 0;
  },

  async stall(world, host) {
    if (host.runtime.stalled) return;
    const time = duration(world);
    world.note('fault: stall', host, `for ${time}`);
    host.disturb(time);
    host.stalledUntil = world.now + time;
    host.runtime.stalled = true;
    await world.runtime.sleep(time);
    host.runtime.resume();
  },

  /** An expiry before its time is an operator's act, of which no clock can warn. */
  expire(world, host) {
    if (world.dice.oneIn(2)) return;
    world.note('fault: expiry', host);
    host.disturb(0);
    for (const { path, owner } of world.ephemerals()) {
      if (owner === host.client.sessionId) seize(world, path);
    }
    world.fake.expire(host.client);
  },

  deleteNode(world, host) {
    const { dice, fake } = world;
    // A counter's receipt is its only evidence, so deleting that would be forging it.
    const nodes = world.ephemerals().filter(({ path }) => !path.startsWith('/counter'));
    if (nodes.length === 0) return;
    const own = nodes.filter(({ owner }) => owner === host.client.sessionId);
    const { path } = dice.pick(own.length > 0 ? own : nodes);
    const doomed = dice.oneIn(5) ? path.slice(0, path.lastIndexOf('/')) : path;
    world.note(
      doomed === path ? 'fault: deleted node' : 'fault: deleted parent',
      undefined,
      doomed,
    );
    for (const node of nodes) if (node.path.startsWith(doomed)) seize(world, node.path);
    fake.delete(doomed);
  },

  async outage(world, _host, seats) {
    if (!world.dice.oneIn(3)) return;
    const time = duration(world);
    world.note('fault: outage', undefined, `for ${time}`);
    for (const host of seats) host.disturb(time);
    world.fake.stop();
    await world.runtime.sleep(time);
    world.fake.start();
  },

  async close(world, host, seats) {
    await host.runtime.sleep(1);
    if (host.closed || world.dice.oneIn(2)) return;
    world.note('fault: close', host);
    const closing = host.client.close();
    seats[seats.indexOf(host)] = await new Host(world, `${host.name}'`).start();
    await closing;
  },
};

async function partition(world: World, host: Host): Promise<void> {
  if (host.partitioned) return;
  const time = duration(world);
  const direction = world.dice.pick(['both', 'to-server', 'to-client'] as const);
  world.note('fault: partition', host, `${direction} for ${time}`);
  host.disturb(time);
  host.partitioned = true;
  world.fake.partition(host.client, direction);
  await world.runtime.sleep(time);
  host.partitioned = false;
  world.fake.heal(host.client);
}

/** Waits for a client to be in the middle of something, which a moment at random seldom finds. */
async function midCall(world: World): Promise<Host | undefined> {
  const { dice, runtime } = world;
  const host = await new Promise<Host | undefined>((resolve) => {
    runtime.after(100, () => resolve(undefined));
    world.onRequest = (sender) => dice.oneIn(2) && resolve(sender);
  });
  world.onRequest = undefined;
  await runtime.sleep(dice.random() * dice.pick([0, 1, 6]));
  return host;
}

/**
 * Injects faults for a while, and resolves when all are over. Each run has only some kinds, since
 * one kind often hides what another would show.
 */
export async function storm(world: World, seats: Host[]): Promise<void> {
  const { dice, runtime } = world;
  const all = Object.values(FAULTS);
  const kinds = [dice.pick(all), ...all.filter(() => dice.oneIn(2))];
  const gap = dice.pick([60, 200, 500]);
  const running: (Promise<void> | void)[] = [];
  for (const end = world.now + 2 * world.sessionTimeout; world.now < end;) {
    await runtime.sleep(dice.oneIn(3) ? dice.random() * 10 : dice.random() * gap);
    const busy = dice.oneIn(3) ? undefined : await midCall(world);
    const host = busy && seats.includes(busy) ? busy : dice.pick(seats);
    running.push(dice.pick(kinds)(world, host, seats));
  }
  await Promise.all(running);
  for (const host of world.hosts) world.fake.clearFaults(host.client);
  world.calm = true;
  world.log(undefined, 'the faults have stopped');
}
