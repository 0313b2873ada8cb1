import { getEventListeners } from 'node:events';
import { coreOf } from '../../../packages/core/src/core';
import type { Host } from '../world/host';
import type { World } from '../world/world';

/** The watch table, the sweeper, the queues and the drain each follow the connection for a client's life. */
const STANDING_OBSERVERS = 4;

/** The size of a private set. It throws if the field is renamed, so the check cannot go blind. */
function sizeOf(owner: object | undefined, field: string): number {
  return (Reflect.get(owner as object, field) as Set<unknown>).size;
}

/** An open client keeps one timer, for its heartbeat. */
export const isIdle = (host: Host): boolean => host.runtime.pending <= (host.closed ? 0 : 1);

function checkHost(host: Host, residue: number): void {
  const { world, client, runtime } = host;
  const { connector, watches, sweeper } = coreOf(client);
  const atMost = (most: number, count: number, check: string, what: string): void => {
    if (count > most) world.fail(check, `${host.name} has ${count} ${what}`);
  };
  const listeners = host.signals.flatMap((signal) => getEventListeners(signal, 'abort'));
  atMost(0, listeners.length, 'no listener left', 'abort listeners');
  atMost(0, watches.size, 'no watch left', 'watched paths');
  atMost(0, sizeOf(connector.session, 'holders'), 'no listener left', 'holders in its session');
  if (!isIdle(host)) world.fail('no timer left', `${host.name} has ${runtime.pending} timers`);
  if (host.closed) return;
  if (!host.connected) world.fail('the client comes back', `${host.name} is ${client.state}`);
  for (const link of host.links) {
    const left = link.server.store.watches.count(link);
    atMost(host.native ? residue : 0, left, 'no watch left', 'on the server');
  }
  atMost(STANDING_OBSERVERS, sizeOf(connector, 'observers'), 'no listener left', 'observers');
  atMost(0, connector.contenders, 'no listener left', 'queues');
  atMost(0, sizeOf(sweeper, 'waiting'), 'no node left', 'removals to make');
}

/**
 * Checks that work which has ended left nothing behind. `residue` is how many watches on lasting
 * nodes a client like native, which cannot remove one, may leave on the server. `kept` are
 * the ephemeral nodes that the work itself has left.
 */
export function checkRest(world: World, residue: number, kept?: Set<string>): void {
  for (const { path } of world.tree.ephemerals()) {
    if (!kept?.has(path)) world.fail('no node left', `${path} is an orphan`);
  }
  for (const host of world.hosts) checkHost(host, residue);
}
