import { Mutex, SharedLock } from '@zk-docent/recipes';
import { realBackends, until, useWorld } from '#support';

const READERS = 3000;

describe.each(realBackends)('3,000 readers on %s', (backend) => {
  const world = useWorld(backend);
  const listings = (client) => world.requests(client).filter(({ op }) => op === 'children').length;

  test('come and go one by one without a listing each', async () => {
    const [readers, writer] = [await world.connect(), await world.connect()];
    const lock = new SharedLock(readers, world.root);
    const leases = [];
    while (leases.length < READERS) leases.push(await lock.acquire());
    expect(listings(readers)).toBeLessThan(70);

    const written = new Mutex(writer, world.root).acquire();
    await until(() => listings(writer) > 0);
    for (const lease of leases) await lease.release();
    expect((await written).held).toBe(true);
    expect(listings(writer)).toBeLessThan(10);
  }, 180_000);
});
