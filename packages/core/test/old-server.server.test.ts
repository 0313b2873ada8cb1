import { realBackends, until } from '#support';
import { coreOf } from '../src/core';
import { randomUUID } from 'node:crypto';
import { type Client, connect, TreeCache } from 'zk-docent';
import { wireTransport } from 'zk-docent/wire';
import { startOldServer } from './old-server';

// Native sends nothing that 3.5 does not know.
(realBackends.includes('wire') ? describe : describe.skip)('a server as old as 3.5', () => {
  let server: Awaited<ReturnType<typeof startOldServer>>;
  let client: Client, root: string, states: string[];

  /** The wait for the version is a twelfth of the session timeout. */
  async function open(sessionTimeout: number) {
    client = await connect(server.connectString, { transport: wireTransport(), sessionTimeout });
    states = [];
    client.on('state', (state) => states.push(state));
  }

  beforeEach(async () => {
    server = await startOldServer(process.env.DOCENT_TEST_SERVER!);
    await open(120_000);
    root = `/test-${randomUUID()}`;
    await client.create(root);
  });
  afterEach(async () => {
    await client.close();
    await server.close();
  });

  const create = () => client.create(`${root}/n-`, '', { mode: 'ephemeral-sequential' });
  /** Starts a cache between two writes that could not be settled if their replies were lost. */
  async function startBetweenWrites() {
    const cache = new TreeCache(client, root);
    await Promise.all([create(), cache.start(), create()]);
    return cache;
  }
  async function follows(cache: TreeCache) {
    const path = await create();
    await until(() => cache.get(path));
  }
  async function restart() {
    const seen = states.length;
    server.cut();
    await until(() => states.includes('reconnected', seen));
  }
  const features = () => coreOf(client).connector.link!.server;

  test('is asked nothing by a client that needs nothing new', async () => {
    await client.get(root, { watch: () => undefined });
    await new TreeCache(client, root, { depth: 0 }).start();
    expect(server.counts).toEqual({ connections: 1, srvr: 0, hangUps: 0 });
  });

  test('serves caches on one connection, with no write in doubt, after one question', async () => {
    for (let round = 0; round < 3; round++) await follows(await startBetweenWrites());
    expect([server.counts, states]).toEqual([{ connections: 1, srvr: 1, hangUps: 0 }, []]);
  });

  test('refuses a recursive watch, naming the release, and the writes beside it succeed', async () => {
    const [before, { ready }, after] = [
      create(),
      client.watch(root, { recursive: true }),
      create(),
    ];
    await expect(ready).rejects.toThrow(/^UNSUPPORTED.*3\.6 or later/);
    expect((await before) < (await after)).toBe(true);
    expect(server.counts).toEqual({ connections: 1, srvr: 1, hangUps: 0 });
  });

  test('is asked again on each connection, through an upgrade and back', async () => {
    const cache = await startBetweenWrites();
    for (const old of [false, true]) {
      server.old = old;
      await restart();
      await follows(cache);
      expect([features().has('addWatch'), features().has('multiRead')]).toEqual([!old, !old]);
    }
    expect(server.counts).toEqual({ connections: 3, srvr: 3, hangUps: 0 });
  });

  test('once upgraded, reports a write that follows watch() at once', async () => {
    server.old = false;
    const watcher = client.watch(root, { recursive: true });
    const path = await create();
    expect((await watcher[Symbol.asyncIterator]().next()).value).toEqual({ type: 'created', path });
  });

  test('holds up no other call while a cache waits for its version', async () => {
    await client.close();
    await open(12_000);
    server.srvr = 'silence';
    server.old = false;
    const cache = new TreeCache(client, root);
    const starting = cache.start();
    await create();
    expect(cache.size).toBe(0);
    await starting;
    await follows(cache);
    expect([server.counts, states]).toEqual([{ connections: 2, srvr: 1, hangUps: 0 }, []]);
  });

  test.each(['hang-up', 'newer'] as const)(
    'costs one connection in all if its answer to srvr is: %s',
    async (answer) => {
      server.srvr = answer;
      const first = new TreeCache(client, root);
      await first.start();
      await follows(await startBetweenWrites());
      await restart();
      await follows(first);
      expect(server.counts).toMatchObject({ connections: 3, hangUps: 1 });
    },
  );
});
