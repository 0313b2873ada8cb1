import type { Request } from '@zk-docent/core';
import type { RequestMatch } from '@zk-docent/transport-fake';
import { Host } from './host';
import { duration, type Fault } from './timing';
import type { World } from './world';

const OPS: Request['op'][] = [
  'create',
  'create',
  'delete',
  'children',
  'get',
  'exists',
  'set',
  'multi',
];

function target({ dice }: World): RequestMatch {
  return dice.oneIn(3) ? {} : { op: dice.pick(OPS) };
}

export function loseReply(world: World, host: Host, match: RequestMatch): void {
  const sprung = (): void => {
    world.note('fault: lost reply', host);
    // The outcome then has to be found out late, perhaps in another session.
    if (!world.dice.oneIn(4)) return;
    world.runtime.defer(() => void (world.calm || partition(world, host)));
  };
  host.route.traps.push({ match, mishap: 'lose-reply', sprung });
}

function seize(world: World, path: string): void {
  world.seized.set(path, { at: world.now, noticed: false });
}

/** The faults that strike one client, its network or its nodes. */
export const CLIENT_FAULTS: Record<string, Fault> = {
  cut(world, host) {
    world.note('fault: cut', host);
    host.cut();
  },

  loseReply: (world, host) => loseReply(world, host, target(world)),

  loseRequest(world, host) {
    const sprung = (): void => world.note('fault: lost request', host);
    host.route.traps.push({ match: target(world), mishap: 'lose-request', sprung });
  },

  throttle(world, host) {
    const sprung = (): void => world.note('fault: throttled', host);
    host.route.traps.push({ match: target(world), mishap: { code: 'THROTTLED' }, sprung });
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
    if (world.dice.oneIn(2) || !world.mayEndSessions) return;
    // While servers are in trouble the end takes long to commit, and a write may be held up meanwhile.
    if (world.ensemble.config.localSessions && world.disturbedUntil > world.now) return;
    const { sessionId } = host.client;
    if (!world.ensemble.foremost.sessions.has(sessionId)) return;
    host.disturb(0);
    world.ensemble.expire(sessionId, () => {
      world.note('fault: expiry', host);
      host.disturb(0);
      for (const { path, owner } of world.tree.ephemerals()) {
        if (owner === sessionId) seize(world, path);
      }
    });
  },

  deleteNode(world, host) {
    const { dice, tree } = world;
    // A counter's receipt is its only evidence, so deleting that would be forging it.
    const nodes = tree.ephemerals().filter(({ path }) => !path.startsWith('/counter'));
    if (nodes.length === 0) return;
    const own = nodes.filter(({ owner }) => owner === host.client.sessionId);
    const { path } = dice.pick(own.length > 0 ? own : nodes);
    const doomed = (dice.oneIn(5) && path.slice(0, path.lastIndexOf('/'))) || path;
    tree.delete(doomed, () => {
      const what = doomed === path ? 'fault: deleted node' : 'fault: deleted parent';
      world.note(what, undefined, doomed);
      for (const node of tree.ephemerals()) {
        if (`${node.path}/`.startsWith(`${doomed}/`)) seize(world, node.path);
      }
    });
  },

  async close(world, host, seats) {
    await host.runtime.sleep(1);
    if (host.closed || world.dice.oneIn(2) || !world.mayEndSessions) return;
    world.note('fault: close', host);
    const closing = host.client.close();
    seats[seats.indexOf(host)] = await new Host(world, `${host.name}'`).start();
    await closing;
  },
};

async function partition(world: World, host: Host): Promise<void> {
  if (host.route.partition) return;
  const time = duration(world);
  const direction = world.dice.pick(['both', 'to-server', 'to-client'] as const);
  world.note('fault: partition', host, `${direction} for ${time}`);
  host.disturb(time);
  host.route.partition = direction;
  await world.runtime.sleep(time);
  host.heal();
}
