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

  test('a call that ends is never sent', async () => {
    const inner = transportFor('fake');
    let tell;
    const open = (options, listener) =>
      Object.assign(inner.open(options, listener), {
        askVersion: (answer) => ((tell = answer), () => undefined),
      });
    const client = await world.connect({ transport: { ...inner, open } });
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
