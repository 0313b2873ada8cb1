import { codeOf, realBackends } from '#support';
import { Acl, Mutex } from 'zk-docent';
import { useCluster } from './cluster';

describe('eager ACL checks, with a read-only root and a writable chroot', () => {
  const cluster = useCluster({ size: 2, properties: { 'zookeeper.enableEagerACLCheck': true } });
  let prepared = false;

  async function connect(backend) {
    const [follower] = (await cluster.roles()).followers;
    const { client } = await cluster.connect(backend, follower, { namespace: 'app' });
    if (!prepared) {
      const { client: admin } = await cluster.connect('wire', follower);
      await admin.create('/app/closed', '', { parents: true });
      for (const path of ['/', '/app/closed']) await admin.setAcl(path, Acl.readOnly());
      prepared = true;
    }
    const states = [];
    client.on('state', (state) => states.push(state));
    return { client, states };
  }

  test.each(realBackends)('cost permitted locks no connection, on %s', async (backend) => {
    const { client, states } = await connect(backend);
    const locks = Array.from({ length: 40 }, (_, n) => new Mutex(client, `/${backend}/locks/${n}`));
    const leases = await Promise.all(locks.map((lock) => lock.acquire()));
    expect([leases.every(({ held }) => held), states]).toEqual([true, []]);
    expect(await codeOf(new Mutex(client, '/closed/a/b').acquire())).toBe('NO_AUTH');
  });

  test('refuse a forbidden write among permitted ones, and nothing else', async () => {
    const { client, states } = await connect('wire');
    const folders = Array.from({ length: 40 }, (_, n) => (n % 2 ? '/closed' : ''));
    const codes = await Promise.all(folders.map((at, n) => codeOf(client.create(`${at}/${n}`))));
    expect([codes, states]).toEqual([folders.map((at) => (at ? 'NO_AUTH' : 'OK')), []]);
  });
});

describe('local sessions that may not be upgraded', () => {
  const cluster = useCluster({ size: 2, config: { localSessionsEnabled: true } });
  const advice = /localSessionsUpgradingEnabled/;

  test.each(realBackends)('have the setting named, on %s', async (backend) => {
    const { leader, followers } = await cluster.roles();
    for (const server of [leader, ...followers]) {
      const { client } = await cluster.connect(backend, server);
      const { sessionId } = client;
      const node = { op: 'create', path: '/node', mode: 'ephemeral' } as const;
      await expect(client.create(node.path, '', { mode: node.mode })).rejects.toThrow(advice);
      await expect(new Mutex(client, '/lock').acquire()).rejects.toThrow(advice);
      if (backend === 'wire') await expect(client.transaction([node])).rejects.toThrow(advice);
      expect(client.sessionId).toBe(sessionId);
    }
  });
});
