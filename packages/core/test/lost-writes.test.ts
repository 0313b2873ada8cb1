import { backends, codeOf, until, useWorld } from '#support';
import { type Client, connect, Retry } from 'zk-docent';
import { FakeZooKeeper, fakeTransport } from 'zk-docent/fake';
import { settleAtRoot } from './root-children';

describe.each(backends)('a write that is cut off, on %s', (backend) => {
  const world = useWorld(backend);
  let client: Client, root: string, node: string, fresh: string;
  beforeEach(async () => {
    client = await world.connect();
    [root, node, fresh] = [world.root, `${world.root}/node`, `${world.root}/new`];
    await client.create(node, 'old', { parents: true });
    await client.exists(root);
  });

  const made = async () => (await client.children(root)).length - 1;
  const sets = async () => (await client.exists(node)).version;
  const gone = async () => Number(!(await client.exists(node)));
  const creating = (options) => () => client.create(fresh, '', options);
  const unknown = 'OUTCOME_UNKNOWN';
  const writes = [
    ['a persistent create', 'create', creating({}), made, unknown],
    ['an ephemeral create', 'create', creating({ mode: 'ephemeral' }), made, 'OK'],
    ['a sequential create', 'create', creating({ mode: 'ephemeral-sequential' }), made, unknown],
    [
      'a protected create',
      'create',
      creating({ mode: 'persistent-sequential', protected: true }),
      made,
      'OK',
    ],
    ['a versioned set', 'set', () => client.set(node, 'new', { version: 0 }), sets, unknown],
    ['a versioned delete', 'delete', () => client.delete(node, { version: 0 }), gone, unknown],
    ['a plain delete', 'delete', () => client.delete(node), gone, 'OK'],
    [
      'a transaction',
      'multi',
      () => client.transaction([{ op: 'set', path: node, data: '' }]),
      sets,
      unknown,
    ],
  ].filter(([, op]) => op !== 'multi' || world.capabilities.transactions) as [
    string,
    never,
    () => Promise<unknown>,
    () => Promise<number>,
    string,
  ][];

  test.each(writes)('%s whose request is lost is applied once', async (_, op, write, applied) => {
    const lost = world.faults(client).loseRequest({ op });
    expect([await codeOf(write()), await applied()]).toEqual(['OK', 1]);
    await lost;
  });

  test.each(writes)(
    '%s whose reply is lost is applied once, and is no conflict',
    async (_, op, write, applied, expected) => {
      const lost = world.faults(client).loseReply({ op });
      expect([await codeOf(write()), await applied()]).toEqual([expected, 1]);
      await lost;
    },
  );

  test.each([...writes, ['a plain set', 'set', () => client.set(node, 'new')]])(
    '%s whose reply is lost as the client closes is CLOSED, and may have been applied',
    async (_, op, write) => {
      void world.faults(client).loseReply({ op });
      client.once('state', () => void client.close());
      const [error, read] = await Promise.all(
        [write(), client.get(node)].map((call) => call.catch((e) => e)),
      );
      expect(error).toMatchObject({ code: 'CLOSED', cause: { code: unknown } });
      expect(error.message).toContain('may have been applied');
      expect([read.code, read.cause]).toEqual(['CLOSED', undefined]);
      expect((await write().catch((thrown) => thrown)).cause).toBeUndefined();
    },
  );

  test('a write that is in flight when a closing connection ends may have been applied', async () => {
    void world.faults(client).loseReply({ op: 'set' });
    const written = client.set(node, 'new').catch((error) => error);
    await client.close();
    expect(await written).toMatchObject({ code: 'CLOSED', cause: { code: unknown } });
  });

  test('a chroot that is gone does not prove that a node was never in it', async () => {
    const inside = await world.connect({ chroot: root });
    const faults = world.faults(inside);
    inside.once('state', () => faults.partition());
    const lost = faults.loseReply({ op: 'delete' });
    const deleted = codeOf(inside.delete('/node', { version: 0 }));
    await lost;
    await client.delete(root);
    await until(() => inside.state === 'suspended');
    faults.heal();
    expect(await deleted).toBe(unknown);
  });

  if (backend === 'fake') {
    test("the root's built-in child is not taken for a deleted one", async () => {
      await using fake = new FakeZooKeeper();
      await using own = await connect(fake.connectString, { transport: fakeTransport() });
      await settleAtRoot(own, {
        loseReply: (match) => fake.loseReply(own, match),
        loseRequest: (match) => fake.loseRequest(own, match),
      });
    });
  }

  test('a real conflict whose reply is lost is still a conflict', async () => {
    const faults = world.faults(client);
    await client.create(fresh, '', { mode: 'ephemeral' });
    void faults.loseReply({ op: 'create' });
    expect([unknown, 'NODE_EXISTS']).toContain(await codeOf(creating({ mode: 'ephemeral' })()));
    void faults.loseReply({ op: 'create' });
    expect(await codeOf(client.create(node))).toBe('NODE_EXISTS');
    void faults.loseReply({ op: 'set' });
    expect(await codeOf(client.set(node, '', { version: 3 }))).toBe('BAD_VERSION');
  });

  test('a protected node goes in the background once its retries have run out', async () => {
    const lost = world.faults(client).loseReply({ op: 'create' });
    const options = { mode: 'ephemeral-sequential', protected: true, retry: Retry.never() };
    expect(await codeOf(creating(options)())).toBe('CONNECTION_LOSS');
    await lost;
    await until(async () => (await client.exists(root)).cversion === 3);
    expect(await made()).toBe(0);
  });

  test.each([true, false])(
    'an ephemeral create never adopts a node of a lost session (protected: %s)',
    async (protect) => {
      const faults = world.faults(client);
      const lost = faults.loseReply({ op: 'create' });
      client.once('state', () => faults.partition());
      const created = creating({ mode: 'ephemeral', protected: protect })();
      await lost;
      await until(() => client.state === 'suspended');
      await faults.expire();
      faults.heal();
      expect((await client.exists(await created)).ephemeralOwner).toBe(client.sessionId);
      expect(await made()).toBe(1);
    },
  );

  test('a guaranteed delete that timed out goes on, and a plain one does not', async () => {
    await client.create(fresh);
    const faults = world.faults(client);
    faults.partition('to-server');
    faults.cut();
    await until(() => client.state === 'suspended');
    expect(await codeOf(client.delete(node, { timeout: 20, guaranteed: true }))).toBe('TIMEOUT');
    expect(await codeOf(client.delete(fresh, { timeout: 20 }))).toBe('TIMEOUT');
    faults.heal();
    expect(await client.children(root)).toEqual(['new']);
  });

  test('a versioned write that times out in flight is unknown, and an aborted one gives the reason', async () => {
    world.faults(client).partition('to-client');
    expect(await codeOf(client.set(node, '', { version: 0, timeout: 30 }))).toBe(unknown);
    const stop = new AbortController();
    const aborted = client.set(node, '', { version: 1, signal: stop.signal });
    stop.abort('enough');
    await expect(aborted).rejects.toBe('enough');
  });
});
