import { ServiceDiscovery } from '@zk-docent/recipes';
import { backends, until, useWorld } from '#support';

describe.each(backends)('finding services on %s', (backend) => {
  const world = useWorld(backend);
  let client, discovery;
  beforeEach(async () => {
    client = await world.connect();
    discovery = new ServiceDiscovery(client, world.root);
  });
  const register = (ids, name = 's') =>
    Promise.all([...ids].map((id) => discovery.register({ name, id })));
  const picks = (watch, length) => Array.from({ length }, () => watch.pick()?.id).join('');

  test('names lists the services in order, and none under a missing path', async () => {
    expect(await discovery.names()).toEqual([]);
    expect(await client.exists(world.root)).toBeNull();
    for (const name of ['mail', 'billing', 'search']) await register('ab', name);
    expect(await discovery.names()).toEqual(['billing', 'mail', 'search']);
    await discovery.close();
    await expect(discovery.names()).rejects.toMatchObject({ code: 'CLOSED' });
  });

  test('new round-robin watches start at different instances, and keep the order', async () => {
    await register('abcd');
    const watches = await Promise.all(Array.from({ length: 20 }, () => discovery.watch('s')));
    const rounds = watches.map((watch) => picks(watch, 4));
    for (const round of rounds) expect('abcdabc').toContain(round);
    expect(new Set(rounds).size).toBeGreaterThan(1);
  });

  test.each(['round-robin', 'random', 'sticky'])(
    'a filter keeps %s from an instance that Spring has marked out of service',
    async (strategy) => {
      const payload = (status) => ({
        '@class': 'org.springframework.cloud.zookeeper.discovery.ZookeeperInstance',
        metadata: { instance_status: status },
      });
      const mark = (id, status) => discovery.update({ name: 's', id, payload: payload(status) });
      const filter = (each) => each.payload?.metadata.instance_status !== 'OUT_OF_SERVICE';
      await register('abc');
      await mark('a', 'OUT_OF_SERVICE');
      await mark('b', 'UP');
      const watch = await discovery.watch('s', { strategy, filter });
      expect(picks(watch, 40)).toMatch(/^[bc]{40}$/);
      expect(watch.instances()).toHaveLength(3);
      await Promise.all([mark('b', 'OUT_OF_SERVICE'), mark('c', 'OUT_OF_SERVICE')]);
      await until(() => !watch.pick());
      await mark('a', 'UP');
      await until(() => watch.pick()?.id === 'a');
    },
  );

  test('a filter is asked at each pick, and must answer at once', async () => {
    await register('abc');
    let banned = 'a';
    const watch = await discovery.watch('s', { filter: ({ id }) => id !== banned });
    expect(picks(watch, 4)).toMatch(/^(bcbc|cbcb)$/);
    banned = 'b';
    expect(picks(watch, 4)).toMatch(/^(acac|caca)$/);
    const late = await discovery.watch('s', { filter: async () => false });
    expect(() => late.pick()).toThrow(/not a promise/);
    await expect(discovery.watch('s', { filter: 'UP' })).rejects.toThrow(/filter must be/);
  });

  test('JSON that is no instance is unreadable, but a bare address is one', async () => {
    const skipped = [];
    discovery.on('unreadable', ({ code }) => skipped.push(code));
    const records = ['{"hello":1}', '{}', '{"name":"s","port":1}', '{"address":"h"}'];
    for (const [at, record] of records.entries()) {
      await client.create(`${world.root}/s/${at}`, record, { parents: true });
    }
    expect(await discovery.query('s')).toMatchObject([{ address: 'h' }]);
    expect((await discovery.watch('s')).instances()).toMatchObject([{ address: 'h' }]);
    expect(skipped).toEqual(Array(6).fill('BAD_DATA'));
  });
});

describe('the requests of service discovery', () => {
  const world = useWorld('fake');

  test('are no more for each instance at ten times the size', async () => {
    const cost = async (size) => {
      const client = await world.connect();
      const discovery = new ServiceDiscovery(client, `${world.root}/${size}`);
      await discovery.watch('s');
      await Promise.all(Array.from({ length: size }, () => discovery.register({ name: 's' })));
      expect(await discovery.query('s')).toHaveLength(size);
      await discovery.close({ timeout: 20_000 });
      return world.requests(client).length / size;
    };
    expect(await cost(300)).toBeLessThan((await cost(30)) * 1.2);
  });
});
