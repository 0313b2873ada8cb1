// Leases of clients on an observer that reaches the leader through a follower, with stock timing.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Mutex } from '@zk-docent/recipes';
import { realBackends } from '#support';
import { coreOf } from '../../packages/core/src/core';
import { metric, useCluster } from './cluster';
import { holdObserverLinks, holdPeerLink } from './peer-link';

const cluster = useCluster({ stock: true, observers: 1, observerMasters: true });

test('no lease outlasts a session whose report has come only as far as the follower', async () => {
  const { leader, observers } = await cluster.roles();
  const master = cluster.ensemble.servers[(await metric(observers[0], 'observer_master_id')) - 1];
  const { client: rival } = await cluster.connect('wire', leader);
  const contenders = [];
  // Spread over the time between two heartbeats.
  for (const backend of [...realBackends, ...realBackends, ...realBackends]) {
    const { client } = await cluster.connect(backend, observers[0]);
    contenders.push({ client, path: await client.create(`/${randomUUID()}`), lease: undefined });
    await sleep(400);
  }
  await sleep(10_000);

  // The observer hears no ping, and so reports nobody, but passes writes on.
  using toLeader = await holdPeerLink(master);
  using toMaster = holdObserverLinks();
  toMaster.hold('down');
  await sleep(7000);
  for (const each of contenders) {
    const asked = new Mutex(each.client, each.path).acquire();
    asked.then((lease) => (each.lease = lease)).catch(() => undefined);
  }
  await sleep(300);
  // A few round trips get through, and the follower is cut off before it is next asked.
  toMaster.hold(undefined);
  await sleep(100);
  toLeader.hold('up');

  const held = contenders.map((each) =>
    new Mutex(rival, each.path).withLock(() => each.lease?.held ?? false, { timeout: 120_000 }),
  );
  // A session whose report slipped through lives on, and may rightly keep its lock.
  await Promise.race([Promise.all(held), sleep(12_000, undefined, { ref: false })]);
  await Promise.all(contenders.map(({ client }) => client.close()));
  expect(await Promise.all(held)).toEqual(contenders.map(() => false));
});

test('a client that was long idle gets a lease with over a third of its timeout to run', async () => {
  const [observer] = (await cluster.roles()).observers;
  const clients = await Promise.all(realBackends.map((each) => cluster.connect(each, observer)));
  await sleep(20_000);
  for (const { client } of clients) {
    await using lease = await new Mutex(client, `/${randomUUID()}`).acquire();
    const { session } = coreOf(client).connector;
    expect([lease.held, session.reports.indirect]).toEqual([true, true]);
    expect(session.validUntil - session.answeredAt).toBeGreaterThan(session.timeout / 3);
  }
});
