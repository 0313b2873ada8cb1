import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { startProxy, startServer } from '@zk-docent/testing';
import { certificate } from '../../transport-wire/test/certificates';
import { failure, useDocent } from './docent';

const docent = useDocent();
const PASSWORD = 'hunter2, "é:';

test('SASL lets the command into a server that demands it, and protects its lock', async () => {
  const users = { ann: PASSWORD, bob: 'other' };
  await using server = await startServer({ sasl: { users, required: true } });
  const as = (ZK_AUTH) => ({ env: { ZK_CONNECT: server.connectString, ZK_AUTH } });
  const file = docent.file('login');
  writeFileSync(file, `sasl:DIGEST-MD5:ann:${PASSWORD}\r\n`);
  expect(await docent.json(['whoami', '--auth-file', file], as(''))).toContainEqual({
    scheme: 'sasl',
    id: 'ann',
  });

  const flags = ['--auth-file', file, '--default-acl', 'sasl:ann:cdrwa,world:anyone:r'];
  const job = docent.start(['run', '/a', ...flags, '--', 'sh', '-c', 'env; echo up; cat'], as(''));
  await job.printed(/^up$/m);
  const clear = ['locks', 'clear', '-y', '/a'];
  expect(await docent.run(clear, as('sasl:DIGEST-MD5:bob:other'))).toMatchObject(
    failure(1, /protected by an ACL/),
  );
  const wrong = await docent.run(clear, as('sasl:DIGEST-MD5:ann:hunter22'));
  expect(wrong).toMatchObject(
    failure(1, /refused the SASL login; check the user and the password/),
  );
  expect(await docent.run(clear, as(''))).toMatchObject(failure(1, /--auth-file or ZK_AUTH/));
  expect(await docent.run([...clear, '--transport', 'native'], as('sasl:GSSAPI'))).toMatchObject(
    failure(1, /--transport wire/),
  );
  job.child.stdin.end();
  const ended = await job.ended;
  expect(ended).toMatchObject({ code: 0, stderr: '' });
  expect(ended.stdout + wrong.stderr).not.toContain('hunter2');
});

test("Java's stores open a server under an intermediate, and are read again", async () => {
  const folder = docent.file('tls');
  mkdirSync(folder);
  const at = (name) => join(folder, name);
  const tool = (line) =>
    execFileSync(line.split(' ')[0], line.split(' ').slice(1), { cwd: folder, stdio: 'pipe' });
  certificate(folder, 'root');
  tool(
    'openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=middle -CA root.pem -CAkey root.key -keyout middle.key -out middle.pem',
  );
  const issuer = { files: { cert: at('middle.pem'), key: at('middle.key') } };
  const { files } = certificate(folder, 'zk', { issuer, names: 'IP:127.0.0.1' });
  for (const name of ['old', 'new']) {
    certificate(folder, name, { issuer });
    tool(
      `openssl pkcs12 -export -in ${name}.pem -inkey ${name}.key -certfile root.pem -passout pass:hunter2 -out ${name}.pfx`,
    );
  }
  const passwords = '-srcstorepass hunter2 -deststorepass hunter2';
  tool(
    `keytool -importkeystore -srckeystore old.pfx -destkeystore old.jks -deststoretype JKS ${passwords}`,
  );
  tool('keytool -importcert -noprompt -file middle.pem -keystore trust.p12 -storepass trusting');
  await using server = await startServer({
    tls: { ...files, ca: issuer.files.cert, mutual: true },
  });
  await using proxy = await startProxy(`127.0.0.1:${server.securePort}`);
  const env = {
    ZK_CONNECT: proxy.connectString,
    ZK_TLS_CA: at('trust.p12'),
    ZK_TLS_CA_PASSPHRASE: 'trusting',
    ZK_TLS_CERT: at('new.p12'),
    ZK_TLS_PASSPHRASE: 'hunter2',
  };

  const refused = await docent.run(['ls', '--tls-cert', at('old.jks')], { env });
  expect(refused).toMatchObject(failure(2, /is a JKS store/));
  tool(`${/keytool.*/.exec(refused.stderr)[0].replace('FILE', 'old.jks')} ${passwords}`);
  expect(await docent.json(['whoami'], { env })).toContainEqual({ scheme: 'x509', id: 'CN=old' });
  // The root is in the key store, which is no reason to trust it.
  const doubting = ['status', '--tls-ca', certificate(folder, 'stranger').files.cert];
  expect(await docent.run(doubting, { env })).toMatchObject({ code: 4 });

  // The question holds the command in its session, and the ACL tells who it was afterwards.
  await docent.json(['create', '/a'], { env });
  const job = docent.onTerminal(['acl', 'set', '/a', 'auth::cdrwa'], { env });
  await job.printed(/y\/N/);
  copyFileSync(at('new.pfx'), at('new.p12'));
  proxy.refuse();
  proxy.cut();
  await job.printed(/to come back/);
  proxy.heal();
  job.child.stdin.write('y\n');
  expect(await job.ended).toMatchObject({ code: 0 });
  expect(await docent.json(['acl', '/a'], { env })).toMatchObject([{ acl: [{ id: 'CN=new' }] }]);
});

test('with gzip, data and ids are stored compressed and shown whole', async () => {
  const [path, lock] = [docent.root(), docent.root()];
  const env = { ZK_COMPRESSION: 'gzip', ZK_FOLLOW_ENSEMBLE: '1' };
  await docent.json(['create', path, 'text'], { env });
  expect(String(gunzipSync((await docent.client.get(path)).data))).toBe('text');
  expect(await docent.run(['get', path], { env })).toMatchObject({ stdout: 'text' });
  const raw = await docent.run(['get', path, '--compression', 'none'], { env });
  expect(String(gunzipSync(raw.bytes))).toBe('text');
  const shown = await docent.run(
    ['run', lock, '--id', 'me', '--', docent.bin(), 'locks', 'show', lock],
    { env },
  );
  expect(shown.stdout).toMatch(/holding +exclusive +me /);
  expect(await docent.run(['ls', '--compression', 'zip'])).toMatchObject(
    failure(2, /gzip or none/),
  );
});

test('with gzip, the limit on a request applies to the compressed data', async () => {
  const [path, input] = [docent.root(), 'text'.repeat(500_000)];
  const env = { ZK_COMPRESSION: 'gzip' };
  await docent.json(['create', path, '-'], { env, input });
  expect(gunzipSync((await docent.client.get(path)).data).length).toBe(input.length);
});
