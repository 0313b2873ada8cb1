// What is read beside a refused `sync` may come from a server that lags.
import { backends, codeOf, until, useWorld } from '#support';
import { Mutex, Semaphore } from 'zk-docent';
import { busyClient } from '../../../../test/support/busy';

describe.each(backends)('when the server is too busy for a sync, on %s', (backend) => {
  const world = useWorld(backend);

  /** Refuses the syncs of `path` until `change` is made, which a read beside them has not seen. */
  async function changeMeanwhile([client, busy], path, call, change = () => undefined) {
    busy.refuses = (request) => request.op === 'sync' && request.path === path && 'THROTTLED';
    const outcome = call();
    await until(() => busy.refused.length);
    await client.exists('/');
    await change();
    busy.refuses = () => false;
    return outcome;
  }

  test('assertHeld looks for its node after the sync that is answered', async () => {
    const [client, busy] = await busyClient(world);
    const lease = await new Mutex(client, world.root).acquire();
    const [node] = lease.paths;
    const from = world.requests(client).length;
    const check = () => codeOf(lease.assertHeld());
    expect(await changeMeanwhile([client, busy], node, check)).toBe('OK');
    const asked = world
      .requests(client)
      .slice(from)
      .filter(({ path, watch }) => path === node && !watch);
    expect(asked.slice(-2).map(({ op }) => op)).toEqual(['sync', 'exists']);
  });

  test('tryAcquire finds a permit that was free by the sync that is answered', async () => {
    const [[client, busy], other] = [await busyClient(world), await world.connect()];
    const held = await new Semaphore(other, world.root, { max: 1 }).acquire();
    const take = () => new Semaphore(client, world.root, { max: 1 }).tryAcquire();
    const permit = await changeMeanwhile([client, busy], world.root, take, () => held.release());
    expect(permit?.held).toBe(true);
  });
});
