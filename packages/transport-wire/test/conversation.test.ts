import * as jute from './jute';
import { allocations, talk } from './talk';

const {
  bool,
  event,
  frame,
  int,
  long,
  multiEnd,
  multiHeader,
  record,
  refusal,
  reply,
  sized,
  stat,
  welcome,
  PASSWORD,
  SESSION_ID,
  STAT,
} = jute;
const get = { op: 'get', path: '/a', watch: false };
const remove = { op: 'delete', path: '/a', version: -1 };
const children = { ...get, op: 'children' };
const multi = { op: 'multi', requests: [remove, remove, remove] };
const failure = (code, detail) => ({ code, detail: expect.stringMatching(detail) });
const failedOp = (error) => record(multiHeader(-1, error), int(error));

describe('the handshake', () => {
  test('offers the session, its last zxid and the read-only flag', () => {
    const greeting = {
      session: { id: SESSION_ID, password: PASSWORD },
      lastZxid: 0x2_8000_0001n,
      readOnly: true,
    };
    const { conversation } = talk({ greeted: false, greeting });
    expect(conversation.takeOutput()).toEqual(
      frame(
        int(0),
        long(greeting.lastZxid),
        int(4000),
        long(SESSION_ID),
        sized(PASSWORD),
        bool(true),
      ),
    );
    expect(conversation.lastZxid).toBe(greeting.lastZxid);
  });

  test.each([
    ['a read-only flag', welcome({ readOnly: true }), true],
    ['no flag', frame(welcome().subarray(4, -1)), false],
  ])('reads an unsigned session id from an answer with %s', (_, answer, readOnly) => {
    const { log, receive } = talk({ greeted: false });
    receive(answer);
    expect(log).toEqual([
      { connected: { sessionId: SESSION_ID, password: PASSWORD, sessionTimeout: 4000, readOnly } },
    ]);
  });

  test.each([0, -1])('takes a timeout of %d for an expired session', (timeout) => {
    const { log, receive } = talk({ greeted: false });
    receive(welcome({ timeout }));
    expect(log).toEqual([{ ended: { code: 'SESSION_EXPIRED' } }]);
  });

  test('does not take its own echo for an expired session', () => {
    const { conversation, log, receive } = talk({ greeted: false });
    receive(conversation.takeOutput());
    expect(log).toEqual([{ ended: failure('PROTOCOL_ERROR', /not a ZooKeeper server/) }]);
  });
});

describe('replies', () => {
  test('request ids wrap from 2^31-1 to 1', () => {
    const { conversation, log, send, receive } = talk({ lastXid: 2 ** 31 - 2 });
    const xids = [0, 1, 2].map(() => {
      send(remove);
      return conversation.takeOutput().readInt32BE(4);
    });
    expect(xids).toEqual([2 ** 31 - 1, 1, 2]);
    receive(...xids.map((xid) => reply(xid, 1)));
    expect(log).toEqual(Array(3).fill({ result: undefined }));
  });

  test('lastZxid follows replies, but not events, placeholders or older values', () => {
    const { conversation, send, receive } = talk();
    const after = (bytes) => {
      send(remove);
      receive(bytes);
      return conversation.lastZxid;
    };
    expect(after(reply(1, 0x1_ffff_ffffn))).toBe(0x1_ffff_ffffn);
    expect(after(refusal(2, 0x2_0000_0001n, -101))).toBe(0x2_0000_0001n);
    for (const bytes of [
      reply(3, -1),
      reply(4, 0),
      reply(5, 0x1_0000_0009n),
      event(1, '/a', 0x9_0000_0000n),
    ]) {
      expect(after(bytes)).toBe(0x2_0000_0001n);
    }
  });

  test('the answer to credentials may overtake other requests', () => {
    const { log, send, receive } = talk();
    send(remove);
    send({ op: 'auth', scheme: 'digest', auth: Buffer.from('a:b') });
    receive(refusal(-4, 0, -115), reply(1, 1));
    expect(log).toEqual([{ failure: { code: 'AUTH_FAILED' } }, { result: undefined }]);
  });

  test('null data reads as an empty buffer', () => {
    const { log, send, receive } = talk();
    send(get);
    receive(reply(1, 1, int(-1), stat(STAT)));
    expect(log).toEqual([{ result: { data: Buffer.alloc(0), stat: STAT } }]);
  });

  test.each([
    ['a container marker', 0x8000_0000_0000_0000n, SESSION_ID, 0n],
    ['a TTL marker', 0xff00_0000_0000_ea60n, SESSION_ID, 0n],
    [
      'its own session on server 255',
      0xff00_0012_3456_0001n,
      0xff00_0012_3456_0001n,
      0xff00_0012_3456_0001n,
    ],
  ])('tells whether %s is an owner', (_, ephemeralOwner, sessionId, expected) => {
    const { log, send, receive } = talk({ sessionId });
    send({ ...get, op: 'exists' });
    receive(reply(1, 1, stat({ ...STAT, ephemeralOwner })));
    expect(log[0].result.ephemeralOwner).toBe(expected);
  });

  test('a failed transaction names the operation that failed', () => {
    const { log, send, receive } = talk();
    send(multi);
    receive(reply(1, 1, [0, -103, -2].map(failedOp), multiEnd));
    expect(log).toEqual([{ failure: { code: 'BAD_VERSION', index: 1 } }]);
  });

  test('events that report no change to a node are passed over', () => {
    const { log, receive } = talk();
    receive(reply(-1, -1, int(-1), int(3), int(-1)), event(99, '/a'), event(2, '/a'));
    expect(log).toEqual([{ event: { type: 'deleted', path: '/a' } }]);
  });

  test('a refusal that overtakes the queue reaches its own request', () => {
    const { log, send, receive } = talk();
    send(remove);
    send({ op: 'addWatch', path: '/a', recursive: false });
    receive(refusal(2, -1, -6), reply(1, 1));
    expect(log).toEqual([
      { failure: failure('UNSUPPORTED', /addWatch.*3\.6/) },
      { ended: failure('CONNECTION_LOSS', /addWatch/) },
    ]);
  });
});

test.each([
  [-102, 'NO_AUTH'],
  [-114, 'INVALID_ACL'],
  [-119, 'NOT_READ_ONLY'],
])('a refusal %d that overtakes other replies waits for its turn', (number, code) => {
  const { log, send, receive } = talk();
  for (let count = 0; count < 4; count++) send(remove);
  receive(refusal(3, 0, number), refusal(2, 0, number));
  expect(log).toEqual([]);
  receive(reply(1, 1), reply(4, 2));
  expect(log.map((each) => each.failure?.code ?? each)).toEqual([{}, code, code, {}]);
});

test.each([
  ['an empty frame', get, int(0), /claims 0 bytes/],
  ['a negative length', get, int(-5), /claims -5 bytes/],
  ['half a header', get, frame(int(1), int(0)), /claims 8 bytes/],
  ['a reply that ends early', get, reply(1, 9, sized('x'), long(1)), /middle of a field/],
  ['a reply out of order', get, reply(2, 9), /answers request 2, but request 1 was next/],
  ['an answer to credentials never sent', get, reply(-4, 9), /none was waiting/],
  ['data longer than its frame', get, reply(1, 9, int(2 ** 30)), /does not fit/],
  ['a negative data length', get, reply(1, 9, int(-2), stat(STAT)), /does not fit/],
  ['more children than bytes', children, reply(1, 9, int(2 ** 31 - 1)), /does not fit/],
  ['an event without a path', get, event(1, ''), /names no path/],
  ['text', get, Buffer.from('this is not a frame at all'), /fits no request/],
  [
    'a huge answer to a delete',
    remove,
    record(int(2 ** 30), int(1), long(9), int(0)),
    /fits no request/,
  ],
  ['too few results', multi, reply(1, 9, multiHeader(2), multiEnd), /fewer results/],
  ['too many results', multi, reply(1, 9, Array(4).fill(multiHeader(2)), multiEnd), /more results/],
  [
    'a result of another kind',
    multi,
    reply(1, 9, multiHeader(13)),
    /delete with a result of type 13/,
  ],
  ['a failure without an error', multi, reply(1, 9, [0, 0, 0].map(failedOp), multiEnd), /no error/],
])('%s ends the connection and leaves lastZxid alone', (_, request, bytes, detail) => {
  const { conversation, log, send, receive } = talk();
  send(request);
  receive(bytes, event(1, '/later'));
  expect(log).toEqual([{ ended: failure('PROTOCOL_ERROR', detail) }]);
  expect(conversation.lastZxid).toBe(0n);
});

describe('memory', () => {
  function feed(conversation, bytes, step) {
    return allocations(() => {
      for (let at = 0; at < bytes.length; at += step) {
        const chunk = bytes.subarray(at, at + step);
        conversation.receive(chunk, chunk.length);
      }
    });
  }
  const data = Buffer.alloc(3_000_000, 'xyz');
  const large = reply(1, 5, sized(data), stat(STAT));

  test('an oversize reply is skipped without a buffer, and the next reply is read', () => {
    const { conversation, log, send } = talk();
    send(get);
    send(remove);
    expect(feed(conversation, record(large, reply(2, 6)), 65_536)).toEqual([]);
    expect(log).toEqual([
      { failure: failure('TOO_LARGE', /3000088 bytes.*maxReplySize/) },
      { result: undefined },
    ]);
  });

  test('a reply of exactly the limit, in small pieces, costs memory linear in its size', () => {
    const { conversation, log, send } = talk({ limit: large.length - 4 });
    send(get);
    const total = feed(conversation, large, 500).reduce((a, b) => a + b);
    expect(log[0].result.data.equals(data)).toBe(true);
    expect(total).toBeLessThan(4 * large.length);
  });

  test('a frame within one chunk is not copied, and its data does not pin the chunk', () => {
    const { conversation, log, send } = talk();
    send(get);
    const chunk = reply(1, 5, sized(data.subarray(0, 50_000)), stat(STAT));
    expect(feed(conversation, chunk, chunk.length)).toEqual([50_000]);
    expect(log[0].result.data.buffer.byteLength).toBe(50_000);
  });
});
