import { fakeTransport, FakeZooKeeper } from '@zk-docent/transport-fake';
import { AtomicCounter, connect } from 'zk-docent';

/** Time is Jest's, so these figures do not depend on the machine. */
describe('a counter that is never idle', () => {
  let fake;
  beforeEach(() => {
    jest.useFakeTimers({ now: 1_000_000 });
    fake = new FakeZooKeeper();
  });
  afterEach(() => jest.useRealTimers());

  async function pass(time) {
    for (let left = time; left > 0; left--) {
      jest.advanceTimersByTime(1);
      await new Promise((next) => jest.requireActual('node:timers').setImmediate(next));
    }
  }

  /** Has a client at each distance increment for `time`. Gives each one's count and longest wait. */
  async function race(delays, time, options = {}) {
    const transport = fakeTransport();
    const clients = await Promise.all(delays.map(() => connect(fake.connectString, { transport })));
    let running = true;
    const tallies = clients.map((client, at) => {
      fake.delay(client, delays[at]);
      const tally = { count: 0, shortest: Infinity, longest: 0, since: Date.now(), failures: 0 };
      const counter = new AtomicCounter(client, '/count');
      const loop = async () => {
        while (running) {
          await counter.increment(options).then(
            () => tally.count++,
            () => running && tally.failures++,
          );
          if (running) tally.shortest = Math.min(tally.shortest, Date.now() - tally.since);
          tally.longest = Math.max(tally.longest, Date.now() - tally.since);
          tally.since = Date.now();
        }
      };
      return { tally, ended: loop() };
    });
    await pass(time);
    running = false;
    const closing = Promise.all(clients.map((client) => client.close()));
    await pass(200);
    await Promise.all([closing, ...tallies.map(({ ended }) => ended), fake.close()]);
    return tallies.map(({ tally }) => tally);
  }

  test('gives a turn each second to a client that is further away than three busy ones', async () => {
    const tallies = await race([2, 2, 2, 4], 2500);
    expect(Math.max(...tallies.map(({ longest }) => longest))).toBeLessThan(1000);
  });

  test('gives a turn, less often, to a client in another region', async () => {
    const [, far] = await race([5, 40], 5600);
    expect(far.count).toBeGreaterThan(0);
    expect(far.longest).toBeLessThan(5300);
  });

  test('costs a lone client less than a sixth of its writes', async () => {
    const [{ count, shortest }] = await race([5], 4800);
    expect(count).toBeGreaterThan(((4800 / shortest) * 5) / 6);
  });

  test('makes no update miss a short timeout', async () => {
    expect(await race([2], 1400, { timeout: 40 })).toMatchObject([{ failures: 0 }]);
  });
});
