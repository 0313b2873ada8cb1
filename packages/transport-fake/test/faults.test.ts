import { create, dial, remove, set } from './rig/line';
import { refusal, stageEach } from './rig/stage';

const stage = stageEach();
const watch = (path) => ({ op: 'exists', path, watch: true });

describe('disconnect', () => {
  test('loses what is on its way and the watches, but not the session or other clients', async () => {
    const { fake, line } = stage;
    const other = await dial(fake).settled;
    await other.send(watch('/w'));
    await line.send(watch('/w'));
    await line.send(create('/mine', 'ephemeral'));
    const lost = line.send(create('/lost'));
    fake.disconnect(line);
    expect(line.failure).toBeUndefined();
    expect(await lost).toBe('ended');
    expect([fake.watchCount(line), fake.watchCount(other), fake.watchCount()]).toEqual([0, 1, 1]);
    expect((await line.resume().settled).sessionId).toBe(line.sessionId);
    expect(fake.paths()).toEqual(['/mine']);
  });
});

describe('partition', () => {
  test('holds requests and events until it heals, and keeps their order', async () => {
    const { fake, line, clock } = stage;
    const other = await dial(fake).settled;
    await line.send(watch('/w'));
    fake.partition(line);
    const replies = Promise.all([line.send(create('/a')), line.send(create('/a/b'))]);
    await other.send(create('/w'));
    await clock.advance(5000);
    expect([fake.paths(), line.events]).toEqual([['/w'], []]);
    fake.heal(line);
    expect(await replies).toMatchObject([{ path: '/a' }, { path: '/a/b' }]);
    expect(line.log[1]).toBe('created /w');
  });

  test('expires the session one timeout after its last request, and hides that', async () => {
    const { fake, line, clock } = stage;
    await clock.advance(3000);
    await line.send(create('/mine', 'ephemeral'));
    fake.partition(line);
    void line.send(create('/late'));
    await clock.advance(9999);
    expect(fake.paths()).toEqual(['/mine']);
    await clock.advance(1);
    expect([fake.sessions(), line.failure]).toEqual([[], undefined]);
    fake.heal(line);
    expect(await line.ended).toBe('CONNECTION_LOSS');
    expect(await line.resume().ended).toBe('SESSION_EXPIRED');
    expect(fake.paths()).toEqual([]);
  });

  test('to the client applies requests and keeps the session, with no reply', async () => {
    const { fake, line, clock } = stage;
    fake.partition(line, 'to-client');
    await clock.advance(9000);
    void line.send(create('/mine', 'ephemeral'));
    await clock.advance(9000);
    expect([fake.paths(), line.log]).toEqual([['/mine'], []]);
  });

  test('to the server still lets events through', async () => {
    const { fake, line, clock } = stage;
    await line.send(create('/w'));
    await line.send(watch('/w'));
    fake.partition(line, 'to-server');
    void line.send(create('/held'));
    fake.delete('/w');
    await clock.advance(0);
    expect([fake.paths(), line.events]).toEqual([[], ['deleted /w']]);
  });

  test('follows the client into a new session, and forgets attempts that it gave up', async () => {
    const { fake, line, clock } = stage;
    fake.partition(line);
    fake.expire(line);
    const [abandoned, waiting] = [line.renew(), line.renew()];
    await clock.advance(1000);
    expect(fake.sessions()).toEqual([]);
    abandoned.connection.drop();
    fake.heal(line);
    await waiting.settled;
    expect(fake.sessions()).toEqual([waiting.sessionId]);
  });

  test('delivers a write late, though its connection was dropped meanwhile', async () => {
    const { fake, line, clock } = stage;
    fake.partition(line);
    void line.send(create('/late'));
    line.connection.drop();
    fake.heal(line);
    await clock.advance(0);
    expect([fake.paths(), line.log, line.failure]).toEqual([['/late'], [], undefined]);
  });

  test('can be healed while the client has no session id to show', async () => {
    const { fake, line } = stage;
    const client = { sessionId: line.sessionId };
    fake.partition(client);
    client.sessionId = 0n;
    fake.heal(client);
    expect(await line.send(create('/a'))).toMatchObject({ path: '/a' });
  });
});

test('expire removes the ephemeral nodes at once, and tells their watchers', async () => {
  const { fake, line, clock } = stage;
  const other = await dial(fake).settled;
  await line.send(create('/mine', 'ephemeral'));
  await other.send(watch('/mine'));
  fake.expire(line);
  expect([fake.paths(), fake.sessions()]).toEqual([[], [other.sessionId]]);
  await clock.advance(0);
  expect(other.events).toEqual(['deleted /mine']);
  expect(await line.resume().ended).toBe('SESSION_EXPIRED');
});

describe('delay', () => {
  test('applies once in each direction, in later sessions too', async () => {
    const { fake, line, clock } = stage;
    fake.delay(line, 100);
    const next = line.renew();
    await clock.advance(200);
    void next.send(create('/a'));
    await clock.advance(99);
    expect(fake.paths()).toEqual([]);
    await clock.advance(100);
    expect([fake.paths(), next.log]).toEqual([['/a'], []]);
    await clock.advance(1);
    expect(next.log).toHaveLength(1);
  });

  test('lets no message overtake a slower one', async () => {
    const { fake, line, clock } = stage;
    const delays = [300, 0, 100, 50, 0, 10];
    fake.delay(line, () => delays.shift());
    const replies = ['/a', '/a/b', '/a/b/c'].map((path) => line.send(create(path)));
    await clock.advance(349);
    expect(line.log).toEqual([]);
    await clock.advance(1);
    await Promise.all(replies);
    expect(line.log.map(({ result }) => result.path)).toEqual(['/a', '/a/b', '/a/b/c']);
  });

  test.each([() => NaN, () => Infinity, () => JSON.parse('{')])(
    'is skipped when its function fails: %s',
    async (ms) => {
      stage.fake.delay(stage.line, ms);
      expect(await stage.line.send(create('/a'))).toMatchObject({ path: '/a' });
    },
  );
});

describe('a fault that waits for a request', () => {
  test('failNext answers one matching request with the code, and applies nothing', async () => {
    const { fake, line } = stage;
    const happened = fake.failNext(line, { op: 'create', path: '/b' }, 'THROTTLED');
    await (await dial(fake).settled).send(create('/b-other'));
    await line.send(create('/a'));
    expect(await line.send(set('/b'))).toBe('NO_NODE');
    expect(await line.send(create('/b1'))).toBe('THROTTLED');
    await happened;
    await line.send(create('/b2'));
    expect(fake.paths()).toEqual(['/a', '/b-other', '/b2']);
  });

  test.each([
    ['loseReply', ['/a', '/b']],
    ['loseRequest', ['/a']],
  ])('%s answers what came before and drops what comes after', async (fault, paths) => {
    const { fake, line } = stage;
    const happened = fake[fault](line, { path: /b$/g });
    const replies = await Promise.all(['/a', '/b', '/c'].map((path) => line.send(create(path))));
    await happened;
    expect(replies).toMatchObject([{ path: '/a' }, 'ended', 'ended']);
    expect([fake.paths(), fake.sessions()]).toEqual([paths, [line.sessionId]]);
  });

  test('takes a heartbeat only if it names the operation', async () => {
    const { fake, line } = stage;
    void fake.failNext(line, {}, 'NO_AUTH');
    expect(await line.send({ op: 'ping' })).toBeUndefined();
    expect(await line.send({ op: 'sync', path: '/' })).toBeUndefined();
    void fake.failNext(line, { op: 'sync' }, 'THROTTLED');
    expect(await line.send({ op: 'sync', path: '/' })).toBe('THROTTLED');
    expect(await line.send(remove('/a'))).toBe('NO_AUTH');
  });

  test('matches any path of a multi', async () => {
    const { fake, line } = stage;
    void fake.loseReply(line, { path: '/b' });
    expect(await line.send({ op: 'multi', requests: [create('/a'), create('/b')] })).toBe('ended');
    expect(fake.paths()).toEqual(['/a', '/b']);
  });

  test.each([
    ['makes a lasting node', [create('/lease-', 'persistent-sequential')]],
    ['sets one too', [set('/'), remove('/lease-0000000001')]],
    ['is fenced', [{ op: 'check', path: '/', version: -1 }, remove('/lock-0000000001')]],
  ])("takes no transaction for a batch that has a lock's name but %s", async (_, requests) => {
    const { fake, line } = stage;
    void fake.failNext(line, { op: 'multi' }, 'THROTTLED');
    expect(await line.send({ op: 'multi', requests })).toBe('THROTTLED');
  });

  test('is withdrawn by clearFaults, along with the partition and the delay', async () => {
    const { fake, line } = stage;
    void fake.loseRequest(line);
    fake.partition(line);
    fake.delay(line, 100);
    fake.clearFaults(line);
    expect(await line.send(create('/a'))).toMatchObject({ path: '/a' });
  });
});

describe('an outage', () => {
  test('refuses connections, expires nothing, and ends with a fresh timeout', async () => {
    const { fake, line, clock } = stage;
    await line.send(create('/mine', 'ephemeral'));
    await clock.advance(9000);
    fake.stop();
    expect(await line.ended).toBe('CONNECTION_LOSS');
    expect(await line.resume().ended).toBe('CONNECTION_LOSS');
    await clock.advance(60_000);
    fake.start();
    await clock.advance(9999);
    expect(fake.paths()).toEqual(['/mine']);
    await clock.advance(1);
    expect(fake.paths()).toEqual([]);
  });

  test('without a quorum serves reads, to new sessions that asked for it', async () => {
    const { fake, line, clock } = stage;
    await line.send(create('/mine', 'ephemeral'));
    fake.start({ readOnly: true });
    expect(await dial(fake).ended).toBe('CONNECTION_LOSS');
    expect(await line.resume({ readOnly: true }).ended).toBe('CONNECTION_LOSS');
    await clock.advance(60_000);
    const reader = await dial(fake, { readOnly: true }).settled;
    expect(reader.handshake.readOnly).toBe(true);
    expect(await reader.send(watch('/mine'))).toMatchObject({ ephemeralOwner: line.sessionId });
    expect(await reader.send(set('/mine'))).toBe('NOT_READ_ONLY');
    expect(await reader.send({ op: 'sync', path: '/' })).toBe('NOT_READ_ONLY');
    fake.start();
    expect(await reader.resume().ended).toBe('SESSION_EXPIRED');
    expect((await line.resume().settled).handshake.readOnly).toBe(false);
  });
});

test.each([
  (fake) => fake.disconnect({ sessionId: 1n }),
  (fake) => fake.expire(undefined),
  (fake, line) => fake.partition(line, 'sideways'),
  (fake, line) => fake.delay(line, -1),
  (fake, line) => fake.delay(line, NaN),
  (fake, line) => fake.failNext(line, {}),
  (fake, line) => fake.loseReply(line, 'create'),
  (fake, line) => fake.loseReply(line, { op: 'getData' }),
  (fake, line) => fake.loseRequest(line, { path: 7 }),
  (fake) => fake.setSequence('/', 2 ** 31),
  (fake) => fake.setVersion('/', 0.5),
  (fake) => fake.delete('/zookeeper'),
])('a bad argument is refused and changes nothing: %s', async (call) => {
  const { fake, line } = stage;
  expect(() => call(fake, line)).toThrow(refusal('BAD_ARGUMENTS'));
  expect(await line.send(create('/a'))).toMatchObject({ path: '/a' });
});
