import { randomBytes } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { backends, codeOf, until, useWorld } from '#support';
import {
  AtomicCounter,
  ensurePath,
  GroupMember,
  Mutex,
  pruneEmptyParents,
  ReadWriteLock,
  TreeCache,
} from 'zk-docent';

/** `hello` and no data, as Curator 5.4.0's GzipCompressionProvider stores them. */
const HELLO = Buffer.from('1f8b0800000000000000cb48cdc9c9070086a6103605000000', 'hex');
const EMPTY = Buffer.from('1f8b080000000000000003000000000000000000', 'hex');

describe.each(backends)('compression on %s', (backend) => {
  const world = useWorld(backend);
  const at = (name) => `${world.root}/${name}`;
  let client, plain;
  const stored = async (path) => (await plain.get(path)).data;
  const text = async (path) => String((await client.get(path)).data);
  beforeEach(async () => {
    client = await world.connect({ compression: 'gzip', maxInflatedSize: 2_000_000 });
    plain = await world.connect();
    await plain.create(world.root);
  });

  test("data is stored in Curator's bytes, and folders stay empty", async () => {
    await client.create(at('a/b'), 'hello', { parents: true });
    await client.create(at('empty'));
    await ensurePath(client, at('folder'));
    expect(await Promise.all(['a/b', 'empty', 'a', 'folder'].map(at).map(stored))).toEqual([
      HELLO,
      EMPTY,
      Buffer.alloc(0),
      Buffer.alloc(0),
    ]);
    await client.set(at('empty'), 'hello');
    expect(await stored(at('empty'))).toEqual(HELLO);
    expect([await text(at('a/b')), await text(at('a'))]).toEqual(['hello', '']);
  });

  test('what was stored without compression opens whole, and so does gzip given as a value', async () => {
    const values = [
      Buffer.from('plain text, longer than twenty bytes'),
      Buffer.from('1f8b0800', 'hex'),
      Buffer.concat([Buffer.from('1f8b08', 'hex'), Buffer.alloc(40, 7)]),
      Buffer.concat([gzipSync('an archive'), Buffer.from('and what follows it')]),
    ];
    for (const value of values) {
      await plain.set(world.root, value);
      expect((await client.get(world.root)).data).toEqual(value);
    }
    await client.set(world.root, HELLO);
    expect((await client.get(world.root)).data).toEqual(HELLO);
  });

  test('a node that inflates too far, or is damaged, fails its own read alone', async () => {
    await plain.create(at('bomb'), gzipSync(Buffer.alloc(2_000_001)));
    await plain.create(at('cut'), HELLO.subarray(0, -1));
    await expect(client.get(at('bomb'))).rejects.toMatchObject({
      code: 'TOO_LARGE',
      path: at('bomb'),
      message: expect.stringMatching(/inflates to over 2000000 bytes.*maxInflatedSize/),
    });
    expect(await codeOf(client.get(at('cut')))).toBe('BAD_DATA');
    expect(client.state).toBe('connected');
  });

  test('the limit on a request is on what is sent, and nothing unreadable is written', async () => {
    await client.set(world.root, Buffer.alloc(2_000_000));
    expect((await client.get(world.root)).data.length).toBe(2_000_000);
    expect(await codeOf(client.set(world.root, Buffer.alloc(2_000_001)))).toBe('TOO_LARGE');
    // It would fit as it is, and grows under compression.
    const small = await world.connect({ compression: 'gzip', maxRequestSize: 1000 });
    const noise = randomBytes(1000 - 20 - world.root.length);
    await expect(small.set(world.root, noise)).rejects.toThrow(/TOO_LARGE.*takes 1023 bytes/);
  });

  test("ids and revocation are compressed, and a lock's folder and kazoo's ids are not", async () => {
    const mutex = new Mutex(client, at('lock'), { id: 'hello' });
    const lease = await mutex.acquire();
    expect([await stored(lease.path), await stored(at('lock'))]).toEqual([HELLO, Buffer.alloc(0)]);
    expect(await mutex.contenders()).toMatchObject([{ id: 'hello' }]);
    await client.set(lease.path, '__REVOKE__');
    expect(await mutex.contenders()).toMatchObject([{ revoked: true }]);
    await until(() => lease.revoked.aborted);

    const kazoo = new ReadWriteLock(client, at('kazoo'), { id: 'hello', layout: 'kazoo' });
    const writer = await kazoo.write.acquire();
    expect(String(await stored(writer.path))).toBe('hello');
    expect(String(await stored((await writer.downgrade()).path))).toBe('hello');
  });

  test('a counter goes on from a value that was stored without compression', async () => {
    await new AtomicCounter(plain, at('count')).add(41n);
    expect(await new AtomicCounter(client, at('count')).add(1n)).toBe(42n);
    expect(gunzipSync(await stored(at('count'))).readBigInt64BE()).toBe(42n);
  });

  test('caches and members see values, in a namespace too', async () => {
    const inner = await world.connect({ compression: 'gzip', namespace: world.root });
    await using cache = new TreeCache(client, at('group'));
    await using member = new GroupMember(inner, '/group', { id: 'm', data: 'first' });
    await Promise.all([cache.start(), member.start()]);
    await member.setData('hello');
    await until(() => String(cache.get(at('group/m'))?.data) === 'hello');
    expect(await stored(at('group/m'))).toEqual(HELLO);
  });

  test('a parent whose data is compressed and empty is pruned, and one of that size is not', async () => {
    await plain.create(at('kept'), 'twenty bytes of text');
    await client.create(at('kept/empty'));
    expect(await pruneEmptyParents(client, at('kept/empty/gone'))).toBe(1);
    expect(await client.children(world.root)).toEqual(['kept']);
  });

  if (backend === 'native') return;

  test("a transaction's steps are compressed", async () => {
    await client.transaction([
      { op: 'create', path: at('made'), data: 'hello' },
      { op: 'set', path: world.root, data: 'hello' },
    ]);
    expect([await stored(at('made')), await stored(world.root)]).toEqual([HELLO, HELLO]);
  });

  test('a read that does not inflate leaves no watch', async () => {
    await plain.set(world.root, HELLO.subarray(0, -1));
    expect(await codeOf(client.get(world.root, { watch() {} }))).toBe('BAD_DATA');
    await until(async () => (await world.watchCount(client)) === 0);
  });
});

describe('compression', () => {
  const world = useWorld('fake');

  test("leaves the server's own nodes as they are", async () => {
    const client = await world.connect({ compression: 'gzip', namespace: 'zookeeper' });
    await client.create('/quota/limits', 'count=5,bytes=-1');
    expect(String(world.fake.get('/zookeeper/quota/limits').data)).toBe('count=5,bytes=-1');
  });

  test.each([{ compression: true }, { compression: 'zstd' }, { maxInflatedSize: 0 }])(
    'refuses %j',
    async (options) => expect(await codeOf(world.connect(options as never))).toBe('BAD_ARGUMENTS'),
  );
});
