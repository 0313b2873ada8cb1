import { backends, until, useWorld } from '#support';

describe.each(backends)('the %s world', (backend) => {
  const world = useWorld(backend);

  test('expires a session at once, also behind a partition', async () => {
    const [owner, observer] = [await world.connect(), await world.connect()];
    await owner.create(world.root, '', { mode: 'ephemeral' });
    const session = owner.sessionId;
    world.faults(owner).partition();
    await world.faults(owner).expire();
    expect(await observer.exists(world.root)).toBeNull();
    world.faults(owner).heal();
    await until(() => owner.sessionId && owner.sessionId !== session);
  });

  test('lets a client whose session it expired open a new one', async () => {
    const client = await world.connect();
    const session = client.sessionId;
    await world.faults(client).expire();
    await until(() => client.sessionId && client.sessionId !== session);
    expect(await client.exists(world.root)).toBeNull();
  });

  test('loses the reply to a request that was applied, and records the request', async () => {
    const [writer, observer] = [await world.connect(), await world.connect()];
    const lost = world.faults(writer).loseReply({ op: 'create', path: world.root });
    const settled = Promise.allSettled([writer.create(world.root)]);
    await lost;
    expect(await observer.exists(world.root)).not.toBeNull();
    expect(world.requests(writer)).toContainEqual(expect.objectContaining({ op: 'create' }));
    await settled;
  });

  test("counts one session's watches, and records their events", async () => {
    const [watcher, writer] = [await world.connect(), await world.connect()];
    await watcher.exists(world.root, { watch: () => undefined });
    expect([await world.watchCount(watcher), await world.watchCount(writer)]).toEqual([1, 0]);
    await writer.create(world.root);
    await until(() => world.events(watcher).length);
    expect(world.events(watcher)).toEqual([{ type: 'created', path: world.root }]);
    expect(await world.watchCount(watcher)).toBe(0);
  });
});
