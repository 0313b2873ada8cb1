import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect as dial, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from '#support';
import { Acl, connect, ensurePath, Mutex } from 'zk-docent';
import { nativeTransport } from 'zk-docent/native';
import { serveFake, startEnsemble, startServer } from 'zk-docent/testing';
import { jaasFlags } from '../../packages/testing/src/server/sasl';
import { reconnect, shareProtectedLock } from './protected-lock';

const users = { node: 'one, "two"', jvm: 'trois' };
const sasl = { mechanism: 'DIGEST-MD5', user: 'node', password: users.node };
const cleanUps = [];
const open = async (opening) => {
  const opened = await opening;
  cleanUps.unshift(() => opened.close());
  return opened;
};

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0)) await cleanUp();
});

test('Docent and Curator share a lock under a sasl ACL, by DIGEST-MD5', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'docent-jaas-'));
  cleanUps.push(() => rmSync(folder, { recursive: true }));
  const server = await open(startServer({ stock: true, sasl: { users } }));
  const login = { username: 'jvm', password: users.jvm };
  const jvmFlags = await jaasFlags(folder, 'Client', 'DIGEST-MD5', login);
  await shareProtectedLock(server, { sasl, jvmFlags, ids: ['node', 'jvm'] });
});

test('a protected lease moves to another member of an ensemble that demands SASL', async () => {
  const ensemble = await open(startEnsemble({ sasl: { users, required: true } }));
  const options = { sasl, defaultAcl: Acl.sasl('node'), sessionTimeout: 30_000 };
  const client = await open(connect(ensemble.connectString, options));
  const lease = await new Mutex(client, '/moving').acquire();
  const connections = await Promise.all(ensemble.servers.map((server) => server.command('cons')));
  const own = connections.findIndex((text) => text.includes(client.sessionId.toString(16)));
  await reconnect(client, () => ensemble.servers[own].kill());
  expect([lease.held, (await client.children('/moving')).length]).toEqual([true, 1]);
});

test.each([false, true])(
  'a wrong password is refused where SASL is optional, with allowSaslFailedClients=%s',
  async (allow) => {
    const properties = { 'zookeeper.allowSaslFailedClients': allow };
    const server = await open(startServer({ sasl: { users }, properties }));
    await expect(
      connect(server.connectString, { sasl: { ...sasl, password: 'three' } }),
    ).rejects.toThrow(/AUTH_FAILED.*sasl\.password/);
  },
);

test('once its containers are reaped, only a persistent parent protects a lock', async () => {
  const server = await open(startServer({ sasl: { users } }));
  const owner = await open(connect(server.connectString, { sasl, defaultAcl: Acl.sasl('node') }));
  const stranger = await open(connect(server.connectString));
  const noAuth = { code: 'NO_AUTH' };
  await owner.create('/kept');
  for (const path of ['/kept/job', '/reaped/job']) {
    await new Mutex(owner, path).withLock(() =>
      expect(new Mutex(stranger, path).tryAcquire()).rejects.toMatchObject(noAuth),
    );
  }
  await until(async () => !(await owner.exists('/reaped')) && !(await owner.exists('/kept/job')));

  await expect(new Mutex(stranger, '/kept/job').tryAcquire()).rejects.toMatchObject(noAuth);
  expect((await new Mutex(stranger, '/reaped/job').tryAcquire()).held).toBe(true);
  expect(await new Mutex(owner, '/reaped/job').tryAcquire()).toBeNull();

  // The right to delete a node is its parent's, so anyone can delete an empty one at the root.
  await stranger.delete('/kept');
  await ensurePath(owner, '/kept/locks');
  expect((await owner.getAcl('/kept')).acl).toEqual(Acl.sasl('node'));
  await expect(stranger.delete('/kept')).rejects.toMatchObject({ code: 'NOT_EMPTY' });
  await expect(stranger.delete('/kept/locks')).rejects.toMatchObject(noAuth);
});

test('handshakes whose login never ends keep no lease alive, and do not hold up close', async () => {
  const server = await open(startServer({ sasl: { users } }));
  let stalling = false;
  let stalled = 0;
  const sockets = [];
  const relay = createServer((near) => {
    const far = dial(server.port, '127.0.0.1');
    for (const socket of [near, far]) sockets.push(socket.on('error', () => {}));
    far.pipe(near);
    if (!stalling) return void near.pipe(far);
    near.once('data', (handshake) => (far.write(handshake), near.once('data', () => stalled++)));
  });
  const cut = () => sockets.splice(0).forEach((socket) => socket.destroy());
  cleanUps.push(() => (relay.close(), cut()));
  await once(relay.listen(0, '127.0.0.1'), 'listening');

  const options = { sasl, sessionTimeout: 3000 };
  const client = await open(connect(`127.0.0.1:${relay.address().port}`, options));
  const rival = await open(connect(server.connectString, options));
  const lease = await new Mutex(client, '/stall').acquire();
  const stateAtLoss = once(lease.signal, 'abort').then(() => client.state);
  stalling = true;
  cut();
  // The lease ends by its clock, while the server is still answering each new handshake.
  expect(await stateAtLoss).toBe('suspended');
  expect([lease.held, stalled > 0]).toEqual([false, true]);
  expect((await new Mutex(rival, '/stall').acquire()).token).toBeGreaterThan(lease.token);
  await until(() => client.close().then(() => true));
});

test('the native transport refuses SASL', async () => {
  const { connectString } = await open(serveFake({ sasl: { users } }));
  await expect(connect(connectString, { sasl, transport: nativeTransport() })).rejects.toThrow(
    /^UNSUPPORTED.*does not support SASL/,
  );
});
