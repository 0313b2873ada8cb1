import * as zk from 'zk-docent';
import { fakeTransport } from 'zk-docent/fake';
import { CALLS, client, federation, path, world } from './calls';

const MISSING = { delay: 1, codes: ['NO_NODE'] };
/** These have no time limit, or do not need this client's server. */
const NEVER_LATE =
  /^Federation|^Client.watch|reenter|watchLeader|waitForLeadership|Discovery.close/;

describe('an error has the line that awaited it', () => {
  async function stackOf(call) {
    async function theCaller() {
      await call();
    }
    return theCaller().then(
      () => undefined,
      (error) => error.stack,
    );
  }

  test.each(Object.entries(CALLS).filter(([name]) => !NEVER_LATE.test(name)))(
    '%s',
    async (_, call) => {
      // The server falls silent just as the call itself begins.
      const options = {
        get timeout() {
          world.fake.partition(client);
          return 20;
        },
      };
      const stack = await stackOf(() => call(options));
      world.fake.heal(client);
      expect(stack).toMatch(/^ZkError: [^]* at theCaller /);
    },
  );

  test.each([
    ['a refusal by the server', () => client.get('/missing')],
    ['after retries', () => client.get('/missing', { retry: zk.Retry.times(2, MISSING) })],
    [
      'connect',
      () => zk.connect('nowhere.invalid:1', { transport: fakeTransport(), connectTimeout: 3 }),
    ],
    ['a federation', () => federation().get('/zk/a/missing')],
    [
      'a close',
      () => Promise.all([zk.waitForNode(client, path()), client.sync().then(() => client.close())]),
    ],
  ])('%s', async (_, call) => {
    expect(await stackOf(call)).toMatch(/^ZkError: [^]* at theCaller /);
  });

  test('also where one error ends several calls', async () => {
    const count = new zk.AtomicCounter(client, await client.create(path(), 'abc'));
    const one = async () => void (await count.increment());
    const other = async () => void (await count.increment());
    const [first, second] = await Promise.all([stackOf(one), stackOf(other)]);
    expect([first, second]).toEqual([
      expect.stringContaining('at one '),
      expect.stringContaining('at other '),
    ]);
  });
});
