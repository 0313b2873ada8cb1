// Each failure that needs an ensemble, as a script. The simulation's checks run all along.
import { Mutex } from '@zk-docent/recipes';
import { move, scenario } from './scenario';
import { write } from './work/writes';
import { depose } from './world/server-faults';

const TRANSPORTS = [
  ['wire', false],
  ['native', true],
];

describe.each(TRANSPORTS)('a client like %s', (_, native) => {
  test.each([
    ['stays connected', false],
    ['keeps reconnecting', true],
  ])('that %s to a deposed leader loses its lease before another gets it', (_, reconnects) =>
    // The shortest timeout, so that the session expires while the old leader still serves.
    scenario({ sessionTimeout: 4000 }, async ({ world, leader, followers, clientAt, sleep }) => {
      const [holder, waiter] = [await clientAt(leader, native), await clientAt(followers[0])];
      const lease = await new Mutex(holder.client, '/lock').acquire();
      const next = new Mutex(waiter.client, '/lock').acquire().then(() => lease.held);
      await sleep(100);
      depose(world, leader);
      if (reconnects) world.runtime.every(400, () => holder.cut());
      expect(await next).toBe(false);
      expect(leader.serving).toBe(true);
    }),
  );

  test.each([
    ['was idle', false],
    ['holds, and is busy', true],
  ])('that %s trusts no commit to show that its follower has reported it', async (_, busy) => {
    for (let phase = 0; phase < 2500; phase += 400) {
      await scenario({}, async ({ leader, followers: [own, other], clientAt, sleep }) => {
        const [host, rival] = [await clientAt(own, native), await clientAt(other)];
        const acquire = () => new Mutex(host.client, '/lock').acquire({ timeout: 30_000 });
        await host.client.create('/lock');
        let asked = busy && acquire();
        await sleep(20_000 + phase);
        // The follower hears no ping, and so reports nobody, but passes writes on.
        const hear = leader.hold(own);
        for (let step = 0; step < (busy ? 52 : 70); step++) {
          if (busy && step < 24) host.client.exists('/').catch(() => undefined);
          if (busy && step >= 24) host.client.set('/lock', '').catch(() => undefined);
          await sleep(100);
        }
        asked ||= acquire();
        const lease = asked.catch(() => undefined);
        await sleep(50);
        // The commits reach it, and its answers to the pings before them are held up.
        const speak = own.hold(leader);
        hear();
        let first;
        void lease.then((granted) => (first = granted));
        await new Mutex(rival.client, '/lock').withLock(() => expect(first?.held).toBeFalsy());
        speak();
        await Promise.all([host.client.close(), rival.client.close()]);
      });
    }
  });

  test('that was idle gets a free lock without waiting for a heartbeat', () =>
    scenario({}, async ({ world, followers, clientAt, sleep }) => {
      const host = await clientAt(followers[0], native);
      await host.client.create('/lock');
      await sleep(60_100);
      const since = world.now;
      const lease = await new Mutex(host.client, '/lock').acquire();
      expect(world.now - since).toBeLessThan(50);
      host.reach = [];
      host.cut();
      await sleep(8700);
      expect(lease.held).toBe(true);
    }));

  test('on an observer trusts no report that has come only as far as the follower', async () => {
    for (let phase = 0; phase < 2500; phase += 400) {
      await scenario({ observer: true }, async ({ world, leader, clientAt, sleep }) => {
        const observer = world.ensemble.servers[3];
        const master = observer.role.master.server;
        const [host, rival] = [await clientAt(observer, native), await clientAt(leader)];
        const mutex = new Mutex(host.client, '/lock');
        await host.client.create('/lock');
        await sleep(20_000 + phase);
        const hear = master.hold(observer);
        await sleep(7000);
        let first;
        mutex.acquire({ timeout: 30_000 }).then(
          (lease) => (first = lease),
          () => undefined,
        );
        await sleep(50);
        hear();
        // A few round trips get through, and the follower is cut off before it is next asked.
        await sleep(50);
        const speak = master.hold(leader);
        const next = new Mutex(rival.client, '/lock').withLock(() => first?.held ?? false);
        // A session that has been resumed in time may rightly keep its lock.
        await sleep(12_000);
        speak();
        await host.client.close();
        expect(await next).toBe(false);
        await rival.client.close();
      });
    }
  });

  test('on an observer gets a free lock without waiting, however idle or busy reading', async () => {
    for (let phase = 0; phase < 2500; phase += 400) {
      await scenario({ observer: true }, async ({ world, clientAt, sleep }) => {
        const { client } = await clientAt(world.ensemble.servers[3], native);
        const waitFor = async () => {
          const since = world.now;
          return new Mutex(client, '/lock').withLock(() => world.now - since);
        };
        await client.create('/lock');
        await sleep(60_000 + phase);
        expect(await waitFor()).toBeLessThan(50);
        for (let step = 0; step < 200; step++) await Promise.all([client.exists('/'), sleep(300)]);
        expect(await waitFor()).toBeLessThan(50);
      });
    }
  });

  test.each([
    ['new lease', 0, 0, 7400],
    ['new lease, after writes now and then,', 1800, 0, 5000],
    ['old lease', 0, 30_000, 7400],
  ])('on an observer keeps its %s through an outage', async (_, writeEvery, age, outage) => {
    for (let phase = 0; phase < 2500; phase += 200) {
      await scenario({ observer: true }, async ({ world, clientAt, sleep }) => {
        const host = await clientAt(world.ensemble.servers[3], native);
        for (let step = 0; step < 15; step++) {
          if (writeEvery) await host.client.set('/', '');
          await sleep(writeEvery || 2000);
        }
        await sleep(phase);
        const lease = await new Mutex(host.client, '/lock').acquire();
        await sleep(age + 20);
        host.reach = [];
        host.cut();
        await sleep(outage);
        expect(lease.held).toBe(true);
      });
    }
  });

  test.each([
    ['an eighth', false, 15_000 / 8],
    ['a fifteenth', true, 15_000 / 15],
  ])('holds on with round trips of %s of the timeout (observer: %s)', async (_, observer, trip) => {
    for (let phase = 0; phase < 2500; phase += 400) {
      await scenario({ observer }, async ({ world, followers, clientAt, sleep }) => {
        const host = await clientAt(observer ? world.ensemble.servers[3] : followers[0], native);
        await host.client.create('/lock');
        host.route.delay = () => trip / 2;
        await sleep(30_000 + phase);
        const lease = await new Mutex(host.client, '/lock').acquire({ timeout: 15_000 });
        await sleep(60_000);
        expect(lease.held).toBe(true);
      });
    }
  });

  test("deletes its node though a deposed leader has called the node's session expired", () =>
    scenario({ sessionTimeout: 4000 }, async ({ world, leader, followers, clientAt, sleep }) => {
      const host = await clientAt(leader, native);
      const lease = await new Mutex(host.client, '/lock').acquire();
      depose(world, leader);
      // Only this server ends the session. The new leader gives it a whole timeout more.
      leader.role.sessions.setClosing(host.client.sessionId);
      host.cut();
      await sleep(100);
      expect(host.client.state).not.toBe('suspended');
      move(host, followers[0]);
      await sleep(3000);
      expect([lease.held, world.tree.children('/lock').length]).toEqual([false, 1]);
      await lease.release();
      expect(world.tree.children('/lock')).toEqual([]);
    }));

  /** Moves a client while its create is held up, and lets that go on a second later. */
  async function strand({ world, stage, sleep }, host, to, release) {
    const make = (options) =>
      host.client.create('/item-', 'item', { mode: 'persistent-sequential', ...options });
    const ended = write(stage, host, { label: 'item', make }, {});
    await sleep(10);
    move(host, to);
    await sleep(1000);
    for (const each of release) each();
    await ended;
    await sleep(100);
    expect(world.tree.children('/').filter((name) => name.startsWith('item-'))).toHaveLength(1);
  }

  test('does not repeat a create that its local session may still deliver', () =>
    scenario({ localSessions: true }, async (scene) => {
      const { leader, followers, clientAt } = scene;
      const host = await clientAt(followers[0], native);
      await strand(scene, host, followers[1], [followers[0].hold(leader)]);
    }));

  test('removes a lock node that an observer delivers after more than a session timeout', () =>
    scenario({ observer: true, tickTime: 5000, sessionTimeout: 20_000 }, async (scene) => {
      const { world, clientAt, sleep } = scene;
      const observer = world.ensemble.servers[3];
      const master = observer.role.master.server;
      const host = await clientAt(observer, native);
      await host.client.create('/lock');
      const release = observer.hold(master);
      const acquiring = new Mutex(host.client, '/lock').acquire();
      await sleep(5);
      move(host, master);
      const lease = await acquiring;
      await sleep(23_000);
      let most = 0;
      world.onCommit.push(() => (most = Math.max(most, world.tree.children('/lock').length)));
      release();
      await sleep(3000);
      expect(most).toBe(2);
      expect(world.tree.children('/lock').map((name) => `/lock/${name}`)).toEqual(lease.paths);
    }));

  test('does not repeat a create that an observer may still deliver', () =>
    scenario({ observer: true }, async (scene) => {
      const observer = scene.world.ensemble.servers[3];
      const master = observer.role.master.server;
      const host = await scene.clientAt(observer, native);
      await strand(scene, host, master, [observer.hold(master)]);
    }));

  test.each([
    [
      'a follower that lags',
      ({ leader, followers }) => [followers[1], [leader.hold(followers[1])]],
    ],
    ['a deposed leader', ({ world, leader }) => [leader, depose(world, leader)]],
  ])('reads its own writes in a new local session at %s', (_, fallBehind) =>
    scenario({ localSessions: true }, async (scene) => {
      const [stale, release] = fallBehind(scene);
      await scene.sleep(1000);
      const host = await scene.clientAt(scene.followers[0], native);
      await host.client.create('/mine');
      host.client.on('state', (state) => state === 'lost' && (host.reach = [stale]));
      move(host, stale === scene.leader ? scene.followers[1] : scene.leader);
      await scene.sleep(100);
      scene.world.runtime.after(1000, () => release.forEach((each) => each()));
      expect(await host.client.exists('/mine')).not.toBeNull();
    }),
  );

  test('does not take a throttled barrier for one that it has passed', () =>
    scenario({}, async (scene) => {
      const { world, followers, clientAt } = scene;
      const host = await clientAt(followers[0], native);
      const match = { op: 'setAcl', path: '/zookeeper' };
      const sprung = jest.fn();
      host.route.traps.push({ match, mishap: { code: 'THROTTLED' }, sprung });
      const disks = world.ensemble.voters.map((server) => server.stallDisk());
      await strand(scene, host, followers[1], disks);
      expect(sprung).toHaveBeenCalled();
    }));
});
