import { isZkError, type ReadOptions, Retry, type WatchOptions } from '@zk-docent/core';
import type { Host } from '../world/host';
import { Garden } from './garden';
import type { Stage, Workload } from './stage';

const CHECK = 'a watch misses no change';
const MISSING = 'missing';
const retry = Retry.forever({ delay: 50 });

type Look = 'get' | 'exists' | 'children';

/** What there is to see of a node, as one string. Each change of its data has a new zxid. */
function truth({ world: { tree } }: Stage, path: string, look: Look): string {
  const node = tree.get(path);
  if (!node) return MISSING;
  return look === 'children' ? tree.children(path).sort().join() : `${node.mzxid}`;
}

async function read({ client }: Host, path: string, look: Look, how: ReadOptions): Promise<string> {
  try {
    if (look === 'children') return (await client.children(path, how)).sort().join();
    if (look === 'get') return `${(await client.get(path, how)).stat.mzxid}`;
    return `${(await client.exists(path, how))?.mzxid ?? MISSING}`;
  } catch (error) {
    if (isZkError(error, 'NO_NODE')) return MISSING;
    throw error;
  }
}

/** A read that leaves a watch. The watch fires once at most, and must if the node has changed. */
async function watchOnce(stage: Stage, garden: Garden, host: Host): Promise<void> {
  const { world } = stage;
  const path = world.dice.pick(garden.paths);
  const look = world.dice.pick(['get', 'exists', 'children'] as const);
  let calls = 0;
  let wanted = true;
  const watch = (): void => {
    world.note('watches fired', host, path);
    if (++calls > 1 || !wanted) world.fail('a watch fires once', `${host.name}'s on ${path}`);
  };
  const what = `${look} ${path}`;
  const seen = await stage.request(host, what, (how) => read(host, path, look, { ...how, watch }));
  const unwatch = (): void => {
    wanted = false;
    if (!host.closed) host.client.unwatch(path, watch);
  };
  if (!seen.ok || (seen.value === MISSING && look !== 'exists')) return void (wanted = false);
  if (world.dice.oneIn(4)) return unwatch();
  const missed = (): string | false =>
    calls === 0 &&
    !host.closed &&
    seen.value !== truth(stage, path, look) &&
    `${host.name} heard nothing after its ${what}`;
  stage.props.push({
    async [Symbol.asyncDispose]() {
      await garden.still;
      await stage.eventually(CHECK, missed);
      unwatch();
    },
  });
}

/** Reads again at each event, as the manual says to. The last read must be the truth. */
async function follow(stage: Stage, garden: Garden, host: Host): Promise<void> {
  const { world } = stage;
  const path = world.dice.pick(garden.paths);
  const kinds: WatchOptions[] = [
    {},
    { children: true },
    { persistent: true, children: true },
    { recursive: true },
  ];
  const options = world.dice.pick(
    host.native || world.ensemble.config.old ? kinds.slice(0, 2) : kinds,
  );
  const look = options.children && world.dice.oneIn(2) ? 'children' : 'get';
  const watcher = host.client.watch(options.recursive ? garden.root : path, options);
  let seen: string | undefined;
  const loop = async (): Promise<void> => {
    await watcher.ready;
    seen = await read(host, path, look, { retry });
    for await (const event of watcher) {
      world.note('watcher events', host, `${event.type} ${event.path}`);
      if (event.type !== 'resync' && event.path !== path) continue;
      seen = await read(host, path, look, { retry });
    }
  };
  let closing = false;
  const ended = loop().catch((error: unknown) => {
    if (isZkError(error, 'CLOSED') && (closing || host.closed)) return;
    world.fail('no stray error', `a watcher of ${path} on ${host.name}: ${String(error)}`);
  });
  if (world.dice.oneIn(3)) {
    await stage.pause(host);
  } else {
    await garden.still;
    await stage.eventually(
      CHECK,
      () =>
        !host.closed &&
        seen !== truth(stage, path, look) &&
        `${host.name} last saw ${seen} at ${path}, with ${JSON.stringify(options)}`,
    );
  }
  closing = true;
  await watcher.close();
  await ended;
}

export const watches: Workload = (stage) => {
  const { dice } = stage.world;
  const garden = new Garden(stage, '/watched');
  stage.residue += 2 * garden.paths.length;
  stage.repeat(dice.between(1, 3), (host) => watchOnce(stage, garden, host));
  stage.repeat(dice.between(2, 4), (host) => follow(stage, garden, host));
};
