import fc from 'fast-check';
import { connect } from '@zk-docent/core';
import { TreeCache } from '@zk-docent/recipes';
import { fakeTransport, FakeZooKeeper } from '@zk-docent/transport-fake';
import { until } from '#support';

const none = Object.fromEntries(Object.keys(fakeTransport().capabilities).map((k) => [k, false]));
const step = fc.record({
  act: fc.constantFrom(...'put put put put delete delete cut expire hold heal'.split(' ')),
  path: fc.array(fc.constantFrom('/a', '/b'), { maxLength: 3 }).map((p) => `/r${p.join('')}`),
});

describe.each([
  ['all capabilities', {}],
  ['none', none],
])('TreeCache with %s', (_name, capabilities) => {
  test('converges, and its events add up to its contents', async () => {
    const steps = fc.array(step, { maxLength: 40, size: 'max' });
    const property = fc.asyncProperty(fc.constantFrom(0, 1, 2, 9), steps, async (depth, script) => {
      const fake = new FakeZooKeeper();
      const client = await connect(fake.connectString, {
        transport: fakeTransport({ capabilities }),
      });
      const writer = await connect(fake.connectString, { transport: fakeTransport() });
      try {
        const cache = new TreeCache(client, '/r', { depth });
        const [replay, wrong] = [new Map(), []];
        cache.on('created', (p, node) => (replay.has(p) ? wrong.push(p) : replay.set(p, node)));
        cache.on('changed', (p, node) => (replay.has(p) ? replay.set(p, node) : wrong.push(p)));
        cache.on('deleted', (p) => replay.delete(p) || wrong.push(p));
        fake.heal(client);
        const starting = cache.start();
        for (const [i, { act, path }] of script.entries()) {
          if (act === 'put' && fake.get(path)) await writer.set(path, `${i}`);
          else if (act === 'put') await writer.create(path, `${i}`, { parents: true });
          else if (act === 'delete' && fake.get(path)) fake.delete(path);
          else if (act === 'cut') fake.disconnect(client);
          else if (act === 'expire' && fake.sessions().includes(client.sessionId))
            fake.expire(client);
          else if (act === 'hold') fake.partition(client);
          else if (act === 'heal') fake.heal(client);
        }
        fake.heal(client);
        await starting;
        const show = (all) => String([...all].map(([p, n]) => [p, n.data, n.stat.mzxid]).sort());
        const paths = fake.paths().filter((path) => path.split('/').length - 2 <= depth);
        const truth = show(paths.map((path) => [path, fake.get(path)]));
        await until(() => show(cache.entries()) === truth);
        expect([show(replay), wrong, cache.size]).toEqual([truth, [], paths.length]);
      } finally {
        await Promise.all([client.close(), writer.close()]);
        await fake.close();
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 40, endOnFailure: true });
  });

  test.each(['TOO_LARGE', 'THROTTLED'])('recovers from a read that met %s', async (code) => {
    const fake = new FakeZooKeeper();
    const client = await connect(fake.connectString, {
      transport: fakeTransport({ capabilities }),
    });
    await client.create('/r/a/b', '', { parents: true });
    const struck = fake.failNext(client, { op: 'get', path: '/r/a' }, code);
    const reported = [];
    const cache = new TreeCache(client, '/r').on('unreadable', (error) =>
      reported.push(error.code),
    );
    await Promise.all([cache.start(), struck]);
    expect(reported).toEqual(code === 'TOO_LARGE' ? [code] : []);
    await client.set('/r/a', 'x');
    await until(() => cache.size === 3);
    await client.close();
    await fake.close();
  });
});
