import { realBackends, useWorld } from '#support';
import { AtomicCounter, Barrier, SharedCount } from 'zk-docent';
import { startKazoo } from '../../../../test/peers';

let kazoo;
beforeAll(async () => (kazoo = await startKazoo(process.env.DOCENT_TEST_SERVER)), 180_000);
afterAll(() => kazoo?.close());

describe.each(realBackends)('counters and barriers beside kazoo on %s', (backend) => {
  const world = useWorld(backend);
  const warning = [expect.stringContaining('support_curator'), expect.anything()];
  let client, warn;
  beforeEach(async () => {
    client = await world.connect();
    warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
  });
  afterEach(() => warn.mockRestore());

  async function textCounter(value) {
    const theirs = await kazoo.counter(world.root);
    await theirs.add(value);
    return theirs;
  }

  test("each waits at the other's barrier", async () => {
    const [theirs, ours] = [await kazoo.barrier(world.root), new Barrier(client, world.root)];
    await ours.set();
    expect(await theirs.wait({ timeout: 50 })).toBe(false);
    const passed = theirs.wait();
    await ours.remove();
    expect(await passed).toBe(true);
    await theirs.set();
    await expect(ours.wait({ timeout: 50 })).rejects.toMatchObject({ code: 'TIMEOUT' });
    await Promise.all([ours.wait(), theirs.remove()]);
  });

  test('mixed increments of a counter with support_curator are exact', async () => {
    const theirs = await kazoo.counter(world.root, { supportCurator: true });
    const ours = new AtomicCounter(client, world.root, { bits: 32 });
    await theirs.add(-30);
    const adding = theirs.add(1, 30);
    for (let done = 0; done < 30; done++) await ours.add(2);
    await adding;
    expect([await ours.get(), await theirs.get()]).toEqual([60n, 60]);
    expect(warn).not.toHaveBeenCalled();
  });

  test('a text counter of another length is refused, and kept', async () => {
    const theirs = await textCounter(123);
    const ours = new AtomicCounter(client, world.root);
    await expect(ours.increment()).rejects.toMatchObject({ code: 'BAD_DATA' });
    expect(await theirs.get()).toBe(123);
  });

  test.each([12_345_678, -1_234_567])('the text %i is not changed in silence', async (value) => {
    const theirs = await textCounter(value);
    const updating = new AtomicCounter(client, world.root).add(100);
    if (!world.capabilities.transactions) {
      await updating;
      return expect(warn.mock.calls).toEqual([warning]);
    }
    await expect(updating).rejects.toMatchObject({ code: 'BAD_DATA', message: warning[0] });
    expect(await theirs.get()).toBe(value);
  });

  test.each([
    ['get', () => new AtomicCounter(client, world.root, { bits: 32 }).get()],
    ['add', () => new AtomicCounter(client, world.root, { bits: 32 }).add(1)],
    ['SharedCount', () => new SharedCount(client, world.root).start()],
  ])('four digits, which a real count can spell, draw one warning from %s', async (_, use) => {
    await textCounter(1234);
    await use();
    await use();
    expect(warn.mock.calls).toEqual([warning]);
  });
});
