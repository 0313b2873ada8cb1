import { backends, until, useWorld } from '#support';
import { coreOf } from '../src/core';

describe.each(backends)('many listeners on one path, on %s', (backend) => {
  const world = useWorld(backend);

  test('are set again in a new session by one read, and each is told once', async () => {
    const [client, other] = await Promise.all([world.connect(), world.connect()]);
    const { root } = world;
    await other.create(root);
    const told = Array.from({ length: 300 }, () => 0);
    await Promise.all(told.map((_, at) => client.get(root, { watch: () => told[at]++ })));
    const [sent, session] = [world.requests(client).length, client.sessionId];
    await world.faults(client).expire();
    await until(() => client.sessionId !== session);
    await other.set(root, 'x');
    await until(() => told.every((count) => count === 1));
    const later = world.requests(client).slice(sent);
    expect(later.filter(({ op }) => op === 'get')).toHaveLength(1);
    expect(coreOf(client).watches.size).toBe(0);
  });

  if (!world.capabilities.persistentWatches) return;

  test('share one watch on the server, which goes with the last of them', async () => {
    const client = await world.connect();
    const watchers = Array.from({ length: 100 }, () => {
      return client.watch(world.root, { recursive: true });
    });
    await Promise.all(watchers.map(({ ready }) => ready));
    await Promise.all(watchers.map((watcher) => watcher.close()));
    const ops = world.requests(client).map(({ op }) => op);
    expect(ops.filter((op) => /Watch/.test(op))).toEqual(['addWatch', 'removeWatches']);
  });
});
