import { FakeZooKeeper, fakeTransport } from '@zk-docent/transport-fake';
import { type Client, connect, MultiLock, Mutex, Retry, systemRuntime } from 'zk-docent';
import { track } from './contend';

describe('a MultiLock over one path on two ensembles', () => {
  let east: FakeZooKeeper, west: FakeZooKeeper;
  const clients: Client[] = [];
  beforeEach(() => void ([east, west] = [new FakeZooKeeper(), new FakeZooKeeper()]));
  afterEach(async () => {
    await Promise.all(clients.splice(0).map((client) => client.close()));
    await Promise.all([east.close(), west.close()]);
  });
  async function open(fakes: FakeZooKeeper[], options = {}) {
    for (const { connectString } of fakes) {
      clients.push(await connect(connectString, { transport: fakeTransport(), ...options }));
    }
    return clients.map((client) => new Mutex(client, '/job'));
  }

  test('does not deadlock with one that lists them in the opposite order', async () => {
    const locks = await open([east, west, west, east]);
    const both = [new MultiLock(locks.slice(0, 2)), new MultiLock(locks.slice(2))];
    let inside = 0;
    const work = async () => [++inside, await clients[0].sync(), inside--][0];
    const turns = [...both, ...both, ...both].map((lock) =>
      lock.withLock(work, { timeout: 20_000 }),
    );
    expect(await Promise.all(turns)).toEqual([1, 1, 1, 1, 1, 1]);
  });

  test.each([0, 1])('waits through a lost connection of client %i, unretried', async (at) => {
    const locks = await open([east, west], { retry: Retry.never() });
    const blocker = await locks[1].acquire();
    const cut = [east, west][at].loseRequest(clients[at], { op: 'exists', path: '/job' });
    const waiter = track(new MultiLock(locks).acquire());
    await cut;
    await blocker.release();
    expect((await waiter.promise).held).toBe(true);
  });

  test('leaves no call without a listener if its time ends as it compares the folders', async () => {
    let skipped = 0;
    const runtime = { ...systemRuntime, now: () => systemRuntime.now() + skipped };
    const locks = await open([east, west], { runtime, sessionTimeout: 120_000 });
    await locks[1].acquire();
    const failing = Promise.reject(new Error('the call failed'));
    failing.catch(() => undefined);
    const listen = jest.spyOn(failing, 'then');
    jest.spyOn(clients[0], 'exists').mockImplementation(() => ((skipped = 10_000), failing));
    await expect(new MultiLock(locks).acquire({ timeout: 10_000 })).rejects.toThrow();
    expect(listen).toHaveBeenCalled();
  });
});
