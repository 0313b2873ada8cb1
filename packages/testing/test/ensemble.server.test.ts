import { startEnsemble } from '@zk-docent/testing';
import { until } from '../../../test/support/until';
import { dial } from './raw-client';

let ensemble;
beforeAll(async () => {
  ensemble = await startEnsemble({ observers: 1, readOnlyMode: true, config: { syncLimit: 20 } });
}, 120_000);
afterAll(() => ensemble?.close());

const modeOf = async (server) => /Mode: (\S+)/.exec(await server.command('srvr'))?.[1];

test('has a leader, two followers and an observer', async () => {
  const modes = await Promise.all(ensemble.servers.map(modeOf));
  expect(modes.toSorted()).toEqual(['follower', 'follower', 'leader', 'observer']);
  expect(ensemble.connectString.split(',')).toHaveLength(4);
});

test('refuses a mistaken option of a fault, and does nothing', async () => {
  const [server] = ensemble.servers;
  const { pid } = server;
  expect(() => ensemble.isolate(server, { resetPeer: true })).toThrow('use resetPeers');
  expect(() => ensemble.delay(server, -1)).toThrow('BAD_ARGUMENTS');
  await expect(ensemble.ready({ timeoutMs: 1 })).rejects.toThrow('use timeout');
  await expect(server.restart({ Wipe: true })).rejects.toThrow('use wipe');
  expect(server.pid).toBe(pid);
});

test('an isolated leader is replaced, still takes clients, and catches up once healed', async () => {
  const old = await ensemble.leader();
  ensemble.isolate(old);
  const leader = await ensemble.leader();
  expect(leader).not.toBe(old);
  await ensemble.ready();
  await (await dial(leader.port)).create('/meanwhile');

  await until(async () => (await modeOf(old)) === 'read-only');
  const stale = await dial(old.port, { readOnly: true });
  expect(await stale.send({ op: 'exists', path: '/meanwhile', watch: false })).toBe('NO_NODE');

  ensemble.heal();
  await ensemble.ready();
  expect(await (await dial(old.port)).has('/meanwhile')).toBe(true);
});

test('has no leader without a quorum, and elects one when a member returns', async () => {
  const leader = await ensemble.leader();
  const follower = ensemble.servers.find((server) => server !== leader);
  await Promise.all([leader.kill(), follower.kill()]);
  await expect(ensemble.leader({ timeout: 100 })).rejects.toMatchObject({ code: 'TIMEOUT' });
  await follower.restart();
  await ensemble.ready();
  expect(await (await dial(follower.port)).create('/back')).toMatchObject({ path: '/back' });
});
