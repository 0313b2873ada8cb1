import { backends, until, useWorld } from '#support';
import { wireTransport } from '@zk-docent/transport-wire';
import { LeaderLatch, Mutex, ReadWriteLock, Semaphore, systemRuntime } from 'zk-docent';
import { enqueue, exclusives, settle, warnedClient } from './contend';

describe.each(backends)("among others' doings on %s", (backend) => {
  const world = useWorld(backend);

  test.each(['x-72057594037927936-', ''])(
    "an ephemeral sequential child named '%s…' draws one warning",
    async (name) => {
      const { client, warnings } = await warnedClient(world);
      const options = { mode: 'ephemeral-sequential', parents: true } as const;
      const node = await client.create(`${world.root}/${name}`, '', options);
      for (const make of Object.values(exclusives)) {
        await (await make(client, world.root).acquire()).release();
      }
      await settle(client);
      expect(warnings).toEqual([expect.stringMatching(`^${node} .*path of its own`)]);
    },
  );

  test("a lock's folder with such a name draws none, and is asked after once", async () => {
    const { client, warnings } = await warnedClient(world);
    await new Mutex(await world.connect(), `${world.root}/1234567890`).acquire();
    for (let turn = 0; turn < 3; turn++) await new Mutex(client, world.root).withLock(() => 0);
    await settle(client);
    const asked = world
      .requests(client)
      .filter(({ op, path }) => op === 'exists' && path.endsWith('/1234567890'));
    expect([warnings, asked.length]).toEqual([[], 1]);
  });

  test("a lock's node beside a semaphore draws a warning, as does a kazoo node beside a latch", async () => {
    const { client, warnings } = await warnedClient(world);
    const [first, second] = [`${world.root}/a`, `${world.root}/b`];
    await Promise.all([
      new Mutex(client, first).acquire(),
      new Mutex(client, second, { layout: 'kazoo' }).acquire(),
    ]);
    await new Semaphore(client, first, { max: 1 }).acquire();
    await until(() => warnings.length === 1);
    await new LeaderLatch(client, second).start();
    expect(warnings).toEqual([
      expect.stringContaining('no permit'),
      expect.stringContaining("LeaderSelector with layout: 'kazoo'"),
    ]);
  });

  test.each(['mutexes', 'readers'])(
    "%s queue again when a stuck lock's folder is deleted in one transaction",
    async (kind) => {
      let skipped = 0;
      const runtime = { ...systemRuntime, now: () => systemRuntime.now() + skipped };
      const operator = await world.connect(
        world.capabilities.transactions ? {} : { transport: wireTransport() },
      );
      const clients = await Promise.all([1, 2, 3].map(() => world.connect({ runtime })));
      const holder = await new Mutex(operator, world.root).acquire();
      const waiters = [];
      for (const client of [...clients, clients[0]]) {
        const { read, write } = new ReadWriteLock(client, world.root);
        waiters.push(await enqueue(kind === 'readers' ? read : write));
      }
      await settle(...clients);
      const doomed = (await new Mutex(operator, world.root).contenders()).map(({ path }) => path);
      skipped = 100;
      await operator.transaction([...doomed, world.root].map((path) => ({ op: 'delete', path })));
      const served = waiters.map(async ({ promise }) => {
        await using lease = await promise;
        await lease.assertHeld();
        return doomed.includes(lease.path);
      });
      expect(await Promise.all(served)).toEqual(waiters.map(() => false));
      await until(() => holder.signal.aborted);
    },
  );
});
