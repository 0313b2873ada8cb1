// Each scenario runs in a process of its own, so that a crash is one test's failure. It prints what
// it saw as JSON, and then has to exit by itself.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readlinkSync } from 'node:fs';
import Module from 'node:module';
import net from 'node:net';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { connect, Retry, systemRuntime } from '@zk-docent/core';
import { startProxy } from '@zk-docent/testing';
import { nativeTransport } from '../src';

const server = process.env.DOCENT_TEST_SERVER;
const path = `/native-${randomUUID()}`;
const join = (at = server, options = {}) =>
  connect(at, { transport: nativeTransport(), ...options });
const state = (client, wanted) =>
  new Promise((resolve) => client.on('state', (now) => now === wanted && resolve(now)));

async function listen(onSocket) {
  const listener = net.createServer(onSocket).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  return listener;
}

const scenarios = {
  async resets() {
    await using proxy = await startProxy(server);
    // By this clock every connection has lasted a while, so the client does not slow down.
    let skipped = 0;
    const runtime = { ...systemRuntime, now: () => systemRuntime.now() + skipped };
    await using client = await join(proxy.connectString, { sessionTimeout: 60_000, runtime });
    const { sessionId } = client;
    await client.create(path, '', { mode: 'ephemeral' });
    const codes = new Set();
    const ask = () =>
      client.get(path, { retry: Retry.never() }).catch(({ code }) => codes.add(code));
    const timer = setInterval(ask, 1);
    let [resets, reconnected] = [0, () => {}];
    client.on('state', (now) => now === 'reconnected' && reconnected());
    for (; resets < 500; resets++) {
      const back = new Promise((resolve) => (reconnected = resolve));
      await sleep(resets % 3);
      skipped += 2000;
      proxy.cut();
      // Every other time, write to the reset socket before the loop has polled it.
      if (resets % 2) for (let i = 0; i < 3; i++) void ask();
      await back;
    }
    clearInterval(timer);
    const { ephemeralOwner } = await client.exists(path);
    const kept = client.sessionId === sessionId && ephemeralOwner === sessionId;
    return { resets, kept, codes: [...codes] };
  },

  async bystanders() {
    await using proxy = await startProxy(server);
    await using client = await join(proxy.connectString, { sessionTimeout: 600 });
    const echo = await listen((socket) => socket.pipe(socket));
    const sockets = [];
    // Each new socket takes the lowest free descriptor, which is often one that a handle just had.
    const open = () => sockets.push(net.connect(echo.address().port, '127.0.0.1'));
    client.on('state', open);
    const timer = setInterval(() => sockets.length < 200 && open(), 10);
    proxy.silence();
    await state(client, 'lost');
    proxy.heal();
    await state(client, 'reconnected');
    clearInterval(timer);
    client.off('state', open);
    const echoes = await Promise.all(sockets.map((socket) => once(socket.end('hello'), 'data')));
    echo.close();
    return { echoes: [...new Set(echoes.map(String))] };
  },

  async blackHole() {
    await using proxy = await startProxy(server);
    await using client = await join(proxy.connectString, { sessionTimeout: 6000 });
    const { sessionId } = client;
    await client.create(path, '', { mode: 'ephemeral' });
    // The server still hears the client, so it would obey a close sent along with the drop.
    proxy.silence('to-client');
    await state(client, 'suspended');
    await using observer = await join();
    await observer.sync(path);
    proxy.heal();
    const { ephemeralOwner } = await client.exists(path);
    return { kept: client.sessionId === sessionId && ephemeralOwner === sessionId };
  },

  async closeThroughOwnLoop() {
    await using proxy = await startProxy(server);
    await using observer = await join();
    const client = await join(proxy.connectString);
    await client.create(path, '', { mode: 'ephemeral' });
    proxy.delay(20);
    const writes = Array.from({ length: 200 }, () => client.set(path, 'x'));
    // The proxy runs on this event loop, so a close that blocks returns before the server has heard.
    await Promise.allSettled([...writes, client.close()]);
    await observer.sync(path);
    return { left: (await observer.exists(path)) !== null };
  },

  async closeInBlackHole() {
    await using proxy = await startProxy(server);
    const client = await join(proxy.connectString, { sessionTimeout: 1000 });
    proxy.silence();
    const pending = client.set('/', Buffer.alloc(1_000_000), { version: 2 ** 30 });
    const [{ reason }] = await Promise.allSettled([pending, client.close()]);
    return { rejected: reason.name, state: client.state };
  },

  async closeWithChild() {
    const client = await join();
    const child = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
    await once(child, 'spawn');
    const warnings = [];
    process.on('warning', ({ code }) => warnings.push(code));
    await client.close();
    child.stdin.end();
    await once(child, 'exit');
    return { warnings };
  },

  async resetWithChild() {
    await using proxy = await startProxy(server);
    await using client = await join(proxy.connectString);
    const { sessionId } = client;
    const warnings = [];
    process.removeAllListeners('warning').on('warning', ({ code }) => warnings.push(code));
    const placeholders = () =>
      readdirSync('/proc/self/fd').filter(
        (fd) =>
          existsSync(`/proc/self/fd/${fd}`) && readlinkSync(`/proc/self/fd/${fd}`) === '/dev/null',
      ).length;
    const child = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
    await once(child, 'spawn');
    const before = placeholders();
    // The reset comes on a later turn, when the socket is back in epoll.
    await sleep(1);
    proxy.cut();
    await state(client, 'reconnected');
    await client.sync('/');
    child.stdin.end();
    while (placeholders() > before) await sleep(20);
    return { kept: client.sessionId === sessionId, warnings };
  },

  async largeReplies() {
    // A relay that passes the server's bytes on in small pieces, as a real network does.
    const { hostname, port } = new URL(`zk://${server}`);
    const relay = await listen(async (socket) => {
      const upstream = net.connect(Number(port), hostname).on('error', () => {});
      socket
        .setNoDelay()
        .on('error', () => {})
        .pipe(upstream);
      for await (const chunk of upstream) {
        for (let at = 0; at < chunk.length; at += 8192) {
          socket.write(chunk.subarray(at, at + 8192));
          await nextTurn();
        }
      }
      socket.end();
    });
    await using client = await join(`127.0.0.1:${relay.unref().address().port}`);
    const states = [];
    client.on('state', (now) => states.push(now));
    const data = Buffer.alloc(1_000_000, 'docent');
    await client.create(path, data, { mode: 'ephemeral' });
    const reads = await Promise.all(Array.from({ length: 5 }, () => client.get(path)));
    return { intact: reads.every((read) => read.data.equals(data)), states: [...states] };
  },

  async worker() {
    await using client = await join();
    const source = `
      require('tsx/cjs');
      const { connect } = require(${JSON.stringify(require.resolve('../../core/src'))});
      const { nativeTransport } = require(${JSON.stringify(require.resolve('../src'))});
      connect(${JSON.stringify(server)}, { transport: nativeTransport() }).catch(({ code, message }) =>
        require('node:worker_threads').parentPort.postMessage({ code, message }));`;
    const [refusal] = await once(new Worker(source, { eval: true, execArgv: [] }), 'message');
    await client.sync('/');
    return refusal;
  },

  async missingAddon() {
    const loadedEarly = Object.keys(require.cache).some((file) => file.endsWith('zookeeper.node'));
    Module._extensions['.node'] = () => {
      throw new Error('No native build was found\n  loaded from: here');
    };
    const { code, message } = await join().catch((error) => error);
    return { loadedEarly, code, message };
  },

  async webServer() {
    const page = 'HTTP/1.1 400 Bad Request\r\nContent-Length: 0\r\nConnection: close\r\n\r\n';
    const web = await listen((socket) =>
      socket
        .on('error', () => {})
        .resume()
        .end(page),
    );
    const failure = await join(`127.0.0.1:${web.address().port}`, { connectTimeout: 300 }).catch(
      (error) => error,
    );
    web.close();
    return { message: failure.message };
  },
};

void scenarios[process.argv[2]]().then((seen) => console.log(JSON.stringify(seen)));
