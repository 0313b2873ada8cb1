import { inspect } from 'node:util';
import { backends, isHousekeeping, until, useWorld } from '#support';
import { LockManager, Mutex, Perms, systemRuntime } from 'zk-docent';
import { busyClient } from '../../../../test/support/busy';
import { settle, working } from '../locks/contend';

const LOST = { name: 'AbortError', cause: { code: 'LOCK_LOST' } };
const unreached = () => {
  throw new Error('the callback was called');
};

describe.each(backends)('LockManager on %s', (backend) => {
  const world = useWorld(backend);
  async function manager(id = 'a', options = {}) {
    const client = await world.connect(options);
    return Object.assign(new LockManager(client, world.root, { id }), { client });
  }
  /** Requests the lock 'n', and resolves once the request has its place. */
  async function place(locks, options = {}) {
    const count = async () => Object.values(await locks.query()).flat().length;
    const before = await count();
    const work = working((fn) => locks.request('n', options, fn));
    await until(async () => (await count()) > before, 'the request to queue');
    return work;
  }

  test('a request holds while its callback runs, and ends as that does', async () => {
    const locks = await manager();
    let kept;
    const result = await locks.request('n', async (lock) => {
      kept = lock;
      expect(lock).toMatchObject({ name: 'n', mode: 'exclusive', held: true });
      expect(inspect(lock, { breakLength: 200 })).toBe(
        `NamedLock { name: 'n', mode: 'exclusive', token: ${lock.token}n, held: true }`,
      );
      if (world.capabilities.transactions) {
        await locks.client.transaction([{ op: 'check', path: '/' }], { fence: lock });
      }
      return 7;
    });
    expect([result, kept.held, kept.signal.aborted]).toEqual([7, false, false]);
    // The loss of some other lock is the callback's own error.
    const other = await new Mutex(locks.client, `${world.root}/other`).acquire();
    await other.release();
    await expect(locks.request('n', () => other.assertHeld())).rejects.toMatchObject({
      code: 'LOCK_LOST',
    });
    await expect(locks.request('n', unreached)).rejects.toThrow('was called');
    expect(await locks.query()).toEqual({ held: [], pending: [] });
  });

  test('requests of one turn are granted in order, the shared ones together', async () => {
    const locks = await manager();
    const modes = ['exclusive', 'shared', 'shared', 'exclusive', 'shared'];
    const all = modes.map((mode) => working((fn) => locks.request('n', { mode }, fn)));
    for (const [from, to] of [
      [0, 1],
      [1, 3],
      [3, 4],
      [4, 5],
    ]) {
      const turn = all.slice(from, to);
      const granted = await Promise.all(turn.map((each) => each.granted));
      await settle(locks.client);
      expect(granted.map(({ mode }) => mode)).toEqual(modes.slice(from, to));
      expect(all.filter(({ started }) => started)).toHaveLength(to);
      for (const each of turn) each.finish();
    }
  });

  test('query shows the holders and waiters of all clients, and skips what is no lock', async () => {
    const [a, b] = [await manager('a'), await manager('b')];
    expect(await a.query()).toEqual({ held: [], pending: [] });
    await place(a, { mode: 'shared' });
    await place(b, { mode: 'shared' });
    await place(b);
    await place(a, { mode: 'shared' });
    await a.client.create(`${world.root}/notes/today`, '', { parents: true });
    await new Mutex(a.client, `${world.root}/50%`).acquire();
    const info = (mode, clientId) => ({ name: 'n', mode, clientId });
    expect(await b.query({ timeout: 0 })).toEqual({
      held: [info('shared', 'a'), info('shared', 'b')],
      pending: [info('exclusive', 'b'), info('shared', 'a')],
    });
    world.faults(b.client).partition();
    await expect(b.query({ timeout: 20 })).rejects.toMatchObject({ code: 'TIMEOUT' });
  });

  test('ifAvailable gives null where it would wait, also behind a waiter', async () => {
    const locks = await manager();
    const tryAs = (mode, name = 'n') =>
      locks.request(name, { mode, ifAvailable: true }, (lock) => lock && lock.mode);
    await place(locks, { mode: 'shared' });
    expect([await tryAs('shared'), await tryAs('exclusive')]).toEqual(['shared', null]);
    await place(locks);
    expect([await tryAs('shared'), await tryAs('exclusive', 'm')]).toEqual([null, 'exclusive']);
    await expect(locks.request('n', { ifAvailable: true }, unreached)).rejects.toThrow('called');
  });

  test('a signal or a timeout ends the wait, and never the callback', async () => {
    const locks = await manager();
    const [early, granted, waiting] = [1, 2, 3].map(() => new AbortController());
    const aborted = locks.request('n', { signal: early.signal }, unreached);
    early.abort();
    await expect(aborted).rejects.toBe(early.signal.reason);
    await expect(locks.request('n', early, unreached)).rejects.toBe(early.signal.reason);
    const holder = await place(locks, { signal: granted.signal });
    const lock = await holder.granted;
    const waiter = await place(locks, { signal: waiting.signal });
    granted.abort();
    waiting.abort('why');
    await expect(waiter.call.promise).rejects.toBe('why');
    await expect(locks.request('n', { timeout: 20 }, unreached)).rejects.toMatchObject({
      code: 'TIMEOUT',
    });
    expect([lock.held, (await locks.query()).pending]).toEqual([true, []]);
    holder.finish('done');
    expect(await holder.call.promise).toBe('done');
  });

  test('a steal robs the holders, passes the waiters, and keeps tokens rising', async () => {
    const [a, b, c] = [await manager('a'), await manager('b'), await manager('c')];
    const holders = [await place(a, { mode: 'shared' }), await place(b, { mode: 'shared' })];
    const robbed = await Promise.all(holders.map(({ granted }) => granted));
    const waiters = [await place(b), await place(a, { mode: 'shared' })];
    const thief = working((fn) => c.request('n', { steal: true }, fn));
    const stolen = await thief.granted;
    // Their callbacks never end.
    for (const { call } of holders) await expect(call.promise).rejects.toMatchObject(LOST);
    for (const lock of robbed) {
      expect([lock.held, lock.signal.reason.code]).toEqual([false, 'LOCK_LOST']);
      expect(lock.token).toBeLessThan(stolen.token);
    }
    await until(async () => (await c.query()).pending.length === 2, 'the waiters to queue again');
    expect(waiters.map(({ started }) => started)).toEqual([false, false]);
    for (const each of [thief, ...waiters]) each.finish();
    for (const { granted } of waiters) expect((await granted).token).toBeGreaterThan(stolen.token);
    await Promise.all([thief, ...waiters].map(({ call }) => call.promise));
  });

  test('of two steals the later wins, and a free lock is simply taken', async () => {
    const locks = await manager();
    expect(await locks.request('n', { steal: true, timeout: 0 }, ({ held }) => held)).toBe(true);
    const holder = await place(locks);
    await holder.granted;
    const [first, second] = [1, 2].map(() =>
      working((fn) => locks.request('n', { steal: true }, fn)),
    );
    for (const { call } of [holder, first]) await expect(call.promise).rejects.toMatchObject(LOST);
    expect((await second.granted).held).toBe(true);
    second.finish();
    await second.call.promise;
    expect(await locks.query()).toEqual({ held: [], pending: [] });
  });

  test('a steal goes on after a lost request, a lost reply and a lost session', async () => {
    const [a, b] = [await manager('a'), await manager('b')];
    for (const [lose, expire] of [
      ['loseRequest', false],
      ['loseReply', false],
      ['loseRequest', true],
    ] as const) {
      const holder = await place(a);
      const faults = world.faults(b.client);
      const cut = faults[lose]({ op: 'delete' });
      const stealing = b.request('n', { steal: true }, ({ held }) => held);
      await cut;
      if (expire) {
        faults.partition();
        await faults.expire();
        faults.heal();
      }
      expect(await stealing).toBe(true);
      await expect(holder.call.promise).rejects.toMatchObject(LOST);
    }
  });

  test.each([
    ['before it has first looked', 'children', false],
    ['in its second session', 'delete', true],
  ])('a steal whose node is deleted %s does not wait for ever', async (_, slow, expire) => {
    const [a, [client, busy]] = [await manager('a'), await busyClient(world)];
    const b = new LockManager(client, world.root, { id: 'b' });
    const holder = await place(a);
    // Only a client's first waiter watches its own node.
    const waiter = await place(b);
    await settle(client);
    const folder = a.pathOf('n');
    const lastOfThree = async () => {
      const names = await a.client.children(folder);
      const last = names.sort((x, y) => x.slice(-10) - y.slice(-10))[2];
      const stat = last && (await a.client.exists(`${folder}/${last}`));
      return stat?.ephemeralOwner === client.sessionId && `${folder}/${last}`;
    };
    let refused = 0;
    busy.refuses = ({ op }) => op === slow && ++refused && 'THROTTLED';
    const stealing = b.request('n', { steal: true }, ({ held }) => held);
    await until(() => refused);
    if (expire) {
      const { sessionId } = client;
      await world.faults(client).expire();
      await until(() => client.sessionId !== sessionId);
    }
    const node = await until(lastOfThree);
    await settle(client);
    await a.client.delete(node);
    busy.refuses = () => false;
    expect(await stealing).toBe(true);
    await expect(holder.call.promise).rejects.toMatchObject(LOST);
    await waiter.granted;
  });

  test('a steal in its second session gives way to a later one', async () => {
    const [a, c, [client, busy]] = [
      await manager('a'),
      await manager('c'),
      await busyClient(world),
    ];
    await place(a);
    const [held] = await a.client.children(a.pathOf('n'));
    let refused = 0;
    busy.refuses = ({ op, path }) =>
      op === 'delete' && path.endsWith(held) && ++refused && 'THROTTLED';
    const earlier = new LockManager(client, world.root).request('n', { steal: true }, unreached);
    const givesWay = expect(earlier).rejects.toMatchObject(LOST);
    await until(() => refused);
    const { sessionId } = client;
    await world.faults(client).expire();
    await until(() => client.sessionId !== sessionId);
    refused = 0;
    await until(() => refused, 'the thief to see its new node');
    const later = working((fn) => c.request('n', { steal: true }, fn));
    await givesWay;
    expect((await later.granted).held).toBe(true);
    later.finish();
    await later.call.promise;
  });

  test("a steal that may not delete fails with the server's refusal", async () => {
    const [a, b] = [await manager('a'), await manager('b')];
    const holder = await place(a);
    await a.client.setAcl(a.pathOf('n'), [
      { scheme: 'world', id: 'anyone', perms: Perms.READ | Perms.CREATE },
    ]);
    await expect(b.request('n', { steal: true }, unreached)).rejects.toMatchObject({
      code: 'NO_AUTH',
    });
    expect((await holder.granted).held).toBe(true);
  });

  test('a lock that is lost rejects its request at once, and keeps its node until the callback ends', async () => {
    const client = await world.connect();
    const locks = new LockManager(client, world.root, { giveUpOnSuspend: true });
    const holder = await place(locks);
    await holder.granted;
    world.faults(client).cut();
    await expect(holder.call.promise).rejects.toMatchObject(LOST);
    expect((await locks.query()).held).toHaveLength(1);
    holder.finish(Promise.reject(new Error('nobody hears this')));
    await until(async () => (await locks.query()).held.length === 0);
  });

  test('it sends what a Mutex sends, for one name at a time and for many', async () => {
    const sentBy = async (folder, cycleOf) => {
      // With its timers off, a slow machine sends no more than a fast one.
      let counting = false;
      const after = (delay, task) => systemRuntime.after(delay, () => counting || task());
      const client = await world.connect({ runtime: { ...systemRuntime, after } });
      const root = `${world.root}/${folder}`;
      await client.create(`${root}/old`, '', { parents: true });
      // It waits for the server's version, which decides how reads are batched.
      await client.whoAmI().catch(() => undefined);
      const cycle = cycleOf(client, root);
      const from = world.requests(client).length;
      counting = true;
      for (const job of ['old', 'a', 'b', 'c']) await cycle(job);
      await Promise.all(Array.from({ length: 20 }, (_, job) => cycle(`${job}`)));
      counting = false;
      const sent = world
        .requests(client)
        .slice(from)
        .filter((request) => !isHousekeeping(request));
      return sent.map(({ op, requests }) => `${op} ${requests?.length ?? 1}`);
    };
    const plain = await sentBy(
      'plain',
      (client, root) => (job) => new Mutex(client, `${root}/${job}`).withLock(async () => 0),
    );
    const named = await sentBy('named', (client, root) => {
      const locks = new LockManager(client, root);
      return (job) => locks.request(job, async () => 0);
    });
    expect(named.sort()).toEqual(plain.sort());
    expect(named.length).toBeGreaterThanOrEqual(10);
  });
});

describe('the arguments of a LockManager', () => {
  const world = useWorld('fake');
  const { signal } = new AbortController();

  test.each([
    [[], 'TypeError', /name must be text/],
    [[null, unreached], 'TypeError', /not null/],
    [[{ id: 1 }, unreached], 'TypeError', /type object/],
    [[Symbol('n'), unreached], 'TypeError', /type symbol/],
    [['n'], 'TypeError', /last a function/],
    [['n', {}], 'TypeError', /last a function/],
    [['n', unreached, { mode: 'shared' }], 'TypeError', /last a function/],
    [['n', 'shared', unreached], 'TypeError', /must be an object/],
    [['n', { mode: 'read' }, unreached], 'TypeError', /mode: 'shared'/],
    [['n', { mode: null }, unreached], 'TypeError', /mode: 'shared'/],
    [['n', { signal: {} }, unreached], 'TypeError', /AbortSignal/],
    [['-n', unreached], 'NotSupportedError', /add a prefix/],
    [['n', { steal: true, ifAvailable: true }, unreached], 'NotSupportedError', /not both/],
    [['n', { steal: true, mode: 'shared' }, unreached], 'NotSupportedError', /exclusive/],
    [['n', { steal: true, signal }, unreached], 'NotSupportedError', /no signal/],
    [['n', { ifAvailable: true, signal }, unreached], 'NotSupportedError', /no signal/],
    [['n', { ifAvaliable: true }, unreached], 'ZkError', /use ifAvailable/],
    [['n', { shared: true }, unreached], 'ZkError', /mode: 'shared'/],
    [['n', { timeout: -1 }, unreached], 'ZkError', /milliseconds/],
  ])('request(%p) rejects with %s, and sends nothing', async (args, name, message) => {
    const client = await world.connect();
    await expect(new LockManager(client, world.root).request(...args)).rejects.toMatchObject({
      name,
      message: expect.stringMatching(message),
    });
    expect(world.requests(client).filter((request) => !isHousekeeping(request))).toEqual([]);
  });

  test('numbers and URLs are names, and options may be null', async () => {
    const locks = new LockManager(await world.connect(), world.root);
    for (const name of [42, 42n, new URL('https://a.example/b'), 'x-']) {
      expect(await locks.request(name, null, (lock) => lock.name)).toBe(String(name));
    }
  });

  test('a bad root or option is refused at once', async () => {
    const client = await world.connect();
    expect(() => new LockManager(client, 'locks')).toThrow(/must start with/);
    expect(() => new LockManager(client, '/locks', { id: 7 })).toThrow(/id must be a string/);
    expect(() => new LockManager('/locks')).toThrow(/BAD_ARGUMENTS/);
  });

  test('a Mutex steals only where it would wait', async () => {
    const mutex = new Mutex(await world.connect(), world.root);
    await expect(mutex.tryAcquire({ steal: true })).rejects.toThrow(/cannot steal/);
    await expect(mutex.acquire({ steal: 'yes' })).rejects.toThrow(/must be a boolean/);
  });
});
