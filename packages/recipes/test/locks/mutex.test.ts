import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { hostname } from 'node:os';
import { backends, codeOf, until, useWorld } from '#support';
import { coreOf } from '../../../core/src/core';
import { Acl, type Client, Mutex } from 'zk-docent';
import { enqueue, settle } from './contend';

describe.each(backends)('Mutex on %s', (backend) => {
  const world = useWorld(backend);
  let a: Client, b: Client, mine: Mutex, theirs: Mutex;
  beforeEach(async () => {
    [a, b] = await Promise.all([world.connect(), world.connect()]);
    [mine, theirs] = [new Mutex(a, world.root), new Mutex(b, world.root, { id: 'bé' })];
  });

  test("its node is Curator's, its token the node's czxid, and its id is shown", async () => {
    await using lease = await mine.acquire();
    await enqueue(theirs);
    expect(lease.path.slice(world.root.length)).toMatch(/^\/_c_[0-9a-f-]{36}-lock-0000000000$/);
    expect(await theirs.contenders()).toMatchObject([
      { id: `${hostname()}:${process.pid}`, holding: true, czxid: lease.token, path: lease.path },
      { id: 'bé', holding: false, kind: 'exclusive', sessionId: b.sessionId },
    ]);
  });

  test('tryAcquire, isAcquirable and a timeout of 0 do not wait, and leave nothing', async () => {
    expect([await mine.isAcquirable(), await a.exists(world.root)]).toEqual([true, null]);
    const [lease, second] = await Promise.all([mine.tryAcquire(), mine.tryAcquire()]);
    expect([lease.held, second, await theirs.tryAcquire()]).toEqual([true, null, null]);
    await expect(theirs.acquire({ timeout: 0 })).rejects.toThrow(/^TIMEOUT.*busy/);
    expect([await theirs.isAcquirable(), (await a.children(world.root)).length]).toEqual([
      false,
      1,
    ]);
    await Promise.all([lease.release(), lease.release()]);
    expect((await theirs.acquire({ timeout: 0 })).held).toBe(true);
  });

  test('withLock gives the result or the error of fn, and LOCK_LOST if the lease was lost', async () => {
    expect(await mine.withLock(() => 7)).toBe(7);
    const lose = async ({ path, signal }) => {
      await b.delete(path);
      await until(() => signal.aborted);
    };
    expect(await codeOf(mine.withLock(lose))).toBe('LOCK_LOST');
    const fail = (lease) => lose(lease).then(() => Promise.reject(new RangeError('mine')));
    await expect(mine.withLock(fail)).rejects.toThrow('mine');
    expect(await mine.contenders()).toEqual([]);
  });

  test('a release that is refused is reported, hides no error of fn, and is tried again', async () => {
    const forbid = () => b.setAcl(world.root, [{ scheme: 'world', id: 'anyone', perms: 23 }]);
    const fail = () => forbid().then(() => Promise.reject(new RangeError('mine')));
    await expect(mine.withLock(fail)).rejects.toThrow('mine');
    await b.setAcl(world.root, Acl.open());
    expect(await codeOf(theirs.withLock(forbid))).toBe('NO_AUTH');
  });

  test('assertHeld asks the server', async () => {
    const lease = await mine.acquire();
    await lease.assertHeld();
    const [, outcome] = await Promise.all([a.delete(lease.path), codeOf(lease.assertHeld())]);
    expect([outcome, lease.held]).toEqual(['LOCK_LOST', false]);
  });

  test('re-entries share the token, run in turn, nest, and keep the node until all have ended', async () => {
    const lease = await mine.acquire();
    const log = [];
    const work = (name) => async (inner) => {
      log.push(`${name} in`);
      await inner.reenter(({ held, token }) => log.push([held, token]));
      log.push((await theirs.contenders()).length, `${name} out`);
    };
    const running = [lease.reenter(work('one')), lease.reenter(work('two'))];
    const impatient = codeOf(lease.reenter(work('never'), { timeout: 0 }));
    await lease.release();
    await Promise.all(running);
    const turn = (name) => [`${name} in`, [true, lease.token], 1, `${name} out`];
    expect([log, await impatient]).toEqual([[...turn('one'), ...turn('two')], 'TIMEOUT']);
    expect(await theirs.contenders()).toEqual([]);
    expect(await codeOf(lease.reenter(work('late')))).toBe('LOCK_LOST');
  });

  test('revoke asks the holder only, and clear removes it', async () => {
    const lease = await mine.acquire();
    const waiter = await enqueue(theirs);
    expect(await theirs.revoke()).toMatchObject([{ path: lease.path }]);
    await until(() => lease.revoked.aborted);
    expect([lease.held, String((await b.get(lease.path)).data)]).toEqual([true, '__REVOKE__']);
    expect(await theirs.clear()).toMatchObject([{ path: lease.path, revoked: true }]);
    expect((await waiter.promise).revoked.aborted).toBe(false);
    await until(() => lease.signal.aborted);
  });

  test("with compression, a request to let go is gzip, but plain in a node of kazoo's", async () => {
    const client = await world.connect({ compression: 'gzip' });
    const plain = [];
    for (const layout of ['curator', 'kazoo'] as const) {
      const mutex = new Mutex(client, world.root, { layout });
      await using lease = await mutex.acquire();
      await new Mutex(client, world.root).revoke();
      await until(() => lease.revoked.aborted);
      plain.push(String((await b.get(lease.path)).data) === '__REVOKE__');
    }
    expect(plain).toEqual([false, true]);
  });

  test('a waiter in the middle that leaves lets nobody in', async () => {
    const lease = await mine.acquire();
    const stop = new AbortController();
    const middle = [];
    while (middle.length < 3) {
      middle.push(
        await enqueue(new Mutex(await world.connect(), world.root), { signal: stop.signal }),
      );
    }
    const last = await enqueue(theirs);
    stop.abort();
    await until(async () => (await mine.contenders()).length === 2);
    await settle(b);
    expect(last.settled).toBe(false);
    await lease.release();
    await last.promise;
  });

  test('children that are no contenders are ignored', async () => {
    for (const name of ['0', 'config', 'lock-', 'lock-x', 'nested/lock']) {
      await a.create(`${world.root}/${name}`, '', { parents: true });
    }
    expect(await mine.withLock(async () => (await mine.contenders()).length)).toBe(1);
  });

  test('paths that are used once, or waited at in vain, leave nothing here or on the server', async () => {
    const lease = await new Mutex(b, `${world.root}/busy`).acquire();
    const paths = Array.from({ length: 50 }, (_, at) => `${world.root}/${at}`);
    await Promise.all(paths.map((path) => new Mutex(a, path).withLock(() => undefined)));
    expect(await codeOf(new Mutex(a, `${world.root}/busy`).acquire({ timeout: 100 }))).toBe(
      'TIMEOUT',
    );
    if (world.capabilities.removeWatches)
      await until(async () => (await world.watchCount(a)) === 0);
    await lease.release();
    await until(async () => !(await a.exists(world.root)));
    const { watches, connector } = coreOf(a);
    expect([watches.size, connector.contenders, await world.watchCount(a)]).toEqual([0, 0, 0]);
  });

  test('bad arguments are refused, and nothing is sent', async () => {
    const sent = world.requests(a).length;
    expect(() => new Mutex(a, 'relative')).toThrow(/INVALID_PATH/);
    expect(() => new Mutex(Promise.resolve(a) as never, '/x')).toThrow(/await connect/);
    expect(() => new Mutex(a, '/x', { id: 7 as never })).toThrow(/id must be/);
    expect(() => new Mutex(a, '/x', { id: 'x'.repeat(2 ** 20) })).toThrow(/TOO_LARGE/);
    expect(() => new Mutex(a, '/x', { layout: 'ruby' as never })).toThrow(/layout/);
    const calls = [mine.acquire(500 as never), mine.acquire({ timeout: NaN }), mine.withLock(null)];
    expect(await Promise.all(calls.map(codeOf))).toEqual(calls.map(() => 'BAD_ARGUMENTS'));
    await expect(mine.acquire({ signal: AbortSignal.abort('early') })).rejects.toBe('early');
    expect(world.requests(a).slice(sent)).toEqual([]);
  });

  test('options that mean something else are refused, with the remedy', async () => {
    expect(() => new Mutex(a, '/x', { acl: Acl.creator() } as never)).toThrow(/defaultAcl/);
    expect(() => new Mutex(a, '/x', { timeout: 50 } as never)).toThrow(/acquire/);
    expect(() => new Mutex(a, '/x', { ttl: 50 } as never)).toThrow(/until it is released/);
    await expect(mine.acquire({ timeoutMs: 50 } as never)).rejects.toThrow(/use timeout/);
    await expect(mine.tryAcquire(AbortSignal.abort() as never)).rejects.toThrow(/{ signal }/);
  });

  if (!world.capabilities.transactions) return;

  test('a fenced transaction commits only while the node exists, even before the holder is told', async () => {
    const lease = await mine.acquire();
    const write = (name) =>
      a.transaction([{ op: 'create', path: `${world.root}/${name}` }], { fence: lease });
    await write('in-time');
    const [, outcome] = await Promise.all([a.delete(lease.path), codeOf(write('late'))]);
    expect([outcome, await a.children(world.root)]).toEqual(['LOCK_LOST', ['in-time']]);
  });

  test('a client without credentials cannot read, take or break a protected lock', async () => {
    const credentials = [{ scheme: 'digest', auth: 'ada:secret' }];
    const owner = await world.connect({ credentials, defaultAcl: Acl.creator() });
    const lease = await new Mutex(owner, world.root).acquire();
    const attempts = [
      theirs.contenders(),
      theirs.acquire(),
      theirs.clear(),
      new Mutex(b, `${world.root}/below`).acquire(),
      b.get(lease.path),
      b.set(lease.path, '__REVOKE__'),
      b.delete(lease.path),
    ];
    expect(await Promise.all(attempts.map(codeOf))).toEqual(attempts.map(() => 'NO_AUTH'));
    await lease.assertHeld();
  });
});

describe('Mutex, whatever the transport', () => {
  const world = useWorld('fake');

  test.each([2 ** 31 - 1, -5])(
    'a sequence number of %i is refused, with the cure',
    async (number) => {
      const client = await world.connect();
      await client.create(world.root);
      world.fake.setSequence(world.root, number);
      await expect(new Mutex(client, world.root).acquire()).rejects.toThrow(
        /SEQUENCE_OVERFLOW.*delete the parent/,
      );
      expect(await client.children(world.root)).toEqual([]);
    },
  );

  test('a wait survives requests that the server throttles', async () => {
    const client = await world.connect();
    const failed = ['create', 'children', 'delete'].map((op) =>
      world.fake.failNext(client, { op } as never, 'THROTTLED'),
    );
    await new Mutex(client, world.root).withLock(() => undefined);
    await Promise.all(failed);
    await until(() => world.fake.children(world.root).length === 0);
  });

  test('waits, holds and losses are published', async () => {
    const mutex = new Mutex(await world.connect(), world.root);
    const messages = [];
    const note = (message, name) => messages.push({ name, ...message });
    const names = ['wait', 'hold', 'loss'].map((name) => `docent:lock:${name}`);
    for (const name of names) subscribe(name, note);
    const lease = await mutex.acquire();
    await mutex.tryAcquire();
    world.fake.delete(lease.path);
    await until(() => !lease.held);
    await lease.release();
    for (const name of names) unsubscribe(name, note);
    expect(messages).toMatchObject([
      { name: names[0], kind: 'mutex', path: world.root, acquired: true },
      { name: names[0], acquired: false },
      { name: names[2], reason: 'its node was deleted' },
      { name: names[1], token: lease.token, duration: expect.any(Number) },
    ]);
  });
});
