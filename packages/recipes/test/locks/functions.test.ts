// What all the calls that run a function under a lock have in common.
import { backends, until, useWorld } from '#support';
import { LeaderLatch, LeaderSelector, LockManager, MultiLock, Mutex } from 'zk-docent';
import { Semaphore, SharedCount } from 'zk-docent';
import { enqueue, exclusives, settle, track, working } from './contend';

const CLOSING = { code: 'CLOSED', message: expect.stringContaining('takes no new locks') };
const LOCKS = ['Mutex', 'the write side', 'Semaphore', 'MultiLock'];
const RUNNERS = {
  ...Object.fromEntries(
    LOCKS.map((kind) => [kind, (client, path, fn) => exclusives[kind](client, path).withLock(fn)]),
  ),
  LockManager: (client, path, fn) => new LockManager(client, path).request('n', fn),
  LeaderSelector: (client, path, fn) => new LeaderSelector(client, path).run(fn),
};

describe.each(backends)('on %s', (backend) => {
  const world = useWorld(backend);
  /** How many contenders' nodes there are, at any depth. */
  async function nodes(client, path = world.root) {
    const names = await client.children(path).catch(() => []);
    const below = await Promise.all(names.map((name) => nodes(client, `${path}/${name}`)));
    return below.reduce(
      (sum, count) => sum + count,
      /\d{10}$/.test(path) && /_c_/.test(path) ? 1 : 0,
    );
  }

  test.each(LOCKS)('tryWithLock of %s runs its function only if it is free', async (kind) => {
    const client = await world.connect();
    const lock = exclusives[kind](client, world.root);
    const inner = jest.fn();
    expect(await lock.tryWithLock(() => lock.tryWithLock(inner))).toEqual({
      ran: true,
      value: { ran: false },
    });
    expect(inner).not.toHaveBeenCalled();
    await expect(lock.tryWithLock(() => Promise.reject('failed'))).rejects.toBe('failed');
    const lose = async (lease) => {
      await client.delete(lease.path);
      await until(() => !lease.held);
    };
    await expect(lock.tryWithLock(lose)).rejects.toMatchObject({ code: 'LOCK_LOST' });
    await expect(lock.tryWithLock({ timeout: 1 })).rejects.toThrow(/fn must be a function/);
    expect(await nodes(client)).toBe(0);
  });

  test.each(Object.entries(RUNNERS))(
    'a drain lets the work of %s finish, and turns away waiters and newcomers',
    async (_, run) => {
      const [client, other] = [await world.connect(), await world.connect()];
      const work = working((fn) => run(client, world.root, fn));
      const lease = await work.granted;
      await until(async () => (await nodes(client)) === 1);
      const waiter = working((fn) => run(client, world.root, fn));
      await until(async () => (await nodes(client)) > 1);
      const closing = track(client.close({ drain: 60_000 }));
      await expect(waiter.call.promise).rejects.toMatchObject(CLOSING);
      await expect(run(client, `${world.root}/free`, jest.fn())).rejects.toMatchObject(CLOSING);
      await until(async () => (await nodes(other)) === 1, "the waiter's node to go");
      const next = working((fn) => run(other, world.root, fn));
      await settle(client, other);
      expect([lease.held, closing.settled, next.started]).toEqual([true, false, false]);
      work.finish('done');
      expect(await work.call.promise).toBe('done');
      await Promise.all([closing.promise, next.granted]);
      expect([client.state, waiter.started]).toEqual(['closed', false]);
    },
  );

  test('a drain waits for a lease from acquire, which can still be re-entered and downgraded', async () => {
    const client = await world.connect();
    const semaphore = new Semaphore(client, `${world.root}/permits`, { max: 1 });
    const permit = await semaphore.acquire();
    const lease = await exclusives['the write side'](client, `${world.root}/rw`).acquire();
    const closing = track(client.close({ drain: 60_000 }));
    await expect(semaphore.tryWithLock(jest.fn())).rejects.toMatchObject(CLOSING);
    await permit.release();
    expect(await lease.reenter(({ held }) => held)).toBe(true);
    const reader = await lease.downgrade();
    await settle(client);
    expect([reader.held, closing.settled]).toEqual([true, false]);
    await reader.release();
    await closing.promise;
  });

  test('when the time to drain runs out, the work is told that its lock is lost', async () => {
    const client = await world.connect();
    const work = working((fn) => new Mutex(client, world.root).withLock(fn));
    const lease = await work.granted;
    await client.close({ drain: 20 });
    expect([lease.held, lease.signal.reason.code]).toEqual([false, 'LOCK_LOST']);
    work.finish();
    await expect(work.call.promise).rejects.toMatchObject({ code: 'LOCK_LOST' });
  });

  test('a latch leads until the drain ends, and does not prolong it; a follower leaves', async () => {
    const client = await world.connect();
    const [leader, follower] = [1, 2].map(() => new LeaderLatch(client, `${world.root}/latch`));
    for (const latch of [leader, follower]) await latch.start();
    const hoping = follower.waitForLeadership();
    const lease = await new Mutex(client, `${world.root}/lock`).acquire();
    const closing = client.close({ drain: Infinity });
    await expect(hoping).rejects.toMatchObject(CLOSING);
    await expect(follower.waitForLeadership()).rejects.toMatchObject(CLOSING);
    expect([leader.isLeader, (await leader.participants()).length]).toEqual([true, 1]);
    await Promise.all([lease.release(), closing]);
    expect(leader.isLeader).toBe(false);
  });

  test('a drain turns away one who waits for a higher count, or for the lock of another client', async () => {
    const [client, other] = [await world.connect(), await world.connect()];
    const max = new SharedCount(client, `${world.root}/max`, { initial: 2 });
    await max.start();
    const semaphore = new Semaphore(client, `${world.root}/permits`, { max });
    const permit = await semaphore.acquire();
    const batch = await enqueue(semaphore, { permits: 2 });
    await max.set(1);
    await until(async () => (await semaphore.contenders()).length === 1);
    const busy = new Mutex(other, `${world.root}/b`);
    await busy.acquire();
    const both = track(new MultiLock([new Mutex(client, `${world.root}/a`), busy]).acquire());
    await until(async () => (await busy.contenders()).length === 2);
    const closing = client.close({ drain: Infinity });
    for (const { promise } of [batch, both]) await expect(promise).rejects.toMatchObject(CLOSING);
    await Promise.all([permit.release(), closing]);
    expect(await busy.contenders()).toHaveLength(1);
  });
});
