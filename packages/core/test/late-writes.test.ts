import { codeOf, isHousekeeping, until, useWorld } from '#support';
import type { Connection, Request } from '@zk-docent/core';
import { fakeTransport } from 'zk-docent/fake';
import { meddling } from './meddling';

describe('a write that is still on its way to the leader', () => {
  const world = useWorld('fake');
  const OBSERVERS = 'server.1=a:1:2:participant\nserver.2=b:1:2:observer';

  /** A client whose next create under `/q` is held back, while its connection is reset. */
  async function delayed({ members = '', throttled = 0, expire = false, changedAt = 0n } = {}) {
    let late: Request | undefined;
    let current: Connection;
    const land = () => new Promise((landed) => current.send(late, landed));
    const client = await world.connect({
      transport: meddling(fakeTransport(), (request, reply, connection) => {
        current = connection;
        const path = 'path' in request ? request.path : '';
        if (!late && request.op === 'create' && path.startsWith('/q/')) {
          late = request;
          if (expire) void world.faults(client).expire();
          else world.faults(client).cut();
        } else if (path === '/zookeeper/config') {
          connection.send(request, (_, node) =>
            reply(undefined, {
              data: Buffer.from(members),
              stat: { ...node.stat, mzxid: changedAt },
            }),
          );
        } else if (path === '/zookeeper/docent-barrier' && throttled > 0) {
          throttled--;
          connection.send({ op: 'ping' }, () => reply({ code: 'THROTTLED' }));
        } else {
          // The leader takes the late write just before the first barrier that reaches it.
          if (path === '/zookeeper/docent-barrier' && !members && !expire) void land();
          connection.send(request, reply);
        }
      }),
    });
    await client.create('/q');
    return { client, land };
  }
  const item = (client, options = {}) =>
    client.create('/q/item-', '', { mode: 'persistent-sequential', ...options });

  test('is not looked for until a barrier has reached the leader', async () => {
    const { client } = await delayed({ throttled: 3 });
    expect(await codeOf(item(client))).toBe('OUTCOME_UNKNOWN');
    expect(await client.children('/q')).toHaveLength(1);
  });

  test('a barrier that has passed is not repeated for a read that was throttled behind it', async () => {
    const client = await world.connect();
    void world.fake.failNext(client, { path: '/zookeeper/config' }, 'THROTTLED');
    void world.faults(client).loseRequest({ op: 'create' });
    await client.create('/node');
    const ops = world
      .requests(client)
      .filter(isHousekeeping)
      .map(({ op }) => op);
    expect([ops, world.configReads(client)]).toEqual([['setAcl'], 2]);
  });

  test('a new session reads only behind a barrier, even if its first link ends before that', async () => {
    const client = await world.connect();
    await client.create('/node');
    void world.faults(client).loseRequest({ path: '/zookeeper/docent-barrier' });
    await world.faults(client).expire();
    await until(() => client.state === 'reconnected');
    await client.exists('/node');
    const ops = world.requests(client).map(({ op }) => op);
    expect(ops).toEqual(['create', 'setAcl', 'setAcl', 'exists']);
  });

  test.each(['persistent-sequential', 'ephemeral-sequential'])(
    'is not sent again after the expiry of a session that may be local (%s)',
    async (mode) => {
      const { client } = await delayed({ expire: true });
      expect(await codeOf(item(client, { mode }))).toBe('OUTCOME_UNKNOWN');
      expect(await client.children('/q')).toEqual([]);
    },
  );

  test('is sent again after the expiry of a session that has had an ephemeral node', async () => {
    const { client } = await delayed({ expire: true });
    await client.create('/mine', '', { mode: 'ephemeral' });
    expect(await codeOf(item(client))).toBe('OK');
  });

  test('is not sent again where there are observers', async () => {
    const { client, land } = await delayed({ members: OBSERVERS });
    expect(await codeOf(item(client))).toBe('OUTCOME_UNKNOWN');
    await land();
    expect(await client.children('/q')).toHaveLength(1);
  });

  test('is sent again where there are none', async () => {
    const { client } = await delayed({ members: 'server.1=observer:1:2:participant' });
    expect(await codeOf(item(client))).toBe('OK');
  });

  test.each([
    [1n, 'OK'],
    [2n ** 32n, 'OK'],
    [2n ** 32n + 9n, 'OUTCOME_UNKNOWN'],
  ])(
    'is not sent again if an observer may just have left: zxid %i gives %s',
    async (changedAt, code) => {
      const { client } = await delayed({ members: 'server.1=a:1:2:participant', changedAt });
      expect(await codeOf(item(client))).toBe(code);
    },
  );

  test('leaves no second protected node, though it lands after the search', async () => {
    const { client, land } = await delayed({ members: OBSERVERS });
    const path = await item(client, { mode: 'ephemeral-sequential', protected: true });
    await client.sync();
    await land();
    expect(await client.children('/q')).toHaveLength(2);
    await until(async () => (await client.children('/q')).length === 1);
    expect(await client.exists(path)).not.toBeNull();
  });

  test('a protected node that another deleted does not come back under its name', async () => {
    const client = await world.connect();
    const lost = world.faults(client).loseReply({ op: 'create' });
    const created = client.create('/node', '', { mode: 'ephemeral', protected: true });
    await lost;
    const first = world.fake.paths().find((path) => path.endsWith('-node'));
    world.fake.delete(first);
    expect(await created).not.toBe(first);
  });
});
