import { backends, until, useWorld } from '#support';
import { coreOf } from '../src/core';
import { Acl, type Client, TreeCache } from 'zk-docent';
import { type Busy, busyClient, throttleOnce } from '../../../test/support/busy';

const UNREADABLE = [{ ...Acl.open()[0], perms: 30 }];

describe.each(backends)('watches that meet a refusal on %s', (backend) => {
  const world = useWorld(backend);
  let client: Client, other: Client, busy: Busy, root: string, seen: string[];
  const note = ({ type, path }) => seen.push(`${type} ${path.slice(root.length)}`.trim());
  const sees = async (...expected) => {
    await until(() => seen.length >= expected.length, `the events ${expected}`);
    await client.sync();
    expect(seen.splice(0).sort()).toEqual(expected.sort());
  };
  const throttle = (...ops) => (busy.refuses = ({ op }) => ops.includes(op) && 'THROTTLED');
  const refusalOf = (op) => until(() => busy.refused.some((request) => request.op === op));
  function follow(options) {
    const watcher = client.watch(root, options);
    void (async () => {
      for await (const event of watcher) note(event);
    })().catch((error) => seen.push(error.code));
    return watcher;
  }
  async function reconnect(fault: 'cut' | 'expire' = 'cut') {
    const back = new Promise((done) => client.on('state', (s) => s === 'reconnected' && done(0)));
    await world.faults(client)[fault]();
    await back;
  }

  beforeEach(async () => {
    [[client, busy], other] = await Promise.all([busyClient(world), world.connect()]);
    [root, seen] = [world.root, []];
    await other.create(root);
  });

  test('a watcher follows the children of a node that came between its two reads', async () => {
    await other.delete(root);
    throttle('exists');
    const watcher = follow({ children: true });
    await refusalOf('exists');
    await client.sync();
    await other.create(root);
    throttle();
    await watcher.ready;
    await other.create(`${root}/a`);
    await sees('children');
  });

  test.each(['cut', 'expire'] as const)(
    'a watch that the server is too busy to set again neither fires nor is lost: %s',
    async (fault) => {
      await client.get(root, { watch: note });
      await client.children(root, { watch: note });
      throttle('restoreWatches', 'get', 'children');
      await reconnect(fault);
      await refusalOf('children');
      await other.create(`${root}/a`);
      throttle();
      await sees('children');
      await other.delete(`${root}/a`);
      await other.delete(root);
      await sees('deleted');
    },
  );

  test('a change is not skipped when the link ends before the watch is back', async () => {
    await client.get(root, { watch: note });
    throttle('restoreWatches', 'get');
    await reconnect();
    await other.set(root, 'x');
    await sees();
    await reconnect();
    throttle();
    await sees('changed');
  });

  if (!world.capabilities.persistentWatches) return;

  test.each([{ persistent: true }, { recursive: true }])(
    'a watch with %j waits out throttling, and so do the one-shot watches on its path',
    async (options) => {
      const once = ({ type }) => seen.push(`once ${type}`);
      throttle('addWatch');
      const watcher = follow(options);
      await Promise.all([
        client.get(root, { watch: once }),
        client.children(root, { watch: once }),
      ]);
      await other.set(root, '1');
      await other.create(`${root}/a`);
      await sees('once changed', 'once children');
      throttle();
      await watcher.ready;
      await other.set(root, '2');
      await sees('changed');

      busy.refuses = throttleOnce(({ op }) => op === 'addWatch');
      await reconnect();
      await sees('resync');
      await other.set(root, '3');
      await sees('changed');
    },
  );

  test('a persistent watch comes back after a recursive one on its path was refused', async () => {
    await follow({ persistent: true, children: true }).ready;
    busy.refuses = (request) => request.op === 'addWatch' && request.recursive && 'SERVER_ERROR';
    follow({ recursive: true });
    await sees('SERVER_ERROR', 'resync');
    await other.create(`${root}/a`);
    await other.create(`${root}/b`);
    await sees('children', 'children');
  });

  test('a one-shot watch that is set behind a refused addWatch fires', async () => {
    busy.refuses = ({ op }) => op === 'addWatch' && 'SERVER_ERROR';
    follow({ recursive: true });
    await client.get(root, { watch: note });
    await other.set(root, 'x');
    await sees('SERVER_ERROR', 'changed');
  });

  test('a throttled cache keeps to its recursive watch, and hears of its root', async () => {
    busy.refuses = throttleOnce(({ op }) => op === 'addWatch');
    const cache = new TreeCache(client, root);
    await cache.start();
    await other.set(root, 'x');
    await until(() => String(cache.get(root).data) === 'x');
    expect(world.requests(client).filter((request) => request['watch'])).toEqual([]);
  });

  test.each(['one-shot', 'recursive'])('a throttled removal is tried again: %s', async (kind) => {
    busy.refuses = throttleOnce(({ op }) => op === 'removeWatches');
    if (kind === 'one-shot') {
      await client.get(root, { watch: note });
      client.unwatch(root, note);
    } else {
      const watcher = follow({ recursive: true });
      await watcher.ready;
      await watcher.close();
    }
    await refusalOf('removeWatches');
    await until(async () => (await world.watchCount(client)) === 0);
    expect(coreOf(client).watches.size).toBe(0);
  });

  test.each(['one-shot', 'recursive'])(
    'a removal that is tried again spares a watch set meanwhile: %s',
    async (kind) => {
      const watcher = follow(kind === 'recursive' ? { recursive: true } : {});
      await watcher.ready;
      busy.refuses = throttleOnce(({ op }) => op === 'removeWatches');
      await watcher.close();
      await client.get(root, { watch: note });
      // One timer serves every retry, so once this watch is ready the removal has had its turn.
      busy.refuses = throttleOnce(({ op }) => op === 'addWatch');
      await client.watch(`${root}/clock`, { persistent: true }).ready;
      await other.set(root, 'x');
      await sees('changed');
    },
  );

  describe('beside a recursive watch, a child that may not be read', () => {
    const hidden = (name) => other.create(`${root}/${name}`, '', { acl: UNREADABLE });

    test.each(['before', 'after', 'across a reconnection'])(
      'fires a children watch set %s',
      async (when) => {
        if (when === 'before') await client.children(root, { watch: note });
        await new TreeCache(client, root).start();
        if (when !== 'before') await client.children(root, { watch: note });
        if (when === 'across a reconnection') await reconnect();
        await hidden('a');
        await sees('children');
        await client.children(root, { watch: note });
        await other.delete(`${root}/a`);
        await sees('children');
      },
    );

    test.each([false, true])(
      'reaches a watcher of children, persistent: %s',
      async (persistent) => {
        await follow({ persistent, children: true }).ready;
        const cache = new TreeCache(client, root);
        await cache.start();
        for (const change of [
          () => hidden('a'),
          () => other.create(`${root}/b`),
          () => hidden('c'),
        ]) {
          await change();
          await sees('children');
        }
        await until(() => cache.size === 2);
      },
    );
  });
});
