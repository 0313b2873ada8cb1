import { backends, codeOf, useWorld } from '#support';
import { Acl, type Client, connect } from 'zk-docent';
import { FakeZooKeeper, fakeTransport } from 'zk-docent/fake';

describe.each(backends)('a call that ends behind a thousand others, on %s', (backend) => {
  const world = useWorld(backend);
  let client: Client, node: string;
  beforeEach(async () => {
    client = await world.connect();
    node = await client.create(`${world.root}/node`, 'old', { parents: true });
  });
  const crowd = () => Promise.all(Array.from({ length: 1000 }, () => client.exists('/')));

  test('sends nothing, whatever kind it is', async () => {
    const ahead = crowd();
    const sent = world.requests(client);
    const before = sent.length;
    const stop = new AbortController();
    const { signal } = stop;
    const watch = jest.fn();
    const calls = [
      client.set(node, 'new', { signal }),
      client.set(node, 'new', { signal, version: 0 }),
      client.create(`${node}/a`, '', { signal }),
      client.create(`${node}/b`, '', { signal, protected: true, mode: 'ephemeral' }),
      client.delete(node, { signal }),
      client.setAcl(node, Acl.readOnly(), { signal }),
      client.get(node, { signal, watch }),
      client.children(node, { signal }),
      client.sync(node, { signal }),
      client.addAuth({ scheme: 'digest', auth: 'a:b' }, { signal }),
      ...(backend === 'native'
        ? []
        : [
            client.transaction([{ op: 'delete', path: node }], { signal }),
            client.getAcl(node, { signal }),
          ]),
    ].map((call) => call.catch((reason) => reason));
    const behind = client.get(node);
    stop.abort('enough');
    expect(new Set(await Promise.all(calls))).toEqual(new Set(['enough']));
    await ahead;
    expect(String((await behind).data)).toBe('old');
    const later = sent.slice(before).filter(({ op }) => op !== 'ping');
    expect(later).toEqual([{ op: 'get', path: node, watch: false }]);
    await client.delete(node);
    expect(watch).not.toHaveBeenCalled();
  });

  test('is a plain timeout, since its write cannot have been applied', async () => {
    world.faults(client).delay(100);
    const ahead = crowd();
    expect(await codeOf(client.set(node, 'new', { version: 0, timeout: 20 }))).toBe('TIMEOUT');
    world.faults(client).delay(0);
    await ahead;
    expect((await client.exists(node)).version).toBe(0);
  });

  test('keeps its place if it is a guaranteed delete', async () => {
    const ahead = crowd();
    const stop = new AbortController();
    const deleted = client.delete(node, { guaranteed: true, signal: stop.signal });
    stop.abort('enough');
    await expect(deleted).rejects.toBe('enough');
    await Promise.all([ahead, client.create(node, 'again')]);
    expect(String((await client.get(node)).data)).toBe('again');
  });
});

test('a client at twice its capacity goes on succeeding, and writes nothing in vain', async () => {
  jest.useFakeTimers();
  const fake = new FakeZooKeeper();
  try {
    const connecting = connect(fake.connectString, { transport: fakeTransport() });
    await jest.advanceTimersByTimeAsync(10);
    const client = await connecting;
    // The connection's read of the configuration would take one of the places.
    await jest.advanceTimersByTimeAsync(1300);
    // A thousand requests in each round trip of a second.
    fake.delay(client, 500);
    const succeeded = Array(12).fill(0);
    const began = performance.now();
    const count = () => succeeded[Math.floor((performance.now() - began) / 1000)]++;
    for (let step = 0; step < 80; step++) {
      for (let i = 0; i < 200; i++) client.set('/', '', { timeout: 3000 }).then(count, () => 0);
      await jest.advanceTimersByTimeAsync(100);
    }
    await jest.advanceTimersByTimeAsync(3900);
    expect(succeeded.slice(1, 8)).toEqual(Array(7).fill(1000));
    expect(fake.get('/').stat.version).toBe(succeeded.reduce((sum, each) => sum + each));
    void client.close();
    await jest.advanceTimersByTimeAsync(3000);
  } finally {
    jest.useRealTimers();
    await fake.close();
  }
});
