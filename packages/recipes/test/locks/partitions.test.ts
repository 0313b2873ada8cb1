import { backends, codeOf, until, useWorld } from '#support';
import { Mutex } from 'zk-docent';
import { enqueue, exclusives, track } from './contend';

describe.each(backends)('under a partition on %s', (backend) => {
  const world = useWorld(backend);
  const all = Object.values(exclusives);

  test('every kind of holder is told before the next gets in, and stays lost', async () => {
    const [a, b] = await Promise.all([world.connect({ sessionTimeout: 2000 }), world.connect()]);
    const leases = await Promise.all(
      all.map((make, at) => make(a, `${world.root}/${at}`).acquire()),
    );
    const takeovers = all.map(async (make, at) => {
      const next = await make(b, `${world.root}/${at}`).acquire();
      return [leases[at].held, leases[at].signal.reason?.code, next.token > leases[at].token];
    });
    world.faults(a).partition();
    expect(await Promise.all(takeovers)).toEqual(all.map(() => [false, 'LOCK_LOST', true]));
    world.faults(a).heal();
    await a.sync();
    expect(leases.filter(({ held }) => held)).toEqual([]);
  });

  test('one deadline covers an outage, and says that the server was out of reach', async () => {
    const [a, b] = await Promise.all([world.connect(), world.connect()]);
    await a.create(world.root);
    const lost = world.faults(a).loseReply({ op: 'create' });
    a.once('state', () => world.faults(a).partition());
    const waiter = track(new Mutex(a, world.root).acquire({ timeout: 500 }));
    await lost;
    await expect(waiter.promise).rejects.toThrow(/^TIMEOUT.*out of reach/);
    expect(await codeOf(new Mutex(a, world.root).tryAcquire({ timeout: 20 }))).toBe('TIMEOUT');
    expect(await b.children(world.root)).toHaveLength(1);
    world.faults(a).heal();
    await until(async () => (await b.children(world.root)).length === 0);
  });

  test('contenders of one client keep their order through a reset', async () => {
    const client = await world.connect();
    const mutex = new Mutex(client, `${world.root}/made/on/demand`);
    const order = [];
    void world.faults(client).loseReply({ op: 'create', path: /lock-$/ });
    const turns = Array.from({ length: 20 }, (_, at) => mutex.withLock(() => order.push(at)));
    await Promise.all(turns);
    expect(order).toEqual(turns.map((_, at) => at));
  });
});

describe('when the server keeps a session that the client has given up', () => {
  const world = useWorld('fake');

  test.each(Object.entries(exclusives))('%s grants nothing on its old node', async (_, make) => {
    const [a, b] = await Promise.all([world.connect({ sessionTimeout: 500 }), world.connect()]);
    const lease = await make(b, world.root).acquire();
    const waiter = await enqueue(make(a, world.root));
    const old = a.sessionId;
    world.fake.stop();
    await until(() => a.state === 'lost');
    world.fake.start();
    await lease.release();
    const granted = await waiter.promise;
    expect(a.sessionId).not.toBe(old);
    expect(world.fake.get(granted.path).stat.ephemeralOwner).toBe(a.sessionId);
  });
});
