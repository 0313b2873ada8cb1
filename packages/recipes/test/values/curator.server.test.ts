import { realBackends, until, useWorld } from '#support';
import { AtomicCounter, Barrier, DoubleBarrier, SharedCount, SharedValue } from 'zk-docent';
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
});
