import { transportFor, useWorld } from '#support';
import { knows } from '../src/session/features';

test.each([
  ['3.5.10', false, false],
  ['3.6.0', true, false],
  ['3.7.2', true, true],
  ['3.10.0', true, true],
  ['4.0.0', true, true],
  ['v24.3', undefined, undefined],
  [undefined, undefined, undefined],
])('a server of version %s knows multiRead: %s, and whoAmI: %s', (version, ...expected) => {
  expect([knows(version, 'multiRead'), knows(version, 'whoAmI')]).toEqual(expected);
});

describe('while a watch awaits the version', () => {
  const world = useWorld('fake');

  let tell;
  function connect(options = {}) {
    const inner = transportFor('fake');
    const open = (target, listener) =>
      Object.assign(inner.open(target, listener), {
        askVersion: (answer) => ((tell = answer), () => undefined),
      });
    return world.connect({ ...options, transport: { ...inner, open } });
  }

  test('close ends the session, though the wait would outlast its patience', async () => {
    const client = await connect({ sessionTimeout: 40_000 });
    await client.create('/mine', '', { mode: 'ephemeral' });
    const watcher = client.watch('/watched', { persistent: true });
    await Promise.allSettled([watcher.ready, client.close()]);
    expect(world.fake.children('/')).toEqual(['zookeeper']);
  });

  test('a call that ends is never sent', async () => {
    const client = await connect();
    const watcher = client.watch('/watched', { persistent: true });
    const stop = new AbortController();
    const creates = [
      client.create('/aborted', '', { signal: stop.signal }),
      client.create('/wanted'),
    ];
    stop.abort();
    tell('3.8.0');
    await Promise.allSettled([watcher.ready, ...creates]);
    expect(world.fake.children('/').sort()).toEqual(['wanted', 'zookeeper']);
  });
});
