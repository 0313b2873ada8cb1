import { isWrite } from '../ensemble/job';
import { masterOf } from '../ensemble/learner';
import type { Server } from '../ensemble/server';
import type { Host } from './host';
import { duration, type Fault, nextRequest } from './timing';
import type { World } from './world';

type Undo = () => void;

/** What hurts a server may reach any client, and goes on until the servers have regrouped. */
async function last(world: World, time: number, undo: Undo[]): Promise<void> {
  world.disturb(time + 20);
  await world.runtime.sleep(time);
  for (const each of undo) each();
  await world.until(() => {
    world.disturb(world.ensemble.whole ? 20 : world.sessionTimeout / 10);
    return world.ensemble.whole;
  });
}

/**
 * A leader that wakes after most of a session timeout has not heard of the followers' clients, and
 * may end a session just after it has made its node. The guarantees assume otherwise, so such a
 * node counts as taken by force. Older nodes get no such allowance.
 */
function allowForLateExpiry(world: World, wakesAt: number): void {
  const paths = (): string[] => [...world.tree.ephemerals()].map(({ path }) => path);
  const older = new Set(paths());
  let fresh: string[] = [];
  world.onCommit.push(({ job }) => {
    if (world.now < wakesAt || world.now > wakesAt + world.ensemble.config.tickTime / 2) return;
    const ended = job.order.op === 'closeSession' ? fresh : [];
    for (const path of ended.filter((each) => !world.tree.get(each))) {
      world.seized.set(path, { at: world.now, noticed: false });
    }
    fresh = paths().filter((path) => !older.has(path));
  });
}

/** While one server is out, others are mostly spared. With no quorum, clients do little but dial. */
function isSpared({ dice, ensemble }: World): boolean {
  const isOut = ({ serving, runtime }: Server): boolean => !serving || runtime.stalled;
  return (ensemble.servers.some(isOut) || ensemble.isSplit) && !dice.oneIn(8);
}

/** The leader, a busy client's server, or any. */
function victim({ dice, ensemble }: World, busy: Server): Server {
  return dice.pick([ensemble.leader?.server ?? busy, busy, dice.pick(ensemble.servers)]);
}

export function isolate(world: World, server: Server): Undo[] {
  return world.ensemble.servers.flatMap((other) => [server.hold(other), other.hold(server)]);
}

/** The followers' links are reset, so they elect at once. The leader hears only silence. */
export function depose(world: World, leader: Server): Undo[] {
  const undo = isolate(world, leader);
  for (const server of world.ensemble.servers) {
    if (masterOf(server) === leader && !server.runtime.stalled) server.resign();
  }
  return undo;
}

/** Lets a client's new connections through to `server` only. */
function confine(world: World, host: Host, server: Server): Undo {
  host.reach = [server];
  return () => (host.reach = world.ensemble.servers);
}

/** More often than not, a server's clients are cut off from the other servers along with it. */
function strandClients(world: World, server: Server): Undo[] {
  if (world.dice.oneIn(3)) return [];
  const its = world.hosts.filter((host) => host.server === server);
  return its.map((host) => confine(world, host, server));
}

export function kill(server: Server): Undo[] {
  if (server.down || server.runtime.stalled) return [];
  server.down = true;
  server.resign();
  return [() => (server.down = false)];
}

function overload(servers: Server[], share: number): Undo {
  for (const server of servers) server.overload = share;
  return () => servers.forEach((server) => (server.overload = 0));
}

/** The faults that strike servers, or the links between them. */
export const SERVER_FAULTS: Record<string, Fault> = {
  async crash(world, host) {
    if (isSpared(world)) return;
    const server = victim(world, host.server);
    const time = duration(world);
    world.note('fault: crash', server, `for ${time}`);
    await last(world, time, kill(server));
  },

  async outage(world) {
    if (isSpared(world) || !world.dice.oneIn(3)) return;
    const time = duration(world);
    world.note('fault: outage', undefined, `for ${time}`);
    await last(world, time, world.ensemble.servers.flatMap(kill));
  },

  async freeze(world, host) {
    const { runtime, down, name } = victim(world, host.server);
    if (down || runtime.stalled || isSpared(world)) return;
    const time = duration(world);
    world.note('fault: frozen server', { name }, `for ${time}`);
    runtime.stalled = true;
    const leads = world.ensemble.leader?.server.name === name;
    if (leads && time > world.sessionTimeout / 2) allowForLateExpiry(world, world.now + time);
    await last(world, time, [() => runtime.resume()]);
  },

  async isolate(world, host) {
    if (world.ensemble.servers.length === 1 || isSpared(world)) return;
    const server = victim(world, host.server);
    const time = duration(world);
    world.note('fault: isolated server', server, `for ${time}`);
    await last(world, time, [...isolate(world, server), ...strandClients(world, server)]);
  },

  async depose(world) {
    const { leader, servers } = world.ensemble;
    if (!leader || servers.length === 1 || isSpared(world)) return;
    // Long enough for a session to expire under the next leader.
    const time = world.dice.between(world.sessionTimeout, 2 * world.sessionTimeout);
    world.note('fault: deposed leader', leader.server, `for ${time}`);
    const { server } = leader;
    world.holdUntil = world.now + time;
    await last(world, time, [...depose(world, server), ...strandClients(world, server)]);
  },

  /** A server hears late from its master, or its master from it. */
  async lag(world, { server }) {
    const master = masterOf(server);
    if (!master) return;
    const time = duration(world);
    const behind = world.dice.oneIn(2);
    world.note(behind ? 'fault: lagging follower' : 'fault: late reports', server, `for ${time}`);
    await last(world, time, [behind ? master.hold(server) : server.hold(master)]);
  },

  /** A client loses its connection while its write is on the way to the leader, or to the disks. */
  async strandWrite(world) {
    const { dice, ensemble } = world;
    const host = await nextRequest(world, isWrite);
    if (!host) return;
    const master = masterOf(host.server);
    const time = dice.oneIn(4) ? duration(world) : dice.between(30, 200);
    const late = master && dice.oneIn(2);
    world.note(late ? 'fault: late write' : 'fault: slow disks', host, `for ${time}`);
    const undo = late ? [host.server.hold(master)] : ensemble.voters.map((s) => s.stallDisk());
    if (late && !ensemble.voters.includes(host.server)) undo.push(confine(world, host, master));
    if (dice.oneIn(3)) undo.push(overload(ensemble.servers, 0.4));
    world.runtime.after(dice.between(1, 8), () => host.cut());
    await last(world, time, undo);
  },

  async overload(world, host) {
    const time = world.dice.span(world.sessionTimeout / 2);
    world.note('fault: overload', host.server, `for ${time}`);
    await last(world, time, [overload([host.server], world.dice.pick([0.2, 0.5, 1]))]);
  },
};
