// Every public call and constructor, given options that mean something else.
import * as zk from 'zk-docent';
import { fakeTransport, FakeZooKeeper } from 'zk-docent/fake';
import { nativeTransport } from 'zk-docent/native';
import { serveFake } from 'zk-docent/testing';
import { CALLS, client, keep, make, mutex, nothing, path, world, WRITES } from './calls';

let warnings;
let fresh = 0;

beforeEach(() => {
  warnings = [];
  jest.spyOn(process, 'emitWarning').mockImplementation((text) => void warnings.push(text));
});
afterEach(() => jest.restoreAllMocks());

/** Each recipe that makes nodes, with the options that it needs, and a misspelt one of its own. */
const RECIPES = {
  Mutex: [{}, 'giveUpOnSupsend'],
  SharedLock: [{}, 'Layout'],
  LockManager: [{}, 'identifier'],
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
  Once: [{}, 'Mode'],
  Partitioner: [{ partitions: 1 }, 'identifier'],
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
  "the fake's sasl": [(o) => keep(new FakeZooKeeper({ sasl: { users: {}, ...o } })), 'require'],
  serveFake: [async (o) => keep(await serveFake(o)), 'host'],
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
    // As a listener or a callback, `close` is given exit codes and results.
    ...(name.endsWith('.close') ? [] : [[[], /not an array/]]),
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
  // A client's close never rejects, so its options are tested with it.
  const internal = /^ServiceWatch|^Client.close|\.(?:deadline|take|isFree|readOptions)$/;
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
