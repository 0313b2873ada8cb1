import { deleteRecursive, pruneEmptyParents } from '@zk-docent/recipes';
import { backends, until, useWorld } from '#support';
import { code, gated, plant, textOf, work } from './rig';

describe.each(backends)('pruning on %s', (backend) => {
  const world = useWorld(backend);
  const chain = (...names: string[]) =>
    ['', ...names].map((_, i) => [world.root, ...names.slice(0, i)].join('/'));
  const upTo = () => ({ upTo: world.root });

  it('removes empty ancestors, steps over missing ones, and keeps the boundary', async () => {
    const client = await world.connect();
    await plant(client, chain('a', 'b'));
    expect(await pruneEmptyParents(client, `${world.root}/a/b/c/d`, upTo())).toBe(2);
    expect(await client.children(world.root)).toEqual([]);
  });

  it('stops at a node with data or children, and writes nothing there', async () => {
    const client = await world.connect();
    await plant(client, chain('a', 'b', 'c'));
    const path = `${world.root}/a/b/c`;
    expect(await pruneEmptyParents(client, path, upTo())).toBe(0);
    await client.set(`${world.root}/a`, 'kept');
    expect(await deleteRecursive(client, path, { pruneUpTo: world.root })).toBe(1);
    expect(await client.exists(`${world.root}/a`)).toMatchObject({ numChildren: 0, cversion: 2 });
  });

  it("goes up to the client's root by default, and keeps a chroot", async () => {
    const client = await world.connect({ chroot: world.root });
    await client.create('/a/b', '', { parents: true });
    expect(await pruneEmptyParents(client, '/a/b/c')).toBe(2);
    expect(await client.children('/')).toEqual([]);
  });

  it("leaves an ephemeral node and the server's own nodes", async () => {
    const client = await world.connect();
    const path = await client.create(`${world.root}/e`, '', { mode: 'ephemeral', parents: true });
    expect(await pruneEmptyParents(client, `${path}/x`)).toBe(0);
    expect(await pruneEmptyParents(client, '/zookeeper/quota/x')).toBe(0);
  });

  it('refuses a boundary that is no ancestor', async () => {
    const client = await world.connect();
    for (const upTo of ['/a/bc', '/a/b', '/a/bc/d/e', '/x']) {
      const pruning = pruneEmptyParents(client, '/a/bc', { upTo });
      await expect(pruning).rejects.toMatchObject(code('BAD_ARGUMENTS', /ancestor/));
    }
    expect(work(world, client)).toEqual([]);
  });

  /** Lets `rival` go ahead of each request in turn. What it wrote, if it could, must survive. */
  async function race(rival: (path: string) => Promise<string | undefined>) {
    const { client, before } = await gated(world);
    await client.create(world.root);
    // Native's last two deletes leave together, which docs/trees.md gives as its limit.
    const steps = world.capabilities.transactions ? 4 : 5;
    for (let step = 0; step < steps; step++) {
      const path = await client.create(`${world.root}/n${step}`);
      let written: string | undefined;
      const sprung = before(step, async () => (written = await rival(path)));
      const removed = await pruneEmptyParents(client, `${path}/gone`, upTo());
      expect([sprung(), removed]).toEqual([true, written ? 0 : 1]);
      if (!written) continue;
      expect(await textOf(client, written)).toBe('new');
      expect(await client.children(path)).toEqual(written === path ? [] : ['child']);
    }
  }

  it('never removes a node that gained data', async () => {
    const other = await world.connect();
    await race((path) => other.set(path, 'new').then(() => path));
  });

  it('never removes a node that gained a child', async () => {
    const other = await world.connect();
    await race((path) => other.create(`${path}/child`, 'new'));
  });

  it('never removes a node that was deleted and made again with data, at version 0', async () => {
    const other = await world.connect();
    await race(async (path) => {
      const refused = await other.delete(path).catch((error) => error.code === 'NOT_EMPTY');
      return refused ? undefined : other.create(path, 'new');
    });
  });

  if (world.capabilities.transactions) {
    it('never removes a node that was deleted recursively and made again with data', async () => {
      const other = await world.connect();
      await race((path) => deleteRecursive(other, path).then(() => other.create(path, 'new')));
    });
  }

  it('leaves no parent behind when many clients prune at once', async () => {
    const clients = [await world.connect(), await world.connect()];
    await plant(clients[0], chain('a', 'b'));
    const leaves = Array.from({ length: 12 }, (_, i) => `${world.root}/a/b/${i}`);
    await plant(clients[0], leaves);
    await Promise.all(
      leaves.map((leaf, i) => deleteRecursive(clients[i % 2], leaf, { pruneUpTo: world.root })),
    );
    expect(await clients[0].children(world.root)).toEqual([]);
  });

  it.each(['loseReply', 'loseRequest'] as const)('finishes in spite of %s', async (fault) => {
    const client = await world.connect();
    await client.create(world.root);
    for (const op of ['create', world.capabilities.transactions ? 'multi' : 'delete'] as const) {
      await client.create(`${world.root}/a/b`, '', { parents: true });
      const lost = world.faults(client)[fault]({ op });
      await Promise.all([pruneEmptyParents(client, `${world.root}/a/b/c`, upTo()), lost]);
      expect(await client.children(world.root)).toEqual([]);
    }
  });

  it('takes its pin away when it is aborted', async () => {
    const { client, before } = await gated(world);
    await plant(client, chain('a'));
    const stop = new AbortController();
    before(2, async () => queueMicrotask(() => stop.abort('enough')));
    const pruning = pruneEmptyParents(client, `${world.root}/a/b`, { signal: stop.signal });
    await expect(pruning).rejects.toBe('enough');
    await until(async () => (await client.exists(`${world.root}/a`))?.cversion === 2);
    expect(await client.children(`${world.root}/a`)).toEqual([]);
  });

  if (backend === 'fake') {
    it('keeps a node whose version has wrapped to -1, which would match any', async () => {
      const client = await world.connect();
      await plant(client, chain('a'));
      world.fake.setVersion(`${world.root}/a`, -1);
      expect(await pruneEmptyParents(client, `${world.root}/a/b`)).toBe(0);
    });
  }
});
