import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect, Federation } from 'zk-docent';
import { fakeTransport } from 'zk-docent/fake';
import { wireTransport } from 'zk-docent/wire';

const server = process.env.DOCENT_TEST_SERVER as string;

test('connect needs no transport', async () => {
  await using client = await connect(server);
  expect(await client.children('/')).toContain('zookeeper');
});

test('frozen and inherited options are in effect', async () => {
  const options = Object.freeze(Object.create({ namespace: 'zookeeper' }));
  await using client = await connect(server, options);
  expect(await client.children('/')).toContain('quota');
});

test('options may be an instance with private fields', async () => {
  class Options {
    readonly #namespace = 'zookeeper';
    get namespace() {
      return this.#namespace;
    }
  }
  await using client = await connect(server, new Options());
  expect(await client.children('/')).toContain('quota');
});

test('an AbortController serves as options', async () => {
  const controller = new AbortController();
  controller.abort('enough');
  await expect(connect(server, controller)).rejects.toBe('enough');
});

test('a logger that has every method is not taken for a transport', async () => {
  const logger = new Proxy({}, { get: () => () => undefined }) as never;
  await using client = await connect(server, { logger });
  expect(client.state).toBe('connected');
});

test.each([
  ['connect', (address: string, signal: AbortSignal) => connect(address, { tls: true, signal })],
  [
    'a federation',
    async (address: string, signal: AbortSignal) => {
      await using federation = new Federation({ a: address }, { tls: true });
      await federation.exists('/zk/a', { signal });
    },
  ],
])('with tls, %s opens with a TLS handshake', async (_name, open) => {
  const heard = new AbortController();
  const listener = createServer((socket) => {
    socket.on('error', () => undefined);
    socket.once('data', (bytes) => (heard.abort({ firstByte: bytes[0] }), socket.destroy()));
  }).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const address = `127.0.0.1:${(listener.address() as AddressInfo).port}`;
  try {
    await expect(open(address, heard.signal)).rejects.toEqual({ firstByte: 0x16 });
  } finally {
    listener.close();
  }
});

test.each([
  ['tls beside a plain transport', { tls: true, transport: wireTransport() }, /tls/],
  ["another library's word for tls", { ssl: true }, /tls/],
  ['a bad tls', { tls: 'yes' }, /tls must be/],
  ['a transport in place of options', fakeTransport(), /\{ transport \}/],
  ['a misspelt transport', { trasnport: wireTransport({ tls: true }) }, /\{ transport \}/],
  ['a transport that was not made', { transport: wireTransport }, /needs a transport/],
  ['a signal in place of options', new AbortController().signal, /write \{ signal \}/],
  ['a promise of options', Promise.resolve({}), /await it/],
  ['null', null, /must be an object/],
])('connect refuses %s', async (_name, options, message) => {
  await expect(connect(server, options as never)).rejects.toMatchObject({
    code: 'BAD_ARGUMENTS',
    message: expect.stringMatching(message),
  });
});

test('a federation needs no transport, however it is made', async () => {
  const cells = { a: server };
  const folder = await mkdtemp(join(tmpdir(), 'docent-cells-'));
  await writeFile(join(folder, 'cells.json'), JSON.stringify(cells));
  const read = await Federation.fromFile(join(folder, 'cells.json'));
  await rm(folder, { recursive: true });
  for (const each of [new Federation(cells), read]) {
    await using federation = each;
    expect(federation).toBeInstanceOf(Federation);
    expect(await federation.children('/zk/a')).toContain('zookeeper');
  }
});
