import { backends, codeOf, until, useWorld } from '#support';
import { coreOf } from '../../packages/core/src/core';
import { type Client, LeaderLatch, Mutex } from 'zk-docent';
import { enqueue, exclusives, settle } from '../../packages/recipes/test/locks/contend';
import { busyClient } from '../support/busy';

const KINDS = Object.entries(exclusives);

describe.each(backends)('whatever excludes, on %s', (backend) => {
  const world = useWorld(backend);
  let a: Client, b: Client;
  beforeEach(async () => {
    [a, b] = await Promise.all([world.connect(), world.connect()]);
  });
  /** Runs `check` for every kind at once, each at a path of its own. */
  const forAll = (check) =>
    Promise.all(KINDS.map(([, make], at) => check(make, `${world.root}/${at}`)));

  test('a waiter that gives up leaves no watch', async () => {
    const stop = new AbortController();
    const waiters = await forAll(async (make, path) => {
      await make(b, path).acquire();
      return enqueue(make(a, path), { signal: stop.signal });
    });
    await settle(a);
    expect(coreOf(a).watches.size).toBeGreaterThanOrEqual(KINDS.length);
    stop.abort('enough');
    for (const { promise } of waiters) await expect(promise).rejects.toBe('enough');
    await until(() => coreOf(a).watches.size === 0);
    if (world.capabilities.removeWatches) await until(async () => !(await world.watchCount(a)));
  });

  test('a blocker that goes between the listing and the watch leaves no watch on its name', async () => {
    const [client, busy] = await busyClient(world);
    const blocker = await new Mutex(b, world.root).acquire();
    let deleting;
    // Sent right behind the listing, so ahead of anything that its answer leads to.
    busy.refuses = ({ op }) => {
      if (op === 'children') deleting ??= Promise.resolve().then(() => client.delete(blocker.path));
      return false;
    };
    await new Mutex(client, world.root).withLock(() => deleting);
    const asked = world.requests(client).filter((request) => request['watch']);
    expect(asked.map((request) => request['path'])).toContain(blocker.path);
    await until(async () => !(await world.watchCount(client)));
  });

  test('one that leaves from the middle of the line lets nobody in', async () => {
    const middle = await world.connect();
    const stop = new AbortController();
    const lines = await forAll(async (make, path) => {
      const lease = await make(a, path).acquire();
      await enqueue(make(middle, path), { signal: stop.signal });
      return { lease, lock: make(a, path), last: await enqueue(make(b, path)) };
    });
    stop.abort();
    for (const { lease, lock, last } of lines) {
      await until(async () => (await lock.contenders()).length === 2);
      await settle(b);
      expect(last.settled).toBe(false);
      await lease.release();
      expect((await last.promise).held).toBe(true);
    }
  });

  test('nothing is granted on the node of a session that the client gave up', async () => {
    const client = await world.connect({ sessionTimeout: 2000 });
    const lines = await forAll(async (make, path) => {
      const lease = await make(b, path).acquire();
      return { lease, waiter: await enqueue(make(client, path)) };
    });
    const old = client.sessionId;
    // The server goes on hearing the client, and so keeps the session and its nodes.
    world.faults(client).partition('to-client');
    await until(() => client.state === 'lost');
    world.faults(client).heal();
    await Promise.all(lines.map(({ lease }) => lease.release()));
    for (const { waiter } of lines) {
      const { ephemeralOwner } = await b.exists((await waiter.promise).path);
      expect(ephemeralOwner).toBe(client.sessionId);
      expect(ephemeralOwner).not.toBe(old);
    }
  });

  test('watches that are throttled still tell the holder and wake the waiter', async () => {
    const [[holder, first], [waiter, second]] = [await busyClient(world), await busyClient(world)];
    for (const busy of [first, second]) {
      const tried = new Set();
      busy.refuses = (request) => {
        const key = `${request.op} ${request['path']}`;
        return request['watch'] && !tried.has(key) && tried.add(key) && 'THROTTLED';
      };
    }
    await forAll(async (make, path) => {
      const lease = await make(holder, path).acquire();
      const next = await enqueue(make(waiter, path));
      await until(() => first.refused.some((request) => request['path'] === lease.path));
      await b.delete(lease.path);
      await until(() => lease.signal.aborted);
      expect((await next.promise).held).toBe(true);
    });
    expect(second.refused.length).toBeGreaterThanOrEqual(KINDS.length);
  });

  test('two latches that both lose their sessions never lead at once', async () => {
    const latches = [a, b].map((client) => new LeaderLatch(client, world.root));
    for (const latch of latches) await latch.start();
    for (let round = 0; round < 3; round++) {
      const old = [a.sessionId, b.sessionId];
      await Promise.all([a, b].map((client) => world.faults(client).expire()));
      await until(() => a.sessionId !== old[0] && b.sessionId !== old[1]);
      await until(async () => {
        expect(latches.every(({ isLeader }) => isLeader)).toBe(false);
        return (await latches[0].participants()).length === 2 && latches.some((l) => l.isLeader);
      });
      await settle(a, b);
      expect(latches.filter(({ isLeader }) => isLeader)).toHaveLength(1);
    }
  });

  test("a lost session's lease guards nothing in the next", async () => {
    const lease = await new Mutex(a, world.root).acquire();
    const old = a.sessionId;
    await world.faults(a).expire();
    await until(() => a.sessionId !== old);
    await new Mutex(a, world.root).acquire();
    expect(await codeOf(lease.assertHeld())).toBe('LOCK_LOST');
    if (!world.capabilities.transactions) return;
    const write = a.transaction([{ op: 'create', path: `${world.root}/late` }], { fence: lease });
    expect([await codeOf(write), await b.exists(`${world.root}/late`)]).toEqual([
      'LOCK_LOST',
      null,
    ]);
  });

  test('a lease is renewed under a flood of reads', async () => {
    const client = await world.connect({ sessionTimeout: 9000 });
    const lease = await new Mutex(client, world.root).acquire();
    const { session } = coreOf(client).connector;
    const first = session.validUntil;
    const reader = async () => {
      while (session.validUntil <= first && lease.held) await client.exists(lease.path);
    };
    await Promise.all(Array.from({ length: 2000 }, reader));
    expect([lease.held, client.state]).toEqual([true, 'connected']);
  });
});

describe('a folder whose sequence numbers have run out', () => {
  const world = useWorld('fake');

  test.each(KINDS)('%s is refused, and leaves no node', async (_, make) => {
    const client = await world.connect();
    // A semaphore keeps its nodes one level down.
    const folders = [world.root, `${world.root}/locks`, `${world.root}/leases`];
    for (const folder of folders) await client.create(folder);
    for (const folder of folders) world.fake.setSequence(folder, 2 ** 31 - 1);
    expect(await codeOf(make(client, world.root).acquire())).toBe('SEQUENCE_OVERFLOW');
    await until(() => world.fake.paths().every((path) => folders.includes(path)));
  });
});
