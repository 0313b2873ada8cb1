import type { Request } from '@zk-docent/core';
import type { Host } from './host';
import type { World } from './world';

/** Does harm, and resolves when that is over. */
export type Fault = (world: World, host: Host, seats: Host[]) => Promise<void> | void;

/** Half of them end near the moments when a lease lapses and a session expires. */
export function duration({ dice, sessionTimeout }: World): number {
  if (dice.oneIn(2)) return dice.span(sessionTimeout);
  return dice.between(sessionTimeout / 2, sessionTimeout * 1.6);
}

/** Whether a call asked for it, as against a heartbeat or a barrier. */
function isWork(request: Request): boolean {
  if ('path' in request) return request.op !== 'sync' && !request.path.startsWith('/zookeeper');
  return request.op === 'multi' ? request.requests.length > 0 : request.op !== 'ping';
}

/** Gives the next client to send a request that is `wanted`, unless that takes long. */
export function nextRequest(
  world: World,
  wanted: (request: Request) => boolean,
): Promise<Host | undefined> {
  return new Promise((resolve) => {
    const end = (host?: Host): void => {
      timer.cancel();
      world.onSend.delete(listen);
      resolve(host);
    };
    const listen = (host: Host, request: Request): void => {
      if (host.client && isWork(request) && wanted(request)) end(host);
    };
    const timer = world.runtime.after(100, end);
    world.onSend.add(listen);
  });
}
