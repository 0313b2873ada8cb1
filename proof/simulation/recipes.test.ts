// Races in recipes that need exact timing, and that the simulation found.
import {
  AtomicCounter,
  DoubleBarrier,
  Partitioner,
  PersistentNode,
  ReadWriteLock,
  Semaphore,
} from '@zk-docent/recipes';
import { move, scenario } from './scenario';

const limit = { timeout: 5000 };

test('a member whose session has ended does not announce the group that it saw', () =>
  scenario({}, async ({ world, leader, followers, clientAt, sleep }) => {
    const [late, early] = [await clientAt(followers[0]), await clientAt(leader)];
    const [a, b] = [late, early].map(
      ({ client }) => new DoubleBarrier(client, '/double', { size: 2 }),
    );
    const gaveUp = b.enter({ timeout: 1000 }).catch(() => undefined);
    await sleep(100);
    // Neither gets to announce the full group, as `a` is turned away for now, and then cut off.
    early.runtime.stalled = true;
    world.onSend.add((host, request) => {
      const { op, path } = request.requests?.at(-1) ?? request;
      if (host !== late || op !== 'create' || path !== '/double/ready' || world.now > 5000) return;
      followers[0].overload = 1;
      late.reach = [];
      world.runtime.after(20, () => late.cut());
    });
    const stale = a.enter({ timeout: 40_000 }).catch(({ code }) => code);
    await sleep(2000);
    early.runtime.resume();
    await gaveUp;
    await sleep(20_000);
    expect(world.tree.children('/double')).toEqual([]);
    followers[0].overload = 0;
    late.reach = [followers[0]];
    expect(await stale).toBe('TIMEOUT');
  }));

test("leaving a double barrier does not wait for the next round's members", () =>
  scenario({}, async ({ leader, clientAt, sleep }) => {
    const hosts = [await clientAt(leader), await clientAt(leader), await clientAt(leader)];
    const members = hosts.map(({ client }) => new DoubleBarrier(client, '/double', { size: 3 }));
    const [a, b, c] = members;
    await Promise.all(members.map((member) => member.enter(limit)));
    for (const hasty of [a, b]) {
      await expect(hasty.leave({ timeout: 100 })).rejects.toMatchObject({ code: 'TIMEOUT' });
    }
    const early = a.enter();
    await sleep(100);
    await c.leave(limit);
    await Promise.all([early, b.enter(limit), c.enter(limit)]);
  }));

test("a double barrier's member whose node goes before it has looked joins again", () =>
  scenario({}, async ({ world, leader, clientAt, sleep }) => {
    const hosts = [await clientAt(leader), await clientAt(leader)];
    const [a, b] = hosts.map(({ client }) => new DoubleBarrier(client, '/double', { size: 2 }));
    const first = a.enter(limit);
    await sleep(100);
    const before = world.tree.children('/double');
    hosts[0].route.partition = 'to-client';
    world.onSend.add(function holdListing(host, { op }) {
      if (host !== hosts[1] || op !== 'children') return;
      host.route.partition = 'to-server';
      world.onSend.delete(holdListing);
    });
    const second = b.enter(limit);
    await sleep(100);
    const made = world.tree.children('/double').filter((name) => !before.includes(name));
    expect(made).toHaveLength(1);
    world.tree.delete(`/double/${made[0]}`);
    await sleep(100);
    for (const host of hosts) host.heal();
    await Promise.all([first, second]);
  }));

test('the token of a batch of permits is that of the one that had to queue again', () =>
  scenario({}, async ({ world: { tree }, leader, clientAt, sleep }) => {
    const hosts = [await clientAt(leader), await clientAt(leader)];
    const [mine, theirs] = hosts.map(({ client }) => new Semaphore(client, '/pool', { max: 2 }));
    const held = await theirs.acquire();
    // The first permit's node goes while the client cannot tell whether it has made it.
    hosts[0].route.traps.push({
      match: { op: 'children', path: '/pool/leases' },
      mishap: 'lose-reply',
      sprung: () => (hosts[0].reach = []),
    });
    const batch = mine.acquire({ permits: 2 });
    await sleep(100);
    const paths = tree.children('/pool/leases').map((name) => `/pool/leases/${name}`);
    expect(paths).toHaveLength(3);
    tree.delete(paths[1]);
    await sleep(100);
    hosts[0].reach = [leader];
    await sleep(1000);
    await held.release();
    const lease = await batch;
    const [older, newer] = lease.paths.map((path) => tree.get(path).czxid).sort();
    expect(newer).toBeGreaterThan(older);
    expect(lease.token).toBe(newer);
  }));

test('a downgraded reader hears of its deleted node before a writer of its own client does', () =>
  scenario({}, async ({ world, leader, clientAt, sleep }) => {
    const lock = new ReadWriteLock((await clientAt(leader)).client, '/rw');
    const writer = await lock.write.acquire();
    await sleep(100);
    // Asked for meanwhile, so that it first knows the reader's node as a stranger's.
    const downgraded = writer.downgrade();
    const next = lock.write.acquire().then(() => reader.held);
    const reader = await downgraded;
    await sleep(10);
    world.tree.delete(reader.paths[0]);
    expect(await next).toBe(false);
  }));

test.each([
  ['is told that the outcome is unknown', undefined],
  ['has given up', 5],
])('a counter removes the receipt that an observer delivers after its caller %s', (_, timeout) =>
  scenario({ observer: true }, async ({ world, clientAt, sleep }) => {
    const observer = world.ensemble.servers[3];
    const master = observer.role.master.server;
    const host = await clientAt(observer);
    const counter = new AtomicCounter(host.client, '/counter');
    await counter.add(1n);
    await sleep(100);
    const release = observer.hold(master);
    const ended = counter.add(1n, { timeout }).catch(({ code }) => code);
    await sleep(10);
    move(host, master);
    expect(await ended).toBe('OUTCOME_UNKNOWN');
    await sleep(100);
    release();
    await sleep(3000);
    expect(await counter.get()).toBe(2n);
    expect(world.tree.ephemerals()).toEqual([]);
  }),
);

test.each(['persistent', 'ephemeral'])(
  'a protected %s node that an observer delivers after its close is removed',
  (mode) =>
    scenario({ observer: true }, async ({ world, clientAt, sleep }) => {
      const observer = world.ensemble.servers[3];
      const master = observer.role.master.server;
      const host = await clientAt(observer);
      await host.client.create('/members');
      const release = observer.hold(master);
      const node = new PersistentNode(host.client, '/members/m', { mode, protected: true });
      const started = node.start();
      await sleep(10);
      move(host, master);
      await started;
      await node.close();
      await sleep(100);
      release();
      await sleep(3000);
      expect(world.tree.get('/members').sequence).toBe(2);
      expect(world.tree.children('/members')).toEqual([]);
    }),
);

test('a worker whose node arrives after it has left keeps no share', () =>
  scenario({ observer: true }, async ({ world, clientAt, sleep }) => {
    const observer = world.ensemble.servers.at(-1);
    const master = observer.role.master.server;
    const [stays, leaves] = [await clientAt(master), await clientAt(observer)];
    const [first, second] = [stays, leaves].map(
      ({ client }) => new Partitioner(client, '/shards', { partitions: 2 }),
    );
    const work = ({ signal }) => new Promise((end) => (signal.onabort = end));
    void first.run(work).catch(String);
    await sleep(1000);
    const release = observer.hold(master);
    const stop = new AbortController();
    const left = second.run(work, { signal: stop.signal }).catch(String);
    await sleep(10);
    stop.abort();
    move(leaves, master);
    await left;
    await sleep(1000);
    release();
    await sleep(5000);
    expect(world.tree.get('/shards/workers').sequence).toBe(2);
    expect(first.owned).toEqual([0, 1]);
  }));
