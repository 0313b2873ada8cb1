import { backends, isHousekeeping, transportFor, until, useWorld } from '#support';
import { Mutex, Semaphore, SharedLock } from 'zk-docent';
import { enqueue, settle } from './contend';

describe.each(backends)('the cost of a lock on %s', (backend) => {
  const world = useWorld(backend);
  /** What a client sends from now on, heartbeats apart. */
  function sentBy(client) {
    const from = world.requests(client).length;
    return () =>
      world
        .requests(client)
        .slice(from)
        .filter((request) => !isHousekeeping(request))
        .map(({ op }) => op);
  }
  /** A client, and how many round trips its longest chain of requests and answers has had. */
  async function counting() {
    const inner = transportFor(backend);
    let trips = 0;
    const open = (options, listener) => {
      const connection = inner.open(options, listener);
      const send = connection.send.bind(connection);
      connection.send = (request, reply) => {
        const before = trips;
        send(request, (failure, result) => {
          if (!isHousekeeping(request)) trips = Math.max(trips, before + 1);
          reply(failure, result);
        });
      };
      return connection;
    };
    const client = await world.connect({ transport: { ...inner, open } });
    const tripsOf = async (call) => {
      const before = trips;
      await call();
      return trips - before;
    };
    return { client, tripsOf };
  }
  async function clients(count) {
    const all = await Promise.all(Array.from({ length: count }, () => world.connect()));
    for (const folder of ['locks', 'leases'])
      await all[0].create(`${world.root}/${folder}`, '', { parents: true });
    return all;
  }

  test('an uncontended acquire is one round trip, and a release one', async () => {
    await clients(1);
    const { client, tripsOf } = await counting();
    const mutex = new Mutex(client, world.root);
    let lease;
    expect(await tripsOf(async () => (lease = await mutex.acquire()))).toBe(1);
    await lease.release();
    const sent = sentBy(client);
    expect(await tripsOf(() => mutex.withLock(() => undefined))).toBe(2);
    expect(sent()).toEqual(['create', 'children', 'delete']);
  });

  test('a new lock is one round trip, its folder included', async () => {
    await clients(1);
    const { client, tripsOf } = await counting();
    const trips = [];
    for (const job of [1, 2, 3, 4]) {
      trips.push(await tripsOf(() => new Mutex(client, `${world.root}/${job}`).acquire()));
    }
    // Native has to find out first that it may make folders here.
    expect(trips).toEqual([world.capabilities.transactions ? 1 : 2, 1, 1, 1]);
  });

  test('a permit is two round trips, and the gate is opened behind the grant', async () => {
    await clients(1);
    const { client, tripsOf } = await counting();
    const semaphore = new Semaphore(client, world.root, { max: 2 });
    await semaphore.withLock(() => undefined);
    await settle(client);
    const sent = sentBy(client);
    expect(await tripsOf(() => semaphore.acquire())).toBe(2);
    await settle(client);
    expect(sent().filter((op) => op !== 'get')).toEqual([
      'create',
      'children',
      'create',
      'children',
      'delete',
    ]);
  });

  test.each([
    ['readers', (client) => new SharedLock(client, world.root), 1],
    ['permits', (client) => new Semaphore(client, world.root, { max: 500 }), 2],
  ])('in a crowd, %s that come one by one cost no listing', async (_, lockOf, folders) => {
    const [client, other] = await clients(2);
    const lock = lockOf(client);
    for (let at = 0; at < 70; at++) await lock.acquire();
    const sent = sentBy(client);
    const listings = () => sent().filter((op) => op === 'children').length;
    for (let at = 0; at < 30; at++) await lock.acquire();
    // A semaphore's gate, where there is no crowd, is listed each time.
    expect(listings()).toBe(30 * (folders - 1));
    await lockOf(other).acquire();
    await lock.acquire();
    expect(listings()).toBe(31 * (folders - 1) + 1);
  });

  test('a reader in a crowd still waits for a writer that came just before it', async () => {
    const [client, other] = await clients(2);
    const lock = new SharedLock(client, world.root);
    for (let at = 0; at < 70; at++) await lock.acquire();
    await enqueue(new Mutex(other, world.root));
    expect(await lock.tryAcquire()).toBeNull();
  });

  test('a writer does not list a crowd of readers each time that one goes', async () => {
    const [client, other] = await clients(2);
    const lock = new SharedLock(client, world.root);
    const readers = await Promise.all(Array.from({ length: 200 }, () => lock.acquire()));
    const writer = await enqueue(new Mutex(other, world.root));
    await settle(other);
    const sent = sentBy(other);
    for (const reader of readers.splice(70).reverse()) {
      await reader.release();
      await settle(other);
    }
    expect([sent().filter((op) => op === 'children'), writer.settled]).toEqual([[], false]);
    await Promise.all([...readers.map((reader) => reader.release()), writer.promise]);
  });

  test('a hand-over takes no request, and a release wakes at most two waiters', async () => {
    const all = await clients(6);
    let lease = await new Mutex(all[0], world.root).acquire();
    const waiters = [];
    for (const client of all.slice(1)) waiters.push(await enqueue(new Mutex(client, world.root)));
    for (const [at, { promise }] of waiters.entries()) {
      await settle(...all);
      const [sent, { path }] = [sentBy(all[at + 1]), lease];
      const granted = promise.then((next) => [next, sent()]);
      await lease.release();
      const [next, requests] = await granted;
      await settle(...all);
      const woken = all
        .slice(at + 1)
        .filter((each) => world.events(each).some((event) => event.path === path));
      expect([requests, woken.length]).toEqual([[], Math.min(2, waiters.length - at)]);
      lease = next;
    }
  });

  test('a deep line is not listed at each hand-over', async () => {
    const all = await clients(4);
    const first = await new Mutex(all[0], world.root).acquire();
    const turns = [];
    for (let at = 0; at < 200; at++) {
      turns.push(new Mutex(all[at % 4], world.root).withLock(() => undefined));
      await all[at % 4].sync();
    }
    await until(async () => (await all[0].exists(world.root)).numChildren === 203);
    const sent = all.map(sentBy);
    await Promise.all([first.release(), ...turns]);
    const ops = sent.flatMap((each) => each());
    expect(ops.filter((op) => op === 'children').length).toBeLessThanOrEqual(8);
    expect(ops.length).toBeLessThanOrEqual(200 * 6);
  });
});
