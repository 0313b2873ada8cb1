import { execFileSync } from 'node:child_process';
import { createPrivateKey } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from '#support';
import { connect } from '@zk-docent/core';
import { startProxy, startServer } from '@zk-docent/testing';
import { wireTransport } from '../src';
import { certificate } from './certificates';
import { link } from './link';

const connected = { sessionTimeout: 10_000 };
const refused = (detail) => ({ code: 'CONNECTION_LOSS', detail: expect.stringMatching(detail) });
let folder, authority, stranger, intermediate, member, impostor, server, mutual;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'docent-tls-'));
  authority = certificate(folder, 'authority');
  stranger = certificate(folder, 'stranger');
  member = certificate(folder, 'member', { issuer: authority });
  impostor = certificate(folder, 'impostor', { issuer: stranger });
  intermediate = certificate(folder, 'intermediate', { issuer: authority, authority: true });
  const { files } = certificate(folder, 'server', {
    issuer: intermediate,
    names: 'DNS:zk.test,DNS:zk_1.test,DNS:zk-.test,DNS:xn--zrich-kva.test,IP:127.0.0.1',
  });
  appendFileSync(files.cert, intermediate.cert);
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
  ['its host, with a last dot', 'zk.test.', {}],
  ['a servername with a last dot', 'alias.test', { servername: 'zk.test.' }],
  ['a servername with a line break', 'alias.test', { servername: 'zk.test\r' }],
  ['its host, with an underscore', 'zk_1.test', {}],
  ['its host, with a hyphen before a dot', 'zk-.test', {}],
  ['its host, in Unicode', 'zürich.test', {}],
  ['its host, with SNI turned off', 'zk.test', { servername: '' }],
  [
    'anything, if verification is turned off',
    'other.test',
    { ca: undefined, rejectUnauthorized: false },
  ],
])('a certificate is accepted for %s', async (_, host, tls) => {
  expect(await secure(server, tls, host).outcome).toMatchObject(connected);
});

test.each(['other.test', '127.0.0.2', 'other.test.', 'other_1.test'])(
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

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-16', (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16 BE without a mark', (text) => utf16(text).swap16()],
  ['UTF-16 that was read as UTF-8', (text) => utf16(`\ufeff${text}`).toString()],
  ['CR line ends', (text) => text.replaceAll('\n', '\r')],
  ['a mark before each file', (text) => text.replaceAll('-----BEGIN', '\ufeff$&')],
  ['no line break between files', (text) => text.replaceAll('-\n-', '--')],
  ['indentation', (text) => text.replace(/^/gm, '    ')],
  ['spaces for line breaks', (text) => text.replaceAll('\n', ' ')],
  ['quotes and escapes', (text) => JSON.stringify(text)],
  ['a Latin-1 comment', (text) => Buffer.from(`# Zürich\n${text}`, 'latin1')],
])('PEM is read with %s', async (_, save) => {
  const [cert, key] = [member.cert, member.key].map((pem) => save(String(pem)));
  const ca = save(`${stranger.cert}${authority.cert}`);
  expect(await secure(mutual, { ca, cert, key }).outcome).toMatchObject(connected);
});

test('an authority that is commented out is not trusted', async () => {
  const ca = `${stranger.cert}# ${authority.cert}`;
  expect(await secure(server, { ca }).outcome).toMatchObject(refused(/certificate was refused/));
});

test.each([
  ['pkcs8', 'sesame'],
  ['sec1', 'sesame'],
  ['pkcs8', 'sesame\r'],
])('a passphrase with a line break opens a %s key encrypted with %j', async (type, passphrase) => {
  const how = { type, format: 'pem', cipher: 'aes-128-cbc', passphrase };
  const key = createPrivateKey(member.key).export(how).replaceAll('\n', '\r');
  const tls = { cert: member.cert, key, passphrase: 'sesame\r' };
  expect(await secure(mutual, tls).outcome).toMatchObject(connected);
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

test('an intermediate is trusted without its root only when that is asked for', async () => {
  const ca = intermediate.cert;
  expect(await secure(server, { ca }).outcome).toMatchObject(refused(/allowPartialTrustChain/));
  const partial = { ca, allowPartialTrustChain: true };
  expect(await secure(server, partial).outcome).toMatchObject(connected);
  expect(await secure(server, { ...partial, ca: stranger.cert }).outcome).toMatchObject(
    refused(/certificate was refused/),
  );
});

describe('a PKCS #12 file', () => {
  const pack = (...flags) =>
    execFileSync('openssl', [
      ...'pkcs12 -export -passout pass:sesame'.split(' '),
      ...['-in', member.files.cert, '-inkey', member.files.key, ...flags],
    ]);

  test('is a client certificate', async () => {
    const { outcome } = secure(mutual, { pfx: pack(), passphrase: 'sesame\n' });
    expect(await outcome).toMatchObject(connected);
  });

  test.each([
    ['a wrong passphrase', () => ({ pfx: pack(), passphrase: 'barley' }), /its passphrase/],
    ['RC2', () => ({ pfx: pack('-legacy'), passphrase: 'sesame' }), /openssl pkcs12 -legacy/],
    ['the name cert', () => ({ cert: pack(), key: member.key }), /give it as tls\.pfx/],
    ['the name ca', () => ({ ca: [authority.cert, pack()] }), /keytool -list -rfc/],
  ])('with %s is refused with advice', (_, tls, advice) => {
    expect(() => secure(mutual, tls())).toThrow(advice);
  });
});

describe('a tls function', () => {
  const identity = async (client) => (await client.whoAmI()).find((id) => id.scheme === 'x509').id;
  let proxy, client, reasons;
  const dial = async (tls, options = {}) => {
    const note = ({ reason }) => reasons.push(reason);
    const logger = { debug: note, info() {}, warn() {}, error() {} };
    const transport = wireTransport({ tls });
    return (client = await connect(proxy.connectString, { transport, logger, ...options }));
  };
  const fails = (words) => until(() => reasons.some((reason) => words.test(reason)));

  beforeEach(async () => {
    reasons = [];
    proxy = await startProxy(`127.0.0.1:${mutual.securePort}`);
  });
  afterEach(async () => {
    await client?.close();
    await proxy.close();
  });

  test('brings a renewed certificate into the same session, even if caught half way', async () => {
    const files = { ...member.files };
    await dial(async () => ({
      ca: authority.cert,
      cert: await readFile(files.cert),
      key: await readFile(files.key),
    }));
    await client.create('/renewal', '', { mode: 'ephemeral' });
    expect(await identity(client)).toBe('CN=member');
    const renewed = certificate(folder, 'renewed', { issuer: authority });
    files.cert = renewed.files.cert;
    proxy.cut();
    await fails(/tls function failed.*mismatch/);
    files.key = renewed.files.key;
    expect(await identity(client)).toBe('CN=renewed');
    expect((await client.exists('/renewal')).ephemeralOwner).toBe(client.sessionId);
  });

  test.each([
    ['throws', () => JSON.parse('{"key": sesame}'), /failed \(see the cause\)/],
    ['rejects', () => readFile(join(folder, 'absent')), /ENOENT/],
    ['rejects with nothing', () => Promise.reject(), /failed/],
    ['returns nothing', () => undefined, /must return options/],
    ['returns false', () => false, /must return options/],
    ['returns a wrong key', () => ({ caFile: 'ca.pem' }), /use ca/],
    ['returns what cannot be dialled', () => ({ localAddress: 'nowhere' }), /cannot dial/],
    ['hangs', () => new Promise(() => {}), /did not return/],
  ])('that %s costs a connection, and not the client', async (_, broken, words) => {
    const sound = () => ({ ca: authority.cert, cert: member.cert, key: member.key });
    let source = sound;
    await dial(() => source(), { sessionTimeout: 6000 });
    source = broken;
    proxy.cut();
    await fails(words);
    source = sound;
    expect(await identity(client)).toBe('CN=member');
  });

  test('that has failed is quoted by connect, though its next call is under way', async () => {
    const source = jest.fn(() => new Promise(() => {})).mockRejectedValueOnce(new Error('sealed'));
    await expect(dial(source, { connectTimeout: 1000 })).rejects.toThrow(/failed \(sealed\)/);
  });

  test('that never returns is named by connect', async () => {
    const attempt = dial(() => new Promise(() => {}), { connectTimeout: 100 });
    await expect(attempt).rejects.toThrow(/^TIMEOUT.*tls function did not return/);
  });
});
