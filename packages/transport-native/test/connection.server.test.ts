import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import net from 'node:net';
import { Acl, connect } from '@zk-docent/core';
import { startProxy, startServer } from '@zk-docent/testing';
import { nativeTransport } from '../src';

const server = process.env.DOCENT_TEST_SERVER;
const join = (at = server, options = {}) =>
  connect(at, { transport: nativeTransport(), ...options });
const refusal = { code: 'UNSUPPORTED', message: expect.stringContaining('wireTransport') };

function open(address, port, listener) {
  const target = { host: address, address, port, sessionTimeout: 30_000, lastZxid: 0n };
  return nativeTransport().open(
    { ...target, readOnly: false, owner: {} },
    { connected() {}, event() {}, ended() {}, ...listener },
  );
}

test('what the binding would distort is refused, and the session carries on', async () => {
  await using client = await join();
  const path = `/native-${randomUUID()}`;
  await expect(client.create(path, '', { mode: 'ttl', ttl: 2 ** 32 + 300 })).rejects.toMatchObject(
    refusal,
  );
  await expect(client.create(path, '', { acl: Acl.readOnly() })).rejects.toMatchObject(refusal);
  await expect(client.getAcl(path)).rejects.toMatchObject(refusal);
  expect(await client.exists(path)).toBeNull();
  await client.create(path, '', { mode: 'ephemeral' });
  await expect(
    client.setAcl(path, [{ scheme: 'world', id: 'anyone\0else', perms: 1 }]),
  ).rejects.toMatchObject(refusal);
});

test('credentials that are not text are refused rather than changed', async () => {
  const credentials = [{ scheme: 'digest', auth: Buffer.of(0x61, 0x3a, 0xff) }];
  await expect(join(server, { credentials })).rejects.toMatchObject(refusal);
});

test('a refusal keeps its place among the replies', async () => {
  await using proxy = await startProxy(server);
  const replies = [];
  let connection;
  await new Promise((connected) => (connection = open('127.0.0.1', proxy.port, { connected })));
  connection.send({ op: 'sync', path: '/' }, () => replies.push('sync'));
  connection.send({ op: 'getAcl', path: '/' }, ({ code }) => replies.push(code));
  connection.send({ op: 'get', path: 'bad', watch: false }, ({ code }) => replies.push(code));
  await new Promise((resolve) => connection.send({ op: 'closeSession' }, resolve));
  connection.drop();
  expect(replies).toEqual(['sync', 'UNSUPPORTED', 'BAD_ARGUMENTS']);
});

test('a connection that is hung up on ends, and is not dialled again', async () => {
  let accepted = 0;
  const rude = net.createServer((socket) => (accepted++, socket.destroy())).listen(0, '127.0.0.1');
  await once(rude, 'listening');
  const { port } = rude.address();
  const attempt = () => new Promise((ended) => open('127.0.0.1', port, { ended }));
  expect(await attempt()).toMatchObject({ code: 'CONNECTION_LOSS' });
  await new Promise((resolve) => rude.close(resolve));
  expect(await attempt()).toMatchObject({ detail: expect.stringContaining('refused') });
  expect(accepted).toBe(1);
});

test('a server that enforces credentials takes the client, and hears its close', async () => {
  await using strict = await startServer({
    properties: {
      'zookeeper.enforce.auth.enabled': true,
      'zookeeper.enforce.auth.schemes': 'digest',
    },
  });
  const credentials = [{ scheme: 'digest', auth: 'a:secret' }];
  await using observer = await join(strict.connectString, { credentials });
  const client = await join(strict.connectString, { credentials });
  await client.create('/mine', '', { mode: 'ephemeral' });
  await client.close();
  expect(await observer.exists('/mine')).toBeNull();
});
