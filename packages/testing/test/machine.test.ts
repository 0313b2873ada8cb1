import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cached, unpackDebian } from '../src/server/debian';
import { startEnsemble } from '../src/server/ensemble';
import { serverJars } from '../src/server/jars';
import { TetheredProcess } from '../src/server/jvm';
import { retryPortRace } from '../src/server/local-server';
import { startServer } from '../src/server/server';

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'docent-machine-'));
  jest.replaceProperty(process, 'env', { PATH: folder, DOCENT_TEST_CACHE: folder });
});
afterEach(() => {
  jest.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

test('without Java, the error names the package to install', async () => {
  await expect(startServer()).rejects.toThrow('default-jre-headless');
});

test('without apt-get, the error gives the advice and nothing is cached', async () => {
  await expect(unpackDebian('It', ['libzookeeper-java'], 'install it')).rejects.toThrow(
    'It is not installed, and apt-get could not fetch it; install it',
  );
  expect(readdirSync(folder)).toEqual(['.gitignore']);
});

test('ZOOKEEPER_HOME gives the jars, or an error if it has none', async () => {
  process.env.ZOOKEEPER_HOME = folder;
  await expect(serverJars()).rejects.toThrow('has no ZooKeeper jar');
  writeFileSync(join(folder, 'zookeeper-3.9.3.jar'), '');
  expect(await serverJars()).toEqual([join(folder, 'zookeeper-3.9.3.jar')]);
});

test('two who fill the cache at once share one whole result', async () => {
  const fill = (text) =>
    cached('entry', 'key', async (into) => {
      for (const name of ['a', 'b']) writeFileSync(join(into, name), text);
    });
  const [one, two] = await Promise.all([fill('one'), fill('two')]);
  expect(one).toBe(two);
  expect(readFileSync(join(one, 'a'))).toEqual(readFileSync(join(one, 'b')));
  expect(readdirSync(folder)).toHaveLength(2);
});

test('only a lost race for a port is tried again', async () => {
  const start = jest
    .fn()
    .mockRejectedValueOnce(new Error('java.net.BindException: Address already in use'))
    .mockRejectedValueOnce(new Error('something else'));
  await expect(retryPortRace(start)).rejects.toThrow('something else');
  expect(start).toHaveBeenCalledTimes(2);
});

test('bad options are refused', async () => {
  await expect(startServer({ tickTime: 0 })).rejects.toThrow('tickTime');
  await expect(startServer({ tls: { cert: 'c', key: 'k', mutual: true } })).rejects.toThrow(
    'tls.ca',
  );
  await expect(startEnsemble({ size: 1 })).rejects.toThrow('use startServer');
  await expect(startEnsemble({ observers: -1 })).rejects.toThrow('observers');
  await expect(startEnsemble({ observerMasters: true })).rejects.toThrow('needs observers');
  await expect(startEnsemble({ stock: 'no' })).rejects.toThrow('stock is true or false');
  await expect(startEnsemble({ stock: true, tickTime: 50 })).rejects.toThrow('only one');
  await expect(startServer({ ticktime: 50 })).rejects.toThrow('use tickTime');
  await expect(startEnsemble({ observerMaster: true })).rejects.toThrow('use observerMasters');
  await expect(startEnsemble(5)).rejects.toThrow('BAD_ARGUMENTS');
  for (const throttle of [true, null, { maxRequests: 1 }, { maxRequests: 0, maxWait: 1 }]) {
    await expect(startServer({ throttle })).rejects.toThrow('{ maxRequests, maxWait }');
  }
});

test('a tethered process ends when its parent is killed', async () => {
  const listener = createServer();
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  // It stands in for a JVM, and holds a connection for as long as it lives.
  const child = `require('net').connect(${listener.address().port}, '127.0.0.1').resume()`;
  const script = `
    const { TetheredProcess } = require(${JSON.stringify(join(__dirname, '../src/server/jvm.ts'))});
    new TetheredProcess([process.execPath, '-e', ${JSON.stringify(child)}]);`;
  const parent = spawn(process.execPath, ['--import', 'tsx', '-e', script], { stdio: 'inherit' });
  const [socket] = await once(listener, 'connection');
  parent.kill('SIGKILL');
  expect(await once(socket.resume(), 'close')).toEqual([false]);
  listener.close();
});

test('a tethered process has a group of its own, where no hang-up reaches it while it is stopped', async () => {
  const child = new TetheredProcess([process.execPath, '-e', 'process.stdin.resume()']);
  try {
    expect(process.kill(-child.pid, 0)).toBe(true);
  } finally {
    await child.kill();
  }
});
