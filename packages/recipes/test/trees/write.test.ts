import { systemRuntime } from '@zk-docent/core';
import { Acl, Perms } from '@zk-docent/core';
import { ensurePath, update, upsert } from '@zk-docent/recipes';
import { backends, useWorld } from '#support';
import { code, gated, textOf, work } from './rig';

const increment = (data?: Buffer) => String(Number(data ?? 0) + 1);

describe.each(backends)('writing trees on %s', (backend) => {
  const world = useWorld(backend);

  describe('ensurePath', () => {
    it('makes what is missing, also from many calls at once, and keeps data', async () => {
      const client = await world.connect();
      await client.create(world.root, 'kept');
      await Promise.all([1, 2, 3].map(() => ensurePath(client, `${world.root}/a/b`)));
      await ensurePath(client, world.root);
      expect(await client.children(`${world.root}/a`)).toEqual(['b']);
      expect(await textOf(client, world.root)).toBe('kept');
    });

    it('makes a missing chroot', async () => {
      const client = await world.connect({ chroot: `${world.root}/app` });
      await ensurePath(client, '/');
      expect(await client.children('/')).toEqual([]);
    });

    it('needs no permission to create a node that is there', async () => {
      const client = await world.connect();
      await ensurePath(client, `${world.root}/a`);
      await client.setAcl(world.root, [{ ...Acl.open()[0], perms: Perms.READ }]);
      await ensurePath(client, `${world.root}/a`);
      await expect(ensurePath(client, `${world.root}/b`)).rejects.toMatchObject(code('NO_AUTH'));
    });
  });

  describe('upsert', () => {
    it('creates a node with its data and parents, and later sets it', async () => {
      const client = await world.connect();
      const path = `${world.root}/a/b`;
      await upsert(client, path, 'one');
      expect(await client.exists(path)).toMatchObject({ version: 0, dataLength: 3 });
      await upsert(client, path, Uint8Array.of(50));
      expect(await textOf(client, path)).toBe('2');
    });

    it('sets the node that another client created first', async () => {
      const other = await world.connect();
      const { client, before } = await gated(world);
      before(1, () => other.create(world.root, 'theirs'));
      await upsert(client, world.root, 'ours');
      expect(await textOf(client, world.root)).toBe('ours');
    });
  });

  it.each(['loseReply', 'loseRequest'] as const)('ensures and upserts past %s', async (fault) => {
    const client = await world.connect();
    const lose = () => world.faults(client)[fault]({ op: 'create' });
    await Promise.all([lose(), ensurePath(client, world.root)]);
    await Promise.all([lose(), upsert(client, `${world.root}/a`, 'data')]);
    expect(await textOf(client, `${world.root}/a`)).toBe('data');
  });

  describe('update', () => {
    it('loses no increment among many writers, starting from no node', async () => {
      const clients = [await world.connect(), await world.connect()];
      const path = `${world.root}/count`;
      const results = await Promise.all(
        Array.from({ length: 20 }, (_, i) =>
          update(clients[i % 2], path, i % 3 ? increment : async (data) => increment(data)),
        ),
      );
      expect(new Set(results.map(String)).size).toBe(20);
      expect(await textOf(clients[0], path)).toBe('20');
    });

    it.each(['create', 'set'] as const)('never repeats a %s whose reply is lost', async (op) => {
      const client = await world.connect();
      if (op === 'set') await client.create(world.root, '0');
      const fn = jest.fn(increment);
      const lost = world.faults(client).loseReply({ op });
      await expect(update(client, world.root, fn)).rejects.toMatchObject(code('OUTCOME_UNKNOWN'));
      await lost;
      expect([fn.mock.calls.length, await textOf(client, world.root)]).toEqual([1, '1']);
    });

    it('starts again if the node was made anew, at the same version, while fn waited', async () => {
      const client = await world.connect();
      await client.create(world.root, '1');
      const result = await update(client, world.root, async (data) => {
        if (String(data) === '1') {
          await client.delete(world.root);
          await client.create(world.root, '10');
        }
        return increment(data);
      });
      expect(String(result)).toBe('11');
    });

    it('starts again from nothing if the node goes before the write', async () => {
      const other = await world.connect();
      const { client, before } = await gated(world);
      await other.create(world.root, '5');
      before(1, () => other.delete(world.root));
      expect(String(await update(client, world.root, increment))).toBe('1');
    });

    it('writes nothing if fn throws, gives no data or outlasts the deadline', async () => {
      const client = await world.connect();
      const run = (fn: () => unknown, timeout?: number) =>
        expect(update(client, world.root, fn as never, { timeout })).rejects;
      await run(() => Promise.reject('mine')).toBe('mine');
      await run(() => undefined).toMatchObject(code('BAD_ARGUMENTS'));
      await run(() => new Promise(() => {}), 100).toMatchObject(code('TIMEOUT'));
      expect(work(world, client).filter(({ op }) => op !== 'get')).toEqual([]);
    });

    it('ends when the client closes while fn waits', async () => {
      const client = await world.connect();
      const updating = update(client, world.root, () => new Promise(() => void client.close()));
      await expect(updating).rejects.toMatchObject(code('CLOSED'));
    });

    it('makes one try with a timeout of 0', async () => {
      const client = await world.connect();
      await update(client, world.root, increment, { timeout: 0 });
      const fn = () => client.set(world.root, 'theirs').then(() => 'ours');
      const updating = update(client, world.root, fn, { timeout: 0 });
      await expect(updating).rejects.toMatchObject(code('TIMEOUT', /another client/));
    });

    if (backend === 'fake') {
      it('refuses to write over a version that has wrapped to -1', async () => {
        const client = await world.connect();
        await client.create(world.root, '1');
        world.fake.setVersion(world.root, -1);
        const updating = update(client, world.root, increment);
        await expect(updating).rejects.toMatchObject(code('BAD_ARGUMENTS', /wrapped/));
        expect(await textOf(client, world.root)).toBe('1');
      });
    }
  });
});

describe('hundreds of updates of one node', () => {
  const world = useWorld('fake');

  it('spread their tries over a time that grows with their number', async () => {
    const stop = new AbortController();
    let counting = false;
    // Pauses end at once, so all but one collide in every round, and the pauses reach their longest.
    const after = (delay, task) => {
      if (!counting || delay > 1000) return systemRuntime.after(delay, task);
      if (delay > 500) stop.abort('spread');
      return systemRuntime.after(0, task);
    };
    const runtime = { ...systemRuntime, after, random: () => 1 };
    // A long session, so that no heartbeat's timer passes for a pause.
    const client = await world.connect({ runtime, sessionTimeout: 40_000 });
    counting = true;
    const updates = Array.from({ length: 300 }, () =>
      update(client, world.root, () => 'x', { signal: stop.signal }),
    );
    await expect(Promise.all(updates)).rejects.toBe('spread');
  });
});
