import type { Client, ErrorCode, Request } from '@zk-docent/core';
import { transportFor } from './backends';
import { intercepted } from './intercepted';
import type { World } from './world';

/** Says which requests the server skips, and with which code. It may be changed at any time. */
export interface Busy {
  refuses(request: Request): ErrorCode | false | undefined;
  refused: Request[];
}

/** A client whose server, on any backend, refuses chosen requests as a throttling one does. */
export async function busyClient(world: World): Promise<[Client, Busy]> {
  const busy: Busy = { refuses: () => false, refused: [] };
  const transport = intercepted(transportFor(world.backend), (request, reply, connection) => {
    const code = busy.refuses(request);
    if (!code) return connection.send(request, reply);
    // The ping keeps the refusal in the request's place among the replies.
    connection.send({ op: 'ping' }, () => {
      busy.refused.push(request);
      reply({ code });
    });
  });
  return [await world.connect({ transport }), busy];
}

/** Refuses the first request that `match` picks, and no other. */
export function throttleOnce(match: (request: Request) => boolean): Busy['refuses'] {
  let done = false;
  return (request) => !done && (done = match(request)) && 'THROTTLED';
}
