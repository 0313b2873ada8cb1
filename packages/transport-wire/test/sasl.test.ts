import { once } from 'node:events';
import { createServer } from 'node:net';
import { until } from '#support';
import { digestProofs, parseDirectives } from '../src/sasl/digest';
import { event, int, refusal, reply, sized, vector, record, welcome } from './jute';
import { link } from './link';
import { talk } from './talk';

const sasl = { mechanism: 'DIGEST-MD5', user: 'chris', password: 'secret' };
const CHALLENGE = 'realm="zk-sasl-md5",nonce="abc",charset=utf-8,algorithm=md5-sess';
const cleanUps = [];

afterEach(() => {
  jest.restoreAllMocks();
  for (const cleanUp of cleanUps.splice(0)) cleanUp();
});

/** A login that has sent its first token, and the server's end of it. */
async function loggingIn() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const client = link(server.address().port, {}, { sasl });
  const [peer] = await once(server, 'connection');
  cleanUps.push(() => (peer.destroy(), server.close()));
  peer.on('error', () => {});
  const answer = async (bytes) => (peer.write(bytes), (await once(peer, 'data'))[0]);
  await once(peer, 'data');
  expect(await answer(welcome())).toEqual(sized(record(int(1), int(102), sized(''))));
  /** Sends the challenge, and gives the proof that an honest server would send next. */
  const challenge = async () => {
    const token = (await answer(reply(1, 0, sized(CHALLENGE)))).subarray(16);
    const cnonce = parseDirectives(token).get('cnonce');
    const uri = 'zookeeper/zk-sasl-md5';
    return digestProofs({ ...sasl, realm: 'zk-sasl-md5', nonce: 'abc', cnonce, uri }).rspauth;
  };
  return { ...client, peer, challenge };
}

test('the proofs are those of the example in RFC 2831', () => {
  const host = 'elwood.innosoft.com';
  const input = { realm: host, nonce: 'OA6MG9tEQGm2hh', cnonce: 'OA6MHXh6VqTrRk' };
  expect(digestProofs({ ...sasl, ...input, uri: `imap/${host}` })).toEqual({
    response: 'd388dad90d4bbd760a152321f2143af7',
    rspauth: 'ea40f60335c427b5527b84dbabcdfffd',
  });
});

test.each([
  [' A = "x,\\"y\\\\" ,, b=c,a=2,', { a: 'x,"y\\', b: 'c' }],
  ['a=""', { a: '' }],
  ['a="open', undefined],
  ['a=b c', undefined],
  ['=', undefined],
])('the directives %j are read as %j', (text, expected) => {
  const directives = parseDirectives(Buffer.from(text));
  expect(directives && Object.fromEntries(directives)).toEqual(expected);
});

test('a connection is reported only once the server has proved itself', async () => {
  const { peer, challenge, outcome, listener } = await loggingIn();
  const [connected, events] = ['connected', 'event'].map((name) => jest.spyOn(listener, name));
  peer.write(event(3, '/early'));
  const proof = await challenge();
  expect(connected).not.toHaveBeenCalled();
  peer.write(reply(2, 0, sized(`rspauth=${proof}`)));
  expect(await outcome).toMatchObject({ sessionTimeout: 4000 });
  expect(events).not.toHaveBeenCalled();
});

test.each([`rspauth=${'0'.repeat(32)}`, 'rspauth', 'other=1'])(
  'a server whose proof is %j is not trusted',
  async (token) => {
    const { peer, challenge, outcome } = await loggingIn();
    await challenge();
    peer.write(reply(2, 0, sized(token)));
    const detail = expect.stringMatching(/impostor/);
    expect(await outcome).toEqual({ code: 'AUTH_FAILED', final: true, detail });
  },
);

test.each([
  ['garbage', reply(1, 0, sized('\xff"')), 'PROTOCOL_ERROR', /challenge/],
  ['no nonce', reply(1, 0, sized('algorithm=md5-sess')), 'PROTOCOL_ERROR', /challenge/],
  [
    'encryption only',
    reply(1, 0, sized(`${CHALLENGE},qop="auth-conf"`)),
    'PROTOCOL_ERROR',
    /challenge/,
  ],
  ['a token longer than its frame', reply(1, 0, int(99)), 'PROTOCOL_ERROR', /does not fit/],
  ['a refusal', refusal(1, 0, -115), 'AUTH_FAILED', /does not take DIGEST-MD5/],
])('a first answer of %s ends the connection', async (_, bytes, code, detail) => {
  const { peer, outcome } = await loggingIn();
  peer.write(bytes);
  expect(await outcome).toMatchObject({ code, detail: expect.stringMatching(detail) });
});

test('a hang-up during the login is an ordinary loss', async () => {
  const { peer, outcome } = await loggingIn();
  peer.end();
  const detail = expect.stringMatching(/during the SASL login/);
  expect(await outcome).toEqual({ code: 'CONNECTION_LOSS', detail });
});

test('a login that is dropped half way closes its socket, and reports nothing', async () => {
  const { peer, challenge, connection, listener } = await loggingIn();
  const reports = ['connected', 'ended'].map((name) => jest.spyOn(listener, name));
  peer.write(reply(2, 0, sized(`rspauth=${await challenge()}`)));
  connection.drop();
  await until(() => peer.destroyed);
  for (const report of reports) expect(report).not.toHaveBeenCalled();
});

test('whoAmI has no body, and gives each scheme with its user', () => {
  const { conversation, send, receive, log } = talk();
  send({ op: 'whoAmI' });
  expect(conversation.takeOutput()).toEqual(sized(record(int(1), int(107))));
  const result = [
    { scheme: 'ip', id: '::1' },
    { scheme: 'sasl', id: 'zoë' },
  ];
  receive(
    reply(
      1,
      0,
      vector(result, ({ scheme, id }) => record(sized(scheme), sized(id))),
    ),
  );
  expect(log).toEqual([{ result }]);
});

describe('GSSAPI', () => {
  let server;
  beforeEach(async () => {
    server = createServer((socket) => socket.destroy());
    cleanUps.push(() => server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');
  });
  const open = (options = {}) =>
    link(server.address().port, {}, { sasl: { mechanism: 'GSSAPI', ...options } });
  const resolving = (resolve) =>
    jest.spyOn(process, 'getBuiltinModule').mockReturnValue({
      isSea: () => false,
      createRequire: () => ({ resolve }),
    });

  test('without the package says how to install it', () => {
    resolving(() => require.resolve('./absent'));
    expect(open).toThrow(/^UNSUPPORTED.*is not installed.*npm install kerberos/);
  });

  test('with a package that does not load says how to build it', async () => {
    resolving(() => `${__dirname}/unbuilt.node`);
    const detail = expect.stringMatching(/did not load.*libkrb5-dev/);
    expect(await open().outcome).toEqual({ code: 'UNSUPPORTED', final: true, detail });
  });

  test('without a Node to start ends only the connection', async () => {
    resolving(() => __filename);
    jest.replaceProperty(process, 'execPath', `${__dirname}/absent`);
    const detail = expect.stringMatching(/child process.*ENOENT/);
    expect(await open().outcome).toEqual({ code: 'AUTH_FAILED', detail });
  });

  test("refuses a client's principal in place of the server's", () => {
    expect(() => open({ principal: 'alice@EXAMPLE.COM' })).toThrow(/^BAD_ARGUMENTS.*the server's/);
  });
});
