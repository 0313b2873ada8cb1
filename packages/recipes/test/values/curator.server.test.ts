import { realBackends, until, useWorld } from '#support';
import { AtomicCounter, Barrier, DoubleBarrier, SharedCount, SharedValue } from 'zk-docent';
import { systemRuntime } from '@zk-docent/core';
import { startProxy } from '@zk-docent/testing';
import { startCurator } from '../../../../test/peers';

let jvm;
beforeAll(async () => (jvm = await startCurator(process.env.DOCENT_TEST_SERVER)));
afterAll(() => jvm.close());

describe.each(realBackends)('values and barriers beside Curator on %s', (backend) => {
  const world = useWorld(backend);
  let java, client;
  beforeEach(async () => ([java, client] = await Promise.all([jvm.session(), world.connect()])));
  afterEach(() => java.close());

  test.each([
    [64, 'atomicLong'],
    [32, 'atomicInteger'],
  ])('mixed increments of a %i-bit counter are exact', async (bits, kind) => {
    const theirs = await java[kind](world.root);
    const ours = new AtomicCounter(client, world.root, { bits });
    await theirs.set(-50);
    const adding = theirs.add(1, 50);
    for (let done = 0; done < 50; done++) await ours.add(2);
    await adding;
    expect([await ours.get(), await theirs.get()]).toEqual([100n, 100n]);
  });

  test('a Curator client that is further away gets its turn beside a busy one', async () => {
    const proxy = await startProxy(world.connectString);
    const far = await jvm.session({ connectString: proxy.connectString });
    const theirs = await far.atomicLong(world.root);
    const ours = new AtomicCounter(client, world.root);
    proxy.delay(5);
    let [busy, last, between] = [true, await ours.increment(), 0];
    const loop = (async () => {
      while (busy) {
        const value = await ours.increment();
        if (value !== last + 1n) between++;
        last = value;
      }
    })();
    const adding = theirs.add(1_000_000, 2);
    try {
      await until(() => last > 2_000_000n);
      expect(between).toBeGreaterThan(0);
    } finally {
      busy = false;
      await Promise.all([loop, adding]);
      await far.close();
      await proxy.close();
    }
  });

  test('each follows the shared count and value that the other sets', async () => {
    const count = new SharedCount(client, `${world.root}/count`, { initial: 3 });
    const value = new SharedValue(client, `${world.root}/value`);
    await count.start();
    const theirCount = await java.sharedCount(count.path, 9);
    const theirValue = await java.sharedValue(value.path, 'from java');
    await value.start();
    expect([await theirCount.get(), String(value.value)]).toEqual([3, 'from java']);
    await Promise.all([theirCount.set(-4), value.set('from node')]);
    await until(async () => count.value === -4 && `${await theirValue.get()}` === 'from node');
    await Promise.all([count.set(8), theirValue.set('again')]);
    await until(async () => (await theirCount.get()) === 8 && `${value.value}` === 'again');
  });

  test("each waits at the other's barrier", async () => {
    const [theirs, ours] = [await java.barrier(world.root), new Barrier(client, world.root)];
    await ours.set();
    expect(await theirs.wait({ timeout: 50 })).toBe(false);
    const passed = theirs.wait();
    await ours.remove();
    expect(await passed).toBe(true);
    await theirs.set();
    await expect(ours.wait({ timeout: 50 })).rejects.toMatchObject({ code: 'TIMEOUT' });
    await Promise.all([ours.wait(), theirs.remove()]);
  });

  test.each(['java', 'node'])('a double barrier holds %s for the other', async (first) => {
    const theirs = await java.doubleBarrier(world.root, { size: 2 });
    const ours = new DoubleBarrier(client, world.root, { size: 2 });
    const [early, late] = first === 'java' ? [theirs, ours] : [ours, theirs];
    const passed = [];
    const entered = early.enter().then(() => passed.push('in'));
    await until(async () => (await client.exists(world.root))?.numChildren === 1);
    expect(passed).toEqual([]);
    await Promise.all([entered, late.enter()]);
    const left = early.leave().then(() => passed.push('out'));
    await java.children(world.root);
    await client.sync();
    expect(passed).toEqual(['in']);
    await Promise.all([left, late.leave()]);
    await until(async () => !(await client.exists(world.root)));
  });

  test.each(['waits', 'times out'])(
    'no Curator member gets out early when ours draws the lowest id, leaves first and %s',
    async (how) => {
      const uuid = () => `00000000${systemRuntime.uuid().slice(8)}`;
      const own = await world.connect({ runtime: { ...systemRuntime, uuid } });
      const ours = new DoubleBarrier(own, world.root, { size: 3 });
      const names = async () => (await client.exists(world.root)) && client.children(world.root);
      const entering = [ours.enter()];
      const theirs = [];
      let seen = await until(async () => (await names())?.length === 1 && names());
      while (theirs.length < 2) {
        const member = await java.doubleBarrier(world.root, { size: 3 });
        entering.push(member.enter());
        const isNew = (name) => name !== 'ready' && !seen.includes(name);
        const name = await until(async () => (await names()).find(isNew));
        seen = [...seen, name];
        theirs.push({ member, name });
      }
      await Promise.all(entering);
      // The higher one gives up its node, and would take the one that is left for a leaver's.
      const [working, done] = theirs.sort((a, b) => (a.name < b.name ? -1 : 1));
      let out = false;
      const theirLeave = done.member.leave().then(() => (out = true));
      await until(async () => !(await names()).includes(done.name));
      const leaving = ours.leave(how === 'waits' ? {} : { timeout: 100 }).catch(({ code }) => code);
      // Nothing is to happen, so there is nothing but time to wait for.
      await expect(new Barrier(client, world.root).wait({ timeout: 300 })).rejects.toBeDefined();
      expect(out).toBe(false);
      if (how === 'times out') expect(await leaving).toBe('TIMEOUT');
      await Promise.all([theirLeave, leaving, working.member.leave()]);
    },
  );
});
