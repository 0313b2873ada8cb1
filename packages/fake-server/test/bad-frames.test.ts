import fc from 'fast-check';
import { until } from '../../../test/support/until';
import { expectBystanderServed, figure, server } from './bystander';
import { DONE, frame, hello, OPEN, part, Raw } from './raw';

test.each([
  ['a negative length', Buffer.of(255, 255, 255, 255)],
  ['a length over the limit', Buffer.of(0, 16, 0, 0)],
  ['an empty frame', frame()],
  ['a field that outruns its frame', frame(1, 4, 1000)],
  ['a count that no frame could hold', frame(1, 101, 0n, 2 ** 31 - 1)],
  ['a read in a transaction', frame(1, 14, part(4, '/', false), DONE)],
  ['a word in place of a request', Buffer.from('srvr')],
])('%s ends its connection, behind the replies that are due', async (_, bytes) => {
  const raw = await Raw.session(server.port);
  const create = (path) => frame(7, 1, path, Buffer.of(), OPEN, 1);
  raw.socket.write(Buffer.concat([create('/before'), bytes, create('/after')]));
  expect([await raw.reply(), await raw.reply()]).toMatchObject([{ xid: 7, error: 0 }, 'ended']);
  // The session is left to its timeout.
  expect(server.fake.paths()).toEqual(['/before', '/bystander']);
  await expectBystanderServed();
});

test.each(['GET / HTTP/1.1\r\n\r\n', '\x16\x03\x01\x02\x00', '\0\0\0\x02hi'])(
  'a stranger that says %j is hung up on, and gets no session',
  async (text) => {
    const raw = new Raw(server.port);
    raw.socket.write(text, 'latin1');
    expect([await raw.reply(), server.fake.sessions().length]).toEqual(['ended', 1]);
  },
);

test('damaged streams, however they are chopped, harm no other connection', async () => {
  const data = Buffer.from('x');
  const sound = [
    frame(1, 15, '/a', data, OPEN, 2),
    frame(1, 21, '/t', data, OPEN, 5, 10n),
    frame(1, 19, '/c', data, OPEN, 4),
    frame(1, 14, part(1, '/m', data, OPEN, 1), part(5, '/m', data, -1), part(2, '/m', -1), DONE),
    frame(1, 22, part(4, '/a', false), part(8, '/', false), DONE),
    frame(1, 7, '/c', OPEN, -1),
    frame(1, 105, 0n, ['/a'], ['/b'], ['/'], ['/c'], ['/']),
    frame(1, 100, 0, 'digest', data),
    frame(1, 102, data),
    ...[3, 4, 12].map((opcode) => frame(1, opcode, '/c', true)),
    ...[2, 17, 18, 106].map((opcode) => frame(1, opcode, '/c', 1)),
    ...[6, 9, 103, 104].map((opcode) => frame(1, opcode, '/c')),
    ...[11, 107].map((opcode) => frame(1, opcode)),
  ];
  const byte = fc.oneof(fc.constantFrom(0, 1, 47, 127, 128, 255), fc.nat(255));
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...sound), { minLength: 1, maxLength: 6 }),
    fc.array(fc.tuple(fc.noBias(fc.nat(9999)), byte), { minLength: 1, maxLength: 4 }),
    fc.nat(300),
    async (frames, damage, cut) => {
      const stream = Buffer.concat([hello(100), ...frames]);
      for (const [at, value] of damage) stream[at % stream.length] = value;
      const raw = new Raw(server.port);
      await new Promise((sent) => raw.socket.write(stream.subarray(0, cut), sent));
      await expectBystanderServed();
      raw.socket.write(stream.subarray(cut));
      await expectBystanderServed();
      raw.socket.end();
      await raw.closed;
    },
  );
  const [seed, numRuns] = [process.env.DOCENT_SEED ?? 1, process.env.DOCENT_SEEDS ?? 150];
  await fc.assert(property, { seed: Number(seed), numRuns: Number(numRuns), endOnFailure: true });
  // Some streams got as far as the nodes, and none has left anything waiting.
  expect(server.fake.get('/').stat.cversion).toBeGreaterThan(10);
  await until(async () => (await figure('num_alive_connections')) === 2);
  expect(await figure('outstanding_requests')).toBe(0);
});
