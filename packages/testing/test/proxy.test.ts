import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import fc from 'fast-check';
import { until } from '../../../test/support/until';
import { FrameGatherer } from '../src/proxy/frames';
import { startProxy } from '../src/proxy/proxy';

let server, proxy, heard, accepted;

beforeEach(async () => {
  [heard, accepted] = ['', []];
  server = createServer({ noDelay: true }, (socket) => {
    accepted.push(socket);
    socket.on('error', () => undefined).on('data', (chunk) => (heard += chunk));
    socket.pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  proxy = await startProxy(`127.0.0.1:${server.address().port}`);
});

afterEach(async () => {
  await proxy.close();
  server.close();
});

function open() {
  const socket = connect({ port: proxy.port, host: '127.0.0.1', noDelay: true });
  const client = {
    socket,
    echoed: '',
    end: new Promise((done) =>
      socket.on('error', (e) => done(e.code)).on('end', () => done('FIN')),
    ),
    async say(text) {
      socket.write(text);
      await until(() => client.echoed.endsWith(text));
      return client;
    },
  };
  socket.on('data', (chunk) => (client.echoed += chunk));
  return client;
}

test('cut resets open connections at both ends and lets new ones through', async () => {
  const client = await open().say('hello');
  proxy.cut();
  expect(await client.end).toBe('ECONNRESET');
  await until(() => accepted[0].destroyed);
  await open().say('again');
});

test('refuse resets new connections only, until heal', async () => {
  const old = await open().say('hello');
  proxy.refuse();
  expect(await open().end).toBe('ECONNRESET');
  await old.say('still here');
  proxy.heal();
  await open().say('again');
  expect(accepted).toHaveLength(2);
});

test('silence up discards what a new client says, and heal resets only that client', async () => {
  const idle = await open().say('hello');
  proxy.silence('to-server');
  const client = open();
  client.socket.write('lost');
  await until(() => accepted[1]);
  accepted[1].write('down still works');
  await until(() => client.echoed === 'down still works');
  proxy.heal();
  expect(await client.end).toBe('ECONNRESET');
  await idle.say(' again');
  expect(heard).toBe('hello again');
});

test("silence down hides the server's answers and its close", async () => {
  const client = await open().say('hello');
  proxy.silence('to-client');
  client.socket.write(' there');
  await until(() => heard === 'hello there');
  await new Promise((done) => accepted[0].end(done));
  await until(() => accepted[0].writableFinished);
  // By the time a later connection has come through, the close has reached the proxy.
  open().socket.write('later');
  await until(() => heard.endsWith('later'));
  proxy.heal();
  expect(await client.end).toBe('ECONNRESET');
  expect(client.echoed).toBe('hello');
});

test('a delay is never cut short, and keeps the order when it is lowered', async () => {
  const client = await open().say('hello');
  proxy.delay(1);
  for (let round = 0; round < 20; round++) {
    const start = performance.now();
    client.socket.write('.');
    await once(client.socket, 'data');
    expect(performance.now() - start).toBeGreaterThanOrEqual(2);
  }
  proxy.delay(50);
  client.socket.write('slow');
  await until(() => heard.endsWith('slow'));
  proxy.delay(0);
  client.socket.end('fast');
  expect(await client.end).toBe('FIN');
  expect(client.echoed.endsWith('slowfast')).toBe(true);
});

test('a stream larger than the socket buffers arrives whole', async () => {
  const client = open();
  client.socket.end('x'.repeat(20_000_000));
  expect(await client.end).toBe('FIN');
  expect(client.echoed.length).toBe(20_000_000);
});

test('a fault that never happened rejects when the proxy closes', async () => {
  const lost = proxy.loseReply({ op: 'set' });
  await proxy.close();
  await expect(lost).rejects.toMatchObject({ code: 'CLOSED' });
});

test('bad arguments are refused', async () => {
  expect(() => proxy.delay(NaN)).toThrow('BAD_ARGUMENTS');
  expect(() => proxy.silence('left')).toThrow('BAD_ARGUMENTS');
  expect(() => proxy.loseReply({ op: 'setData' })).toThrow('op is one of');
  expect(() => proxy.loseRequest({ path: 1 })).toThrow('BAD_ARGUMENTS');
  for (const target of ['127.0.0.1', '127.0.0.1:1,127.0.0.1:2', '127.0.0.1:70000', undefined]) {
    await expect(startProxy(target)).rejects.toThrow('host:port');
  }
});

test('frames come out whole however the stream is chopped', () => {
  const bodies = fc.array(fc.uint8Array({ maxLength: 40 }));
  const property = fc.property(
    bodies,
    fc.infiniteStream(fc.integer({ min: 1, max: 50 })),
    (all, sizes) => {
      const frames = all.map((body) => Buffer.of(0, 0, 0, body.length, ...body));
      const stream = Buffer.concat(frames);
      const boundaries = frames.map((_, i) => Buffer.concat(frames.slice(0, i + 1)).length);
      const gatherer = new FrameGatherer();
      let out = Buffer.of();
      for (let at = 0; at < stream.length;) {
        out = Buffer.concat([out, gatherer.push(stream.subarray(at, (at += sizes.next().value)))]);
        expect(out.length).toBe(boundaries.findLast((end) => end <= at) ?? 0);
      }
      expect(out).toEqual(stream);
    },
  );
  fc.assert(property, { seed: 1 });
});
