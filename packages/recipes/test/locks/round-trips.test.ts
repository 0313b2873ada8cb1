import { backends, until, useWorld } from '#support';
import { Mutex, Semaphore } from 'zk-docent';
import { enqueue, settle } from './contend';

describe.each(backends)('the cost of a lock on %s', (backend) => {
  const world = useWorld(backend);
  /** What a client sends from now on, heartbeats apart. */
  function sentBy(client) {
    const from = world.requests(client).length;
    const ops = () =>
      world
        .requests(client)
        .slice(from)
        .map(({ op }) => op);
    return () => ops().filter((op) => op !== 'sync' && op !== 'ping');
  }
  async function clients(count) {
    const all = await Promise.all(Array.from({ length: count }, () => world.connect()));
    for (const folder of ['locks', 'leases'])
      await all[0].create(`${world.root}/${folder}`, '', { parents: true });
    return all;
  }

  test('an uncontended acquire is one round trip, and a release one', async () => {
    const [client] = await clients(1);
    const sent = sentBy(client);
    const acquiring = new Mutex(client, world.root).acquire();
    expect(sent()).toEqual(['create', 'children']);
    await (await acquiring).release();
    expect(sent()).toEqual(['create', 'children', 'delete']);
  });

  test('a permit is two round trips, and the gate is opened behind the grant', async () => {
    const [client] = await clients(1);
    const sent = sentBy(client);
    await new Semaphore(client, world.root, { max: 2 }).acquire();
    expect(sent().filter((op) => op !== 'get')).toEqual([
      'create',
      'children',
      'create',
      'children',
      'delete',
    ]);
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
