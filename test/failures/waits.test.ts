import { backends, codeOf, until, useWorld } from '#support';
import { coreOf } from '../../packages/core/src/core';
import { AtomicCounter, Barrier, type Client, DoubleBarrier, GroupMember } from 'zk-docent';
import { Mutex, PersistentNode, Retry, ServiceDiscovery, SharedCount } from 'zk-docent';
import { LeaderLatch, TreeCache, waitForDeletion, waitForNode } from 'zk-docent';
import { exclusives } from '../../packages/recipes/test/locks/contend';
import { busyClient } from '../support/busy';

/** Every call of a recipe that can wait for the server. */
const WAITS = {
  ...Object.fromEntries(
    Object.entries(exclusives)
      // Its stand-in for `acquire` gives `start` no options.
      .filter(([name]) => name !== 'LeaderLatch')
      .map(([name, make]) => [name, (c, path, wait) => make(c, path).acquire(wait)]),
  ),
  LeaderLatch: (c, path, wait) => new LeaderLatch(c, path).start(wait),
  Barrier: (c, path, wait) => new Barrier(c, path).wait(wait),
  DoubleBarrier: (c, path, wait) => new DoubleBarrier(c, path, { size: 2 }).enter(wait),
  AtomicCounter: (c, path, wait) => new AtomicCounter(c, path).add(1, wait),
  SharedCount: (c, path, wait) => new SharedCount(c, path).start(wait),
  PersistentNode: (c, path, wait) => new PersistentNode(c, path).start(wait),
  GroupMember: (c, path, wait) => new GroupMember(c, path).start(wait),
  ServiceDiscovery: (c, path, wait) => new ServiceDiscovery(c, path).watch('api', wait),
  TreeCache: (c, path, wait) => new TreeCache(c, path).start(wait),
  waitForNode,
  waitForDeletion,
};

describe.each(backends)('every wait on %s', (backend) => {
  const world = useWorld(backend);
  const all = (code) => Object.fromEntries(Object.keys(WAITS).map((name) => [name, code]));
  async function outcomes(client: Client, wait?) {
    const calls = Object.entries(WAITS).map(async ([name, call], at) => {
      return [name, await codeOf((async () => call(client, `${world.root}/${at}`, wait))())];
    });
    return Object.fromEntries(await Promise.all(calls));
  }
  async function cutOff() {
    const client = await world.connect({ retry: Retry.forever({ delay: 1 }) });
    world.faults(client).partition('to-server');
    world.faults(client).cut();
    await until(() => client.state === 'suspended');
    return client;
  }

  test('ends at its deadline during an outage, whatever the retry policy', async () => {
    const client = await cutOff();
    expect(await outcomes(client, { timeout: 100 })).toEqual(all('TIMEOUT'));
    expect(client.state).toBe('suspended');
  });

  test('ends when the client closes, and none begins after that', async () => {
    const client = await cutOff();
    const pending = outcomes(client);
    await client.close();
    expect(await pending).toEqual(all('CLOSED'));
    expect(await outcomes(client)).toEqual(all('CLOSED'));
  });

  test('has one budget of retries, though it takes several requests', async () => {
    const [client, busy] = await busyClient(world);
    const path = `${world.root}/a/b`;
    busy.refuses = (request) => request['path'] === path && 'THROTTLED';
    const retry = Retry.times(3, { delay: 1 });
    expect(await codeOf(client.create(path, '', { parents: true, retry }))).toBe('THROTTLED');
    expect(busy.refused).toHaveLength(4);
  });

  test('goes on when the first try of each watch is throttled', async () => {
    const [[client, busy], other] = [await busyClient(world), await world.connect()];
    const at = (name) => `${world.root}/${name}`;
    for (const name of ['barrier', 'going']) await other.create(at(name), '', { parents: true });
    const tried = new Set();
    busy.refuses = (request) => {
      const key = `${request.op} ${request['path']}`;
      const sets = request['watch'] || request.op === 'addWatch';
      return sets && !tried.has(key) && tried.add(key) && 'THROTTLED';
    };
    const waits = [
      new Barrier(client, at('barrier')).wait(),
      new DoubleBarrier(client, at('double'), { size: 2 }).enter(),
      waitForNode(client, at('coming')),
      waitForDeletion(client, at('going')),
    ];
    const count = new SharedCount(client, at('count'));
    const node = new PersistentNode(client, at('node'));
    const group = new GroupMember(client, at('group'), { id: 'a' });
    await Promise.all([count.start(), node.start(), group.start()]);
    for (const name of ['barrier', 'double', 'coming', 'going', 'count', 'node', 'group']) {
      await until(() => busy.refused.some((request) => request['path'].startsWith(at(name))), name);
    }

    for (const name of ['barrier', 'going', 'node']) await other.delete(at(name));
    await other.create(at('coming'));
    await other.create(at('group/b'));
    await other.set(at('count'), Buffer.from([0, 0, 0, 7]));
    await Promise.all([...waits, new DoubleBarrier(other, at('double'), { size: 2 }).enter()]);
    await until(() => count.value === 7 && group.members().has('b'));
    await until(() => other.exists(at('node')));
  });

  test('leaves no watch, observer or listener once it is over', async () => {
    const [client, other] = await Promise.all([world.connect(), world.connect()]);
    const { watches, connector } = coreOf(client);
    const observers = () => Reflect.get(connector, 'observers').size;
    const before = observers();
    const paths = Array.from({ length: 100 }, (_, at) => `${world.root}/${at}`);
    await other.create(world.root);
    let fired = 0;
    await Promise.all(paths.map((path) => client.exists(path, { watch: () => fired++ })));
    const caches = paths.map((path) => new TreeCache(client, path));
    const watchers = paths.map((path) => client.watch(path, { children: true }));
    await Promise.all([...caches.map((cache) => cache.start()), ...watchers.map((w) => w.ready)]);
    await Promise.all(paths.map((path) => other.create(path)));
    await until(() => fired === paths.length && caches.every(({ size }) => size === 1));
    await Promise.all([...caches, ...watchers].map((each) => each.close()));
    await until(() => watches.size === 0);
    expect(observers()).toBe(before);
    if (world.capabilities.removeWatches)
      await until(async () => !(await world.watchCount(client)));
  });

  if (world.capabilities.persistentWatches) {
    test('of a recursive watcher ends with the client, even before the watch is set', async () => {
      const client = await cutOff();
      const watcher = client.watch(world.root, { recursive: true });
      const next = watcher[Symbol.asyncIterator]().next();
      await client.close();
      expect([await codeOf(watcher.ready), (await next).done]).toEqual(['CLOSED', true]);
    });
  }

  test('is deaf to the wall clock', async () => {
    const [client, other] = await Promise.all([world.connect(), world.connect()]);
    const lease = await new Mutex(client, world.root).acquire();
    const next = new Mutex(other, world.root).acquire({ timeout: 30_000 });
    const wallClock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 86_400_000);
    try {
      await lease.assertHeld();
      await lease.release();
      expect((await next).held).toBe(true);
    } finally {
      wallClock.mockRestore();
    }
  });
});
