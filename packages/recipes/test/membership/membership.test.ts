import { Acl } from '@zk-docent/core';
import { coreOf } from '../../../core/src/core';
import { GroupMember, PersistentNode, ServiceDiscovery } from '@zk-docent/recipes';
import { backends, until, useWorld } from '#support';

describe.each(backends)('membership on %s', (backend) => {
  const world = useWorld(backend);
  let client, other, root, path;
  beforeEach(async () => {
    [client, other, root] = [await world.connect(), await world.connect(), world.root];
    path = `${root}/n`;
    await other.create(root);
  });
  const owned = (at, by = client) =>
    until(async () => (await other.exists(at))?.ephemeralOwner === by.sessionId);

  test.each(['ephemeral', 'ephemeral-sequential', 'persistent', 'persistent-sequential'])(
    'one %s node outlasts a lost reply, a delete and an expiry, and goes at close',
    async (mode) => {
      const lost = world.faults(client).loseReply({ op: 'create' });
      const node = new PersistentNode(client, path, { data: 'a', mode });
      await Promise.all([node.start(), lost]);
      await other.delete(node.path);
      await until(() => other.exists(node.path));
      await world.faults(client).expire();
      await node.setData('b');
      expect(String((await other.get(node.path)).data)).toBe('b');
      expect(await other.children(root)).toHaveLength(1);
      await node.close();
      expect(await other.children(root)).toEqual([]);
    },
  );

  test('takes its node over from its own abandoned session', async () => {
    await new PersistentNode(client, path).start();
    const first = client.sessionId;
    const { session, link } = coreOf(client).connector;
    session.answeredAt = -Infinity;
    link.end({ code: 'CONNECTION_LOSS' });
    await until(() => client.sessionId !== first);
    await owned(path);
    expect(world.requests(client).some(({ op }) => op === 'delete')).toBe(true);
  });

  test('waits for a live owner of its path without writing', async () => {
    const first = new PersistentNode(other, path);
    await first.start();
    const once = new PersistentNode(client, path).start({ timeout: 0 });
    await expect(once).rejects.toMatchObject({ code: 'TIMEOUT' });
    const second = new PersistentNode(client, path);
    const starting = second.start();
    await new Promise((resolve) => second.once('blocked', resolve));
    expect(world.requests(client).filter(({ op }) => /create|set|delete/.test(op))).toEqual([]);
    await first.close();
    await starting;
    await owned(path);
  });

  test('leaves no node when closed while its create is in doubt', async () => {
    const lost = world.faults(client).loseReply({ op: 'create' });
    const node = new PersistentNode(client, path, { mode: 'ephemeral-sequential' });
    const starting = node.start().catch(() => undefined);
    await lost;
    await Promise.all([node.close(), starting]);
    await until(async () => (await other.exists(root)).cversion === 2);
    expect(await other.children(root)).toEqual([]);
  });

  test('takes a new name after a create that an observer may yet deliver', async () => {
    coreOf(client).connector.session.relayed = true;
    const lost = world.faults(client).loseRequest({ op: 'create' });
    const node = new PersistentNode(client, path, { mode: 'ephemeral-sequential' });
    await Promise.all([node.start(), lost]);
    const creates = world.requests(client).filter(({ op }) => op === 'create');
    expect(new Set(creates.map((each) => each.path)).size).toBe(2);
    expect(await other.children(root)).toHaveLength(1);
  });

  test('a start that may not write an existing node leaves that node alone', async () => {
    await other.create(path, 'theirs');
    await other.setAcl(path, [{ ...Acl.open()[0], perms: 1 }]);
    const node = new PersistentNode(client, path, { mode: 'persistent', data: 'ours' });
    await expect(node.start()).rejects.toMatchObject({ code: 'NO_AUTH' });
    await node.close();
    expect(String((await other.get(path)).data)).toBe('theirs');
  });

  test('touches a TTL node, which expires after close', async () => {
    const node = new PersistentNode(client, path, { ttl: 300 });
    await node.start();
    await until(async () => (await other.exists(`${path}/touch`))?.version >= 3);
    await node.close();
    await until(async () => !(await other.exists(path)));
  });

  test('rejects a pending start when the client closes', async () => {
    await other.create(path, '', { mode: 'ephemeral' });
    const starting = new GroupMember(client, root, { id: 'n' }).start().catch(({ code }) => code);
    await client.close();
    expect(await starting).toBe('CLOSED');
  });

  test('group members see each other, also after a lost session', async () => {
    const [a, b] = [new GroupMember(client, root, { id: 'a' }), new GroupMember(other, root)];
    await a.start();
    await b.start();
    await world.faults(client).expire();
    await a.setData('back');
    await until(() => String(b.members().get('a')) === 'back' && a.members().has(b.id));
    const left = new Promise((resolve) => a.once('left', resolve));
    await b.close();
    expect(await left).toBe(b.id);
    expect([...a.members().keys()]).toEqual(['a']);
  });

  test('discovery skips a bad record, picks enabled instances, and registers again', async () => {
    const [own, theirs] = [new ServiceDiscovery(client, root), new ServiceDiscovery(other, root)];
    const skipped = [];
    theirs.on('unreadable', ({ code }) => skipped.push(code));
    for (const id of 'abc') await own.register({ name: 's', id, enabled: id !== 'c' });
    await other.create(`${root}/s/bad`, '{');
    expect((await theirs.query('s')).map(({ id }) => id)).toEqual(['a', 'b', 'c']);
    expect(skipped).toEqual(['BAD_DATA']);
    const picks = (watch, length) => Array.from({ length }, () => watch.pick().id).join('');
    expect(picks(await theirs.watch('s'), 4)).toMatch(/^(abab|baba)$/);
    expect(picks(await theirs.watch('s', { strategy: 'random' }), 80)).toMatch(
      /^(?=.*a)(?=.*b)[ab]+$/,
    );
    const sticky = await theirs.watch('s', { strategy: 'sticky' });
    const { id } = sticky.pick();
    expect(picks(sticky, 20)).toBe(id.repeat(20));
    await own.update({ name: 's', id, enabled: false });
    await until(() => sticky.pick().id !== id);
    const first = client.sessionId;
    await world.faults(client).expire();
    await until(() => client.sessionId !== first);
    await owned(`${root}/s/a`);
    await until(() => sticky.instances().length === 3);
    await own.close();
    await until(() => sticky.instances().length === 0);
  });

  test('discovery writes literal records, and keeps what it does not know', async () => {
    const discovery = new ServiceDiscovery(client, root);
    const stored = async (id) => String((await other.get(`${root}/s/${id}`)).data);
    await discovery.register({ name: 's', id: 'a', port: 80, registrationTimeUTC: 5 });
    expect(await stored('a')).toBe(
      '{"name":"s","id":"a","address":null,"port":80,"sslPort":null,"payload":null,"registrationTimeUTC":5,"serviceType":"DYNAMIC","uriSpec":null}',
    );
    const record =
      '{"name":"s","id":"b","address":"h","port":1,"sslPort":2,"payload":{"@class":"x.Y","n":9007199254740993,"s":"\\",}"},"registrationTimeUTC":7,"serviceType":"STATIC","uriSpec":{"parts":[{"value":"scheme","variable":true}]},"enabled":false,"zone":[1.0],"__proto__":{}}';
    await other.create(`${root}/s/b`, record);
    await discovery.register((await discovery.query('s'))[1]);
    await discovery.update({ name: 's', id: 'b', port: 3 });
    expect(await stored('b')).toBe(record.replace('"port":1', '"port":3'));
    for (const bad of [{ port: '80' }, { id: 'a/b' }, { payload: [1] }, { payload: 1n }]) {
      const registering = discovery.register({ name: 's', ...bad });
      await expect(registering).rejects.toMatchObject({ code: 'BAD_ARGUMENTS' });
    }
  });
});
