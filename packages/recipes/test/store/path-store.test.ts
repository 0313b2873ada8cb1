import fc from 'fast-check';
import type { Client } from '@zk-docent/core';
import { PathStore, walk } from '@zk-docent/recipes';
import { backends, until, useWorld } from '#support';
import { decodeName, encodeSegment } from '../../src/store/format';
import { code, gated, work } from '../trees/rig';

const ODD = [
  '.',
  '..',
  '...',
  '%',
  '%value',
  '%002E',
  '\ud800',
  '\udfff',
  '😀',
  '\0',
  '\n',
  'é 日',
];

/** Every node below `root`, with its bytes in hexadecimal. */
async function nodes(client: Client, root: string) {
  const found: Record<string, string> = {};
  for await (const { path, data } of walk(client, root, { data: true })) {
    if (path !== root) found[path.slice(root.length)] = data!.toString('hex');
  }
  return found;
}

function listOf(model: Map<string, string>, prefix: string) {
  const below = [...model.keys()].filter((key) => key.startsWith(prefix));
  return [...new Set(below.map((key) => /^[^/]+\/?/.exec(key.slice(prefix.length))![0]))].sort();
}

describe.each(backends)('PathStore on %s', (backend) => {
  const world = useWorld(backend);

  it('keeps to its stored format, both ways', async () => {
    const client = await world.connect();
    const values = { a: 'é', 'a/b/c': '', '../50%/😀': '\0', '%value/.x/\t\x7f日': 'z' };
    const stored = {
      '/a': '',
      '/a/%value': 'c3a9',
      '/a/b': '',
      '/a/b/c': '',
      '/a/b/c/%value': '',
      '/%002E%002E': '',
      '/%002E%002E/50%0025': '',
      '/%002E%002E/50%0025/%D83D%DE00': '',
      '/%002E%002E/50%0025/%D83D%DE00/%value': '00',
      '/%0025value': '',
      '/%0025value/.x': '',
      '/%0025value/.x/%0009%007F日': '',
      '/%0025value/.x/%0009%007F日/%value': '7a',
    };
    const [written, given] = ['written', 'given'].map((name) => `${world.root}/${name}`);
    for (const [key, value] of Object.entries(values)) {
      await new PathStore(client, written).put(key, value);
    }
    expect(await nodes(client, written)).toEqual(stored);

    for (const [path, hex] of Object.entries(stored)) {
      await client.create(given + path, Buffer.from(hex, 'hex'), { parents: true });
    }
    const store = new PathStore(client, given);
    for (const [key, value] of Object.entries(values)) {
      expect(await store.get(key)).toEqual(Buffer.from(value));
    }
    expect(await store.list()).toEqual(['%value/', '../', 'a', 'a/']);
  });

  it('round-trips odd segments, also at the root of a chroot', async () => {
    const store = new PathStore(await world.connect({ chroot: world.root }), '/');
    expect(await store.list()).toEqual([]);
    await Promise.all(ODD.map((segment, i) => store.put(`${segment}/${segment}`, String(i))));
    expect(await store.list()).toEqual(ODD.map((segment) => `${segment}/`).sort());
    for (const [i, segment] of ODD.entries()) {
      expect(await store.list(`${segment}/`)).toEqual([segment]);
      expect(String(await store.get(`${segment}/${segment}`))).toBe(String(i));
      await store.delete(`${segment}/${segment}`);
    }
    expect(await store.list()).toEqual([]);
  });

  it('behaves as a Map does, and keeps no node without a value below it', async () => {
    const client = await world.connect();
    const segment = fc.constantFrom('a', 'a-', '..', '%value');
    const key = fc.array(segment, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'));
    const step = fc.tuple(fc.nat(), fc.option(fc.constantFrom('', 'x', 'y'), { freq: 2 }));
    let run = 0;
    const property = fc.asyncProperty(
      fc.array(key, { minLength: 2, maxLength: 5 }),
      fc.array(step, { minLength: 5, maxLength: 15 }),
      async (keys, steps) => {
        const root = await client.create(`${world.root}/${run++}`, '', { parents: true });
        const [store, model] = [new PathStore(client, root), new Map<string, string>()];
        for (const [pick, value] of steps) {
          const key = keys[pick % keys.length];
          if (value === null) await store.delete(key).then(() => model.delete(key));
          else await store.put(key, value).then(() => model.set(key, value));
          const parent = key.replace(/[^/]+$/, '');
          const seen = await Promise.all([store.list(parent), store.list(key), store.get(key)]);
          expect([seen[0], seen[1], seen[2]?.toString()]).toEqual([
            listOf(model, parent),
            listOf(model, `${key}/`),
            model.get(key),
          ]);
        }
        const paths = Object.keys(await nodes(client, root));
        const leaves = paths.filter((path) => path.endsWith('/%value'));
        expect(leaves).toHaveLength(model.size);
        const needed = (path: string) => leaves.some((leaf) => `${leaf}/`.startsWith(`${path}/`));
        expect(paths.filter((path) => !needed(path))).toEqual([]);
        for (const key of keys) expect((await store.get(key))?.toString()).toBe(model.get(key));
      },
    );
    await fc.assert(property, { seed: 7, numRuns: backend === 'fake' ? 60 : 6 });
  });

  it.each(['a', 'a/b', 'a/b/c', 'a/x'])(
    'loses no put of %s during a delete of a/b',
    async (key) => {
      const other = new PathStore(await world.connect(), world.root);
      const { client, before } = await gated(world);
      const store = new PathStore(client, world.root);
      // A put of the same key before the first request comes before the delete, which removes it.
      for (let step = key === 'a/b' ? 1 : 0; step < 3; step++) {
        await other.put('a/b', 'old');
        const sprung = before(step, () => other.put(key, ''));
        await store.delete('a/b');
        expect([sprung(), await store.get(key)]).toEqual([true, Buffer.alloc(0)]);
        await other.delete(key);
      }
      expect(await nodes(client, world.root)).toEqual({});
    },
  );

  it('completes a put whose folders are removed ahead of any one of its requests', async () => {
    const other = new PathStore(await world.connect(), world.root);
    const { client, before } = await gated(world);
    const store = new PathStore(client, world.root);
    for (let step = 0; step < 7; step++) {
      await other.put('a/x', '');
      const sprung = before(step, () => other.delete('a/x').then(() => other.delete('a/b/none')));
      await store.put('a/b', String(step));
      expect([sprung(), String(await store.get('a/b'))]).toEqual([true, String(step)]);
      await other.delete('a/b');
    }
  });

  it('shows nothing for folders that a dead client left, or for foreign nodes', async () => {
    const client = await world.connect();
    const store = new PathStore(client, world.root);
    await store.put('a', 'value');
    await store.put('deep/m/x/y', 'value');
    for (const path of ['a/x/y', 'ghost/x', 'deep/a/x', 'deep/z/x', '%zz/%value', '%0041/%value']) {
      await client.create(`${world.root}/${path}`, '', { parents: true });
    }
    expect([await store.list(), await store.list('deep')]).toEqual([['a', 'deep/'], ['m/']]);
    await store.delete('ghost/x');
    expect(await client.exists(`${world.root}/ghost`)).toBeNull();
  });

  it('has the server remove the folders of an unfinished delete, but not the root', async () => {
    const client = await world.connect();
    await new PathStore(client, world.root).put('a/b', 'value');
    await client.delete(`${world.root}/a/b/%value`);
    await until(async () => (await client.children(world.root)).length === 0);
  });

  it.each(['loseReply', 'loseRequest'] as const)('puts and deletes past %s', async (fault) => {
    const client = await world.connect();
    const store = new PathStore(client, world.root);
    await store.put('a', 'first');
    const faults = world.faults(client);
    await Promise.all([faults[fault]({ op: 'create', path: /b$/ }), store.put('a/b', 'value')]);
    expect(String(await store.get('a/b'))).toBe('value');
    await Promise.all([faults[fault]({ op: 'delete' }), store.delete('a/b')]);
    expect(Object.keys(await nodes(client, world.root))).toEqual(['/a', '/a/%value']);
  });

  it('lists many keys with a bound on requests, and works on in a new session', async () => {
    const keys = Array.from({ length: 200 }, (_, i) => `k${i}`);
    const writer = await world.connect();
    await Promise.all(keys.map((key) => new PathStore(writer, world.root).put(key, '')));
    const { client, load } = await gated(world);
    const store = new PathStore(client, world.root);
    expect(await store.list()).toEqual(keys.sort());
    expect([work(world, client).length, load.peak]).toEqual([201, 128]);
    await world.faults(client).expire();
    expect(await store.get('k7')).toEqual(Buffer.alloc(0));
    world.faults(client).partition();
    await expect(store.list('', { timeout: 30 })).rejects.toMatchObject(code('TIMEOUT'));
  });

  it('refuses bad keys, values and roots before it sends anything', async () => {
    const client = await world.connect();
    const store = new PathStore(client, world.root);
    const bad = code('BAD_ARGUMENTS');
    for (const key of ['', '/', '/a', 'a/', 'a//b', 5, undefined] as string[]) {
      await expect(store.put(key, 'x')).rejects.toMatchObject(bad);
      await expect(store.get(key)).rejects.toMatchObject(bad);
      await expect(store.delete(key)).rejects.toMatchObject(bad);
    }
    await expect(store.list('a//')).rejects.toMatchObject(bad);
    await expect(store.put('a', {} as never)).rejects.toMatchObject(bad);
    await expect(store.put('a', Buffer.alloc(2 ** 20))).rejects.toMatchObject(code('TOO_LARGE'));
    for (const root of ['/', '/zookeeper'])
      expect(() => new PathStore(client, root)).toThrow(/own/);
    expect(() => new PathStore(client, 'store')).toThrow(/INVALID_PATH/);
    expect(work(world, client)).toEqual([]);
  });
});

it('escapes exactly the documented code units, and reads every one back', () => {
  const escaped: [from: number, to: number][] = [];
  for (let unit = 0; unit <= 0xffff; unit++) {
    const segment = `x${String.fromCharCode(unit)}`;
    const name = encodeSegment(segment);
    if (decodeName(name) !== segment) throw new Error(`Code unit ${unit} did not round-trip`);
    if (name === segment) continue;
    if (escaped.at(-1)?.[1] === unit - 1) escaped.at(-1)![1] = unit;
    else escaped.push([unit, unit]);
  }
  expect(escaped).toEqual([
    [0, 0x1f],
    [0x25, 0x25],
    [0x7f, 0x9f],
    [0xd800, 0xf8ff],
    [0xfff0, 0xffff],
  ]);
});
