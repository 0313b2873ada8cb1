import { Acl } from '@zk-docent/core';
import { fakeTransport, FakeZooKeeper } from '@zk-docent/transport-fake';
import { manualClock } from './rig/clock';
import { create, dial, remove, set } from './rig/line';
import { refusal, stageEach } from './rig/stage';

const stage = stageEach();
const INT_MAX = 2 ** 31 - 1;

describe('counters', () => {
  test('a failed write, and opening and closing a session, each use up a zxid', async () => {
    const { fake, line } = stage;
    const before = await line.send(create('/a'));
    await line.send(create('/a'));
    await (await dial(fake).settled).send({ op: 'closeSession' });
    expect((await line.send(create('/b'))).stat.czxid).toBe(before.stat.czxid + 4n);
  });

  test('the sequence sticks at its top', async () => {
    const { fake, line } = stage;
    const next = (prefix) => line.send(create(prefix, 'persistent-sequential'));
    fake.setSequence('/', INT_MAX - 1);
    expect((await next('/a')).path).toBe('/a2147483646');
    expect((await next('/a')).path).toBe('/a2147483647');
    expect((await next('/b')).path).toBe('/b2147483647');
    expect(await next('/b')).toBe('NODE_EXISTS');
    fake.setSequence('/', -5);
    expect((await next('/c')).path).toBe('/c-000000005');
  });

  test('a version wraps around', async () => {
    const { fake, line } = stage;
    await line.send(create('/a'));
    fake.setVersion('/a', INT_MAX);
    expect((await line.send(set('/a', '', INT_MAX))).version).toBe(-(2 ** 31));
  });
});

describe('reaping', () => {
  test('takes one level of emptied containers in each sweep, and no unused one', async () => {
    const { fake, line, clock } = stage;
    for (const path of ['/unused', '/a', '/a/b']) await line.send(create(path, 'container'));
    await line.send(create('/a/b/c'));
    await line.send(remove('/a/b/c'));
    await clock.advance(1000);
    expect(fake.paths()).toEqual(['/a', '/unused']);
    await clock.advance(1000);
    expect(fake.paths()).toEqual(['/unused']);
    expect(clock.timers.size).toBe(fake.sessions().length);
  });

  test('counts a TTL from the last write', async () => {
    const { fake, line, clock } = stage;
    await line.send(create('/t', 'ttl', { ttl: 2500 }));
    await clock.advance(2000);
    await line.send(set('/t'));
    await clock.advance(2999);
    expect(fake.paths()).toEqual(['/t']);
    await clock.advance(1);
    expect(fake.paths()).toEqual([]);
  });

  test('needs no timer once the last session is gone', async () => {
    const { fake, line, clock } = stage;
    await line.send(create('/box', 'container'));
    await line.send(create('/box/t', 'ttl', { ttl: 60_000 }));
    await line.send({ op: 'closeSession' });
    expect(clock.timers.size).toBe(0);
    await clock.advance(59_000);
    expect(fake.paths()).toEqual(['/box', '/box/t']);
    await clock.advance(3000);
    const later = await dial(fake).settled;
    expect(await later.send({ op: 'exists', path: '/box', watch: false })).toBe('NO_NODE');
  });
});

describe('from outside', () => {
  test('delete removes a subtree despite its ACL, children first', async () => {
    const { fake, line, clock } = stage;
    await line.send(create('/a'));
    await line.send(create('/a/b', 'ephemeral'));
    await line.send({ op: 'setAcl', path: '/a', acl: Acl.readOnly(), version: -1 });
    await line.send({ op: 'addWatch', path: '/', recursive: true });
    fake.delete('/a');
    await clock.advance(0);
    expect(line.events).toEqual(['deleted /a/b', 'deleted /a']);
    expect(() => fake.delete('/a')).toThrow(refusal('NO_NODE'));
  });

  test('nodes can be read, and no reader can change them', async () => {
    const { fake, line } = stage;
    await line.send(create('/a'));
    await line.send(set('/a', 'text'));
    fake.get('/a').data.fill(0);
    (await line.send({ op: 'get', path: '/a', watch: false })).data.fill(0);
    expect(fake.get('/a')).toMatchObject({ data: Buffer.from('text'), stat: { version: 1 } });
    expect(fake.children('/')).toEqual(['a', 'zookeeper']);
    expect([fake.get('/none'), fake.children('/none')]).toEqual([null, []]);
  });
});

describe('a fake', () => {
  test('keeps session timeouts within its bounds', async () => {
    const granted = async (sessionTimeout) =>
      (await dial(stage.fake, { sessionTimeout }).settled).handshake.sessionTimeout;
    expect([await granted(1), await granted(500), await granted(1e9)]).toEqual([100, 500, 40_000]);
  });

  test('has a name to itself until it closes, and its successor knows no session', async () => {
    const { fake, line } = stage;
    const name = line.options.host;
    expect(() => new FakeZooKeeper({ name })).toThrow(refusal('BAD_ARGUMENTS'));
    await line.send(create('/a'));
    await fake[Symbol.asyncDispose]();
    expect((await dial(fake).settled).failure.detail).toContain(name);
    expect(() => fake.start()).toThrow(refusal('CLOSED'));
    stage.fake = new FakeZooKeeper({ name });
    await fake.close();
    expect((await line.resume().settled).failure.detail).toContain('newer zxid');
    expect(await line.resume({ lastZxid: 0n }).ended).toBe('SESSION_EXPIRED');
  });

  test('ends even partitioned connections when it closes, and leaves no timer', async () => {
    const { fake, line, clock } = stage;
    await line.send(create('/t', 'ttl', { ttl: 5000 }));
    fake.delay(line, 1000);
    void line.send(create('/a'));
    fake.partition(line);
    await fake.close();
    expect(clock.timers.size).toBe(0);
    expect(await line.ended).toBe('CONNECTION_LOSS');
  });

  test.each([{ name: 'a/b' }, { reapInterval: 0 }, { minSessionTimeout: 50_000 }])(
    'refuses the options %j',
    (options) => expect(() => new FakeZooKeeper(options)).toThrow(refusal('BAD_ARGUMENTS')),
  );

  test('repeats a run exactly on the same runtime', async () => {
    const play = async () => {
      const clock = manualClock();
      const fake = new FakeZooKeeper({ runtime: clock });
      const line = await dial(fake).settled;
      await clock.advance(7);
      await line.send(create('/a', 'ephemeral-sequential'));
      await fake.close();
      return [line.handshake, line.log];
    };
    expect(await play()).toEqual(await play());
  });
});

test('a narrowed transport refuses what it lacks, and gives no stat for a create', async () => {
  const capabilities = { transactions: false, aclAtCreation: false, restoreWatches: false };
  const transport = fakeTransport({ capabilities });
  expect(transport.capabilities).toMatchObject({ ...capabilities, getAcl: true });
  const line = await dial(stage.fake, {}, transport).settled;
  expect(await line.send({ op: 'multi', requests: [create('/a')] })).toBe('UNSUPPORTED');
  expect(await line.send(create('/a', 'persistent', { acl: Acl.open() }))).toBe('UNSUPPORTED');
  expect(await line.send(create('/a'))).toEqual({ path: '/a' });
});
