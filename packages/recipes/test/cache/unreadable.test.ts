import { Acl, type Client } from '@zk-docent/core';
import { TreeCache } from '@zk-docent/recipes';
import { backends, until, useWorld } from '#support';
import { type Busy, busyClient, throttleOnce } from '../../../../test/support/busy';

const UNREADABLE = [{ ...Acl.open()[0], perms: 30 }];

describe.each(backends)('a TreeCache that is refused, on %s', (backend) => {
  const world = useWorld(backend);
  const recursive = world.capabilities.persistentWatches;
  let client: Client, other: Client, busy: Busy, root: string, seen: string[];
  beforeEach(async () => {
    [[client, busy], other] = await Promise.all([busyClient(world), world.connect()]);
    [root, seen] = [world.root, []];
  });
  /** Leaves the cache with one-shot watches, as on a server before 3.6. */
  const noAddWatch: Busy['refuses'] = ({ op }) => op === 'addWatch' && 'SERVER_ERROR';
  async function started(options?) {
    const cache = new TreeCache(client, root, options);
    for (const type of ['created', 'changed', 'deleted'] as const) {
      cache.on(type, (path) => seen.push(`${type} ${path.slice(root.length)}`.trim()));
    }
    await cache.start();
    return cache;
  }
  async function hide(path) {
    await other.create(path, '', { parents: true });
    await other.setAcl(path, UNREADABLE);
  }

  test.each([0, 1])('sees a readable root replace an unreadable one at depth %i', async (depth) => {
    busy.refuses = noAddWatch;
    await hide(root);
    const cache = await started({ depth });
    await other.delete(root);
    await other.create(root, 'open');
    await until(() => cache.get(root));
    await other.set(root, 'later');
    await until(() => String(cache.get(root).data) === 'later');
    expect(seen).toEqual(['created', 'changed']);
  });

  test('sees an unreadable root that is opened', async () => {
    await hide(root);
    const cache = await started({ depth: 0 });
    await other.setAcl(root, Acl.open());
    await until(() => cache.get(root));
  });

  if (world.capabilities.transactions) {
    test('sees its root come after an unreadable one came and went', async () => {
      const cache = await started({ depth: 0 });
      await other.create(root, '', { acl: UNREADABLE });
      await other.delete(root);
      await other.create(root);
      await until(() => cache.get(root));
    });

    test('sees a readable child replace an unreadable one, and reads no other again', async () => {
      busy.refuses = noAddWatch;
      await hide(`${root}/a`);
      const cache = await started();
      const reads = () => world.requests(client).filter(({ path }: never) => path === `${root}/a`);
      const before = reads().length;
      await other.create(`${root}/b`);
      await until(() => cache.children().has('b'));
      expect(reads()).toHaveLength(before);
      await other.transaction([
        { op: 'delete', path: `${root}/a` },
        { op: 'create', path: `${root}/a` },
      ]);
      await until(() => cache.children().has('a'));
    });
  }

  test('tells of a root that was made again before its children', async () => {
    busy.refuses = noAddWatch;
    await other.create(`${root}/a`, '', { parents: true });
    const cache = await started();
    // One connection's requests run in order, so all of this precedes the cache's next listing.
    await Promise.all([
      client.delete(`${root}/a`),
      client.delete(root),
      client.create(root),
      client.create(`${root}/b`),
    ]);
    await until(() => cache.get(root) && cache.get(`${root}/b`));
    expect(seen.slice(2)).toEqual(['deleted /a', 'deleted', 'created', 'created /b']);
  });

  if (!recursive) return;

  test('tells of a parent whose read was throttled before its children', async () => {
    await other.create(root);
    const cache = await started();
    busy.refuses = throttleOnce(({ op, path }) => op === 'get' && path.startsWith(root));
    await other.create(`${root}/a/b/c`, '', { parents: true });
    await until(() => cache.size === 4);
    expect(seen).toEqual(['created', 'created /a', 'created /a/b', 'created /a/b/c']);
  });

  test('tells of a parent that was opened before the child that shows it', async () => {
    await hide(root);
    const cache = await started();
    await other.setAcl(root, Acl.open());
    await other.create(`${root}/a`);
    await until(() => cache.get(`${root}/a`));
    expect(seen).toEqual(['created', 'created /a']);
  });

  test('follows the tree by one-shot watches if addWatch is refused, until the next connection', async () => {
    busy.refuses = noAddWatch;
    await other.create(`${root}/a`, '', { parents: true });
    const cache = await started();
    await other.set(root, 'x');
    await until(() => seen.length === 3);
    await other.create(`${root}/a/b`);
    await until(() => seen.length === 4);
    await other.delete(`${root}/a/b`);
    await until(() => seen.length === 5);
    expect(seen.slice(2)).toEqual(['changed', 'created /a/b', 'deleted /a/b']);
    expect(await world.watchCount(client)).toBeGreaterThan(1);

    busy.refuses = () => false;
    const back = new Promise((done) => client.on('state', (s) => s === 'reconnected' && done(0)));
    world.faults(client).cut();
    await back;
    const sent = world.requests(client).length;
    await other.create(`${root}/c`);
    await until(() => cache.get(`${root}/c`));
    const later = world.requests(client).slice(sent);
    expect(later.filter((request) => request['watch'])).toEqual([]);
    await cache.close();
    await until(async () => (await world.watchCount(client)) === 0);
  });
});
