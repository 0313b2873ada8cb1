import { backends, until, useWorld } from '#support';
import { coreOf } from '../src/core';
import type { Client } from 'zk-docent';

describe.each(backends)('watches on %s', (backend) => {
  const world = useWorld(backend);
  let client: Client, other: Client, root: string, seen: string[];
  const note = ({ type, path }) => seen.push(`${type} ${path.slice(root.length)}`.trim());
  const sees = async (...expected) => {
    await until(() => seen.length >= expected.length, `the events ${expected}`);
    await client.sync();
    expect(seen.splice(0).sort()).toEqual(expected.sort());
  };
  async function follow(options?) {
    const watcher = client.watch(root, options);
    await watcher.ready;
    const ended = (async () => {
      for await (const event of watcher) note(event);
    })();
    return { watcher, ended };
  }
  async function during(fault: 'an outage' | 'a lost session', change) {
    const faults = world.faults(client);
    // One way only, or the fake would hold back the reset too.
    faults.partition('to-server');
    faults.cut();
    if (fault === 'a lost session') await faults.expire();
    await until(() => client.state !== 'connected' && client.state !== 'reconnected');
    await change();
    faults.heal();
  }

  beforeEach(async () => {
    [client, other] = await Promise.all([world.connect(), world.connect()]);
    [root, seen] = [world.root, []];
  });

  test('a one-shot watch fires once, however often its listener was given', async () => {
    await client.exists(root, { watch: note });
    await client.exists(root, { watch: note });
    await other.create(root);
    await other.set(root, 'x');
    await sees('created');
    await client.get(root, { watch: note });
    await client.children(root, { watch: note });
    await other.create(`${root}/a`);
    await sees('children');
    await other.set(root, 'y');
    await sees('changed');
    expect(coreOf(client).watches.size).toBe(0);
  });

  test.each(['an outage', 'a lost session'] as const)(
    'what changed during %s is reported, and the other watches stay',
    async (fault) => {
      const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => `${root}/${name}`);
      for (const path of [root, a, b, d]) await other.create(path);
      for (const path of [a, b, c, d]) await client.exists(path, { watch: note });
      await client.children(root, { watch: note });
      await during(fault, () => Promise.all([other.set(a, 'x'), other.delete(b), other.create(c)]));
      await sees('changed /a', 'deleted /b', 'created /c', 'children');
      await other.delete(d);
      await sees('deleted /d');
    },
  );

  test('a watch that is being set again when the client closes stays silent', async () => {
    await client.exists(root, { watch: note });
    client.on('state', (state) => state === 'reconnected' && client.close());
    await during('a lost session', () => other.create(root));
    await until(() => client.state === 'closed');
    await client.close();
    expect(seen).toEqual([]);
  });

  test('a watch that is taken back, or whose read failed, leaves nothing', async () => {
    await expect(client.get(root, { watch: note })).rejects.toMatchObject({ code: 'NO_NODE' });
    await client.exists(root, { watch: note });
    client.unwatch(root, note);
    await client.sync();
    expect(coreOf(client).watches.size).toBe(0);
    expect(await world.watchCount(client)).toBe(world.capabilities.removeWatches ? 0 : 1);
    await other.create(root);
    await sees();
  });

  test("taking one listener's watch back leaves another's", async () => {
    const ignored = () => seen.push('ignored');
    await client.exists(root, { watch: ignored });
    await client.exists(root, { watch: note });
    client.unwatch(root, ignored);
    await client.create(root);
    await sees('created');
  });

  test('watch() renews itself through changes, outages and sessions, and ends with the client', async () => {
    const { ended } = await follow({ children: true });
    await other.create(root);
    await sees('created');
    await other.create(`${root}/a`);
    await sees('children');
    await during('an outage', () => other.set(root, 'x'));
    await sees('changed');
    await during('a lost session', async () => {
      for (const path of [`${root}/a`, root]) await other.delete(path);
      await other.create(root);
    });
    await sees('deleted', 'created');
    await client.close();
    await ended;
  });

  test('closed, left and aborted watchers leave no watch or listener', async () => {
    await other.create(root);
    const stop = new AbortController();
    const [closed, aborted] = [await follow(), await follow({ signal: stop.signal })];
    await closed.watcher.close();
    stop.abort('enough');
    await expect(aborted.ended).rejects.toBe('enough');
    const left = client.watch(root);
    await left.ready;
    await other.set(root, 'x');
    for await (const event of left) if (event) break;
    expect([seen, coreOf(client).watches.size]).toEqual([[], 0]);
  });

  test('watches on over a megabyte of paths come back after a reset', async () => {
    const paths = Array.from({ length: 600 }, (_, at) => `${root}-${'x'.repeat(2000)}${at}`);
    await Promise.all(paths.map((path) => client.exists(path, { watch: note })));
    await during('an outage', () => other.create(paths[599], '', { mode: 'ephemeral' }));
    await sees(`created ${paths[599].slice(root.length)}`);
  });

  if (!world.capabilities.persistentWatches) return;

  test('a recursive watch reports each change below it, and a resync after an outage', async () => {
    const { watcher } = await follow({ recursive: true });
    await other.create(`${root}/a`, '', { parents: true });
    await Promise.all([other.set(`${root}/a`, '1'), other.set(`${root}/a`, '2')]);
    await sees('created', 'created /a', 'changed /a', 'changed /a');
    await during('an outage', () => other.delete(`${root}/a`));
    await sees('resync');
    await other.set(root, 'x');
    await sees('changed');
    await watcher.close();
    await client.sync();
    expect(await world.watchCount(client)).toBe(0);
  });

  test.each([{ persistent: true }, { recursive: true }])(
    'one-shot watches and a watch with %j on one path do not disturb each other',
    async (options) => {
      await other.create(root);
      const once = ({ type }) => seen.push(`once ${type}`);
      await client.children(root, { watch: once });
      const { watcher } = await follow(options);
      await client.get(root, { watch: once });
      await other.set(root, '1');
      await other.set(root, '2');
      await sees('changed', 'changed', 'once changed');
      await watcher.close();
      await other.create(`${root}/a`);
      await sees('once children');
      expect(coreOf(client).watches.size).toBe(0);
    },
  );
});
