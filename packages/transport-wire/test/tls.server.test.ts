import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect } from '@zk-docent/core';
import { startServer } from '@zk-docent/testing';
import { wireTransport } from '../src';
import { certificate } from './certificates';
import { link } from './link';

const connected = { sessionTimeout: 10_000 };
const refused = (detail) => ({ code: 'CONNECTION_LOSS', detail: expect.stringMatching(detail) });
let folder, authority, stranger, member, impostor, server, mutual;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'docent-tls-'));
  authority = certificate(folder, 'authority');
  stranger = certificate(folder, 'stranger');
  member = certificate(folder, 'member', { issuer: authority });
  impostor = certificate(folder, 'impostor', { issuer: stranger });
  const { files } = certificate(folder, 'server', {
    issuer: authority,
    names: 'DNS:zk.test,IP:127.0.0.1',
  });
  server = await startServer({ tls: files });
  mutual = await startServer({ tls: { ...files, ca: authority.files.cert, mutual: true } });
});

afterAll(async () => {
  await Promise.all([server?.close(), mutual?.close()]);
  rmSync(folder, { recursive: true, force: true });
});

// The host is only the name to verify: every connection dials 127.0.0.1.
const secure = (to, tls = {}, host = 'zk.test') =>
  link(to.securePort, { tls: { ca: authority.cert, ...tls } }, { host });

test('pipelined requests and large values pass through TLS intact', async () => {
  const { outcome, call } = secure(server);
  expect(await outcome).toMatchObject(connected);
  const data = Buffer.alloc(900_000, 'seven b');
  void call({ op: 'create', path: '/large', data, mode: 'ephemeral' });
  const reads = await Promise.all(
    [1, 2, 3].map(() => call({ op: 'get', path: '/large', watch: false })),
  );
  expect(reads.map((read) => read.data.equals(data))).toEqual([true, true, true]);
});

test.each([
  ['an IP address that it names', '127.0.0.1', {}],
  ['another host, with servername', 'alias.test', { servername: 'zk.test' }],
  ['its host, with SNI turned off', 'zk.test', { servername: '' }],
  [
    'anything, if verification is turned off',
    'other.test',
    { ca: undefined, rejectUnauthorized: false },
  ],
])('a certificate is accepted for %s', async (_, host, tls) => {
  expect(await secure(server, tls, host).outcome).toMatchObject(connected);
});

test.each(['other.test', '127.0.0.2'])(
  'a certificate that names the address dialled, but not the host %s, is refused',
  async (host) => {
    expect(await secure(server, {}, host).outcome).toMatchObject({
      ...refused(/certificate was refused/),
      cause: { code: 'ERR_TLS_CERT_ALTNAME_INVALID' },
    });
  },
);

test('a certificate from an authority that is not trusted is refused', async () => {
  const untrusted = refused(/certificate was refused.*tls\.ca/);
  expect(await secure(server, { ca: stranger.cert }).outcome).toMatchObject(untrusted);
  expect(await link(server.securePort, { tls: true }).outcome).toMatchObject(untrusted);
});

test('a checkServerIdentity that throws refuses the server', async () => {
  const checkServerIdentity = () => {
    throw new Error('not the pinned key');
  };
  expect(await secure(server, { checkServerIdentity }).outcome).toMatchObject(
    refused(/checkServerIdentity threw/),
  );
});

test('under mutual TLS the certificate is the identity that ACLs name', async () => {
  const { outcome, call } = secure(mutual, { cert: member.cert, key: member.key });
  expect(await outcome).toMatchObject(connected);
  const acl = [{ scheme: 'auth', id: '', perms: 31 }];
  await call({ op: 'create', path: '/mine', data: Buffer.alloc(0), mode: 'ephemeral', acl });
  expect(await call({ op: 'getAcl', path: '/mine' })).toMatchObject({
    acl: [{ scheme: 'x509', id: 'CN=member' }],
  });
});

test.each(['TLSv1.2', 'TLSv1.3'])(
  'mutual TLS up to %s refuses a missing or foreign client certificate',
  async (maxVersion) => {
    for (const identity of [{}, { cert: impostor.cert, key: impostor.key }]) {
      expect(await secure(mutual, { maxVersion, ...identity }).outcome).toMatchObject(
        refused(/client certificate/),
      );
    }
  },
);

test('a key that does not match its certificate is refused before connecting', () => {
  expect(() => secure(mutual, { cert: member.cert, key: impostor.key })).toThrow(
    /BAD_ARGUMENTS.*mismatch/,
  );
});

test('plain at the TLS port says so', async () => {
  expect((await link(server.securePort).outcome).detail).toMatch(/expects? TLS/);
});

test('TLS at the plain port says so', async () => {
  expect((await link(server.port, { tls: true }).outcome).detail).toMatch(/secureClientPort/);
});

test('a client connects over TLS, and one that distrusts the server is told why it cannot', async () => {
  const dial = (ca, options = {}) =>
    connect(`127.0.0.1:${server.securePort}`, {
      transport: wireTransport({ tls: { ca } }),
      ...options,
    });
  const client = await dial(authority.cert);
  try {
    expect(await client.children('/')).toContain('zookeeper');
  } finally {
    await client.close();
  }
  await expect(dial(stranger.cert, { connectTimeout: 2000 })).rejects.toThrow(
    /certificate was refused/,
  );
});
