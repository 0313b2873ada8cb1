import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer, Socket } from 'node:net';
import { event, record, refusal, reply, sized, stat, STAT, welcome } from './jute';
import { link } from './link';

const remove = { op: 'delete', path: '/a', version: -1 };
const failure = (code, detail) => ({ code, detail: expect.stringMatching(detail) });
const cleanUps = [];

afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
  for (const cleanUp of cleanUps.splice(0)) cleanUp();
});

async function listen(server) {
  server.on('connection', (socket) => {
    socket.on('error', () => {});
    cleanUps.push(() => socket.destroy());
  });
  cleanUps.push(() => server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

/** A connection past its handshake, and the server's end of it. */
async function linked() {
  const server = createServer();
  const client = link(await listen(server));
  const [peer] = await once(server, 'connection');
  await once(peer, 'data');
  peer.write(welcome());
  await client.outcome;
  return { ...client, peer };
}

describe('writing', () => {
  test('requests from one batch of replies share a write that leaves in the same turn', async () => {
    const { call, connection, peer } = await linked();
    const write = jest.spyOn(Socket.prototype, 'write');
    const writes = () => write.mock.contexts.filter((socket) => socket !== peer).length;
    const nextTurn = new Promise((resolve) =>
      connection.send(remove, () => {
        void call(remove);
        setImmediate(() => resolve(writes()));
      }),
    );
    for (const depth of [0, 5, 50]) {
      void call(remove).then(async () => {
        for (let i = 0; i < depth; i++) await null;
        void call(remove);
      });
    }
    const [first] = await once(peer, 'data');
    expect(writes()).toBe(1);
    peer.write(record([1, 2, 3, 4].map((xid) => reply(xid, 1))));
    const [second] = await once(peer, 'data');
    expect(await nextTurn).toBe(2);
    expect(second.length).toBe(first.length);
  });

  test("requests go out under Jest's fake timers", async () => {
    const { call, peer } = await linked();
    peer.once('data', () => peer.write(reply(1, 1, stat(STAT))));
    jest.useFakeTimers();
    expect(await call({ op: 'exists', path: '/a', watch: false })).toEqual(STAT);
  });
});

describe('ending', () => {
  test('after a drop inside a reply nothing more is reported, and the socket closes', async () => {
    const { connection, listener, peer } = await linked();
    const later = (listener.event = listener.ended = jest.fn());
    connection.send(remove, () => {
      connection.drop();
      connection.send(remove, later);
    });
    connection.send(remove, later);
    await once(peer, 'data');
    peer.write(record(reply(1, 1), event(1, '/a'), reply(2, 2)));
    await once(peer, 'close');
    expect(later).not.toHaveBeenCalled();
  });

  test('a bad frame closes the socket', async () => {
    const { ended, peer } = await linked();
    peer.write(Buffer.alloc(4));
    await once(peer, 'close');
    expect(await ended).toEqual(failure('PROTOCOL_ERROR', /claims 0 bytes/));
  });

  test.each([
    ['between frames', (peer) => peer.end(), 'CONNECTION_LOSS', /server closed/],
    ['with a reset', (peer) => peer.resetAndDestroy(), 'CONNECTION_LOSS', /ECONNRESET/],
    [
      'inside a frame',
      (peer) => peer.end(reply(1, 1, sized('data')).subarray(0, 22)),
      'PROTOCOL_ERROR',
      /middle of a frame/,
    ],
  ])('a close %s is reported as such', async (_, close, code, detail) => {
    const { ended, peer } = await linked();
    close(peer);
    expect(await ended).toMatchObject(failure(code, detail));
  });

  test('a server too old for a request fails it before hanging up', async () => {
    const { call, ended, peer } = await linked();
    peer.once('data', () => peer.end(refusal(1, -1, -6)));
    expect(await call({ op: 'addWatch', path: '/a', recursive: true })).toEqual(
      failure('UNSUPPORTED', /3\.6 or later/),
    );
    expect(await ended).toMatchObject({ code: 'CONNECTION_LOSS' });
  });
});

describe('the wrong port', () => {
  const says = (bytes) => createServer((socket) => socket.write(bytes));
  const hangsUp = () => createServer((socket) => socket.once('data', () => socket.end()));

  test.each([
    ['HTTP', createHttpServer, false, 'PROTOCOL_ERROR', /speaks HTTP/],
    ['SSH', () => says('SSH-2.0-OpenSSH_9.2\r\n'), false, 'PROTOCOL_ERROR', /speaks SSH/],
    [
      'another service',
      () => says('220 ready\r\n'),
      false,
      'PROTOCOL_ERROR',
      /not a ZooKeeper server.*0x32323020/,
    ],
    [
      'a TLS alert',
      () => says(Buffer.from('15030300020246', 'hex')),
      false,
      'PROTOCOL_ERROR',
      /expects TLS/,
    ],
    ['a hang-up', hangsUp, false, 'CONNECTION_LOSS', /no quorum.*may expect TLS/],
    ['HTTP in answer to TLS', createHttpServer, true, 'PROTOCOL_ERROR', /does not speak TLS/],
    ['a hang-up in answer to TLS', hangsUp, true, 'CONNECTION_LOSS', /port without TLS/],
  ])('%s is named in the failure', async (_, server, tls, code, detail) => {
    expect(await link(await listen(server()), { tls }).outcome).toMatchObject(
      failure(code, detail),
    );
  });

  test('a closed port is a connection loss with its cause', async () => {
    const server = createServer();
    const port = await listen(server);
    await once(server.close(), 'close');
    expect(await link(port).outcome).toMatchObject({
      ...failure('CONNECTION_LOSS', /could not connect/),
      cause: { code: 'ECONNREFUSED' },
    });
  });

  test('a port out of range is refused at once', () => {
    expect(() => link(70_000)).toThrow(/BAD_ARGUMENTS.*127\.0\.0\.1:70000/);
  });
});
