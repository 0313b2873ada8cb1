import { nativeTransport } from '../src';
import { issue } from '../src/requests';

/** The outcome of `op` on a handle whose every read gives a stat with these zxids. */
function outcome(op, zxids) {
  const times = { ctime: new Date(1), mtime: new Date(2) };
  const stat = {
    czxid: 1,
    mzxid: 1,
    pzxid: 1,
    ephemeralOwner: 'ff00000000000001',
    ...times,
    ...zxids,
  };
  const handle = {
    a_exists: (_path, _watch, done) => (done(0, 'ok', stat), 0),
    a_get: (_path, _watch, done) => (done(0, 'ok', stat, null), 0),
    a_get_children2: (_path, _watch, done) => (done(0, 'ok', [], stat), 0),
  };
  let seen;
  issue(handle, { op, path: '/', watch: false }, (failure, result) => (seen = { failure, result }));
  return seen;
}

test('the largest exact zxid and an owner with its top bit set are read as they are', () => {
  expect(outcome('get', { czxid: 2 ** 53 - 1 }).result).toMatchObject({
    data: Buffer.alloc(0),
    stat: { czxid: 2n ** 53n - 1n, ephemeralOwner: 0xff00000000000001n },
  });
});

test.each([
  ['exists', 'czxid'],
  ['get', 'mzxid'],
  ['children', 'pzxid'],
])('%s fails rather than give a rounded %s', (op, field) => {
  expect(outcome(op, { [field]: 2 ** 53 })).toEqual({
    failure: { code: 'UNSUPPORTED', detail: expect.stringContaining('wireTransport') },
    result: undefined,
  });
});

test('tls is refused at once, naming the way out', () => {
  expect(() => nativeTransport({ tls: {} })).toThrow(/UNSUPPORTED.*wireTransport/);
});

test('a connection string given to the transport is refused', () => {
  expect(() => nativeTransport('localhost:2181')).toThrow('BAD_ARGUMENTS');
});
