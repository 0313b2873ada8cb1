import fc from 'fast-check';
import { backends, until, useWorld } from '#support';
import { coreOf } from '../src/core';
import { Retry } from 'zk-docent';
import { busyClient } from '../../../test/support/busy';

const ACTS = 'get children exists unwatch persistent recursive close set child throttle cut wait';
const steps = fc.array(fc.constantFrom(...ACTS.split(' ')), { maxLength: 25, size: 'max' });

describe.each(backends)('watches of every kind on one path, on %s', (backend) => {
  const world = useWorld(backend);
  const { persistentWatches, removeWatches } = world.capabilities;

  test('in any order, throttled and cut, all hear of the next change and leave nothing', async () => {
    const [[client, busy], other] = await Promise.all([busyClient(world), world.connect()]);
    const retry = Retry.forever({ delay: 1 });
    let [run, refusals] = [0, 0];
    busy.refuses = ({ op }) => op !== 'ping' && refusals > 0 && refusals-- > 0 && 'THROTTLED';

    const property = fc.asyncProperty(steps, async (script) => {
      const path = await other.create(`${world.root}/${run++}`, '', { parents: true });
      const [listeners, watchers, reads] = [[], [], []];
      for (const [at, act] of script.entries()) {
        if (act === 'get' || act === 'children' || act === 'exists') {
          const listener = { calls: 0, watch: () => listener.calls++ };
          const read = client[act](path, { watch: listener.watch, retry });
          reads.push(read.then(() => listeners.push(listener)));
        } else if (act === 'unwatch' && listeners.length > 0) {
          client.unwatch(path, listeners.shift().watch);
        } else if ((act === 'persistent' || act === 'recursive') && persistentWatches) {
          const watcher = client.watch(path, { [act]: true, children: true });
          const seen = [];
          void (async () => {
            for await (const { type } of watcher) seen.push(type);
          })();
          watchers.push({ watcher, seen, wanted: act === 'recursive' ? 'created' : 'children' });
        } else if (act === 'close') await watchers.shift()?.watcher.close();
        else if (act === 'set') await other.set(path, 'x');
        else if (act === 'child') await other.create(`${path}/${at}`);
        else if (act === 'throttle') refusals = 1 + (at % 3);
        else if (act === 'cut') world.faults(client).cut();
        else if (act === 'wait') await client.sync('/', { retry });
      }
      await Promise.all([...reads, ...watchers.map(({ watcher }) => watcher.ready)]);
      refusals = 0;
      await client.sync('/', { retry });
      for (const { seen } of watchers) seen.length = 0;
      await other.set(path, 'last');
      await other.create(`${path}/last`);

      const told = ({ seen, wanted }) =>
        seen.includes('resync') || (seen.includes('changed') && seen.includes(wanted));
      await until(() => listeners.every(({ calls }) => calls > 0) && watchers.every(told));
      await Promise.all(watchers.map(({ watcher }) => watcher.close()));
      await until(() => coreOf(client).watches.size === 0);
      if (removeWatches) await until(async () => (await world.watchCount(client)) === 0);
      expect(listeners.filter(({ calls }) => calls !== 1)).toEqual([]);
    });
    await fc.assert(property, { seed: 11, numRuns: 30, endOnFailure: true });
  });
});
