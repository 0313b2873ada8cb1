import fc from 'fast-check';
import { exchanges } from './exchanges';
import { event, frame, int, record, reply, welcome } from './jute';
import { allocations, talk } from './talk';

const seed = 2181;
const cuts = fc.array(fc.oneof(fc.nat(), fc.nat(200)), { maxLength: 30 });

function split(bytes, positions) {
  const ends = [...positions.map((at) => at % (bytes.length + 1)), bytes.length].sort(
    (a, b) => a - b,
  );
  return ends.map((end, i) => bytes.subarray(ends[i - 1] ?? 0, end));
}

const answers = (list) =>
  record(list.flatMap(({ xid, answer }, i) => [event(3, `/${i}`), reply(xid, i + 1, answer)]));
const reports = (list) =>
  list.flatMap(({ request, result }, i) => {
    const dated = (part) => (part.path === undefined ? part : { ...part, zxid: BigInt(i + 1) });
    return [
      { event: { type: 'changed', path: `/${i}` } },
      { result: request.op === 'multi' ? result.map(dated) : result },
    ];
  });
// Jest compares buffers byte by byte, which is too slow for a property.
const inHex = (entry) =>
  entry.result?.data
    ? { result: { ...entry.result, data: entry.result.data.toString('hex') } }
    : entry;
const comparable = (log) =>
  log.map((entry) =>
    Array.isArray(entry.result) ? { result: entry.result.map(inHex) } : inHex(entry),
  );

function sent(list, options = {}) {
  const peer = talk(options);
  for (const { request } of list) peer.send(request);
  return peer;
}

test('requests are laid out as the protocol defines, and later ones leave taken bytes alone', () => {
  fc.assert(
    fc.property(exchanges, fc.infiniteStream(fc.boolean()), (list, flushes) => {
      const { conversation, send } = talk();
      const taken = list.flatMap(({ request }) => {
        send(request);
        return flushes.next().value ? [conversation.takeOutput()] : [];
      });
      const expected = list.map(({ xid, opcode, sent }) => frame(int(xid), int(opcode), sent));
      expect(record(taken, conversation.takeOutput()).toString('hex')).toBe(
        record(expected).toString('hex'),
      );
    }),
    { seed, numRuns: 200 },
  );
});

test('replies and events decode to what was encoded, however the stream is split', () => {
  fc.assert(
    fc.property(exchanges, cuts, (list, positions) => {
      const { conversation, log, receive } = sent(list, { greeted: false });
      receive(...split(record(welcome(), answers(list)), positions));
      expect(log[0]).toHaveProperty('connected');
      expect(comparable(log.slice(1))).toEqual(comparable(reports(list)));
      expect(conversation.lastZxid).toBe(BigInt(list.length));
      expect(conversation.midFrame).toBe(false);
    }),
    { seed, numRuns: 300 },
  );
});

test('under a low limit only the oversize reads fail, however the stream is split', () => {
  let refused = 0;
  fc.assert(
    fc.property(exchanges, cuts, fc.integer({ min: 16, max: 120 }), (list, positions, limit) => {
      const { log, receive } = sent(list, { limit });
      receive(...split(answers(list), positions));
      const expected = reports(list);
      list.forEach(({ request, answer }, i) => {
        if (
          !['get', 'children', 'getAcl', 'multiRead'].includes(request.op) ||
          16 + answer.length <= limit
        )
          return;
        expected[2 * i + 1] = { failure: expect.objectContaining({ code: 'TOO_LARGE' }) };
        refused++;
      });
      expect(comparable(log)).toEqual(comparable(expected));
    }),
    { seed, numRuns: 200 },
  );
  expect(refused).toBeGreaterThan(50);
});

const mutation = fc.record({
  at: fc.nat(),
  remove: fc.constantFrom(0, 1, 4, 4, 4, 20),
  insert: fc.oneof(
    fc.uint8Array({ maxLength: 5 }),
    fc.constantFrom(0, -1, -2, 2 ** 31 - 1, -(2 ** 31), 500_000, 2 ** 24).map(int),
  ),
});

test('a mutated stream never throws, never outgrows its bytes, and reports nothing after its end', () => {
  let ended = 0;
  fc.assert(
    fc.property(
      exchanges,
      fc.array(mutation, { minLength: 1, maxLength: 4 }),
      cuts,
      (list, mutations, positions) => {
        let bytes = record(welcome(), answers(list));
        for (const { at, remove, insert } of mutations) {
          const start = at % (bytes.length + 1);
          bytes = record(bytes.subarray(0, start), insert, bytes.subarray(start + remove));
        }
        const { conversation, log } = sent(list, { greeted: false });
        const sizes = allocations(() => {
          for (const chunk of split(bytes, positions)) conversation.receive(chunk, chunk.length);
        });
        expect(Math.max(0, ...sizes)).toBeLessThanOrEqual(4 * bytes.length);
        const end = log.findIndex((entry) => entry.ended);
        if (end === -1) return;
        ended++;
        expect(end).toBe(log.length - 1);
        // A cause would mean that the codec tripped over the bytes instead of judging them.
        expect(log[end].ended.cause).toBeUndefined();
        expect(['PROTOCOL_ERROR', 'SESSION_EXPIRED']).toContain(log[end].ended.code);
      },
    ),
    { seed, numRuns: 1000 },
  );
  expect(ended).toBeGreaterThan(300);
});
