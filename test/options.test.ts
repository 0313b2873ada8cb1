// Every public call and constructor, given options that mean something else.
import { useWorld } from '#support';
import * as zk from 'zk-docent';
import { fakeTransport, FakeZooKeeper } from 'zk-docent/fake';
import { nativeTransport } from 'zk-docent/native';

const world = useWorld('fake');
let client, warnings, opened;
let fresh = 0;

beforeEach(async () => {
  client = await world.connect();
  await client.create('/node');
  [warnings, opened] = [[], []];
  jest.spyOn(process, 'emitWarning').mockImplementation((text) => void warnings.push(text));
});

afterEach(async () => {
  jest.restoreAllMocks();
  for (const each of opened) await each?.close?.();
});

const path = () => `/p${++fresh}`;
const keep = (made) => (opened.push(made), made);
const make = (Recipe, options = undefined) => keep(new Recipe(client, path(), options));
const started = async (recipe) => (await recipe.start(), recipe);
const mutex = () => make(zk.Mutex);
const semaphore = () => make(zk.Semaphore, { max: 2 });
const multi = () => new zk.MultiLock([mutex(), mutex()]);
const counter = () => make(zk.AtomicCounter);
const federation = () =>
  keep(new zk.Federation({ a: world.connectString }, { transport: fakeTransport() }));
const service = { name: 'api', id: 'one', address: '127.0.0.1', port: 80 };
const registered = async () => {
  const discovery = make(zk.ServiceDiscovery);
  await discovery.register(service);
  return discovery;
};
const nothing = () => undefined;

const READS = {
  'Client.get': (o) => client.get('/node', o),
  'Client.exists': (o) => client.exists('/node', o),
  'Client.children': (o) => client.children('/node', o),
  'Client.getAcl': (o) => client.getAcl('/node', o),
  'Client.sync': (o) => client.sync('/', o),
  'Client.addAuth': (o) => client.addAuth({ scheme: 'digest', auth: 'a:b' }, o),
  'Client.watch': (o) => keep(client.watch('/node', o)).ready,
  glob: (o) => zk.glob(client, '/*', o),
  walk: (o) => zk.walk(client, '/node', o).next(),
  waitForNode: (o) => zk.waitForNode(client, '/node', o),
  waitForDeletion: (o) => zk.waitForDeletion(client, path(), o),
  'PathStore.get': (o) => make(zk.PathStore).get('a', o),
  'PathStore.list': (o) => make(zk.PathStore).list('', o),
  'Federation.resolve': (o) => federation().resolve('/zk/a/node', o),
  'Federation.get': (o) => federation().get('/zk/a/node', o),
  'Federation.exists': (o) => federation().exists('/zk/a/node', o),
  'Federation.children': (o) => federation().children('/zk', o),
  'Federation.glob': (o) => federation().glob('/zk/*/*', o),
  'Lock.contenders': (o) => mutex().contenders(o),
  'Lock.isAcquirable': (o) => mutex().isAcquirable(o),
  'Semaphore.isAcquirable': (o) => semaphore().isAcquirable(o),
  'Lease.assertHeld': async (o) => (await mutex().acquire()).assertHeld(o),
  'Lease.reenter': async (o) => (await mutex().acquire()).reenter(nothing, o),
  'Election.leader': (o) => make(zk.LeaderLatch).leader(o),
  'Election.participants': (o) => make(zk.LeaderLatch).participants(o),
  'Election.watchLeader': async (o) => {
    for await (const leader of make(zk.LeaderLatch).watchLeader(o)) return leader;
  },
  'LeaderLatch.waitForLeadership': async (o) =>
    (await started(make(zk.LeaderLatch))).waitForLeadership(o),
  'Barrier.wait': (o) => make(zk.Barrier).wait(o),
  'AtomicCounter.get': (o) => counter().get(o),
  'TreeCache.start': (o) => make(zk.TreeCache).start(o),
  'ServiceDiscovery.close': (o) => make(zk.ServiceDiscovery).close(o),
  'PersistentNode.close': async (o) => (await started(make(zk.PersistentNode))).close(o),
  'GroupMember.close': async (o) => (await started(make(zk.GroupMember))).close(o),
  'ServiceDiscovery.names': (o) => make(zk.ServiceDiscovery).names(o),
  'ServiceDiscovery.query': (o) => make(zk.ServiceDiscovery).query('api', o),
  'ServiceDiscovery.watch': (o) => make(zk.ServiceDiscovery).watch('api', o),
};

const WRITES = {
  'Client.create': (o) => client.create(path(), '', o),
  'Client.set': (o) => client.set('/node', '', o),
  'Client.setAcl': (o) => client.setAcl('/node', zk.Acl.open(), o),
  'Client.delete': async (o) => client.delete(await client.create(path()), o),
  ensurePath: (o) => zk.ensurePath(client, path(), o),
  upsert: (o) => zk.upsert(client, path(), '', o),
  update: (o) => zk.update(client, path(), () => '', o),
  deleteRecursive: (o) => zk.deleteRecursive(client, path(), o),
  pruneEmptyParents: (o) => zk.pruneEmptyParents(client, `${path()}/a`, o),
  'PathStore.put': (o) => make(zk.PathStore).put('a', '', o),
  'PathStore.delete': (o) => make(zk.PathStore).delete('a', o),
  'Federation.create': (o) => federation().create(`/zk/a${path()}`, '', o),
  'Federation.set': (o) => federation().set('/zk/a/node', '', o),
  'Federation.delete': async (o) => federation().delete(`/zk/a${await client.create(path())}`, o),
  'Lock.acquire': (o) => mutex().acquire(o),
  'Lock.tryAcquire': (o) => mutex().tryAcquire(o),
  'Lock.withLock': (o) => mutex().withLock(nothing, o),
  'Lock.revoke': (o) => mutex().revoke(o),
  'Lock.clear': (o) => mutex().clear(o),
  'Semaphore.acquire': (o) => semaphore().acquire(o),
  'Semaphore.tryAcquire': (o) => semaphore().tryAcquire(o),
  'MultiLock.acquire': (o) => multi().acquire(o),
  'MultiLock.tryAcquire': (o) => multi().tryAcquire(o),
  'Lease.release': async (o) => (await mutex().acquire()).release(o),
  'WriteLease.downgrade': async (o) => (await make(zk.ReadWriteLock).write.acquire()).downgrade(o),
  'LeaderLatch.start': (o) => make(zk.LeaderLatch).start(o),
  'LeaderSelector.run': (o) => make(zk.LeaderSelector).run(nothing, o),
  'Barrier.set': (o) => make(zk.Barrier).set(o),
  'Barrier.remove': (o) => make(zk.Barrier).remove(o),
  'DoubleBarrier.enter': (o) => make(zk.DoubleBarrier, { size: 1 }).enter(o),
  'DoubleBarrier.leave': async (o) => {
    const barrier = make(zk.DoubleBarrier, { size: 1 });
    await barrier.enter();
    await barrier.leave(o);
  },
  'AtomicCounter.add': (o) => counter().add(2, o),
  'AtomicCounter.increment': (o) => counter().increment(o),
  'AtomicCounter.decrement': (o) => counter().decrement(o),
  'AtomicCounter.set': (o) => counter().set(2, o),
  'AtomicCounter.compareAndSet': (o) => counter().compareAndSet(0, 1, o),
  'Shared.start': (o) => make(zk.SharedValue).start(o),
  'Shared.set': async (o) => (await started(make(zk.SharedCount))).set(1, o),
  'PersistentNode.start': (o) => make(zk.PersistentNode).start(o),
  'PersistentNode.setData': async (o) => (await started(make(zk.PersistentNode))).setData('', o),
  'GroupMember.start': (o) => make(zk.GroupMember).start(o),
  'GroupMember.setData': async (o) => (await started(make(zk.GroupMember))).setData('', o),
  'ServiceDiscovery.register': (o) => make(zk.ServiceDiscovery).register(service, o),
  'ServiceDiscovery.update': async (o) => (await registered()).update(service, o),
  'ServiceDiscovery.unregister': async (o) => (await registered()).unregister(service, o),
};

const CALLS = {
  ...READS,
  ...WRITES,
  'Client.transaction': (o) => client.transaction([{ op: 'check', path: '/node' }], o),
};

/** Each recipe that makes nodes, with the options that it needs, and a misspelt one of its own. */
const RECIPES = {
  Mutex: [{}, 'giveUpOnSupsend'],
  SharedLock: [{}, 'Layout'],
  ReadWriteLock: [{}, 'identifier'],
  Semaphore: [{ max: 1 }, 'ID'],
  LeaderLatch: [{}, 'participantId'],
  LeaderSelector: [{}, 'give_up_on_suspend'],
  DoubleBarrier: [{ size: 1 }],
  Barrier: [{}],
  AtomicCounter: [{}, 'Bits'],
  SharedValue: [{}, 'initialValue'],
  SharedCount: [{}, 'seedValue'],
  GroupMember: [{}, 'Data'],
  ServiceDiscovery: [{}],
  PathStore: [{}],
};

const transport = fakeTransport();
/** What takes settings and does not wait, with a key that is plainly a mistake. */
const SETTINGS = {
  ...Object.fromEntries(
    Object.entries(RECIPES).map(([name, [needed, slip = 'acl']]) => [
      name,
      [(o) => make(zk[name], { ...needed, ...o }), slip],
    ]),
  ),
  PersistentNode: [(o) => make(zk.PersistentNode, o), 'ephemeral'],
  TreeCache: [(o) => make(zk.TreeCache, o), 'maxDepth'],
  connect: [async (o) => keep(await zk.connect(world.connectString, { transport, ...o })), 'tls'],
  Federation: [(o) => new zk.Federation({ a: 'a' }, { transport, ...o }), 'ssl'],
  'a create step': [(o) => client.transaction([{ op: 'create', path: path(), ...o }]), 'ephemeral'],
  'a set step': [
    (o) => client.transaction([{ op: 'set', path: '/node', data: '', ...o }]),
    'verison',
  ],
  'a delete step': [
    async (o) => client.transaction([{ op: 'delete', path: await client.create(path()), ...o }]),
    'recursive',
  ],
  'a check step': [
    (o) => client.transaction([{ op: 'check', path: '/', ...o }]),
    'expectedVersion',
  ],
  'Retry.once': [(o) => zk.Retry.once(o), 'delayMs'],
  'Retry.times': [(o) => zk.Retry.times(1, o), 'sleep'],
  'Retry.untilElapsed': [(o) => zk.Retry.untilElapsed(1, o), 'code'],
  'Retry.forever': [(o) => zk.Retry.forever(o), 'timeout'],
  'Retry.exponential': [(o) => zk.Retry.exponential(o), 'maxRetries'],
  'Retry.custom': [(o) => zk.Retry.custom(nothing, o), 'Codes'],
  fakeTransport: [(o) => fakeTransport(o), 'capabilites'],
  'its capabilities': [(o) => fakeTransport({ capabilities: o }), 'transaction'],
  FakeZooKeeper: [(o) => keep(new FakeZooKeeper(o)), 'reapIntervalMs'],
  nativeTransport: [(o) => nativeTransport(o), 'ssl'],
};

const attempt = async (call, options) => call(options);
const refusal = (pattern) => ({ code: 'BAD_ARGUMENTS', message: expect.stringMatching(pattern) });

async function warnsOnce(call, more = {}) {
  const key = `requestId${++fresh}`;
  await call({ ...more, [key]: 'secret' });
  await call({ ...more, [key]: 'secret' });
  expect(warnings).toEqual([expect.stringContaining(`no option "${key}"`)]);
  expect(warnings[0]).not.toContain('secret');
}

test.each(Object.entries(CALLS))('%s reads its options', async (name, call) => {
  const controller = new AbortController();
  const { signal } = controller;
  await call(undefined);
  await call({ timeout: 30_000, signal, retry: zk.Retry.never(), timeoutMs: undefined });
  await call(controller);
  expect(warnings).toEqual([]);
  for (const [wrong, remedy] of [
    [{ timeoutMs: 50 }, /"timeoutMs"; use timeout/],
    [{ singal: signal }, /"singal"; use signal/],
    [{ sessionTimeout: 50 }, /give it to connect/],
    [signal, /not a signal; write \{ signal \}/],
    [zk.Retry.never(), /write \{ retry \}/],
    [[], /not an array/],
    // As a listener, `close` is given exit codes.
    ...(name.endsWith('.close') ? [] : [[50, /must be an object/]]),
    ...(name in WRITES ? [[{ fence: {}, signal }, /only a transaction can be fenced/]] : []),
  ]) {
    await expect(attempt(call, wrong)).rejects.toMatchObject(refusal(remedy));
  }
  await warnsOnce(call);
});

test.each(Object.entries(SETTINGS))('%s reads its settings', async (_, [call, slip]) => {
  await call({});
  expect(warnings).toEqual([]);
  await expect(attempt(call, { [slip]: 1 })).rejects.toMatchObject(refusal(`no option "${slip}"`));
  await warnsOnce(call);
});

test.each(Object.entries(RECIPES))('%s does not seem to take an ACL', (name, [needed]) => {
  const options = { ...needed, id: 'a', acl: zk.Acl.creator() };
  expect(() => make(zk[name], options)).toThrow(/BAD_ARGUMENTS.*defaultAcl/);
});

test('the tables leave out nothing that takes options', () => {
  const takesOptions = (fn) => /^[^{]*?\([^)]*\boptions\b/.test(String(fn));
  const names = Object.entries(zk).flatMap(([name, value]) => {
    if (typeof value !== 'function' || name === 'ZkError') return [];
    if (!String(value).startsWith('class')) return takesOptions(value) ? [name] : [];
    const methods = Object.entries(Object.getOwnPropertyDescriptors(value.prototype))
      .filter(([key, { value: method }]) => key !== 'constructor' && takesOptions(method))
      .map(([key]) => `${name}.${key}`);
    return /constructor\(client, \w+, options/.test(String(value)) ? [name, ...methods] : methods;
  });
  const internal = /^ServiceWatch|\.(?:deadline|take|isFree|readOptions)$/;
  const missing = names.filter(
    (name) => !(name in CALLS || name in SETTINGS || internal.test(name)),
  );
  expect(names.length).toBeGreaterThan(80);
  expect(missing).toEqual([]);
});

describe('a key that belongs elsewhere', () => {
  test.each([
    ['create', () => client.create(path(), '', { ephemeral: true } as never), /use mode/],
    ['create', () => client.create(path(), '', { recursive: true } as never), /use parents/],
    ['delete', () => client.delete('/node', { recursive: true } as never), /use deleteRecursive/],
    ['upsert', () => zk.upsert(client, path(), '', { version: 1 } as never), /set and delete/],
    ['Mutex', () => make(zk.Mutex, { timeout: 50 }), /the call that waits/],
    ['acquire', () => mutex().acquire({ blocking: false }), /use timeout/],
    ['transaction', async () => client.transaction([], await mutex().acquire()), /\{ fence \}/],
  ])('is refused by %s', async (_, call, remedy) => {
    await expect(attempt(call, undefined)).rejects.toMatchObject(refusal(remedy));
  });

  test.each([
    ['it asks for nothing', () => client.create(path(), '', { sequential: false } as never)],
    ['the right key is there too', () => client.sync('/', { deadline: 1, timeout: 9000 } as never)],
    ['the object is a stat', async () => client.set('/node', '', await client.exists('/node'))],
    [
      'one object serves a lock and its acquire',
      (options = { id: 'a', timeout: 9000 }) => make(zk.Mutex, options).acquire(options),
    ],
  ])('only draws a warning if %s', async (_, call) => {
    await call();
    expect(warnings.length).toBeGreaterThan(0);
  });
});

test.each(['Mutex', 'Semaphore', 'LeaderLatch', 'PersistentNode', 'GroupMember'])(
  '%s makes no node so deep that a server could not restart',
  async (name) => {
    const use = async () => {
      const recipe = keep(new zk[name](client, '/a'.repeat(3001), RECIPES[name]?.[0]));
      await (recipe.acquire?.() ?? recipe.start());
    };
    await expect(use()).rejects.toMatchObject({ code: 'INVALID_PATH' });
  },
);
