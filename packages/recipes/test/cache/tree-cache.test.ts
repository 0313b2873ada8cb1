import { Acl } from '@zk-docent/core';
import { TreeCache } from '@zk-docent/recipes';
import { backends, until, useWorld } from '#support';

describe.each(backends)('TreeCache on %s', (backend) => {
  const world = useWorld(backend);
  let client, other, root;
  beforeEach(async () => {
    [client, other, root] = [await world.connect(), await world.connect(), world.root];
  });
  const started = async (options?) => {
    const cache = new TreeCache(client, root, options);
    const seen = [];
    for (const type of ['created', 'changed', 'deleted']) {
      cache.on(type, (path) => seen.push(`${type} ${path.slice(root.length)}`));
    }
    cache.on('unreadable', (error) => seen.push(error.code));
    await cache.start();
    return { cache, seen };
  };

  test.each([0, 1, Infinity])('loads to depth %d', async (depth) => {
    await other.create(`${root}/a/b`, 'x', { parents: true });
    const { cache, seen } = await started({ depth });
    expect(seen).toEqual(['created ', 'created /a', 'created /a/b'].slice(0, depth + 1));
    expect(cache.size).toBe(seen.length);
    const recursive = world.requests(client).some(({ op }) => op === 'addWatch');
    expect(recursive).toBe(depth > 0 && world.capabilities.persistentWatches);
  });

  test.each(['cut', 'expire'])('sees a node made again at the same version: %s', async (fault) => {
    await other.create(`${root}/a`, 'old', { parents: true });
    const { cache, seen } = await started();
    const faults = world.faults(client);
    faults.partition();
    await faults[fault]();
    await other.delete(`${root}/a`);
    await other.create(`${root}/a`, 'new');
    faults.heal();
    await until(() => String(cache.get(`${root}/a`)?.data) === 'new');
    await other.set(`${root}/a`, 'newer');
    await until(() => seen.length === 5);
    expect(seen.slice(2)).toEqual(['deleted /a', 'created /a', 'changed /a']);
  });

  test('waits for its root, and outlives it when it is reaped', async () => {
    const { cache } = await started({ depth: 1 });
    for (const name of ['a', 'b']) {
      await other.create(`${root}/${name}`, '', { parents: 'container' });
      await until(() => cache.children().has(name));
      await other.delete(`${root}/${name}`);
      await until(() => cache.size === 0);
    }
  });

  test('reports an unreadable node once, and goes on without it', async () => {
    await other.create(`${root}/secret`, '', { parents: true });
    await other.setAcl(`${root}/secret`, [{ ...Acl.open()[0], perms: 2 }]);
    const { cache, seen } = await started();
    await other.create(`${root}/b`);
    await until(() => cache.get(`${root}/b`));
    expect(seen).toEqual(['created ', 'NO_AUTH', 'created /b']);
    expect(world.requests(client).length).toBeLessThan(30);
  });

  test('rejects a pending start when the client closes, and any later one', async () => {
    const starting = new TreeCache(client, root).start().catch((error) => error.code);
    await client.close();
    expect(await starting).toBe('CLOSED');
    await expect(new TreeCache(client, root).start()).rejects.toMatchObject({ code: 'CLOSED' });
  });

  test('is silent after a listener closes it, and leaves no watch it can remove', async () => {
    await other.create(`${root}/a`, '', { parents: true });
    const { cache, seen } = await started();
    cache.on('changed', () => cache.close());
    await other.set(root, 'x');
    await until(() => cache.size === 0);
    await client.set(`${root}/a`, 'y');
    expect(seen.slice(2)).toEqual(['changed ']);
    if (world.capabilities.removeWatches) expect(await world.watchCount(client)).toBe(0);
  });
});
