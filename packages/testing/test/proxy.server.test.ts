import { randomUUID } from 'node:crypto';
import { Acl } from '@zk-docent/core';
import { startProxy } from '@zk-docent/testing';
import { fourLetterWord } from '../src/server/ports';
import { dial } from './raw-client';

const data = Buffer.from('data');
let proxy, client, root;

beforeEach(async () => {
  proxy = await startProxy(process.env.DOCENT_TEST_SERVER);
  client = await dial(proxy.port);
  root = `/proxy-${randomUUID()}`;
  await client.create(root);
});
afterEach(() => proxy.close());

test.each(['persistent', 'container', 'ttl'])('loses the reply to a %s create', async (mode) => {
  const lost = proxy.loseReply({ op: 'create', path: `${root}/b` });
  const ttl = mode === 'ttl' ? 60_000 : undefined;
  const before = client.create(`${root}/a`);
  const hit = client.send({ op: 'create', path: `${root}/b`, data, mode, ttl });
  await lost;
  expect(await before).toMatchObject({ path: `${root}/a` });
  expect(await hit).toBe('CONNECTION_LOSS');
  expect(await (await dial(proxy.port)).has(`${root}/b`)).toBe(true);
});

test('loses one request, and the next one gets through', async () => {
  const lost = proxy.loseRequest({ op: 'delete', path: /proxy-/g });
  const remove = { op: 'delete', path: root, version: -1 };
  expect(await client.send(remove)).toBe('CONNECTION_LOSS');
  await lost;
  expect(await (await dial(proxy.port)).send(remove)).toBeUndefined();
});

test('finds a path in the last part of a large transaction', async () => {
  const lost = proxy.loseReply({ op: 'multi', path: `${root}/last` });
  const requests = [
    { op: 'check', path: root, version: 0 },
    { op: 'set', path: root, data: Buffer.alloc(500_000), version: -1 },
    { op: 'create', path: `${root}/ttl`, data, mode: 'ttl', ttl: 60_000 },
    { op: 'delete', path: `${root}/ttl`, version: -1 },
    { op: 'create', path: `${root}/last`, data, mode: 'persistent' },
  ];
  expect(await client.send({ op: 'multi', requests: requests.slice(0, 1) })).toHaveLength(1);
  expect(await client.send({ op: 'multi', requests })).toBe('CONNECTION_LOSS');
  await lost;
  expect(await (await dial(proxy.port)).has(`${root}/last`)).toBe(true);
});

test('the answer to a four-letter word passes, however short it is', async () => {
  expect(await fourLetterWord(proxy.port, 'isro')).toBe('rw');
});

test('an open match passes over handshakes and heartbeats', async () => {
  const lost = proxy.loseReply();
  const other = await dial(proxy.port);
  expect(await other.send({ op: 'ping' })).toBeUndefined();
  expect(await other.send({ op: 'sync', path: '/' })).toBeUndefined();
  expect(await other.send({ op: 'multi', requests: [] })).toEqual([]);
  const barrier = { op: 'setAcl', path: '/zookeeper/docent-barrier', acl: Acl.open(), version: 0 };
  expect(await other.send(barrier)).toBe('NO_NODE');
  const members = { op: 'get', path: '/zookeeper/config', watch: false };
  expect(await other.send(members)).toHaveProperty('stat');
  expect(await other.send({ op: 'get', path: root, watch: false })).toBe('CONNECTION_LOSS');
  await lost;
});
