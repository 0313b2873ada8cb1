import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { certificate } from '../../transport-wire/test/certificates';
import { loginOf } from '../src/connection/credentials';
import { serversOf } from '../src/connection/options';
import { tlsOf } from '../src/tls/options';

const folder = mkdtempSync(join(tmpdir(), 'docent-variables-'));
const authority = certificate(folder, 'authority');
const credential = { scheme: 'digest', auth: 'deploy:correct hörse' };
const LINE = 'digest:deploy:correct hörse';

const credentialsOf = async (options) => (await loginOf(options)).credentials;

afterEach(() => jest.restoreAllMocks());
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** The options that commander makes of these variables. */
function from(env) {
  jest.replaceProperty(process, 'env', env);
  const { ZK_CONNECT: connect, ZK_AUTH_FILE: authFile, ZK_TLS_CA: tlsCa } = env;
  return { connect, authFile, tlsCa, tlsCert: env.ZK_TLS_CERT, tlsKey: env.ZK_TLS_KEY } as never;
}

describe.each([
  ['a carriage return', (value) => `${value}\r`],
  ['spaces', (value) => ` ${value} `],
  ['quotes', (value) => `"${value}"\r`],
])('a variable with %s', (_, around) => {
  test('gives its value', async () => {
    expect(serversOf(from({ ZK_CONNECT: around('zk:2181/app') }))).toBe('zk:2181/app');
    expect(await tlsOf(from({ ZK_TLS: around('1') }))).toBeDefined();
    expect(await tlsOf(from({ ZK_TLS: around('0') }))).toBeUndefined();
    const tls = await tlsOf(from({ ZK_TLS_CA: around(authority.files.cert) }));
    expect(tls.ca).toBe(String(authority.cert));
    for (const env of [{ ZK_AUTH: around(LINE) }, { ZK_AUTH_FILE: around(saved('auth', LINE)) }]) {
      expect(await credentialsOf(from(env))).toEqual([credential]);
    }
  });

  test('and nothing else counts as unset', async () => {
    const options = from({ ZK_AUTH: around(''), ZK_AUTH_FILE: around(''), ZK_TLS_CA: around('') });
    expect([await credentialsOf(options), await tlsOf(options)]).toEqual([[], undefined]);
  });
});

test.each([
  ['UTF-16 without a mark', Buffer.from(`${LINE}\r\n`, 'utf16le')],
  ['a mark on a later line', `# deploy\r\ufeff${LINE}\r`],
])('credentials are read from a file in %s', async (_, content) => {
  const options = from({ ZK_AUTH_FILE: saved('auth', content) });
  expect(await credentialsOf(options)).toEqual([credential]);
});

test('an error names the variable or the option, and the path', async () => {
  const missing = join(folder, 'missing');
  await expect(tlsOf(from({ ZK_TLS_CA: `${missing}\r` }))).rejects.toThrow(
    `the file of ZK_TLS_CA, "${missing}", cannot be read (ENOENT)`,
  );
  await expect(credentialsOf({ authFile: missing } as never)).rejects.toThrow(
    `the file of --auth-file, "${missing}", cannot be read`,
  );
  const legacy = saved('legacy', Buffer.from(`# deploy\n${LINE}`, 'latin1'));
  await expect(credentialsOf(from({ ZK_AUTH_FILE: legacy }))).rejects.toThrow(
    `line 2 of the file of ZK_AUTH_FILE, "${legacy}", is not UTF-8`,
  );
});

test.each(['digest:deploy:hunter2', 'hunter2', '-----BEGIN PRIVATE KEY-----\nhunter2\n'])(
  'the secret %j, given in place of a path, is not repeated',
  async (secret) => {
    const options = from({
      ZK_AUTH_FILE: secret,
      ZK_TLS_CERT: authority.files.cert,
      ZK_TLS_KEY: secret,
    });
    for (const read of [credentialsOf, tlsOf]) {
      const { message } = await read(options).catch((error) => error);
      expect(message).toMatch(/^the file of ZK_(AUTH_FILE|TLS_KEY) cannot be read/);
      expect(message).not.toContain('hunter2');
    }
  },
);

test.each([
  [
    'sasl:DIGEST-MD5:ann:pä:ss "x"',
    { mechanism: 'DIGEST-MD5', user: 'ann', password: 'pä:ss "x"' },
  ],
  ['SASL:digest-md5:ann:x', { mechanism: 'DIGEST-MD5', user: 'ann', password: 'x' }],
  ['sasl:GSSAPI', { mechanism: 'GSSAPI' }],
  ['sasl:GSSAPI:zk', { mechanism: 'GSSAPI', service: 'zk' }],
  ['sasl:GSSAPI:zk/one@EXAMPLE.TEST', { mechanism: 'GSSAPI', principal: 'zk/one@EXAMPLE.TEST' }],
])('%s is a SASL login, beside other credentials', async (line, sasl) => {
  const login = await loginOf(from({ ZK_AUTH: `${LINE}\n${line}` }));
  expect(login).toEqual({ credentials: [credential], sasl });
});

test.each([
  ['sasl:ann:hunter2', /line 1 of ZK_AUTH is no SASL login; write sasl:DIGEST-MD5:user:password/],
  ['sasl:DIGEST-MD5:hunter2', /no SASL login/],
  ['sasl:GSSAPI:ann:hunter2', /no SASL login/],
  ['sasl:GSSAPI\nsasl:DIGEST-MD5:ann:hunter2', /line 2 of ZK_AUTH is a second SASL login/],
  ['Client {\n a.DigestLoginModule required password="hunter2";\n};', /JAAS; write sasl:/],
])('%j is refused without its password', async (text, advice) => {
  const { message } = await loginOf(from({ ZK_AUTH: text })).catch((error) => error);
  expect(message).toMatch(advice);
  expect(message).not.toContain('hunter2');
});
