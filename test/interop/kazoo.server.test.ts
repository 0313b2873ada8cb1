import { realBackends, until, useWorld } from '#support';
import { Mutex, ReadWriteLock } from 'zk-docent';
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
