import { Acl, Perms } from '@zk-docent/core';
import { deleteRecursive } from '@zk-docent/recipes';
import { backends, useWorld } from '#support';
import { code, fullTree, gated, plant, work } from './rig';

describe.each(backends)('deleteRecursive on %s', (backend) => {
  const world = useWorld(backend);

  it.each([
    ['wide', 1500, 1],
    ['bushy', 2, 9],
    ['deep', 1, 150],
  ])('takes one request a leaf and three a branch in a %s tree', async (_shape, width, depth) => {
    const paths = fullTree(world.root, width, depth);
    await plant(await world.connect(), paths);
    const { client, load } = await gated(world);
    const progress: number[] = [];
    const onProgress = (deleted: number) => progress.push(deleted);

    expect(await deleteRecursive(client, world.root, { onProgress })).toBe(paths.length);
    const leaves = width ** depth;
    expect(work(world, client)).toHaveLength(leaves + 3 * (paths.length - leaves));
    expect(load.peak).toBe(Math.min(leaves, 128));
    expect(progress).toEqual(paths.map((_, i) => i + 1));
    expect(await client.exists(world.root)).toBeNull();
  });

  it('gives 0 for a missing node, and spares a sibling whose name starts the same', async () => {
    const client = await world.connect();
    await client.create(`${world.root}/ab`, '', { parents: true });
    expect(await deleteRecursive(client, `${world.root}/a`)).toBe(0);
    expect(await client.children(world.root)).toEqual(['ab']);
  });

  it('finishes whichever of its requests another client creates or deletes ahead of', async () => {
    const other = await world.connect();
    const { client, before } = await gated(world);
    const rivals = [
      () => other.create(`${world.root}/n0/late/deep`, '', { parents: true }),
      () => deleteRecursive(other, `${world.root}/n1`),
      () => deleteRecursive(other, world.root),
    ];
    for (const rival of rivals) {
      for (let step = 0; step < 7; step++) {
        await plant(other, [...fullTree(world.root, 2, 1), `${world.root}/n0/leaf`]);
        const sprung = before(step, rival);
        await deleteRecursive(client, world.root);
        expect([sprung(), await client.exists(world.root)]).toEqual([true, null]);
      }
    }
  });

  it('finishes beside a client that creates below it as fast as it can', async () => {
    const [client, other] = [await world.connect(), await world.connect()];
    await plant(other, fullTree(world.root, 50, 1));
    let created = 0;
    const creating = (async () => {
      for (; created < 100; created++) await other.create(`${world.root}/more${created}`);
    })().catch((error) => expect(error).toMatchObject(code('NO_NODE')));
    const [deleted] = await Promise.all([deleteRecursive(client, world.root), creating]);
    expect([deleted, await client.exists(world.root)]).toEqual([51 + created, null]);
  });

  it('sends the delete of a contested node right behind that of its child', async () => {
    const other = await world.connect();
    const { client, before, load } = await gated(world);
    await plant(other, fullTree(world.root, 1, 1));
    before(2, () => other.create(`${world.root}/late`));
    expect(await deleteRecursive(client, world.root)).toBe(3);
    expect(load.peak).toBe(2);
  });

  if (backend === 'fake') {
    it('says in a timeout where others never stopped creating', async () => {
      const [client, other] = [await world.connect(), await world.connect()];
      await other.create(world.root);
      jest.useFakeTimers();
      try {
        const more = () => other.create(`${world.root}/`, '', { mode: 'persistent-sequential' });
        const creating = setInterval(more, 1);
        world.faults(client).delay(5);
        const deleting = deleteRecursive(client, world.root, { timeout: 200 }).catch((e) => e);
        await jest.advanceTimersByTimeAsync(200);
        clearInterval(creating);
        await jest.advanceTimersByTimeAsync(50);
        expect(await deleting).toMatchObject(code('TIMEOUT', /others were creating below \/test/));
      } finally {
        jest.useRealTimers();
      }
    });
  }

  it('shares the work with a second delete of the same tree', async () => {
    const clients = [await world.connect(), await world.connect()];
    const paths = fullTree(world.root, 4, 3);
    await plant(clients[0], paths);
    const [a, b] = await Promise.all(clients.map((client) => deleteRecursive(client, world.root)));
    expect(a + b).toBe(paths.length);
  });

  it('goes on after a lost reply and a lost session', async () => {
    const client = await world.connect();
    await plant(client, fullTree(world.root, 6, 2));
    const faults = world.faults(client);
    const lost = faults.loseReply({ op: 'delete', path: `${world.root}/n3/` });
    await Promise.all([deleteRecursive(client, world.root), lost.then(() => faults.expire())]);
    expect(await (await world.connect()).exists(world.root)).toBeNull();
  });

  it('sends nothing more once it is aborted', async () => {
    const client = await world.connect();
    await plant(client, fullTree(world.root, 400, 1));
    const stop = new AbortController();
    const onProgress = () => stop.abort('enough');
    const deleting = deleteRecursive(client, world.root, { signal: stop.signal, onProgress });
    await expect(deleting).rejects.toBe('enough');
    expect(await client.children(world.root)).toHaveLength(400 - 128);
  });

  it('keeps one deadline through an outage', async () => {
    const client = await world.connect();
    await plant(client, fullTree(world.root, 3, 1));
    world.faults(client).partition();
    const deleting = deleteRecursive(client, world.root, { timeout: 50 });
    await expect(deleting).rejects.toMatchObject(code('TIMEOUT'));
  });

  it('reports a progress callback that throws, and goes on', async () => {
    const logger = { debug() {}, info() {}, warn() {}, error: jest.fn() };
    const client = await world.connect({ logger });
    await plant(client, fullTree(world.root, 2, 1));
    const onProgress = () => Promise.reject(new Error('no terminal'));
    expect(await deleteRecursive(client, world.root, { onProgress })).toBe(3);
    expect(logger.error).toHaveBeenCalled();
  });

  it('names the node that it may not delete', async () => {
    const client = await world.connect();
    const kept = `${world.root}/n1`;
    await plant(client, fullTree(world.root, 2, 2));
    await client.setAcl(kept, [{ ...Acl.open()[0], perms: Perms.ALL & ~Perms.DELETE }]);
    await expect(deleteRecursive(client, world.root)).rejects.toMatchObject({
      code: 'NO_AUTH',
      path: expect.stringContaining(`${kept}/`),
    });
  });

  it.each([
    [{}, '/'],
    [{}, '/zookeeper'],
    [{}, '/zookeeper/quota'],
    [{ chroot: '/app' }, '/'],
    [{ chroot: '/zookeeper' }, '/'],
    [{ chroot: '/zookeeper' }, '/quota'],
    [{ namespace: 'zookeeper' }, '/config'],
  ])('refuses, with %j, to delete %s', async (options, path) => {
    const client = await world.connect(options);
    await expect(deleteRecursive(client, path)).rejects.toMatchObject(code('BAD_ARGUMENTS'));
    expect(work(world, client)).toEqual([]);
  });

  it('deletes a node that is only called zookeeper', async () => {
    const client = await world.connect({ chroot: world.root });
    await client.create('/zookeeper/a', '', { parents: true });
    expect(await deleteRecursive(client, '/zookeeper')).toBe(2);
  });

  it('changes nothing when an argument is wrong', async () => {
    const client = await world.connect();
    for (const options of [{ pruneUpTo: '/a/b' }, { pruneUpTo: '/x' }, { onProgress: 1 }, 5]) {
      const deleting = deleteRecursive(client, '/a/b', options as never);
      await expect(deleting).rejects.toMatchObject(code('BAD_ARGUMENTS'));
    }
    await expect(deleteRecursive(client, '/a/')).rejects.toMatchObject(code('INVALID_PATH'));
    expect(work(world, client)).toEqual([]);
  });
});
