import { startEnsemble } from '@zk-docent/testing';
import { metric } from '../../../test/ensemble/cluster';
import { until } from '../../../test/support/until';
import { dial } from './raw-client';

let ensemble, leader, followers, observer;
beforeAll(async () => {
  ensemble = await startEnsemble({
    stock: true,
    observers: 1,
    observerMasters: true,
    localSessions: true,
    throttle: { maxRequests: 1, maxWait: 500 },
  });
  observer = ensemble.servers[3];
});
beforeEach(async () => {
  ensemble.heal();
  await ensemble.ready();
  leader = await ensemble.leader();
  followers = ensemble.servers.slice(0, 3).filter((server) => server !== leader);
});
afterAll(() => ensemble?.close());

const masterOf = async (server) =>
  ensemble.servers[(await metric(server, 'observer_master_id')) - 1];

test('stock members have the timing that ZooKeeper ships', async () => {
  expect((await leader.command('conf')).split('\n')).toEqual(
    expect.arrayContaining([
      'tickTime=2000',
      'initLimit=10',
      'syncLimit=5',
      'minSessionTimeout=4000',
      'maxSessionTimeout=40000',
      'maxClientCnxns=60',
    ]),
  );
});

test('a session is local until it makes an ephemeral node', async () => {
  const client = await dial(followers[0].port);
  const isGlobal = async () =>
    (await leader.command('dump')).includes(`0x${client.handshake.sessionId.toString(16)}`);
  await client.create('/lasting');
  expect(await isGlobal()).toBe(false);
  await client.create('/passing', 'ephemeral');
  expect(await isGlobal()).toBe(true);
});

test('a delayed member sends its write late, and throttles what waits behind it', async () => {
  const [slow, prompt] = [await dial(observer.port), await dial(leader.port)];
  ensemble.delay(observer, 2000);
  const answers = Promise.all([slow.create('/late'), slow.create('/throttled')]);
  await until(async () => (await metric(observer, 'outstanding_requests')) > 0);
  expect(await prompt.has('/late')).toBe(false);
  expect(await answers).toMatchObject([{ path: '/late' }, 'THROTTLED']);
});

test('an observer follows a follower, and the other one when that is cut off', async () => {
  const master = await masterOf(observer);
  expect(followers).toContain(master);
  ensemble.isolate(master, { resetPeers: true });
  await until(async () => {
    const now = await masterOf(observer).catch(() => undefined);
    return now !== master && followers.includes(now);
  });
});

test('a leader whose peers were reset still leads after they have replaced it', async () => {
  ensemble.isolate(leader, { resetPeers: true });
  expect(followers).toContain(await ensemble.leader());
  expect(await leader.command('srvr')).toContain('Mode: leader');
});

test('a frozen member answers only once it is thawed, and is not waited for', async () => {
  const client = await dial(followers[0].port);
  followers[0].freeze();
  const answer = client.has('/');
  await ensemble.ready({ timeout: 5000 });
  await (await dial(leader.port)).create('/while-frozen');
  expect(await Promise.race([answer, 'none yet'])).toBe('none yet');
  followers[0].thaw();
  expect(await answer).toBe(true);
});
