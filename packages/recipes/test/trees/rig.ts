import type { Client, Request, Transport } from '@zk-docent/core';
import { isHousekeeping, type World } from '#support';
import { transportFor } from '../../../../test/support/backends';

export const code = (code: string, message: RegExp = /./) => ({
  code,
  message: expect.stringMatching(message),
});

const isWork = (request: Request) => !isHousekeeping(request);

/** The requests of a client, less its heartbeats. */
export const work = (world: World, client: Client) => world.requests(client).filter(isWork);

/** A client whose requests can be held up at a chosen point, and whose peak load is measured. */
export async function gated(world: World) {
  const inner = transportFor(world.backend);
  let trap: { when: (request: Request) => boolean; action: () => Promise<unknown> } | undefined;
  let held: (() => void)[] | undefined;
  let inFlight = 0;
  const load = { peak: 0 };

  const transport: Transport = {
    name: inner.name,
    capabilities: inner.capabilities,
    scheme: inner.scheme,
    resolve: inner.resolve?.bind(inner),
    open(options, listener) {
      const connection = inner.open(options, listener);
      let dropped = false;
      return {
        get lastZxid() {
          return connection.lastZxid;
        },
        drop() {
          dropped = true;
          connection.drop();
        },
        send(request, reply) {
          const weight = Number(isWork(request));
          load.peak = Math.max(load.peak, (inFlight += weight));
          if (trap && isWork(request) && trap.when(request)) {
            const { action } = trap;
            const queue: (() => void)[] = (held = []);
            trap = undefined;
            void action().finally(() => {
              held = undefined;
              for (const send of queue) send();
            });
          }
          const send = () => {
            if (dropped) return;
            connection.send(request, (failure, result) => {
              inFlight -= weight;
              reply(failure, result);
            });
          };
          if (held) held.push(send);
          else send();
        },
      };
    },
  };

  /** Runs `action` to its end before the next request that `when` picks, or the nth, is sent. */
  function before(when: number | ((request: Request) => boolean), action: () => Promise<unknown>) {
    let seen = 0;
    const sprung = { value: false };
    trap = {
      when: typeof when === 'number' ? () => seen++ === when : when,
      action: async () => {
        sprung.value = true;
        await action();
      },
    };
    /** Takes the trap away, and tells whether it was sprung. */
    return () => {
      trap = undefined;
      return sprung.value;
    };
  }
  return { client: await world.connect({ transport }), before, load };
}

/** Creates the paths, which must be listed parents first. */
export async function plant(client: Client, paths: string[]) {
  await Promise.all(paths.map((path) => client.create(path)));
}

/** A root and a full tree below it, parents first. */
export function fullTree(root: string, width: number, depth: number) {
  const paths = [root];
  for (let level = [root]; depth-- > 0; paths.push(...level)) {
    level = level.flatMap((path) => Array.from({ length: width }, (_, i) => `${path}/n${i}`));
  }
  return paths;
}

export const textOf = async (client: Client, path: string) => String((await client.get(path)).data);
