import { Acl, Perms } from '@zk-docent/core';
import { GroupMember, PersistentNode, ServiceDiscovery } from '@zk-docent/recipes';
import { backends, until, useWorld } from '#support';

describe.each(backends)('removing what was registered, on %s', (backend) => {
  const world = useWorld(backend);
  const key = { name: 's', id: 'a' };
  let client, other, discovery, folder, warnings;
  beforeEach(async () => {
    warnings = [];
    const quiet = () => undefined;
    const warn = (_, message) => warnings.push(message);
    const logger = { debug: quiet, info: quiet, error: quiet, warn };
    [client, other] = await Promise.all([world.connect({ logger }), world.connect()]);
    discovery = new ServiceDiscovery(client, world.root);
    folder = `${world.root}/s`;
    await other.create(folder, '', { parents: true });
  });

  const present = () => other.children(folder);
  const allow = (perms) => other.setAcl(folder, [{ ...Acl.open()[0], perms }]);
  const forbidDeletes = () => allow(Perms.ALL & ~Perms.DELETE);
  async function outage() {
    client.once('state', () => world.faults(client).partition());
    world.faults(client).cut();
    await until(() => client.state === 'suspended');
  }

  test.each(['DYNAMIC', 'DYNAMIC_SEQUENTIAL', 'STATIC', 'PERMANENT'])(
    'unregister removes a %s instance for good, and may be repeated',
    async (serviceType) => {
      await discovery.register({ ...key, serviceType });
      await discovery.register({ ...key, id: 'b' });
      await discovery.unregister(key);
      expect(await present()).toEqual(['b']);
      await discovery.unregister(key);
      await expect(discovery.update(key)).rejects.toThrow(/not registered/);
      expect(await present()).toEqual(['b']);
    },
  );

  test("unregister removes another's permanent instance, but not its ephemeral one", async () => {
    const theirs = new ServiceDiscovery(other, world.root);
    await theirs.register(key);
    await other.create(`${folder}/p`, '{}');
    await other.set(`${folder}/p`, '{}');
    await discovery.unregister(key);
    await discovery.unregister({ ...key, id: 'p' });
    expect(await present()).toEqual(['a']);
  });

  describe.each([
    [
      'unregister of a permanent instance',
      'PERMANENT',
      (options) => discovery.unregister(key, options),
    ],
    [
      'unregister of a dynamic instance',
      'DYNAMIC',
      (options) => discovery.unregister(key, options),
    ],
    [
      "unregister of another's instance",
      'foreign',
      (options) => discovery.unregister(key, options),
    ],
    ["a discovery's close", 'PERMANENT', (options) => discovery.close(options)],
    ["a node's close", 'node', (options, node) => node.close(options)],
    ["a group member's close", 'member', (options, member) => member.close(options)],
  ])('%s', (_, kind, remove) => {
    let subject;
    beforeEach(async () => {
      if (kind === 'foreign') return void (await other.create(`${folder}/a`));
      if (kind === 'node')
        subject = new PersistentNode(client, `${folder}/a`, { mode: 'persistent' });
      else if (kind === 'member') subject = new GroupMember(client, folder, { id: 'a' });
      else return void (await discovery.register({ ...key, serviceType: kind }));
      await subject.start();
    });

    test('waits through an outage until its deadline', async () => {
      await outage();
      await expect(remove({ timeout: 30 }, subject)).rejects.toMatchObject({ code: 'TIMEOUT' });
      const removing = remove({ timeout: 20_000 }, subject).then(present);
      world.faults(client).heal();
      expect(await removing).toEqual([]);
    });

    test('rejects when it is refused, and can be tried again', async () => {
      await forbidDeletes();
      await expect(remove({ timeout: 20_000 }, subject)).rejects.toMatchObject({ code: 'NO_AUTH' });
      await allow(Perms.ALL);
      await remove({ timeout: 20_000 }, subject);
      expect(await present()).toEqual([]);
    });
  });

  test('a plain close waits for a permanent instance during a short cut', async () => {
    await discovery.register({ ...key, serviceType: 'PERMANENT' });
    await outage();
    let closed = false;
    const closing = discovery.close().then(() => (closed = true));
    await present();
    expect(closed).toBe(false);
    world.faults(client).heal();
    await closing;
    await until(async () => (await present()).length === 0);
  });

  test('a permanent instance that outlives its client is reported', async () => {
    await discovery.register({ ...key, serviceType: 'PERMANENT' });
    await outage();
    const outcome = discovery.unregister(key).catch(({ code }) => code);
    await client.close();
    expect(await outcome).toBe('CLOSED');
    expect(warnings).toContainEqual(expect.stringMatching(/may still be there/));
  });

  test('a plain close never rejects, whatever a listener is given', async () => {
    await discovery.register({ ...key, serviceType: 'PERMANENT' });
    await forbidDeletes();
    const results = [[1, 2], Buffer.from('bye'), new Map()];
    for (const given of [...results, undefined, 'SIGTERM', 0, new Event('abort')]) {
      await discovery.close(given);
    }
    expect(warnings).toEqual(['could not remove a node']);
  });

  test('an earlier unregister does not take a new registration with it', async () => {
    const instance = { ...key, serviceType: 'PERMANENT', registrationTimeUTC: 1 };
    await discovery.register(instance);
    await Promise.all([discovery.unregister(key), discovery.register(instance)]);
    await client.close();
    expect(await present()).toEqual(['a']);
  });

  test('an instance that could not be removed can be registered again', async () => {
    await discovery.register({ ...key, port: 1 });
    await forbidDeletes();
    await expect(discovery.unregister(key)).rejects.toMatchObject({ code: 'NO_AUTH' });
    await discovery.register({ ...key, port: 2 });
    expect(await discovery.query('s')).toMatchObject([{ port: 2 }]);
    await allow(Perms.ALL);
    await discovery.unregister(key);
    expect(await present()).toEqual([]);
  });

  test('an update rejects in an outage, and when it is refused', async () => {
    await discovery.register(key);
    await other.setAcl(`${folder}/a`, [{ ...Acl.open()[0], perms: Perms.READ }]);
    await expect(discovery.update({ ...key, port: 1 })).rejects.toMatchObject({ code: 'NO_AUTH' });
    await outage();
    const updating = discovery.update({ ...key, port: 2 }, { timeout: 30 });
    await expect(updating).rejects.toMatchObject({ code: 'TIMEOUT' });
  });
});
