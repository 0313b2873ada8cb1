import { until } from '../../../test/support/until';
import { dial } from '../../transport-fake/test/rig/line';
import { bystander, expectBystanderServed, figure, server } from './bystander';
import { DONE, frame, hello, OPEN, part, Raw } from './raw';

const LARGE = Buffer.alloc(1_000_000);

test('a client that reads no replies is not answered further, until it does', async () => {
  await bystander.ask(5, '/', LARGE, -1);
  const raw = await Raw.session(server.port);
  raw.socket.pause();
  for (let i = 0; i < 60; i++) raw.send(4, '/', false);
  await until(async () => (await figure('packets_received')) >= 60);
  await expectBystanderServed();
  // The kernel's buffers take some.
  expect(await figure('outstanding_requests')).toBeGreaterThan(30);
  raw.socket.resume();
  for (let xid = 1; xid <= 60; xid++) expect((await raw.reply()).xid).toBe(xid);
});

test('requests that cannot be run are left unread, and their session expires', async () => {
  const endpoint = await server.endpoint();
  const raw = await Raw.session(endpoint.port, hello(1000));
  server.fake.partition(endpoint, 'to-server');
  const request = frame(1, 5, '/', LARGE, -1);
  for (let i = 0; i < 40; i++) raw.socket.write(request);
  let most = 0;
  await until(async () => {
    most = Math.max(most, await figure('outstanding_requests'));
    return server.fake.sessions().length === 1;
  });
  expect(most).toBeLessThanOrEqual(2);
  await raw.closed;
});

test('a client that reads no events loses its connection, and its watches', async () => {
  const path = `/${'x'.repeat(500_000)}`;
  await bystander.ask(1, path, Buffer.of(), OPEN, 0);
  const raw = await Raw.session(server.port);
  await raw.ask(106, '/', 1);
  raw.socket.pause();
  let events = 0;
  for (; server.fake.watchCount() > 0 && events < 200; events++) {
    await bystander.ask(5, path, Buffer.of(), -1);
  }
  expect(events).toBeLessThan(200);
  await expectBystanderServed();
});

test('one small request cannot ask for gigabytes', async () => {
  await bystander.ask(5, '/', LARGE, -1);
  const raw = await Raw.session(server.port);
  expect(await raw.ask(22, ...Array(10_000).fill(part(4, '/', false)), DONE)).toBe('ended');
  await expectBystanderServed();
});

test('a connection that never finishes its handshake is ended', async () => {
  const raw = new Raw(server.port);
  raw.socket.write(hello().subarray(0, 10));
  await raw.closed;
  await expectBystanderServed();
});

test('of the sessions that have ended, only the last 10,000 are remembered', async () => {
  const { fake } = server;
  const [live] = fake.sessions();
  const visit = async () => {
    const line = await dial(fake).settled;
    await line.send({ op: 'closeSession' });
    return { sessionId: line.sessionId };
  };
  const first = await visit();
  const later = await Promise.all(Array.from({ length: 10_000 }, visit));
  await visit();
  expect(() => fake.heal(first)).toThrow('BAD_ARGUMENTS');
  for (const known of [later[0], { sessionId: live }]) expect(() => fake.heal(known)).not.toThrow();
});
