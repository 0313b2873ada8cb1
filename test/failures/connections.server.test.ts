import { codeOf, realBackends, until, useWorld } from '#support';
import { once } from 'node:events';
import { type AddressInfo, connect as dial, createServer, type Socket } from 'node:net';
import { connect } from 'zk-docent';
import { wireTransport } from 'zk-docent/wire';
import { FrameGatherer } from '../../packages/testing/src/proxy/frames';
import { transportFor } from '../support/backends';

/** A relay to the test server, which notes request ids and can replace the next reply. */
async function startRelay(host = '127.0.0.1', port = 0) {
  const target = new URL(`zk://${process.env.DOCENT_TEST_SERVER}`);
  const sockets = new Set<Socket>();
  const relay = {
    port,
    xids: [] as number[],
    spoil: undefined as ((reply: Buffer) => Buffer) | undefined,
    async [Symbol.asyncDispose]() {
      for (const socket of sockets) socket.destroy();
      await new Promise((done) => listener.close(done));
    },
  };
  function carry(from: Socket, to: Socket, edit: (frame: Buffer) => Buffer) {
    const gatherer = new FrameGatherer();
    let greeted = false;
    sockets.add(from.setNoDelay());
    from.on('error', () => undefined).on('close', () => to.destroy());
    from.on('data', (chunk) => {
      for (let bytes = gatherer.push(chunk); bytes.length > 0; greeted = true) {
        const frame = bytes.subarray(0, 4 + bytes.readUInt32BE(0));
        bytes = bytes.subarray(frame.length);
        to.write(greeted ? edit(frame) : frame);
      }
    });
  }
  const listener = createServer((client) => {
    const server = dial(Number(target.port), target.hostname);
    carry(client, server, (frame) => (relay.xids.push(frame.readInt32BE(4)), frame));
    carry(server, client, (frame) => {
      const { spoil } = relay;
      if (!spoil || !frame.includes('marker')) return frame;
      relay.spoil = undefined;
      return spoil(frame);
    });
  });
  await once(listener.listen(port, host), 'listening');
  relay.port = (listener.address() as AddressInfo).port;
  return relay;
}

function framed(body: Buffer): Buffer {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(body.length);
  return Buffer.concat([length, body]);
}

const SPOILED = {
  'is empty': () => framed(Buffer.alloc(0)),
  'ends in its header': (reply) => framed(reply.subarray(4, 10)),
  'ends in its body': (reply) => framed(reply.subarray(4, -30)),
  'answers another request': (reply) => {
    reply.writeInt32BE(reply.readInt32BE(4) + 7, 4);
    return reply;
  },
};

describe.each(realBackends)('a connection on %s', (backend) => {
  const world = useWorld(backend);
  const transport = transportFor(backend);

  // The C client reads past the end of a frame that is too short, out of our sight.
  const spoiled = Object.entries(SPOILED).filter(
    ([how]) => backend === 'wire' || !/^ends/.test(how),
  );

  test.each(spoiled)('outlives a reply that %s', async (_, spoil) => {
    await using relay = await startRelay();
    await using client = await connect(`127.0.0.1:${relay.port}`, { transport });
    const session = client.sessionId;
    await client.create(world.root, 'marker', { mode: 'ephemeral' });
    relay.spoil = spoil;
    const { data, stat } = await client.get(world.root);
    expect([String(data), stat.ephemeralOwner]).toEqual(['marker', session]);
    expect([relay.spoil, client.state]).toEqual([undefined, 'reconnected']);
  });

  test('numbers its requests above zero, as the throttle of a server expects', async () => {
    await using relay = await startRelay();
    await using client = await connect(`127.0.0.1:${relay.port}`, { transport });
    await Promise.all([client.exists('/'), client.exists('/')]);
    // Pings and credentials have fixed ids.
    const xids = relay.xids.filter((xid) => xid !== -2 && xid !== -4);
    expect(xids.length).toBeGreaterThanOrEqual(2);
    expect(xids.filter((xid) => xid <= 0)).toEqual([]);
  });

  test('follows a name to its new address, past a name that does not resolve', async () => {
    await using first = await startRelay();
    await using second = await startRelay('127.0.0.2', first.port);
    let address = '127.0.0.1';
    const resolve = async (host) => (host === 'zk' ? [address] : Promise.reject(new Error('none')));
    const servers = `gone:${first.port},zk:${first.port}`;
    await using client = await connect(servers, { transport: { ...transport, resolve } });
    const session = client.sessionId;
    address = '127.0.0.2';
    await first[Symbol.asyncDispose]();
    await client.exists('/');
    expect([client.sessionId, second.xids.length > 0]).toEqual([session, true]);
  });

  test('takes a resume that is answered with another session id for a lost session', async () => {
    const open = (options, listener) =>
      transport.open({ ...options, session: undefined }, listener);
    const client = await world.connect({ transport: { ...transport, open } });
    const states = [];
    client.on('state', (state) => states.push(state));
    world.faults(client).cut();
    await until(() => client.state === 'reconnected');
    expect(states).toEqual(['suspended', 'lost', 'reconnected']);
  });

  test('sends a version that has wrapped as a condition', async () => {
    const client = await world.connect();
    await client.create(world.root);
    for (const version of [-(2 ** 31), -2]) {
      expect(await codeOf(client.set(world.root, 'x', { version }))).toBe('BAD_VERSION');
      expect(await codeOf(client.delete(world.root, { version }))).toBe('BAD_VERSION');
    }
  });

  test('lists two megabytes of names, or refuses them once, and stays up', async () => {
    const client = await world.connect();
    await client.create(world.root);
    const paths = Array.from({ length: 20 }, (_, at) => `${world.root}/${at}${'x'.repeat(1e5)}`);
    // Persistent, since the server logs the ephemeral nodes of a session in one record.
    await Promise.all(paths.map((path) => client.create(path)));
    expect([(await client.children(world.root)).length, client.state]).toEqual([20, 'connected']);
    if (backend === 'wire') {
      const small = await world.connect({ transport: wireTransport({ maxReplySize: 2 ** 20 }) });
      expect(await codeOf(small.children(world.root))).toBe('TOO_LARGE');
      const listings = world.requests(small).filter(({ op }) => op === 'children');
      expect([listings.length, small.state]).toEqual([1, 'connected']);
    }
    await Promise.all(paths.map((path) => client.delete(path)));
  });
});
