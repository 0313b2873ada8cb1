import { backends, codeOf, until, useWorld } from '#support';
import { type Client, MultiLock, Mutex, ReadWriteLock, SharedLock } from 'zk-docent';
import { enqueue, settle } from './contend';

describe.each(backends)('on %s', (backend) => {
  const world = useWorld(backend);
  let a: Client, b: Client, mine: ReadWriteLock, theirs: ReadWriteLock;
  beforeEach(async () => {
    [a, b] = await Promise.all([world.connect(), world.connect()]);
    [mine, theirs] = [a, b].map((client) => new ReadWriteLock(client, world.root));
  });

  test('readers hold together, and a later reader does not pass a waiting writer', async () => {
    const readers = await Promise.all([
      mine.read.acquire(),
      theirs.read.acquire(),
      mine.read.acquire(),
    ]);
    expect([await mine.read.isAcquirable(), await mine.write.isAcquirable()]).toEqual([
      true,
      false,
    ]);
    const writer = await enqueue(theirs.write);
    const late = [await enqueue(mine.read), await enqueue(mine.read), await enqueue(theirs.read)];
    const holding = (await mine.read.contenders()).map((each) => Number(each.holding));
    expect(holding.join('')).toBe('1110000');
    for (const reader of readers.toSorted((x, y) => Number(y.token - x.token))) {
      await settle(a, b);
      expect(writer.settled).toBe(false);
      await reader.release();
    }
    const write = await writer.promise;
    await settle(a, b);
    expect(late.filter(({ settled }) => settled)).toEqual([]);
    await write.release();
    for (const { promise } of late) expect((await promise).token).toBeGreaterThan(write.token);
  });

  test('every kind of lock on one path respects the others', async () => {
    const kinds = (client) => ({
      exclusive: [
        new Mutex(client, world.root),
        new ReadWriteLock(client, world.root).write,
        new Mutex(client, world.root, { layout: 'kazoo' }),
      ],
      shared: [
        new SharedLock(client, world.root),
        new SharedLock(client, world.root, { layout: 'kazoo' }),
      ],
    });
    const [held, tried] = [kinds(a), kinds(b)];
    for (const holder of [...held.exclusive, ...held.shared]) {
      await using lease = await holder.acquire();
      const got = [];
      for (const lock of [...tried.exclusive, ...tried.shared]) {
        await using other = await lock.tryAcquire();
        got.push(other?.held ?? false);
      }
      const shared = lease.held && held.shared.includes(holder);
      expect(got).toEqual([false, false, false, shared, shared]);
    }
  });

  test.each(['another', 'the same'])(
    'a downgrade keeps its place and token, ahead of a writer of %s client',
    async (which) => {
      const write = await mine.write.acquire();
      const reader = await enqueue(theirs.read);
      const writer = await enqueue(which === 'another' ? theirs.write : mine.write);
      const lost = world.faults(a).loseReply({ op: 'create' });
      const read = await write.downgrade();
      await lost;
      expect([write.held, read.held, read.token]).toEqual([false, true, write.token]);
      expect(read.path).toMatch(/\/_c_[0-9a-f-]{36}-__READ__0000000000$/);
      await (await reader.promise).release();
      await settle(a, b);
      expect(writer.settled).toBe(false);
      await read.release();
      expect((await writer.promise).token).toBeGreaterThan(read.token);
    },
  );

  test('a writer right behind a downgrade keeps waiting', async () => {
    const write = await mine.write.acquire();
    const writer = await enqueue(theirs.write);
    await settle(b);
    const read = await write.downgrade();
    await settle(b);
    expect(writer.settled).toBe(false);
    await b.delete(read.path);
    await until(() => read.signal.aborted && writer.settled);
  });

  test('a downgrade of a lease whose node has gone fails, and leaves no reader', async () => {
    const write = await mine.write.acquire();
    const [, outcome] = await Promise.all([a.delete(write.path), codeOf(write.downgrade())]);
    expect(outcome).toBe('LOCK_LOST');
    await until(async () => (await theirs.read.contenders()).length === 0);
  });

  test('a downgrade under a folder that has gone is a lost lock', async () => {
    const write = await mine.write.acquire();
    const gone = [a.delete(write.path), codeOf(a.delete(world.root))];
    expect(await codeOf(write.downgrade())).toBe('LOCK_LOST');
    await Promise.all(gone);
  });

  describe('MultiLock', () => {
    const locks = (client, ...names) =>
      names.map((name) => new Mutex(client, `${world.root}/${name}`));

    test('two that name their locks in opposite orders do not deadlock', async () => {
      const both = [new MultiLock(locks(a, 'x', 'y')), new MultiLock(locks(b, 'y', 'x'))];
      let inside = 0;
      const work = async () => [++inside, await a.sync(), inside--][0];
      const turns = [...both, ...both, ...both].map((lock) => lock.withLock(work));
      expect(await Promise.all(turns)).toEqual([1, 1, 1, 1, 1, 1]);
    });

    test('it takes all or nothing', async () => {
      const [x, y] = locks(b, 'x', 'y');
      await y.acquire();
      const multi = new MultiLock(locks(a, 'y', 'x'));
      expect([await multi.isAcquirable(), await multi.tryAcquire()]).toEqual([false, null]);
      expect(await x.contenders()).toEqual([]);
      expect(await codeOf(multi.acquire({ timeout: 100 }))).toBe('TIMEOUT');
      await until(async () => (await multi.contenders()).length === 1);
    });

    test('a lock lost while it waits for the next is taken again, and any later loss ends the lease', async () => {
      const [x, y] = locks(b, 'x', 'y');
      const blocker = await y.acquire();
      const waiter = await enqueue(new MultiLock(locks(a, 'y', 'x')));
      await until(
        async () => (await y.contenders()).length === 2 && (await world.watchCount(a)) === 3,
      );
      await x.clear();
      await blocker.release();
      const lease = await waiter.promise;
      const holders = [...(await y.contenders()), ...(await x.contenders())];
      expect(lease.leases.map(({ token }) => token)).toEqual(holders.map(({ czxid }) => czxid));
      await y.revoke();
      await until(() => lease.revoked.aborted);
      await y.clear();
      await until(() => lease.signal.aborted);
      await lease.release();
      expect(await x.contenders()).toEqual([]);
    });

    test('no locks, other things and one lock twice are refused', () => {
      for (const given of [[], [mine], undefined, [mine.read, mine.write]]) {
        expect(() => new MultiLock(given as never)).toThrow(/BAD_ARGUMENTS/);
      }
    });
  });
});
