// A write is still on its way through the ensemble when its client moves to another member.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Retry } from '@zk-docent/core';
import { Mutex } from '@zk-docent/recipes';
import { realBackends, until } from '#support';
import { metric, useCluster } from './cluster';
import { holdObserverLinks } from './peer-link';

/** Long enough for a client to move and ask again, and well short of what breaks a quorum. */
const DELAY = 2000;

const ending = (call) =>
  call.then(
    (path) => ({ path }),
    ({ code }) => ({ code }),
  );

/** A client on `server`, an empty folder, and a witness that shares the server's way to the leader. */
async function setScene(cluster, backend, server) {
  const folder = `/${randomUUID()}`;
  const { client: witness } = await cluster.connect('wire', server);
  await witness.create(folder);
  const traveller = await cluster.connect(backend, server);
  // Whatever the client must ask before it uses a new server or a new session is over after this.
  await traveller.client.set(folder, 'used');
  return {
    ...traveller,
    folder,
    /** The folder's children, once all that `server` had sent on has been committed. */
    async nodes() {
      await witness.set(folder, 'flushed');
      return (await witness.children(folder)).map((name) => `${folder}/${name}`);
    },
  };
}

/** Starts `write`, and moves its client to `next` while the write is between `server` and the leader. */
async function overtake(cluster, { moveTo }, server, next, write) {
  cluster.ensemble.delay(server, DELAY);
  const outcome = write();
  await until(async () => (await metric(server, 'outstanding_requests')) > 0);
  cluster.ensemble.heal(server);
  moveTo(next);
  return outcome;
}

function expectAtMostOnce({ path, code }, nodes) {
  if (path) return expect(nodes).toEqual([path]);
  expect(code).toBe('OUTCOME_UNKNOWN');
  expect(nodes.length).toBeLessThanOrEqual(1);
}

const createIn = ({ client, folder }, retry) =>
  ending(client.create(`${folder}/job-`, '', { mode: 'persistent-sequential', retry }));

describe('with local sessions', () => {
  const cluster = useCluster({ stock: true, localSessions: true });

  test.each(realBackends)('one create makes at most one node, on %s', async (backend) => {
    const { leader, followers } = await cluster.roles();
    const scene = await setScene(cluster, backend, followers[0]);
    const outcome = await overtake(cluster, scene, followers[0], leader, () => createIn(scene));
    expectAtMostOnce(outcome, await scene.nodes());
  });
});

describe('from an observer to its master', () => {
  const cluster = useCluster({ stock: true, observers: 1, observerMasters: true });

  async function pair() {
    const [observer] = (await cluster.roles()).observers;
    return [observer, cluster.ensemble.servers[(await metric(observer, 'observer_master_id')) - 1]];
  }

  test.each(realBackends)('one create makes at most one node, on %s', async (backend) => {
    const [observer, master] = await pair();
    const scene = await setScene(cluster, backend, observer);
    const outcome = await overtake(cluster, scene, observer, master, () => createIn(scene));
    expectAtMostOnce(outcome, await scene.nodes());
  });

  test.each(realBackends)('a released lock leaves no node, on %s', async (backend) => {
    const [observer, master] = await pair();
    const scene = await setScene(cluster, backend, observer);
    const mutex = new Mutex(scene.client, scene.folder);
    const lease = await overtake(cluster, scene, observer, master, () => mutex.acquire());
    await lease.release();
    await until(async () => (await scene.nodes()).length === 0, 'the folder to be empty');
  });

  test('a write that is held up for longer than syncLimit never arrives', async () => {
    const [observer, master] = await pair();
    const scene = await setScene(cluster, 'wire', observer);
    using link = holdObserverLinks();
    link.hold('up');
    const outcome = createIn(scene);
    await sleep(500);
    scene.moveTo(master);
    await sleep(12_000);
    link.hold(undefined);
    await cluster.ensemble.ready({ timeout: 120_000 });
    expect([await outcome, await scene.nodes()]).toEqual([{ code: 'OUTCOME_UNKNOWN' }, []]);
  });
});

describe('with throttling', () => {
  const cluster = useCluster({
    stock: true,
    observers: 1,
    throttle: { maxRequests: 1, maxWait: 500 },
  });

  test.each(realBackends)('one create makes at most one node, on %s', async (backend) => {
    const { leader, followers, observers } = await cluster.roles();
    // It has no vote, so its link can stay fast while commits are slow.
    const [next] = observers;
    const scene = await setScene(cluster, backend, followers[0]);
    const { client: blocker } = await cluster.connect('wire', next);
    await blocker.set(scene.folder, 'used');
    const proposals = () => metric(leader, 'proposal_count');
    const throttled = () => metric(next, 'throttled_ops');
    const before = { proposals: await proposals(), throttled: await throttled() };

    // The blocker takes that server's one place for two delays. The create reaches the leader after
    // one and is committed after three, so the client is first throttled and then sees no node.
    for (const follower of followers) cluster.ensemble.delay(follower, DELAY);
    const blocking = blocker.set(scene.folder, 'blocking');
    // Its pause puts the client's look at the folder between the two.
    const outcome = createIn(scene, { codes: Retry.codes, delay: () => 1.25 * DELAY });
    await until(async () => (await proposals()) >= before.proposals + 2);
    scene.moveTo(next);
    await Promise.all([blocking, outcome]);
    cluster.ensemble.heal();

    expectAtMostOnce(await outcome, await scene.nodes());
    expect(await throttled()).toBeGreaterThan(before.throttled);
  });
});
