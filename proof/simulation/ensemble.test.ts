// The model must do what ZooKeeper does, or the checks prove nothing. These talk to it with no client.
import { ClientLink } from './ensemble/client-link';
import { Route } from './ensemble/fake';
import { scenario } from './scenario';
import { depose, kill } from './world/server-faults';

const data = Buffer.alloc(0);
const create = (path, mode = 'persistent') => ({ op: 'create', path, data, mode });
const exists = (path) => ({ op: 'exists', path, watch: false });
const EMPTY = { op: 'multi', requests: [] };

/** A bare connection. `log` has all that it was told. */
async function dial({ sleep }, server, id = undefined) {
  const log = [];
  const caller = { route: new Route(), native: false, links: new Set() };
  const options = { lastZxid: 0n, session: id && { id } };
  const link = new ClientLink(server, caller, options, {
    connected: () => log.push('connected'),
    event: () => undefined,
    ended: ({ code }) => log.push(`ended ${code}`),
  });
  const send = async (...requests) => {
    for (const request of requests) {
      link.send(request, (failure) => log.push(`${request.op} ${failure?.code ?? 'ok'}`));
    }
    await sleep(20);
    return log.splice(0);
  };
  await sleep(20);
  return { id: link.sessionId, greeting: log.splice(0), send };
}

test('a deposed leader resumes sessions and answers sync, but commits nothing, until syncLimit', () =>
  scenario({}, async (scene) => {
    const { world, leader, sleep } = scene;
    const { id } = await dial(scene, leader);
    depose(world, leader);
    await sleep(8000);
    expect(world.ensemble.leader.server).not.toBe(leader);
    const { greeting, send } = await dial(scene, leader, id);
    expect(greeting).toEqual(['connected']);
    expect(await send({ op: 'sync', path: '/' }, EMPTY)).toEqual(['sync ok']);
    await sleep(4100);
    expect(await send()).toEqual(['ended CONNECTION_LOSS']);
  }));

test('a follower that lags reads the past, and its sync waits until it has caught up', () =>
  scenario({}, async (scene) => {
    const { leader, followers } = scene;
    const [writer, reader] = [await dial(scene, leader), await dial(scene, followers[0])];
    const release = leader.hold(followers[0]);
    expect(await writer.send(create('/a'))).toEqual(['create ok']);
    const reads = [exists('/a'), { op: 'sync', path: '/' }, exists('/a')];
    expect(await reader.send(...reads)).toEqual(['exists NO_NODE']);
    release();
    expect(await reader.send()).toEqual(['sync ok', 'exists ok']);
  }));

test('a session lives by what its follower reports, not by what that follower hears', () =>
  scenario({ sessionTimeout: 4000 }, async (scene) => {
    const { world, leader, followers, sleep } = scene;
    const [heard, unheard] = [await dial(scene, followers[0]), await dial(scene, followers[1])];
    followers[1].hold(leader);
    for (let beat = 0; beat < 8; beat++) {
      await Promise.all([heard.send({ op: 'ping' }), unheard.send({ op: 'ping' }), sleep(1000)]);
    }
    expect([...world.ensemble.foremost.sessions]).toEqual([heard.id]);
  }));

test('a new leader keeps what a quorum had logged, and gives each session its whole timeout', () =>
  scenario({}, async (scene) => {
    const { world, leader, followers, sleep } = scene;
    const { id, send } = await dial(scene, leader);
    for (const follower of followers) follower.hold(leader);
    expect(await send(create('/a'))).toEqual([]);
    await sleep(5000);
    kill(leader);
    await sleep(14_000);
    expect(world.tree.get('/a')).toBeDefined();
    expect(world.ensemble.foremost.sessions.has(id)).toBe(true);
    await sleep(4000);
    expect(world.ensemble.foremost.sessions.has(id)).toBe(false);
  }));

test.each([
  ['is refused after a resume at another follower', {}, 'connected', false],
  ['of a local session is applied', { localSessions: true }, 'ended SESSION_EXPIRED', true],
])('a write that is late on its way to the leader %s', (_, config, greeting, applied) =>
  scenario(config, async (scene) => {
    const { world, leader, followers, sleep } = scene;
    const { id, send } = await dial(scene, followers[0]);
    const release = followers[0].hold(leader);
    await send(create('/a'));
    expect((await dial(scene, followers[1], id)).greeting).toEqual([greeting]);
    release();
    await sleep(20);
    expect(world.tree.get('/a') !== undefined).toBe(applied);
  }),
);

test("an observer's late write is applied after a resume at its master", () =>
  scenario({ observer: true }, async (scene) => {
    const observer = scene.world.ensemble.servers[3];
    const master = observer.role.master.server;
    const { id, send } = await dial(scene, observer);
    const release = observer.hold(master);
    await send(create('/a'));
    const moved = await dial(scene, master, id);
    expect(await moved.send(EMPTY, exists('/a'))).toEqual(['multi ok', 'exists NO_NODE']);
    release();
    await scene.sleep(20);
    expect(await moved.send(exists('/a'))).toEqual(['exists ok']);
  }));

test('a master hangs up on an observer that is silent for syncLimit, and its writes are lost', () =>
  scenario({ observer: true }, async (scene) => {
    const observer = scene.world.ensemble.servers[3];
    const master = observer.role.master.server;
    const { id, send } = await dial(scene, observer);
    const release = observer.hold(master);
    await send(create('/a'));
    const moved = await dial(scene, master, id);
    await scene.sleep(12_500);
    release();
    await scene.sleep(20);
    expect(await moved.send(exists('/a'))).toEqual(['exists NO_NODE']);
  }));

test('an ephemeral node makes a local session global', () =>
  scenario({ localSessions: true }, async (scene) => {
    const { id, send } = await dial(scene, scene.followers[0]);
    expect(await send(create('/a', 'ephemeral'))).toEqual(['create ok']);
    expect((await dial(scene, scene.followers[1], id)).greeting).toEqual(['connected']);
  }));

test('a throttled write is answered without the leader', () =>
  scenario({}, async (scene) => {
    const [follower] = scene.followers;
    const { send } = await dial(scene, follower);
    follower.hold(scene.leader);
    follower.overload = 1;
    expect(await send(EMPTY, { op: 'ping' })).toEqual(['multi THROTTLED', 'ping ok']);
  }));
