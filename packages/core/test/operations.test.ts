import { backends, codeOf, until, useWorld } from '#support';
import { Acl, type Client, Perms } from 'zk-docent';

describe.each(backends)('operations on %s', (backend) => {
  const world = useWorld(backend);
  const credentials = [{ scheme: 'digest', auth: 'ada:secret' }];
  let client: Client, root: string;
  beforeEach(async () => {
    client = await world.connect();
    root = world.root;
  });

  test('a node is created, read, listed, changed and deleted', async () => {
    expect(await client.create(root, 'é')).toBe(root);
    await client.create(`${root}/child`, new Uint8Array([0, 1, 2]).subarray(1));
    expect((await client.get(root)).data).toEqual(Buffer.from('é'));
    expect([...(await client.get(`${root}/child`)).data]).toEqual([1, 2]);
    expect(await client.children(root)).toEqual(['child']);
    expect(await client.set(root, '', { version: 0 })).toMatchObject({ version: 1, dataLength: 0 });
    await client.sync(root);
    await client.delete(`${root}/child`, { version: 0 });
    expect(await client.exists(`${root}/child`)).toBeNull();
  });

  test("a server's refusal has its code, the operation and the path", async () => {
    await client.create(`${root}/a`, '', { parents: true });
    await expect(client.delete(root)).rejects.toMatchObject({
      name: 'ZkError',
      code: 'NOT_EMPTY',
      operation: 'delete',
      path: root,
    });
    const calls = [
      client.create(root),
      client.get(`${root}/b`),
      client.create(`${root}/b/c`),
      client.set(root, '', { version: 4 }),
    ];
    expect(await Promise.all(calls.map(codeOf))).toEqual([
      'NODE_EXISTS',
      'NO_NODE',
      'NO_NODE',
      'BAD_VERSION',
    ]);
  });

  test('sequential, ephemeral and protected nodes are named and owned as asked', async () => {
    await client.create(root);
    expect(await client.create(`${root}/`, '', { mode: 'persistent-sequential' })).toBe(
      `${root}/0000000000`,
    );
    const options = { mode: 'ephemeral-sequential', protected: true } as const;
    const path = await client.create(`${root}/n-`, '', options);
    expect(path.slice(root.length)).toMatch(/^\/_c_[0-9a-f-]{36}-n-0000000001$/);
    expect((await client.exists(path)).ephemeralOwner).toBe(client.sessionId);
  });

  test('container parents and TTL nodes go by themselves, and persistent parents stay', async () => {
    await client.create(`${root}/kept/ttl`, '', { ttl: 50, parents: true });
    await client.delete(await client.create(`${root}/a/b/c`, '', { parents: 'container' }));
    await until(async () => (await client.children(root)).length === 1);
    await until(async () => (await client.children(`${root}/kept`)).length === 0);
  });

  test('a chroot and a namespace are made on demand, hidden, and kept in a new session', async () => {
    const inner = await world.connect({ chroot: root, namespace: 'a/b' });
    expect(await inner.create('/n-', '', { mode: 'persistent-sequential' })).toBe('/n-0000000000');
    const events = [];
    await inner.exists('/x', { watch: (event) => events.push(event) });
    await world.faults(inner).expire();
    await until(() => inner.state === 'reconnected');
    await inner.create('/x');
    await until(() => events.length > 0);
    expect(events).toEqual([{ type: 'created', path: '/x' }]);
    expect((await client.children(`${root}/a/b`)).sort()).toEqual(['n-0000000000', 'x']);
    await expect(inner.get('/y')).rejects.toMatchObject({ path: '/y' });
  });

  test('parents are made below an ancestor that was once missing and forbidden', async () => {
    await client.create(root);
    await client.setAcl(root, [{ ...Acl.open()[0], perms: Perms.ALL & ~Perms.CREATE }]);
    const make = (path) => codeOf(client.create(`${root}/app/${path}`, '', { parents: true }));
    expect(await make('a/b')).toBe('NO_AUTH');
    await client.setAcl(root, Acl.open());
    await client.create(`${root}/app`);
    await client.setAcl(root, Acl.readOnly());
    expect(await make('c/d/e')).toBe('OK');
  });

  test('credentials go first on every connection, before requests that waited', async () => {
    const owner = await world.connect({ credentials });
    await owner.create(root, 'private');
    await owner.setAcl(root, Acl.creator());
    expect(await codeOf(client.get(root))).toBe('NO_AUTH');
    await client.addAuth(credentials[0]);
    for (const each of [owner, client]) {
      world.faults(each).cut();
      expect(String((await each.get(root)).data)).toBe('private');
      await world.faults(each).expire();
      expect(String((await each.get(root)).data)).toBe('private');
    }
  });

  test('a refused credential is not kept or repeated, and the client lives on and closes', async () => {
    const bad = { scheme: 'no-such-scheme', auth: 'secret' };
    const error = await world.connect({ credentials: [bad] }).catch((thrown) => thrown);
    expect([error.code, error.message.includes('secret')]).toEqual(['AUTH_FAILED', false]);
    await client.create(root, '', { mode: 'ephemeral' });
    expect(await codeOf(client.addAuth(bad))).toBe('AUTH_FAILED');
    expect((await client.exists(root)).ephemeralOwner).toBe(client.sessionId);
    await client.close();
    expect(await (await world.connect()).exists(root)).toBeNull();
  });

  test('bad input is refused before anything is sent', async () => {
    const loose: Record<string, (...args) => Promise<unknown>> = client as never;
    const sent = world.requests(client).length;
    const refused = {
      INVALID_PATH: [loose.get('a'), loose.create('/a\0b'), loose.delete(), loose.sync('/a/')],
      TOO_LARGE: [loose.set(root, Buffer.alloc(2 ** 20)), loose.exists(`/${'a'.repeat(2 ** 20)}`)],
      BAD_ARGUMENTS: [
        loose.create(root, null),
        loose.set(root, { secret: 1 }),
        loose.create(root, '', { mode: 'toString' }),
        loose.create(root, '', { mode: 'ttl' }),
        loose.create(root, '', { mode: 'ephemeral', ttl: 5 }),
        loose.create(root, '', { parents: 'yes' }),
        loose.set(root, '', { version: -1 }),
        loose.set(root, '', { version: 1n }),
        loose.get(root, { timeout: -1 }),
        loose.get(root, { timeout: NaN }),
        loose.get(root, { signal: 'stop' }),
        loose.get(root, { retry: 3 }),
        loose.get(root, { watch: true }),
        loose.get(root, 500),
        loose.delete(root, null),
        loose.setAcl(root, []),
        loose.addAuth('digest', 'a:b'),
      ],
    };
    for (const [expected, calls] of Object.entries(refused).map(([key, all]) => [
      key,
      all.map(codeOf),
    ])) {
      expect(await Promise.all(calls)).toEqual([...calls].fill(expected));
    }
    expect(world.requests(client).slice(sent)).toEqual([]);
    expect([await client.create(root), client.state]).toEqual([root, 'connected']);
  });

  test('the largest request that is let through is one that the server takes', async () => {
    await client.create(root);
    const most = 0xfffff - 20 - root.length;
    expect(await codeOf(client.set(root, Buffer.alloc(most + 1)))).toBe('TOO_LARGE');
    expect((await client.set(root, Buffer.alloc(most))).dataLength).toBe(most);
    const modest = await world.connect({ maxRequestSize: 200 });
    expect(await codeOf(modest.set(root, Buffer.alloc(200)))).toBe('TOO_LARGE');
  });

  if (backend === 'native') {
    test('what native cannot do is refused with the way out, and no node is made', async () => {
      const calls = [
        client.transaction([{ op: 'create', path: root }]),
        client.create(root, '', { acl: Acl.readOnly() }),
        client.getAcl('/'),
        (async () => client.watch(root, { recursive: true }))(),
        world.connect({ readOnly: true }),
        world.connect({ defaultAcl: Acl.creator() }),
      ];
      for (const error of await Promise.all(calls.map((call) => call.catch((thrown) => thrown)))) {
        expect(error.message).toMatch(/^UNSUPPORTED.*wireTransport/);
      }
      expect(await client.exists(root)).toBeNull();
    });
    return;
  }

  test('defaultAcl covers a node and its parents from the start', async () => {
    const owner = await world.connect({ credentials, defaultAcl: Acl.creator() });
    await owner.create(`${root}/a`, '', { parents: true });
    for (const path of [root, `${root}/a`]) {
      expect((await owner.getAcl(path)).acl).toEqual(Acl.digest('ada', 'secret', Perms.ALL));
    }
    expect(await codeOf(client.create(`${root}/b/c`, '', { parents: true }))).toBe('NO_AUTH');
  });

  test('a transaction gives a result for each operation, inside a chroot too', async () => {
    const inner = await world.connect({ chroot: root });
    await inner.create('/a');
    const results = await inner.transaction([
      { op: 'create', path: '/a/n-', mode: 'persistent-sequential' },
      { op: 'set', path: '/a', data: 'x', version: 0 },
      { op: 'check', path: '/a', version: 1 },
      { op: 'delete', path: '/a/n-0000000000' },
    ]);
    expect(results).toEqual([
      { op: 'create', path: '/a/n-0000000000' },
      { op: 'set', path: '/a', stat: expect.objectContaining({ version: 1 }) },
      { op: 'check', path: '/a' },
      { op: 'delete', path: '/a/n-0000000000' },
    ]);
  });

  test('a failed transaction names its operation and applies none, fenced or not', async () => {
    await client.create(root);
    const steps = [
      { op: 'create', path: `${root}/a` },
      { op: 'delete', path: `${root}/b` },
    ] as const;
    for (const fence of [undefined, { held: true, paths: [root] }]) {
      await expect(client.transaction(steps, { fence })).rejects.toMatchObject({
        code: 'NO_NODE',
        index: 1,
        path: `${root}/b`,
        message: expect.stringContaining('operation 1 (delete)'),
      });
    }
    for (const fence of [
      { held: true, paths: [`${root}/gone`] },
      { held: false, paths: [root] },
    ]) {
      expect(await codeOf(client.transaction([steps[0]], { fence }))).toBe('LOCK_LOST');
    }
    expect(await client.children(root)).toEqual([]);
  });
});
