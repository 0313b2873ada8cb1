import fc from 'fast-check';
import { glob, walk, type WalkEntry } from '@zk-docent/recipes';
import { backends, useWorld } from '#support';
import { matcherOf } from '../../src/trees/pattern';
import { code, fullTree, gated, plant, work } from './rig';

async function all(entries: AsyncIterable<WalkEntry>) {
  const found = [];
  for await (const entry of entries) found.push(entry);
  return found;
}

describe.each(backends)('reading trees on %s', (backend) => {
  const world = useWorld(backend);

  async function small() {
    const client = await world.connect({ chroot: world.root });
    for (const path of ['/web-2', '/web-1', '/db', '/web-1/port', '/db/port', '/db/port/x']) {
      await client.create(path, path);
    }
    return client;
  }

  it('walks level by level with siblings sorted, down to a depth, with data if asked', async () => {
    const client = await small();
    const entries = await all(walk(client, '/'));
    expect(entries.map(({ path, depth }) => `${depth}${path}`).join(' ')).toBe(
      '0/ 1/db 1/web-1 1/web-2 2/db/port 2/web-1/port 3/db/port/x',
    );
    expect(entries[1]).toEqual({ path: '/db', depth: 1, stat: await client.exists('/db') });
    expect(await all(walk(client, '/db', { depth: 0 }))).toEqual([{ ...entries[1], depth: 0 }]);
    const withData = await all(walk(client, '/db', { depth: 1, data: true }));
    expect(withData.map(({ data }) => String(data))).toEqual(['/db', '/db/port']);
  });

  it('skips a node that goes during a walk, but not a missing start', async () => {
    const client = await small();
    const seen = [];
    for await (const { path } of walk(client, '/db')) {
      if (seen.push(path) > 1) continue;
      await client.delete('/db/port/x');
      await client.delete('/db/port');
    }
    expect(seen).toEqual(['/db']);
    await expect(all(walk(client, '/none'))).rejects.toMatchObject(code('NO_NODE'));
  });

  it('ends a walk on abort, though answers are at hand', async () => {
    const client = await small();
    const stop = new AbortController();
    const entries = walk(client, '/', { signal: stop.signal });
    await entries.next();
    await entries.next();
    await client.sync();
    stop.abort('enough');
    await expect(entries.next()).rejects.toBe('enough');
  });

  it('pipelines a walk and a glob with a bound, and goes on after a lost reply', async () => {
    const paths = fullTree(world.root, 300, 1).flatMap((path) => [path, `${path}/leaf`]);
    await plant(await world.connect(), paths);
    const { client, load } = await gated(world);
    const walked = async () => (await all(walk(client, world.root))).map(({ path }) => path).sort();
    expect(await walked()).toEqual(paths.sort());
    expect([work(world, client).length, load.peak]).toEqual([paths.length, 128]);
    load.peak = 0;
    expect(await glob(client, `${world.root}/*/leaf`)).toHaveLength(300);
    expect(load.peak).toBe(128);
    const lost = world.faults(client).loseReply({ op: 'children', path: `${world.root}/n200` });
    expect(await Promise.all([walked(), lost])).toEqual([paths, undefined]);
  });

  it('globs whole and partial segments, and literal paths', async () => {
    const client = await small();
    const expected = {
      '/*': ['/db', '/web-1', '/web-2'],
      '/*/port': ['/db/port', '/web-1/port'],
      '/web-*/*': ['/web-1/port'],
      '/*/*/*': ['/db/port/x'],
      '/db/port': ['/db/port'],
      '/': ['/'],
      '/none/*': [],
      '/none': [],
      '/web.1*': [],
    };
    for (const [pattern, paths] of Object.entries(expected)) {
      expect([pattern, await glob(client, pattern)]).toEqual([pattern, paths]);
    }
  });

  it('refuses bad arguments before it sends anything', async () => {
    const client = await world.connect();
    await expect(glob(client, '/a/**')).rejects.toMatchObject(code('BAD_ARGUMENTS', /walk/));
    await expect(glob(client, 'a/*')).rejects.toMatchObject(code('INVALID_PATH'));
    await expect(all(walk(client, '/', { depth: -1 }))).rejects.toMatchObject(
      code('BAD_ARGUMENTS'),
    );
    expect(work(world, client)).toEqual([]);
  });
});

it('matches a segment as the regular expression for it does', () => {
  const text = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
  fc.assert(
    fc.property(text('a', 'b', '*'), text('a', 'b'), (segment, name) => {
      const expression = new RegExp(`^${segment.replaceAll('*', '.*')}$`);
      expect(matcherOf(segment)(name)).toBe(expression.test(name));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
