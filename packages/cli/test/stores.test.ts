import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { certificate } from '../../transport-wire/test/certificates';
import { note } from '../src/terminal/output';
import { Asn1 } from '../src/tls/asn1';
import { renewedTlsOf, tlsOf } from '../src/tls/options';

jest.mock('../src/terminal/output');

const folder = mkdtempSync(join(tmpdir(), 'docent-stores-'));
const issuer = certificate(folder, 'authority');
const member = certificate(folder, 'member', { issuer });
const stranger = certificate(folder, 'stranger');
const OWN = ['-in', member.files.cert, '-inkey', member.files.key];
let count = 0;

afterEach(() => jest.restoreAllMocks());
afterAll(() => rmSync(folder, { recursive: true }));

function saved(content) {
  const file = join(folder, `file-${count++}`);
  writeFileSync(file, content);
  return file;
}

const store = (password, ...flags) =>
  saved(execFileSync('openssl', ['pkcs12', '-export', '-passout', `pass:${password}`, ...flags]));

function load(options, env = {}) {
  jest.replaceProperty(process, 'env', { PATH: process.env.PATH, ...env });
  return tlsOf(options);
}

test.each([
  ['AES', 'pä ss', []],
  ['no password', '', []],
  ['triple DES', 'pä ss', ['-keypbe', 'PBE-SHA1-3DES', '-certpbe', 'PBE-SHA1-3DES']],
  ['certificates in the clear', 'secret', ['-certpbe', 'NONE', '-keypbe', 'AES-128-CBC']],
])('a key store with %s gives its key and chain, and no trust', async (_, password, flags) => {
  const others = saved(`${stranger.cert}${issuer.cert}`);
  const tlsCert = store(password, ...OWN, '-certfile', others, ...flags);
  const tls = await load({ tlsCert }, { ZK_TLS_PASSPHRASE: `${password}\r` });
  expect(tls).toMatchObject({ cert: `${member.cert}${issuer.cert}`, key: String(member.key) });
  expect(tls.ca).toBeUndefined();
});

test('a trust store opens with its own password, or else with that of the key store', async () => {
  const tlsCa = store('trust', '-nokeys', '-in', saved(`${issuer.cert}${stranger.cert}`));
  for (const env of [
    { ZK_TLS_CA_PASSPHRASE: 'trust', ZK_TLS_PASSPHRASE: 'other' },
    { ZK_TLS_PASSPHRASE: 'trust' },
  ]) {
    expect((await load({ tlsCa }, env)).ca).toBe(`${issuer.cert}${stranger.cert}`);
  }
});

test('a certificate may be DER, and one PEM file may hold the key too', async () => {
  const tlsCa = saved(new X509Certificate(issuer.cert).raw);
  const tls = await load({ tlsCa, tlsCert: saved(`${member.key}${member.cert}`) });
  expect(tls).toMatchObject({ ca: String(issuer.cert), key: `${member.key}${member.cert}` });
});

test('BER is read, with open lengths and strings in pieces', () => {
  const value = Asn1.read(Buffer.from('308024800401610402626300000201050000', 'hex'));
  expect([String(value.at(0).bytes), value.at(1).integer]).toEqual(['abc', 5]);
});

test('each wrong store is told from the others', async () => {
  const keys = store('hunter2', ...OWN);
  const right = { ZK_TLS_PASSPHRASE: 'hunter2' };
  const old = store('hunter2', ...OWN, '-legacy');
  const cases = [
    [{ tlsCert: keys }, {}, /has a password; put its password in ZK_TLS_PASSPHRASE/],
    [{ tlsCa: keys }, { ZK_TLS_PASSPHRASE: 'hunter22' }, /does not open.* ZK_TLS_CA_PASSPHRASE/],
    [{ tlsCert: saved(readFileSync(keys).subarray(0, 300)) }, right, /is damaged/],
    [{ tlsCert: old }, right, /RC2.*keytool -importkeystore/],
    [{ tlsCert: store('hunter2', '-nokeys', '-in', issuer.files.cert) }, right, /is --tls-ca/],
    [{ tlsCert: keys, tlsKey: member.files.key }, right, /with no --tls-key/],
    [{ tlsCert: member.files.cert }, {}, /holds no key; give that with --tls-key/],
    [{ tlsCa: saved(Buffer.from('feedfeed00000002', 'hex')) }, {}, /JKS.*-deststoretype PKCS12/],
  ] as const;
  for (const [options, env, advice] of cases) {
    const failure = await load(options, env).catch((error) => error);
    expect(failure).toMatchObject({ exitCode: 2, message: expect.stringMatching(advice) });
    expect(failure.message).not.toContain('hunter2');
  }
});

test('a store that was changed fails its checksum, and one without a checksum opens', async () => {
  const plain = ['-nokeys', '-in', issuer.files.cert, '-certpbe', 'NONE'];
  const env = { ZK_TLS_PASSPHRASE: 'trust' };
  const [summed, unsummed] = [store('trust', ...plain), store('', ...plain, '-nomac')];
  for (const tlsCa of [summed, unsummed]) {
    expect((await load({ tlsCa }, env)).ca).toBe(String(issuer.cert));
  }
  const bytes = readFileSync(summed);
  bytes.write('A', bytes.indexOf('authority'));
  await expect(load({ tlsCa: saved(bytes) }, env)).rejects.toThrow(/checksum.*copy it again/);
  await expect(load({ tlsCa: summed })).rejects.toThrow(/checksum.*ZK_TLS_CA_PASSPHRASE/);
});

test('a renewal that is half done leaves the last good files in use, and is told once', async () => {
  const [tlsCert, tlsKey] = [saved(member.cert), saved(member.key)];
  const next = await renewedTlsOf({ tlsCert, tlsKey } as never);
  writeFileSync(tlsCert, stranger.cert);
  for (let i = 0; i < 3; i++) expect((await next()).cert).toBe(String(member.cert));
  expect(note).toHaveBeenCalledTimes(1);
  writeFileSync(tlsKey, stranger.key);
  expect((await next()).cert).toBe(String(stranger.cert));
});
