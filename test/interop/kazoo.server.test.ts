import { codeOf, realBackends, until, useWorld } from '#support';
import { LeaderSelector, Mutex, ReadWriteLock, Semaphore } from 'zk-docent';
import { settle, track, warnedClient } from '../../packages/recipes/test/locks/contend';
import { startKazoo } from '../peers';
import { briefly, excludeEachOther } from './exclusion';

let python;
beforeAll(async () => (python = await startKazoo(process.env.DOCENT_TEST_SERVER)));
afterAll(() => python.close());

describe.each(realBackends)('the kazoo layout beside kazoo on %s', (backend) => {
  const world = useWorld(backend);
  const options = { layout: 'kazoo', id: 'node' } as const;

  test("mutexes exclude each other, and each reads the other's id", async () => {
    const ours = new Mutex(await world.connect(), world.root, options);
    const theirs = await python.lock(world.root, { identifier: 'python' });
    await excludeEachOther(ours, theirs);
    const lease = await ours.acquire();
    expect(lease.path.slice(world.root.length)).toMatch(/^\/[0-9a-f]{32}__lock__\d{10}$/);
    const entering = theirs.acquire();
    await until(async () => `${await theirs.contenders()}` === 'node,python');
    expect((await ours.contenders()).map(({ id }) => id)).toEqual(['node', 'python']);
    await Promise.all([lease.release(), entering]);
  });

  test("a selector takes part in kazoo's election", async () => {
    const ours = new LeaderSelector(await world.connect(), world.root, options);
    const theirs = await python.election(world.root, { identifier: 'python' });
    const entering = await ours.run(async () => {
      const waiting = track(theirs.acquire());
      await until(async () => (await ours.participants()).length === 2);
      expect([await theirs.contenders(), waiting.settled]).toEqual([['node', 'python'], false]);
      return waiting;
    });
    await entering.promise;
    expect(await ours.leader()).toBe('python');
    await expect(ours.run(() => 0, briefly)).rejects.toMatchObject({ code: 'TIMEOUT' });
    await theirs.release();
  });

  test("in Curator's layout, each of kazoo's recipes draws one warning with the remedy", async () => {
    const { client, warnings } = await warnedClient(world);
    const [lock, election, semaphore] = ['a', 'b', 'c'].map((name) => `${world.root}/${name}`);
    await (await python.lock(lock)).acquire();
    await (await python.election(election)).acquire();
    await (await python.semaphore(semaphore, { max: 1 })).acquire();
    for (let turn = 0; turn < 2; turn++) {
      await new Mutex(client, lock).tryAcquire();
      await codeOf(new LeaderSelector(client, election).run(() => 0, { timeout: 0 }));
      await new Semaphore(client, semaphore, { max: 1 }).withLock(() => 0);
      await until(() => warnings.length >= 3);
    }
    await settle(client);
    expect(warnings).toEqual([
      expect.stringMatching(`^${lock}/\\w+__lock__.*layout: 'kazoo'.*extra_lock_patterns`),
      expect.stringMatching(`^${election}/\\w+__lock__.*layout: 'kazoo'`),
      expect.stringMatching(`^${semaphore}/\\w{32} .*kazoo's Semaphore`),
    ]);
  });

  test("with the pattern that the warning names, kazoo waits for Curator's layout", async () => {
    const { client } = await warnedClient(world);
    const theirs = await python.lock(world.root, { extraLockPatterns: ['-lock-'] });
    await excludeEachOther(new Mutex(client, world.root), theirs);
  });

  test('read-write locks share reads and exclude writes, also after a downgrade', async () => {
    const ours = new ReadWriteLock(await world.connect(), world.root, options);
    const [read, write] = [await python.readLock(world.root), await python.writeLock(world.root)];
    await excludeEachOther(ours.write, write);
    await excludeEachOther(ours.write, read);
    await excludeEachOther(ours.read, write);
    await using lease = await (await ours.write.acquire()).downgrade();
    expect([lease.held, await write.acquire(briefly), await read.acquire()]).toEqual([
      true,
      false,
      true,
    ]);
  });
});
