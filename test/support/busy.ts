import type { Client, ErrorCode, Request } from '@zk-docent/core';
import { transportFor } from './backends';
import type { World } from './world';

/** Says which requests the server skips, and with which code. It may be changed at any time. */
export interface Busy {
  refuses(request: Request): ErrorCode | false | undefined;
  refused: Request[];
}

/** A client whose server, on any backend, refuses chosen requests as a throttling one does. */
export async function busyClient(world: World): Promise<[Client, Busy]> {
  const inner = transportFor(world.backend);
  const busy: Busy = { refuses: () => false, refused: [] };
  const client = await world.connect({
    transport: {
      name: inner.name,
      capabilities: inner.capabilities,
      scheme: inner.scheme,
      resolve: inner.resolve?.bind(inner),
      open(options, listener) {
        const connection = inner.open(options, listener);
        const send = connection.send.bind(connection);
        connection.send = (request, reply) => {
          const code = busy.refuses(request);
          if (!code) return send(request, reply);
          // The ping keeps the refusal in the request's place among the replies.
          send({ op: 'ping' }, () => {
            busy.refused.push(request);
            reply({ code });
          });
        };
        return connection;
      },
    },
  });
  return [client, busy];
}

/** Refuses the first request that `match` picks, and no other. */
export function throttleOnce(match: (request: Request) => boolean): Busy['refuses'] {
  let done = false;
  return (request) => !done && (done = match(request)) && 'THROTTLED';
}
