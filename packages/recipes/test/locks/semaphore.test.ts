import { backends, codeOf, until, useWorld } from '#support';
import { Semaphore, SharedCount } from 'zk-docent';
import { enqueue, settle, track } from './contend';

describe.each(backends)('Semaphore on %s', (backend) => {
  const world = useWorld(backend);
  async function semaphores(count, max) {
    const clients = await Promise.all(Array.from({ length: count }, () => world.connect()));
    return { clients, all: clients.map((client) => new Semaphore(client, world.root, { max })) };
  }

  test("a permit is Curator's lease node, and states its max", async () => {
    const { all } = await semaphores(1, 300);
    const { path } = await all[0].acquire();
    expect(path.slice(world.root.length)).toMatch(
      /^\/leases\/_c_0000012c-d0ce-8[0-9a-f]{3}-[0-9a-f]{4}-[0-9a-f]{12}-lease-0000000000$/,
    );
  });

  test('competing batches all get through, and never exceed max', async () => {
    const { clients, all } = await semaphores(3, 3);
    let [out, most] = [0, 0];
    const use = async ({ paths }) => {
      most = Math.max(most, (out += paths.length));
      await settle(clients[0]);
      out -= paths.length;
    };
    await Promise.all(
      all.flatMap((each) => [2, 1, 3, 2].map((permits) => each.withLock(use, { permits }))),
    );
    expect([most, await all[0].contenders()]).toEqual([3, []]);
  });

  test.each([1, 2, 4])('of four that try at once, %i get a permit', async (max) => {
    const { all } = await semaphores(4, max);
    const leases = await Promise.all(all.map((each) => each.tryAcquire()));
    expect(leases.filter(Boolean)).toHaveLength(max);
    expect(await all[0].isAcquirable()).toBe(false);
  });

  test('a batch is all or none, and nobody passes one that waits', async () => {
    const { clients, all } = await semaphores(2, 3);
    const two = await all[0].acquire({ permits: 2 });
    expect([await all[1].isAcquirable(), await all[1].isAcquirable({ permits: 2 })]).toEqual([
      true,
      false,
    ]);
    expect(await all[1].tryAcquire({ permits: 2 })).toBeNull();
    expect(await clients[0].children(`${world.root}/leases`)).toHaveLength(2);
    const batch = await enqueue(all[1], { permits: 2 });
    await settle(...clients);
    expect([await all[0].tryAcquire(), batch.settled]).toEqual([null, false]);
    expect((await all[0].contenders()).map(({ holding }) => holding)).toEqual([true, true, false]);
    await two.release();
    expect((await batch.promise).paths).toHaveLength(2);
  });

  test('raising a shared count wakes the waiter, and lowering it evicts nobody', async () => {
    const [a, b] = await Promise.all([world.connect(), world.connect()]);
    const [mine, theirs] = [a, b].map(
      (each) => new SharedCount(each, `${world.root}/max`, { initial: 1 }),
    );
    const semaphore = new Semaphore(a, world.root, { max: mine });
    await expect(semaphore.acquire()).rejects.toThrow(/await start\(\)/);
    await Promise.all([mine.start(), theirs.start()]);
    const first = await semaphore.acquire();
    const second = track(semaphore.acquire());
    await settle(a);
    expect(second.settled).toBe(false);
    await theirs.set(2);
    await second.promise;
    await theirs.set(0);
    await until(() => mine.value === 0);
    expect([first.held, await semaphore.tryAcquire(), mine.listenerCount('changed')]).toEqual([
      true,
      null,
      0,
    ]);
  });

  test.each(['a number', 'a shared count'])(
    'holders are seen while their own client waits at the gate, with %s as max',
    async (kind) => {
      const [a, b] = await Promise.all([world.connect(), world.connect()]);
      const count = new SharedCount(a, `${world.root}/max`, { initial: 2 });
      await count.start();
      const semaphore = new Semaphore(a, world.root, { max: kind === 'a number' ? 2 : count });
      const calls = [1, 2, 3, 4].map(() => track(semaphore.acquire()));
      const leases = await Promise.all(calls.slice(0, 2).map(({ promise }) => promise));
      await until(async () => (await b.children(`${world.root}/leases`)).length === 3);
      // The command does not know the max, and gives 1.
      for (const onlooker of [semaphore, new Semaphore(b, world.root, { max: 1 })]) {
        const seen = (await onlooker.contenders()).map(({ holding, path }) => holding && path);
        expect(seen).toEqual([...leases.map(({ path }) => path), false, false]);
      }
      expect(await semaphore.revoke()).toHaveLength(2);
      await until(() => leases.every(({ revoked }) => revoked.aborted));
      expect(await semaphore.clear()).toHaveLength(2);
      await Promise.all(calls.map(({ promise }) => promise));
    },
  );

  test('a try at a full semaphore makes no node', async () => {
    const { clients, all } = await semaphores(2, 1);
    await all[0].acquire();
    expect(await all[1].tryAcquire()).toBeNull();
    expect(world.requests(clients[1]).filter(({ op }) => op === 'create')).toEqual([]);
  });

  test('a batch waits at a count of 0, and stands aside while the count is too low for it', async () => {
    const client = await world.connect();
    const max = new SharedCount(client, `${world.root}/max`, { initial: 0 });
    await max.start();
    const semaphore = new Semaphore(client, world.root, { max });
    const batches = [
      await enqueue(semaphore, { permits: 3 }),
      await enqueue(semaphore, { permits: 3 }),
    ];
    const single = await enqueue(semaphore);
    await max.set(2);
    await (await single.promise).release();
    await semaphore.withLock(() => undefined, { permits: 2 });
    expect(batches.filter(({ settled }) => settled)).toEqual([]);
    await max.set(6);
    await Promise.all(batches.map(({ promise }) => promise));
    expect(max.listenerCount('changed')).toBe(0);
  });

  test('clients that disagree on max get an error with both numbers, and leave nothing', async () => {
    const { clients, all } = await semaphores(1, 2);
    await all[0].acquire();
    await expect(new Semaphore(clients[0], world.root, { max: 5 }).acquire()).rejects.toThrow(
      /max of 5.*max of 2/,
    );
    await until(async () => (await all[0].contenders()).length === 1);
  });

  test('a child that is no permit takes one up, as it does for Curator', async () => {
    const { clients, all } = await semaphores(1, 1);
    await clients[0].create(`${world.root}/leases/stray`, '', { parents: true });
    expect(await all[0].tryAcquire()).toBeNull();
    await Promise.all([all[0].acquire(), clients[0].delete(`${world.root}/leases/stray`)]);
  });

  test('bad numbers are refused, and change nothing', async () => {
    const { clients, all } = await semaphores(1, 2);
    for (const max of [0, 1.5, '2', undefined]) {
      expect(() => new Semaphore(clients[0], world.root, { max } as never)).toThrow(/max must be/);
    }
    for (const permits of [0, 3])
      expect(await codeOf(all[0].acquire({ permits }))).toBe('BAD_ARGUMENTS');
    expect(await clients[0].exists(world.root)).toBeNull();
  });
});
