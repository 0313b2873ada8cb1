import { TreeCache } from '@zk-docent/recipes';
import { useWorld } from '#support';

const world = useWorld('fake');

test('a borrowed, misspelt or misplaced option is refused with the right one', async () => {
  const client = await world.connect();
  const make = (options?) => new TreeCache(client, world.root, options);
  expect(() => make({ maxDepth: 1 })).toThrow(/^BAD_ARGUMENTS.*use depth/);
  expect(() => make({ timeout: 50 })).toThrow(/^BAD_ARGUMENTS.*start/);
  const cache = make();
  await expect(cache.start({ timeoutMs: 50 } as never)).rejects.toThrow(/use timeout/);
  await expect(cache.start(AbortSignal.timeout(50) as never)).rejects.toThrow(/\{ signal \}/);
  await cache.start();
});
