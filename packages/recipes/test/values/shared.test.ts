import { backends, until, useWorld } from '#support';
import { SharedCount, SharedValue } from 'zk-docent';

describe.each(backends)('shared values on %s', (backend) => {
  const world = useWorld(backend);

  async function count(initial = 0) {
    const client = await world.connect();
    const shared = new SharedCount(client, `${world.root}/n`, { initial });
    await shared.start();
    return { client, shared };
  }

  test('the first to start seeds the node, and the others follow its changes', async () => {
    const [{ shared: a, client }, { shared: b }] = [await count(3), await count(9)];
    const changes = [];
    b.on('changed', (value) => changes.push(value));
    expect([a.value, b.value]).toEqual([3, 3]);
    await a.set(-2);
    expect(a.value).toBe(-2);
    await until(() => b.value === -2);
    expect(changes).toEqual([-2]);
    expect((await client.get(a.path)).data.toString('hex')).toBe('fffffffe');
  });

  test('a stale version is refused, and the copy is then fresh for the next try', async () => {
    const [{ shared: a }, { shared: b }] = [await count(), await count()];
    const { version } = b;
    await a.set(1, { version });
    await expect(b.set(2, { version })).rejects.toMatchObject({ code: 'BAD_VERSION' });
    await b.set(b.value + 1, { version: b.version });
    expect(b.value).toBe(2);
  });

  test('it follows a node made again at the same version while its session was lost', async () => {
    const { shared, client } = await count(1);
    const other = await world.connect();
    world.faults(client).partition();
    await world.faults(client).expire();
    await other.delete(shared.path);
    await other.create(shared.path, Buffer.from([0, 0, 0, 7]));
    world.faults(client).heal();
    await until(() => shared.value === 7);
    expect(shared.version).toBe(0);
  });

  test('a deleted node keeps its last value, and a set makes it again', async () => {
    const { shared, client } = await count(4);
    await client.delete(shared.path);
    expect(shared.value).toBe(4);
    await shared.set(5);
    expect((await client.get(shared.path)).data.readInt32BE()).toBe(5);
  });

  test('data of the wrong length is reported, and the next good value still arrives', async () => {
    const { shared, client } = await count(4);
    const errors = [];
    shared.on('unreadable', ({ code, path }) => errors.push([code, path]));
    await client.set(shared.path, 'wrong');
    await until(() => errors.length > 0);
    expect([errors[0], shared.value]).toEqual([['BAD_DATA', shared.path], 4]);
    await expect(new SharedCount(client, shared.path).start()).rejects.toMatchObject({
      code: 'BAD_DATA',
    });
    await client.set(shared.path, Buffer.from([0, 0, 0, 6]));
    await until(() => shared.value === 6);
  });

  test('bytes are kept as they are, whatever the caller does to its buffers', async () => {
    const client = await world.connect();
    const shared = new SharedValue(client, world.root, { initial: 'seed' });
    await shared.start();
    shared.value.fill(0);
    expect(String(shared.value)).toBe('seed');
    await shared.set(new Uint8Array([0, 255]));
    expect([...shared.value]).toEqual([0, 255]);
    expect([...(await client.get(world.root)).data]).toEqual([0, 255]);
  });

  test('misuse gets a clear error', async () => {
    const { shared, client } = await count();
    expect(() => new SharedCount(client, world.root).value).toThrow(/await start\(\)/);
    await expect(shared.start()).rejects.toThrow(/started already/);
    await expect(shared.set(2 ** 31)).rejects.toMatchObject({ code: 'BAD_ARGUMENTS' });
    await shared.close();
    await expect(shared.set(1)).rejects.toMatchObject({ code: 'CLOSED' });
  });
});

describe('a shared value whose version wraps', () => {
  const world = useWorld('fake');

  test('goes on following, and never makes a conditional set unconditional', async () => {
    const client = await world.connect();
    const shared = new SharedValue(client, world.root);
    await shared.start();
    world.fake.setVersion(world.root, -2);
    await client.set(world.root, 'wrapped');
    await until(() => String(shared.value) === 'wrapped');
    await expect(shared.set('x', { version: shared.version })).rejects.toThrow(/wrapped/);
  });
});
