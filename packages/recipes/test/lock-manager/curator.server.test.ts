import { realBackends, until, useWorld } from '#support';
import { LockManager } from 'zk-docent';
import { startCurator } from '../../../../test/peers';
import { track, working } from '../locks/contend';

let jvm;
beforeAll(async () => (jvm = await startCurator(process.env.DOCENT_TEST_SERVER)));
afterAll(() => jvm.close());

describe.each(realBackends)('a LockManager beside Curator on %s', (backend) => {
  const world = useWorld(backend);
  let java;
  beforeEach(async () => (java = await jvm.session()));
  afterEach(() => java.close());

  test.each([
    ['job-42', 'job-42'],
    ['é/😀', 'é%002F%D83D%DE00'],
  ])('the name %s is the InterProcessMutex at <root>/%s', async (name, folder) => {
    const locks = new LockManager(await world.connect(), world.root);
    const mutex = await java.mutex(`${world.root}/${folder}`);
    await mutex.acquire();
    for (const mode of ['exclusive', 'shared']) {
      expect(await locks.request(name, { mode, ifAvailable: true }, (lock) => lock)).toBeNull();
    }
    expect((await locks.query()).held).toMatchObject([{ name, mode: 'exclusive' }]);
    const ours = working((fn) => locks.request(name, fn));
    await until(async () => (await mutex.participants()).length === 2);
    await mutex.release();
    await ours.granted;
    expect(await mutex.acquire({ timeout: 50 })).toBe(false);
    ours.finish();
    expect(await mutex.acquire()).toBe(true);
  });

  test('a Java waiter queues again behind a thief, and a robbed Java holder is not told', async () => {
    const locks = new LockManager(await world.connect(), world.root);
    const [holder, waiter] = await Promise.all([1, 2].map(() => java.mutex(locks.pathOf('n'))));
    await holder.acquire();
    const waiting = track(waiter.acquire());
    await until(async () => (await locks.query()).pending.length === 1);
    await locks.request('n', { steal: true }, async () => {
      await until(async () => (await locks.query()).pending.length === 1 || waiting.settled);
      expect([waiting.settled, await holder.held()]).toEqual([false, true]);
    });
    expect(await waiting.promise).toBe(true);
  });
});
