import { backends, transportFor, until } from '#support';
import { type Client, connect, LeaderLatch, Mutex, Semaphore, systemRuntime } from 'zk-docent';
import { FakeZooKeeper } from 'zk-docent/fake';
import { startServer } from 'zk-docent/testing';
import { settle } from './contend';

// The shared server reaps containers ten times a second, which would do the client's work for it.
const NEVER = 3_600_000;
const servers: Record<string, { connectString: string; close(): Promise<void> }> = {};
beforeAll(async () => {
  servers.fake = new FakeZooKeeper({ reapInterval: NEVER });
  if (backends.every((name) => name === 'fake')) return;
  servers.real = await startServer({ properties: { 'znode.container.checkIntervalMs': NEVER } });
});
afterAll(() => Promise.all(Object.values(servers).map((server) => server.close())));

describe.each(backends)("a lock's folder on %s", (backend) => {
  const clients: Client[] = [];
  let root: string, observer: Client;
  /** The second for which a folder lingers is skipped if `hurried`, and otherwise never ends. */
  async function open(hurried = true, chroot = '') {
    const { connectString } = servers[backend === 'fake' ? 'fake' : 'real'];
    let skipped = 0;
    let client: Client | undefined = undefined;
    const runtime = {
      ...systemRuntime,
      now: () => systemRuntime.now() + skipped,
      // A close also waits by the second, and needs its time.
      after: (delay, task) =>
        delay === 1000 && client?.state !== 'closed'
          ? systemRuntime.after(hurried ? 20 : NEVER, () => ((skipped += delay), task()))
          : systemRuntime.after(delay, task),
    };
    const options = { transport: transportFor(backend), runtime, sessionTimeout: 120_000 };
    client = await connect(connectString + chroot, options);
    clients.push(client);
    return client;
  }
  const cycle = (client, path, options?) =>
    new Mutex(client, path, options).withLock(() => undefined);
  const left = async () => (await observer.children(root)).sort();
  const emptied = () => until(async () => (await left()).length === 0);

  beforeEach(async () => {
    observer = await open();
    root = await observer.create('/test-', '', { mode: 'persistent-sequential' });
  });
  afterEach(() => Promise.all(clients.splice(0).map((client) => client.close())));

  test('goes once the lock is idle, with the parents that were made for it', async () => {
    const client = await open();
    await Promise.all(
      Array.from({ length: 30 }, (_, at) => cycle(client, `${root}/jobs/${at % 3}/${at}`)),
    );
    await new Semaphore(client, `${root}/permits`, { max: 2 }).withLock(() => undefined);
    await emptied();
  });

  test('goes with close(), also while it is held or being taken', async () => {
    const client = await open(false, root);
    for (let at = 0; at < 5; at++) await cycle(client, `/jobs/${at}`);
    await new Semaphore(client, '/a/b/c', { max: 2 }).acquire({ permits: 2 });
    await new LeaderLatch(client, '/leader').start();
    new Mutex(client, '/jobs/late').acquire().catch(() => undefined);
    await client.close();
    expect(await left()).toEqual([]);
  });

  test('stays for as long as the lock is busy', async () => {
    const client = await open(false);
    const sequences = [];
    for (let turn = 0; turn < 5; turn++) {
      await new Mutex(client, `${root}/busy`).withLock(({ path }) =>
        sequences.push(Number(path.slice(-10))),
      );
    }
    expect(sequences).toEqual([0, 1, 2, 3, 4]);
  });

  test('goes later if another client is the last to leave', async () => {
    const [maker, other] = [await open(), await open()];
    const lease = await new Mutex(maker, `${root}/job`).acquire();
    const next = new Mutex(other, `${root}/job`).acquire();
    await until(async () => (await observer.children(`${root}/job`)).length === 2);
    await lease.release();
    // A folder that was idle later has gone, so this one has been looked at.
    await cycle(maker, `${root}/marker`);
    await until(async () => `${await left()}` === 'job');
    await (await next).assertHeld();
    await (await next).release();
    await maker.close();
    expect(await left()).toEqual([]);
  });

  test('is made for the next contender if the one that was to make it gives up', async () => {
    const client = await open(false);
    for (const name of ['a', 'b', 'c']) await cycle(client, `${root}/${name}`);
    // The contenders' requests have to wait behind these, and so can be taken back.
    const reads = Array.from({ length: 1001 }, () => client.exists(root));
    const stop = new AbortController();
    const lock = new Mutex(client, `${root}/job`);
    const [first, next] = [lock.acquire({ signal: stop.signal }), lock.acquire()];
    stop.abort('enough');
    await expect(first).rejects.toBe('enough');
    expect((await next).held).toBe(true);
    await Promise.all(reads);
  });

  test("stays if it is the user's, or kazoo's", async () => {
    const client = await open(false);
    await observer.create(`${root}/made before`);
    const names = ['given data', 'made again', 'made before', 'ours'];
    for (const name of names) await cycle(client, `${root}/${name}`);
    await cycle(client, `${root}/kazoo`, { layout: 'kazoo' });
    await settle(client);
    await observer.set(`${root}/given data`, 'notes');
    await observer.delete(`${root}/made again`);
    await observer.create(`${root}/made again`);
    await client.close();
    expect(await left()).toEqual(['given data', 'kazoo', 'made again', 'made before']);
  });
});
