// Leases on an ensemble as ZooKeeper ships it, held by clients with the default options.
import { randomUUID } from 'node:crypto';
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { Mutex } from '@zk-docent/recipes';
import { realBackends, until } from '#support';
import { useCluster } from './cluster';
import { holdPeerLink } from './peer-link';

const cluster = useCluster({ stock: true });

/** One holder on each transport for each of `servers`, so that one fault tries them all. */
function holdersOn(servers) {
  const hold = async (backend, server) => {
    const traveller = await cluster.connect(backend, server);
    const path = `/${randomUUID()}`;
    const lease = await new Mutex(traveller.client, path).acquire();
    const name = `${backend} on server ${cluster.ensemble.servers.indexOf(server) + 1}`;
    return { ...traveller, backend, name, path, lease };
  };
  return Promise.all(realBackends.flatMap((backend) => servers.map((s) => hold(backend, s))));
}

test('a holder behind a leader that is deposed unawares is told before the next grant', async () => {
  const { leader, followers } = await cluster.roles();
  const holders = await holdersOn([leader]);
  const outcomes = [];
  for (const { backend, path, lease } of holders) {
    const { client, moveTo } = await cluster.connect(backend, followers[0]);
    moveTo(...followers);
    const granted = new Mutex(client, path).acquire({ timeout: 120_000 });
    outcomes.push(granted.then(() => ({ backend, held: lease.held, told: lease.signal.aborted })));
    await until(async () => (await client.children(path)).length === 2);
  }

  cluster.ensemble.isolate(leader, { resetPeers: true });

  expect(await Promise.all(outcomes)).toEqual(
    realBackends.map((backend) => ({ backend, held: false, told: true })),
  );
});

test('a commit through a follower that has not reported the session grants no lease past it', async () => {
  const { followers } = await cluster.roles();
  const [own, other] = followers;
  const { client: rival } = await cluster.connect('wire', other);
  const contenders = [];
  // Spread over the time between two heartbeats.
  for (const backend of [...realBackends, ...realBackends, ...realBackends]) {
    const { client } = await cluster.connect(backend, own);
    contenders.push({ client, path: await client.create(`/${randomUUID()}`), lease: undefined });
    await sleep(400);
  }
  await sleep(5000);

  // The follower hears no ping, and so reports nobody, but passes writes on.
  using link = await holdPeerLink(own);
  link.hold('down');
  await sleep(7000);
  for (const each of contenders) {
    const asked = new Mutex(each.client, each.path).acquire();
    asked.then((lease) => (each.lease = lease)).catch(() => undefined);
  }
  for (const { path } of contenders) await until(async () => (await rival.children(path)).length);
  // The commits reach it, and its answers to the pings before them are held up.
  link.hold('up');

  const held = contenders.map((each) =>
    new Mutex(rival, each.path).withLock(() => each.lease?.held ?? false, { timeout: 120_000 }),
  );
  expect(await Promise.all(held)).toEqual(contenders.map(() => false));
});

describe('no lease is lost to', () => {
  let holders;
  beforeEach(async () => {
    holders = await holdersOn(cluster.ensemble.servers);
    for (const { roam } of holders) roam();
  });

  /** Watches for a session timeout, which outlasts all that was confirmed before now. */
  async function lostLeases() {
    const end = performance.now() + holders[0].client.sessionTimeout;
    const lost = () => holders.filter(({ lease }) => !lease.held).map(({ name }) => name);
    while (performance.now() < end && lost().length === 0) await sleep(100);
    return lost();
  }

  test('the death of the leader', async () => {
    await (await cluster.ensemble.leader()).kill();
    expect(await lostLeases()).toEqual([]);
  });

  test('a rolling restart', async () => {
    const { leader, followers } = await cluster.roles();
    for (const server of [...followers, leader]) {
      await server.restart();
      await cluster.ensemble.ready();
    }
    expect(await lostLeases()).toEqual([]);
  });

  test('a frozen follower', async () => {
    (await cluster.roles()).followers[0].freeze();
    expect(await lostLeases()).toEqual([]);
  });
});
