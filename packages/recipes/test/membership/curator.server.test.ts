import { GroupMember, ServiceDiscovery } from '@zk-docent/recipes';
import { realBackends, until, useWorld } from '#support';
import { startCurator } from '../../../../test/peers';

let curator;
beforeAll(async () => void (curator = await startCurator(process.env.DOCENT_TEST_SERVER)), 180_000);
afterAll(() => curator?.close());

describe.each(realBackends)('beside Curator on %s', (backend) => {
  const world = useWorld(backend);

  test('each side reads the instances of the other', async () => {
    const java = await curator.discovery(world.root);
    const discovery = new ServiceDiscovery(await world.connect(), world.root);
    const watch = await discovery.watch('java');
    const uriSpec = '{scheme}://{address}:{port}';
    await java.register({ name: 'java', id: 'j', port: 80, payload: { a: [1] }, uriSpec });
    const instance = await until(() => watch.pick());
    expect(instance).toMatchObject({ id: 'j', address: '127.0.0.1', port: 80 });
    expect(await discovery.query('java')).toEqual([instance]);
    await discovery.register({ ...instance, name: 'node', id: 'a' });
    await discovery.register({ name: 'node', id: 'b', serviceType: 'DYNAMIC_SEQUENTIAL' });
    await discovery.update({ name: 'node', id: 'b', enabled: false, extra: { zone: 1 } });
    expect((await java.query('node')).sort((a, b) => a.id.localeCompare(b.id))).toMatchObject([
      { id: 'a', payload: { a: [1] }, uri: 'http://127.0.0.1:80' },
      { id: 'b', enabled: false, serviceType: 'DYNAMIC_SEQUENTIAL' },
    ]);
    expect(await discovery.names()).toEqual(['java', 'node']);
    await discovery.unregister({ name: 'node', id: 'b' });
    await java.register({ name: 'node', id: 'p', serviceType: 'PERMANENT' });
    await discovery.unregister({ name: 'node', id: 'p' });
    expect(await java.query('node')).toMatchObject([{ id: 'a' }]);
    await java.close();
    await until(() => !watch.pick());
  });

  test('each side sees the group members of the other', async () => {
    const java = await curator.groupMember(world.root, { id: 'java', data: 'j' });
    const member = new GroupMember(await world.connect(), world.root, { id: 'node', data: 'n' });
    await member.start();
    await until(() => String(member.members().get('java')) === 'j');
    await until(async () => String((await java.members()).node) === 'n');
    await member.close();
    await until(async () => !(await java.members()).node);
    await java.close();
  });
});
