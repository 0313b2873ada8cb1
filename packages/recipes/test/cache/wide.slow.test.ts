import { TreeCache } from '@zk-docent/recipes';
import { backends, useWorld } from '#support';

describe.each(backends)('a wide TreeCache on %s', (backend) => {
  const world = useWorld(backend);

  test('loads more than 65,536 children, with at most two reads for each', async () => {
    const client = await world.connect();
    const inBatches = async (call) => {
      for (let batch = 0; batch < 66; batch++) {
        const paths = Array.from({ length: 1000 }, (_, at) => `${world.root}/${batch * 1000 + at}`);
        await Promise.all(paths.map(call));
      }
    };
    await client.create(world.root);
    await inBatches((path) => client.create(path));
    const sent = world.requests(client).length;
    const cache = new TreeCache(client, world.root);
    await cache.start();
    expect(cache.children().size).toBe(66_000);
    const reads = world
      .requests(client)
      .slice(sent)
      .filter((request) => 'watch' in request);
    expect(reads.length).toBeLessThanOrEqual(2 * cache.size);
    await cache.close();
    await inBatches((path) => client.delete(path));
  }, 240_000);
});
