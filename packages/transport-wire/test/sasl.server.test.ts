import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { Acl, connect } from '@zk-docent/core';
import { startServer } from '@zk-docent/testing';
import { wireTransport } from '../src';
import { certificate } from './certificates';

const users = {
  alice: 'wonderland',
  'quo"ted, back\\slash': 'a "b", c=d\\ ${e}:',
  zoë: 'crème brûlée',
  東京: 'пароль 🔑',
  José: '€uro',
  ' spaced ': ' line\nbreak ',
};
const clients = [];
let folder, own, server;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'docent-sasl-'));
  own = certificate(folder, 'server', { names: 'IP:127.0.0.1' });
  server = await startServer({ sasl: { users, required: true }, tls: own.files });
});

afterAll(async () => {
  await Promise.all(clients.map((client) => client.close()));
  await server?.close();
  rmSync(folder, { recursive: true, force: true });
});

async function login(user, password = users[user], { tls = undefined, ...options } = {}) {
  const client = await connect(`127.0.0.1:${tls ? server.securePort : server.port}`, {
    transport: wireTransport({ tls }),
    sasl: { mechanism: 'DIGEST-MD5', user, password },
    ...options,
  });
  clients.push(client);
  return client;
}

test.each(Object.keys(users))('%j logs in by DIGEST-MD5', async (id) => {
  expect(await (await login(id)).whoAmI()).toContainEqual({ scheme: 'sasl', id });
});

test('SASL works under TLS, and goes ahead of other credentials', async () => {
  const client = await login('alice', users.alice, {
    tls: async () => ({ ca: own.cert }),
    credentials: [{ scheme: 'digest', auth: 'bob:builder' }],
  });
  expect(await client.whoAmI()).toEqual(
    expect.arrayContaining([
      { scheme: 'ip', id: '127.0.0.1' },
      { scheme: 'sasl', id: 'alice' },
      { scheme: 'digest', id: 'bob' },
    ]),
  );
});

test('a sasl ACL admits its user and no other', async () => {
  const [alice, other] = [await login('alice'), await login('zoë')];
  await alice.create('/diary', 'dear', { acl: Acl.sasl('alice') });
  expect(String((await alice.get('/diary')).data)).toBe('dear');
  await expect(other.get('/diary')).rejects.toMatchObject({ code: 'NO_AUTH' });
});

test.each(['alice', 'nobody'])(
  'a wrong login as %s is refused at once, in secret',
  async (user) => {
    const error = await login(user, 'looking-glass', { connectTimeout: 600_000 }).catch((e) => e);
    expect(error).toMatchObject({
      code: 'AUTH_FAILED',
      message: expect.stringMatching(/check sasl\.user and sasl\.password/),
    });
    expect(inspect(error, { depth: 9 })).not.toContain('looking-glass');
  },
);

test('a client without SASL is turned away', async () => {
  const client = await connect(server.connectString, { transport: wireTransport() });
  clients.push(client);
  await expect(client.get('/')).rejects.toThrow(/AUTH_FAILED.*connect with sasl/);
});

test('a server without SASL is named as such', async () => {
  const attempt = connect(process.env.DOCENT_TEST_SERVER, {
    transport: wireTransport(),
    sasl: { mechanism: 'DIGEST-MD5', user: 'alice', password: users.alice },
  });
  await expect(attempt).rejects.toThrow(/AUTH_FAILED.*did not take up the SASL login/);
});
