import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServer } from '@zk-docent/testing';
import { until } from '../../../test/support/until';
import { dial } from './raw-client';

test('keeps its data across a kill, loses it with wipe, and is gone after close', async () => {
  await using server = await startServer();
  await (await dial(server.port)).create('/kept');
  await server.kill();
  await expect(server.command('ruok')).rejects.toMatchObject({ code: 'CONNECTION_LOSS' });
  await server.restart();
  expect(await (await dial(server.port)).has('/kept')).toBe(true);
  await server.restart({ wipe: true });
  const client = await dial(server.port, { sessionTimeout: 60_000 });
  expect(await client.send({ op: 'exists', path: '/kept', watch: false })).toBe('NO_NODE');

  expect(client.handshake.sessionTimeout).toBe(60_000);
  expect((await dial(server.port, { sessionTimeout: 400 })).handshake.sessionTimeout).toBe(400);
  await client.create('/box', 'container');
  await client.create('/box/item');
  await client.send({ op: 'delete', path: '/box/item', version: -1 });
  await until(async () => !(await client.has('/box')));

  const { pid } = server;
  await server.close();
  expect(() => process.kill(pid, 0)).toThrow('ESRCH');
  await expect(server.restart()).rejects.toMatchObject({ code: 'CLOSED' });
});

test('with mutual TLS it takes only clients that show a certificate', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'docent-tls-'));
  const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost'.split(' ');
  execFileSync('openssl', [...request, '-out', cert, '-keyout', key], { stdio: 'pipe' });
  await using server = await startServer({ tls: { cert, key, ca: cert, mutual: true } });
  const tls = { ca: readFileSync(cert), cert: readFileSync(cert), key: readFileSync(key) };
  rmSync(folder, { recursive: true });
  expect(await (await dial(server.securePort, { tls })).has('/')).toBe(true);
  await expect(dial(server.securePort, { tls: { ca: tls.ca } })).rejects.toThrow();
});

test('alone in read-only mode it serves reads and refuses writes', async () => {
  await using server = await startServer({ readOnlyMode: true });
  const client = await dial(server.port, { readOnly: true });
  expect(await client.has('/')).toBe(true);
  expect(await client.create('/new')).toBe('NOT_READ_ONLY');
});

test('a start that fails shows the end of the log', async () => {
  await expect(startServer({ config: { maxClientCnxns: 'many' } })).rejects.toThrow(
    /exited.*NumberFormatException/s,
  );
});

test('a TLS file that is missing is named before anything starts', async () => {
  const tls = { cert: __filename, key: join(__dirname, 'missing.pem') };
  await expect(startServer({ tls })).rejects.toThrow('tls.key is not the path');
});
