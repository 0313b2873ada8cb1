import { coreOf } from '../../../core/src/core';
import { backends, until, useWorld } from '#support';
import { AtomicCounter, type Client } from 'zk-docent';

describe.each(backends)('AtomicCounter on %s', (backend) => {
  const world = useWorld(backend);
  const exact = world.capabilities.transactions;
  const write = { op: exact ? 'multi' : 'set' } as const;
  let client: Client, path: string, counter: AtomicCounter;

  beforeEach(async () => {
    client = await world.connect();
    path = `${world.root}/deep/count`;
    counter = new AtomicCounter(client, path);
  });

  test('a missing node reads as zero, and is not made by reading', async () => {
    expect(await counter.get()).toBe(0n);
    expect(await client.exists(world.root)).toBeNull();
  });

  test('updates give the new value, and are stored as Java stores a long', async () => {
    expect(await counter.compareAndSet(0, 5)).toBe(true);
    expect(await counter.compareAndSet(0, 9)).toBe(false);
    expect(await counter.increment()).toBe(6n);
    expect(await counter.add(-10)).toBe(-4n);
    expect(await counter.decrement()).toBe(-5n);
    expect((await client.get(path)).data.toString('hex')).toBe('fffffffffffffffb');
    expect(await client.children(path)).toEqual([]);
  });

  test('sums wrap, at 32 bits by option', async () => {
    await counter.set(2n ** 63n - 1n);
    expect(await counter.increment()).toBe(-(2n ** 63n));
    const small = new AtomicCounter(client, `${world.root}/small`, { bits: 32 });
    await small.set(2 ** 31 - 1);
    expect(await small.increment()).toBe(-(2n ** 31n));
    expect((await client.get(small.path)).data.toString('hex')).toBe('80000000');
  });

  test('a thousand increments at once all succeed, in order, in a few writes', async () => {
    const calls = Array.from({ length: 1000 }, () => new AtomicCounter(client, path).increment());
    expect(await Promise.all(calls)).toEqual(calls.map((_, at) => BigInt(at + 1)));
    expect(world.requests(client).filter(({ op }) => op === write.op).length).toBeLessThan(4);
  });

  test('contending sessions lose no update and share no value', async () => {
    const clients = await Promise.all([1, 2, 3, 4].map(() => world.connect()));
    const values = await Promise.all(
      clients.map(async (each) => {
        const seen = [];
        while (seen.length < 25) seen.push(await new AtomicCounter(each, path).increment());
        return seen;
      }),
    );
    expect(new Set(values.flat()).size).toBe(100);
    expect(await counter.get()).toBe(100n);
  });

  test('compareAndSet does not fail on a value that it only remembers', async () => {
    const other = new AtomicCounter(await world.connect(), path);
    await counter.set(1);
    await other.set(7);
    expect(await counter.compareAndSet(7, 8)).toBe(true);
  });

  test('an increment whose reply is lost is applied once', async () => {
    await counter.set(5);
    const lost = world.faults(client).loseReply(write);
    const outcome = await counter.increment().catch(({ code }) => code);
    await lost;
    expect(outcome).toBe(exact ? 6n : 'OUTCOME_UNKNOWN');
    expect(await counter.get()).toBe(6n);
    expect(await client.children(path)).toEqual([]);
  });

  test('an increment whose request is lost is sent again', async () => {
    await counter.set(5);
    const lost = world.faults(client).loseRequest(write);
    expect(await counter.increment()).toBe(6n);
    await lost;
  });

  test('an increment that an observer may yet deliver is not sent again', async () => {
    await counter.set(5);
    coreOf(client).connector.session.relayed = true;
    const lost = world.faults(client).loseRequest(write);
    await expect(counter.increment()).rejects.toMatchObject({ code: 'OUTCOME_UNKNOWN' });
    await lost;
    expect(await counter.get()).toBe(5n);
  });

  test("another client's equal write is not taken for a lost one", async () => {
    const other = new AtomicCounter(await world.connect(), path);
    await counter.set(5);
    const faults = world.faults(client);
    const lost = faults.loseRequest(write);
    client.once('state', () => faults.partition());
    const outcome = counter.increment().catch(({ code }) => code);
    await lost;
    await until(() => client.state === 'suspended');
    expect(await other.increment()).toBe(6n);
    faults.heal();
    expect(await outcome).toBe(exact ? 7n : 'OUTCOME_UNKNOWN');
    expect(await counter.get()).toBe(exact ? 7n : 6n);
  });

  test('an update that gave up during an outage is never applied', async () => {
    await counter.set(5);
    const faults = world.faults(client);
    client.once('state', () => faults.partition());
    faults.cut();
    await until(() => client.state === 'suspended');
    const stop = new AbortController();
    const aborted = counter.add(100, { signal: stop.signal }).catch((reason) => reason);
    const patient = counter.increment();
    await expect(counter.add(10, { timeout: 50 })).rejects.toMatchObject({ code: 'TIMEOUT' });
    stop.abort('enough');
    faults.heal();
    expect([await aborted, await patient]).toEqual(['enough', 6n]);
  });

  test('a timeout with the write in flight is an unknown outcome', async () => {
    await counter.set(5);
    world.faults(client).partition('to-client');
    await expect(counter.increment({ timeout: 100 })).rejects.toMatchObject({
      code: 'OUTCOME_UNKNOWN',
    });
  });

  test('an update behind one that gave up in doubt is sent', async () => {
    await counter.set(5);
    const faults = world.faults(client);
    const lost = faults.loseReply(write);
    client.once('state', () => faults.partition());
    const stop = new AbortController();
    const first = counter.increment({ signal: stop.signal }).catch((reason) => reason);
    await lost;
    await until(() => client.state === 'suspended');
    const second = counter.add(10);
    stop.abort('too long');
    expect(await first).toBe('too long');
    // Without its session, the first write has no receipt to be settled by.
    await faults.expire();
    faults.heal();
    expect(await second).toBe(16n);
  });

  test('closing the client tells an update in doubt that it may have been applied', async () => {
    await counter.set(5);
    const faults = world.faults(client);
    const lost = faults.loseReply(write);
    client.once('state', () => faults.partition());
    const outcome = counter.increment().catch((error) => error);
    await lost;
    await until(() => client.state === 'suspended');
    await client.close();
    expect(await outcome).toMatchObject({ code: 'CLOSED' });
    expect((await outcome).message).toMatch(/may .*applied/);
  });

  test('a number of our own that happens to spell digits goes on counting', async () => {
    jest.spyOn(process, 'emitWarning').mockImplementationOnce(() => undefined);
    await counter.set(0x3132333435363738n);
    const other = new AtomicCounter(await world.connect(), path);
    expect(await other.increment()).toBe(0x3132333435363739n);
    jest.restoreAllMocks();
  });

  test('data of the wrong length is an error that names the path, and is kept', async () => {
    await client.create(path, 'abc', { parents: true });
    const error = { code: 'BAD_DATA', message: expect.stringContaining(path) };
    await expect(counter.get()).rejects.toMatchObject(error);
    await expect(counter.increment()).rejects.toMatchObject(error);
    expect(String((await client.get(path)).data)).toBe('abc');
  });

  test.each([1.5, NaN, '1', 2n ** 63n, undefined])('adding %p is refused', async (delta) => {
    await expect(counter.add(delta as never)).rejects.toMatchObject({ code: 'BAD_ARGUMENTS' });
    expect(await client.exists(world.root)).toBeNull();
  });

  test('closing the client ends a waiting update', async () => {
    client.once('state', () => world.faults(client).partition());
    world.faults(client).cut();
    await until(() => client.state === 'suspended');
    const outcome = counter.increment().catch(({ code }) => code);
    await client.close();
    expect(await outcome).toBe('CLOSED');
  });
});

describe('AtomicCounter at a wrapped version', () => {
  const world = useWorld('fake');

  test('contending increments stay conditional as the version passes -1', async () => {
    const clients = await Promise.all([1, 2, 3].map(() => world.connect()));
    const counters = clients.map((client) => new AtomicCounter(client, world.root));
    await counters[0].set(0);
    world.fake.setVersion(world.root, -1);
    expect((await Promise.all(counters.map((each) => each.increment()))).sort()).toEqual([
      1n,
      2n,
      3n,
    ]);
  });
});
