import type { NodeData } from '@zk-docent/core';
import { TreeCache } from '@zk-docent/recipes';
import type { Host } from '../world/host';
import { Garden } from './garden';
import type { Stage, Workload } from './stage';

const levels = (path: string): number => path.split('/').length;
const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/'));

/** Builds a copy from the cache's events alone, each of which must fit those before it. */
function replay({ world }: Stage, host: Host, cache: TreeCache): Map<string, NodeData> {
  const copy = new Map<string, NodeData>();
  const expect = (fits: boolean, event: string, path: string): void => {
    world.note('cache events', host, `${event} ${path}`);
    if (!fits) world.fail("a cache's events add up", `${host.name} was told ${event} ${path}`);
  };
  cache.on('created', (path, node) => {
    expect(!copy.has(path) && (path === cache.path || copy.has(parentOf(path))), 'created', path);
    copy.set(path, node);
  });
  cache.on('changed', (path, node, { stat }) => {
    const known = copy.get(path)?.stat;
    expect(known?.mzxid === stat.mzxid && stat.czxid === node.stat.czxid, 'changed', path);
    copy.set(path, node);
  });
  cache.on('deleted', (path) => {
    const isLeaf = ![...copy.keys()].some((other) => parentOf(other) === path);
    expect(copy.delete(path) && isLeaf, 'deleted', path);
  });
  cache.on('unreadable', ({ code, path }) => expect(false, code, `${path}`));
  return copy;
}

export const caches: Workload = (stage) => {
  const { world } = stage;
  const { dice, tree } = world;
  const garden = new Garden(stage, '/cached');
  stage.residue += 2 * garden.paths.length;
  stage.repeat(dice.between(2, 4), async (host) => {
    const root = dice.pick([garden.root, garden.root, `${garden.root}/a`]);
    const depth = dice.pick([0, 1, Infinity, Infinity]);
    const cache = new TreeCache(host.client, root, { depth });
    const copy = replay(stage, host, cache);
    const isWrong = (path: string): boolean => {
      const covered = path.startsWith(root) && levels(path) - levels(root) <= depth;
      const node = covered ? tree.get(path) : undefined;
      return [cache.get(path), copy.get(path)].some(
        (each) => each?.stat.mzxid !== node?.mzxid || `${each?.data}` !== `${node?.data}`,
      );
    };
    const started = await stage.call(host, `cache ${root}`, (limits) => cache.start(limits));
    if (started.ok && dice.oneIn(3)) {
      await stage.pause(host);
    } else if (started.ok) {
      await garden.still;
      await stage.eventually('a cache catches up', () => {
        const wrong = !host.closed && garden.paths.find(isWrong);
        return wrong ? `${host.name}'s of ${root}, depth ${depth}, is wrong at ${wrong}` : false;
      });
    }
    await cache.close();
  });
};
