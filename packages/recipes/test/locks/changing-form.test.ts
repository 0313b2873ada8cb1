import { backends, codeOf, until, useWorld } from '#support';
import { type Client, MultiLock, Mutex, ReadWriteLock } from 'zk-docent';
import { enqueue, settle } from './contend';

describe.each(backends)('a lease that changes form on %s', (backend) => {
  const world = useWorld(backend);
  let a: Client, b: Client, mine: ReadWriteLock, theirs: ReadWriteLock;
  beforeEach(async () => {
    [a, b] = await Promise.all([world.connect(), world.connect()]);
    [mine, theirs] = [a, b].map((client) => new ReadWriteLock(client, `${world.root}/rw`));
  });

  describe.each([
    ['alone', () => mine.write, (lease) => lease],
    [
      'in a MultiLock',
      () => new MultiLock([mine.write, new Mutex(a, `${world.root}/other`)]),
      (lease) => lease.leases[0],
    ],
  ])('downgraded %s under withLock', (_, lock, writeOf) => {
    test('is released when the function fails', async () => {
      const failing = lock().withLock(async (lease) => {
        await writeOf(lease).downgrade();
        throw new RangeError('mine');
      });
      await expect(failing).rejects.toThrow('mine');
      expect(await theirs.write.contenders()).toEqual([]);
    });

    test("stays the caller's when the function returns", async () => {
      const read = await lock().withLock((lease) => writeOf(lease).downgrade());
      expect([read.held, await theirs.write.tryAcquire()]).toEqual([true, null]);
    });

    test('is not lost if the function releases it', async () => {
      const running = lock().withLock(async (lease) => {
        await using read = await writeOf(lease).downgrade();
        return read.held;
      });
      expect(await running).toBe(true);
    });

    test('tells the function of a revocation and a loss, and fails the call', async () => {
      const running = lock().withLock(async (lease) => {
        const { signal, revoked } = lease;
        await writeOf(lease).downgrade();
        await theirs.write.revoke();
        await until(() => revoked.aborted);
        await theirs.write.clear();
        await until(() => signal.aborted);
      });
      expect(await codeOf(running)).toBe('LOCK_LOST');
    });
  });

  test('a request to let go outlives a downgrade', async () => {
    const write = await mine.write.acquire();
    await theirs.write.revoke();
    await until(() => write.revoked.aborted);
    expect((await write.downgrade()).revoked.aborted).toBe(true);
  });

  test('a joint lease stands on the read node after a downgrade', async () => {
    const lease = await new MultiLock([mine.write]).acquire();
    const read = await lease.leases[0].downgrade();
    await lease.assertHeld();
    expect([lease.held, lease.paths]).toEqual([true, [read.path]]);
  });

  test('releasing one part of a joint lease hides no loss of another', async () => {
    const both = new MultiLock([mine.write, new Mutex(a, `${world.root}/other`)]);
    const running = both.withLock(async ({ leases: [released, lost] }) => {
      await Promise.all([released.release(), b.delete(lost.path)]);
      await lost.whenLost;
    });
    expect(await codeOf(running)).toBe('LOCK_LOST');
  });

  test('a re-entered lease can do what the outer can', async () => {
    const tokensOf = ({ leases }) => leases.map(({ token }) => token);
    await new MultiLock([mine.write]).withLock(async (lease) => {
      expect(await lease.reenter(tokensOf)).toEqual(tokensOf(lease));
    });
    const read = await mine.write.withLock((write) => write.reenter((inner) => inner.downgrade()));
    expect(await theirs.read.contenders()).toMatchObject([{ path: read.path }]);
  });

  test('MultiLocks take the same nodes in one order under different chroots', async () => {
    const blocker = await new Mutex(b, `${world.root}/x/z`).acquire();
    const below = await world.connect({ chroot: `${world.root}/x` });
    const last = new Mutex(await world.connect({ chroot: world.root }), '/y');
    await enqueue(new MultiLock([last, new Mutex(below, '/z')]));
    await settle(below);
    expect([blocker.held, await last.contenders()]).toEqual([true, []]);
  });

  test('one lock, given twice through two clients, is refused and leaves nothing', async () => {
    const below = await world.connect({ chroot: world.root });
    const twice = new MultiLock([new Mutex(a, `${world.root}/x`), new Mutex(below, '/x')]);
    await expect(twice.acquire()).rejects.toThrow(/BAD_ARGUMENTS.*twice/);
    await until(async () => (await twice.contenders()).length === 0);
  });
});
