import { once } from 'node:events';
import { createServer } from 'node:net';
import { networkInterfaces } from 'node:os';
import { connect } from '@zk-docent/core';
import { serveFake } from '@zk-docent/fake-server';
import { Mutex } from '@zk-docent/recipes';
import { fakeTransport } from '@zk-docent/transport-fake';
import { wireTransport } from '@zk-docent/transport-wire';
import { codeOf } from '../../../test/support/code-of';
import { until } from '../../../test/support/until';
import { frame, hello, OPEN, Raw, word } from './raw';

const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === '::1');
const HOSTS = hasIpv6 ? ['127.0.0.1', '::1'] : ['127.0.0.1'];

let server, fake, clients;
beforeEach(async () => {
  server = await serveFake({ reapInterval: 20 });
  [fake, clients] = [server.fake, []];
});
afterEach(async () => {
  await Promise.all(clients.map((client) => client.close()));
  await server.close();
});

async function join({ connectString } = server, options = {}) {
  clients.push(await connect(connectString, { transport: wireTransport(), ...options }));
  return clients.at(-1);
}

describe('the port', () => {
  test.each(HOSTS)('is reached at %s', async (host) => {
    expect(await word(server.port, 'ruok', host)).toBe('imok');
  });

  test('is bound on loopback alone', async () => {
    const listen = jest.spyOn(Object.getPrototypeOf(createServer()), 'listen');
    await server.endpoint();
    const hosts = new Set(listen.mock.calls.map(([{ host }]) => host));
    listen.mockRestore();
    expect([...hosts]).toEqual(['127.0.0.1', '::1']);
  });

  test.each(HOSTS)('is refused if it is busy on %s, and nothing is left open', async (host) => {
    const { port } = server;
    await server.close();
    const other = createServer();
    await once(other.listen(port, host), 'listening');
    const refusal = await serveFake({ port, name: 'second' }).catch((error) => error);
    await once(other.close(), 'close');
    expect(refusal).toMatchObject({ code: 'BAD_ARGUMENTS', cause: { code: 'EADDRINUSE' } });
    expect(refusal.message).toContain(`port ${port} is in use on ${host}`);
    server = await serveFake({ port, name: 'second' });
    expect(server.connectString).toBe(`127.0.0.1:${port}`);
  });

  test.each([{ port: -1 }, { port: '2181' }, { host: 'example' }, { reapInterval: 0 }, 2181])(
    'is not opened for %j',
    async (options) => expect(await codeOf(serveFake(options))).toBe('BAD_ARGUMENTS'),
  );

  test('closes with every connection and endpoint, even one that is being opened', async () => {
    const endpoint = await server.endpoint();
    const sockets = [await Raw.session(endpoint.port), new Raw(server.port)];
    const late = codeOf(server.endpoint());
    await Promise.all([server.close(), server.close(), ...sockets.map(({ closed }) => closed)]);
    expect([await late, await codeOf(server.endpoint())]).toEqual(['CLOSED', 'CLOSED']);
    await expect(word(endpoint.port, 'ruok')).rejects.toMatchObject({ code: 'ECONNREFUSED' });
  });
});

test('a lock passes on when its holder vanishes, and its folder is reaped afterwards', async () => {
  // A client in this process shares the nodes.
  const client = await join(fake, { transport: fakeTransport() });
  const folder = frame(1, 19, '/lock', Buffer.of(), OPEN, 4);
  const node = frame(2, 1, '/lock/_c_x-lock-', Buffer.of(), OPEN, 3);
  const holder = await Raw.session(server.port, Buffer.concat([hello(300), folder, node]));
  expect([await holder.reply(), await holder.reply()]).toMatchObject([{ error: 0 }, { error: 0 }]);
  holder.socket.destroy();
  await new Mutex(client, '/lock').withLock(() => {
    expect(fake.sessions()).toEqual([client.sessionId]);
  });
  await until(() => fake.paths().length === 0);
});

describe('faults', () => {
  test('strike the client that they are aimed at, through its reconnects', async () => {
    const [client, other] = [await join(), await join()];
    const session = client.sessionId;
    await client.create('/lock');
    const lost = fake.loseReply(client, { op: 'create', path: '/lock/' });
    const refused = fake.failNext(client, { op: 'set' }, 'QUOTA_EXCEEDED');
    await other.set('/lock', 'x');
    await new Mutex(client, '/lock').acquire();
    expect(await codeOf(client.set('/lock', 'y'))).toBe('QUOTA_EXCEEDED');
    await Promise.all([lost, refused]);
    expect([fake.children('/lock').length, client.sessionId]).toEqual([1, session]);
    fake.expire(client);
    await until(() => client.sessionId && client.sessionId !== session);
    expect(fake.children('/lock')).toEqual([]);
  });

  test('aimed at an endpoint outlast the sessions that go through it', async () => {
    const endpoint = await server.endpoint();
    const client = await join(endpoint, { sessionTimeout: 1000 });
    expect(endpoint.sessionId).toBe(client.sessionId);
    const lease = await new Mutex(client, '/lock').acquire();
    fake.partition(endpoint);
    await new Mutex(await join(), '/lock').withLock(() => expect(lease.held).toBe(false));
    const newcomer = new Raw(endpoint.port);
    newcomer.socket.write(hello());
    await until(() => client.state === 'lost');
    expect([newcomer.frames, fake.sessions().length]).toEqual([[], 1]);
    fake.heal(endpoint);
    expect(await newcomer.next()).toHaveLength(37);
    await new Mutex(client, '/lock').acquire();
  });

  test('aimed at an endpoint stay there when its session moves to another', async () => {
    const [left, taken] = [await server.endpoint(), await server.endpoint()];
    const { welcome } = await Raw.session(left.port);
    const resume = frame(0, 0n, 30_000, left.sessionId, welcome.subarray(20, 36), false);
    fake.partition(left);
    const moved = await Raw.session(taken.port, resume);
    expect(taken.sessionId).toBe(left.sessionId);
    fake.heal(left);
    void fake.loseRequest(left);
    expect(await moved.ask(3, '/', false)).toMatchObject({ error: 0 });
    expect(await (await Raw.session(left.port)).ask(3, '/', false)).toBe('ended');
  });

  test('can wait at an endpoint for a client that has yet to start', async () => {
    const endpoint = await server.endpoint();
    const lost = fake.loseRequest(endpoint, { op: 'create' });
    const raw = await Raw.session(endpoint.port);
    expect(await raw.ask(1, '/a', Buffer.of(), OPEN, 0)).toBe('ended');
    await lost;
    expect(fake.paths()).toEqual([]);
  });

  test('disconnect resets the socket, and leaves the session', async () => {
    const endpoint = await server.endpoint();
    const raw = await Raw.session(endpoint.port);
    fake.disconnect(endpoint);
    const [error] = await once(raw.socket, 'error');
    expect([error.code, fake.sessions()]).toEqual(['ECONNRESET', [endpoint.sessionId]]);
  });

  test('an outage keeps the port and the sessions, and a read-only server refuses writes', async () => {
    const client = await join();
    await client.create('/mine', '', { mode: 'ephemeral' });
    fake.stop();
    await until(() => client.state === 'suspended');
    expect(await word(server.port, 'srvr')).toContain('not currently serving');
    fake.start({ readOnly: true });
    expect(await word(server.port, 'isro')).toBe('ro');
    const reader = await join(server, { readOnly: true });
    expect(await codeOf(reader.set('/mine', 'x', { timeout: 500 }))).toBe('NOT_READ_ONLY');
    fake.start();
    expect((await client.exists('/mine')).ephemeralOwner).toBe(client.sessionId);
  });
});

test('the four-letter words count what is there', async () => {
  const raw = await Raw.session(server.port);
  await raw.ask(1, '/a', Buffer.of(), OPEN, 1);
  await raw.ask(3, '/a', true);
  expect((await word(server.port, 'srvr\n')).split('\n')).toEqual([
    'Zookeeper version: 3.8.0-docent-fake, in memory',
    expect.stringMatching(/^Latency min\/avg\/max: \d+\/[\d.]+\/\d+$/),
    'Received: 3',
    'Sent: 3',
    'Connections: 2',
    'Outstanding: 0',
    'Zxid: 0x2',
    'Mode: standalone',
    'Node count: 5',
    '',
  ]);
  expect(await word(server.port, 'mntr')).toContain('zk_watch_count\t1\nzk_ephemerals_count\t1\n');
  expect(await word(server.port, 'wchc')).toBe(`0x${fake.sessions()[0].toString(16)}\n\t/a\n\n`);
  expect(await word(server.port, 'envi')).toContain('zookeeper.version=3.8.0');
  expect(await word(server.port, 'dump')).toContain('not in the whitelist');
});

test('calls are answered while fake timers hold the clock still', async () => {
  const realTimeout = setTimeout;
  jest.useFakeTimers();
  try {
    const made = join().then((client) => client.create('/a'));
    const stuck = new Promise((resolve) => realTimeout(resolve, 10_000, 'no answer').unref());
    expect(await Promise.race([made, stuck])).toBe('/a');
    await clients[0].close();
  } finally {
    jest.useRealTimers();
  }
}, 20_000);
