import { useWorld } from '#support';
import { ensurePath, PathStore, pruneEmptyParents, upsert } from '@zk-docent/recipes';
import { code, work } from '../trees/rig';

const world = useWorld('fake');
const keyOf = (levels: number) => Array(levels).fill('a').join('/');

it('refuses a key or path of 10,000 segments without sending its ancestors', async () => {
  const client = await world.connect();
  const store = new PathStore(client, world.root);
  const path = `${world.root}/${keyOf(10_000)}`;
  for (const write of [
    () => store.put(keyOf(10_000), 'x'),
    () => client.create(path, '', { parents: true }),
    () => client.transaction([{ op: 'create', path }]),
    () => ensurePath(client, path),
    () => upsert(client, path, 'x'),
  ]) {
    await expect(write()).rejects.toMatchObject(code('INVALID_PATH', /3000 levels/));
  }
  expect(work(world, client).length).toBeLessThan(10);
});

it.each([1000, 10_000])('deletes a missing key of %i segments in few requests', async (levels) => {
  const client = await world.connect();
  const store = new PathStore(client, world.root);
  await store.put('a/kept', 'x');
  // What a put that died half way leaves.
  await ensurePath(client, `${world.root}/${keyOf(3)}`);
  const before = work(world, client).length;
  await store.delete(keyOf(levels));
  expect(work(world, client).length - before).toBeLessThan(25);
  expect(await client.children(`${world.root}/a`)).toEqual(['kept']);
});

it.each([1000, 10_000])('prunes above %i missing levels in few requests', async (levels) => {
  const client = await world.connect();
  await ensurePath(client, `${world.root}/${keyOf(3)}`);
  const before = work(world, client).length;
  const path = `${world.root}/${keyOf(levels)}`;
  expect(await pruneEmptyParents(client, path, { upTo: world.root })).toBe(3);
  expect(work(world, client).length - before).toBeLessThan(35);
  expect(await client.children(world.root)).toEqual([]);
});
