import { network } from './network';

const failing = (code) => Promise.reject(Object.assign(new Error(code), { code }));
const never = () => new Promise(() => undefined);

const seeds = Array.from({ length: 24 }, (_, at) => 1 + ((at * 104_729_017) % 2147483646));

describe('a slow resolver', () => {
  test.each([5000, 12_000])('that takes %i ms is waited for', async (delay) => {
    const net = network({});
    net.names.zk = net.slowly(delay, ['a']);
    expect(await net.connect({}, delay + 1)).toMatchObject({ state: 'connected' });
    expect(net.asked.length).toBeLessThanOrEqual(3);
  });

  test('leaves time to pass a hung address', async () => {
    for (const seed of seeds) {
      const net = network({}, seed);
      net.names.zk = net.slowly(4000, ['a', 'b', 'c']);
      net.hung.add('a');
      expect(await net.connect({ connectTimeout: 5000 })).toMatchObject({ state: 'connected' });
    }
  });

  test('holds up the other names only briefly', async () => {
    for (const seed of seeds) {
      const net = network({ one: never, two: never, three: ['a'] }, seed);
      expect(await net.connect({}, 251)).toMatchObject({ state: 'connected' });
    }
  });

  test('is asked again if it never answers, but not at every round', async () => {
    const net = network({ zk: () => (net.asked.length < 4 ? never() : ['a']) });
    const client = await net.connect({ connectTimeout: 30_000 });
    expect([client.state, net.asked.length]).toEqual(['connected', 4]);
  });

  test('is named in the timeout, and its answer starts nothing afterwards', async () => {
    const net = network({});
    net.names.zk = net.slowly(1500, ['a']);
    const error = await net.connect({ connectTimeout: 1000 }, 5000);
    expect(error.message).toMatch(/^TIMEOUT.*zk:2181 .*look-up did not finish/);
    expect(net.dialled).toEqual([]);
  });
});

describe('one name for several servers', () => {
  test.each([[['a']], [['a', 'b']]])('connects in time while %j hang', async (hung) => {
    for (const seed of seeds) {
      const net = network({ zk: ['a', 'b', 'c'] }, seed);
      net.hung = new Set(hung);
      expect(await net.connect({ connectTimeout: 5000 })).toMatchObject({ state: 'connected' });
    }
  });

  test('reports the error of each address that it has now', async () => {
    let answers = 0;
    const net = network({ zk: () => ['a', `b${Math.min(++answers, 3)}`] });
    net.down = new Set(['a', 'b1', 'b2', 'b3']);
    const { message, cause } = await net.connect({ connectTimeout: 3000 });
    expect(message.match(/zk at \w+/g).sort()).toEqual(['zk at a', 'zk at b3']);
    expect(cause.errors).toHaveLength(2);
  });
});

describe.each([
  ['one name', () => ({ zk: ['a', 'b', 'c'] })],
  ['a name each', () => ({ one: ['a'], two: ['b'], three: ['c'] })],
  ['names that overlap', () => ({ all: ['a', 'b', 'c'], one: ['a'] })],
])('three servers under %s', (_, names) => {
  test('share the clients', async () => {
    const first = new Set();
    for (const seed of seeds) {
      const net = network(names(), seed);
      await net.connect();
      first.add(net.dialled[0]);
    }
    expect(first.size).toBe(3);
  });

  test('are dialled with the one that was just lost last', async () => {
    for (const seed of seeds) {
      const net = network(names(), seed);
      const client = await net.connect();
      const [lost] = net.dialled.splice(0);
      net.down = new Set(['a', 'b', 'c']);
      net.fake.disconnect(client);
      await net.clock.advance(100);
      expect(new Set(net.dialled.slice(0, 3)).size).toBe(3);
      expect(net.dialled[2]).toBe(lost);
    }
  });

  test('are dialled ever less often while all are down', async () => {
    const net = network(names());
    net.down = new Set(['a', 'b', 'c']);
    await net.connect({ connectTimeout: 10_000 });
    expect(net.dialled.length).toBeGreaterThan(30);
    expect(net.dialled.length).toBeLessThan(110);
  });
});

describe('after a connection is lost', () => {
  async function lose(change) {
    const net = network({ zk: ['old'] });
    const client = await net.connect();
    const session = client.sessionId;
    change(net);
    net.fake.disconnect(client);
    await net.clock.advance(1000);
    return { net, client, session };
  }

  test('a name that has moved is dialled at its new address only', async () => {
    const { net, client } = await lose((net) => (net.names.zk = net.slowly(50, ['new'])));
    expect([client.state, net.dialled]).toEqual(['reconnected', ['old', 'new']]);
  });

  test.each([
    ['hangs', never],
    ['fails', () => failing('EAI_AGAIN')],
  ])('the session is saved at the last known address if the resolver %s', async (_, resolver) => {
    const { client, session } = await lose((net) => (net.names.zk = resolver));
    expect([client.state, client.sessionId]).toEqual(['reconnected', session]);
  });

  test('the address of a name that is gone is not dialled again', async () => {
    const { net, client } = await lose((net) => (net.names.zk = () => failing('ENOTFOUND')));
    expect([client.state, net.dialled]).toEqual(['suspended', ['old']]);
  });

  test('no new session is opened at an address that may be out of date', async () => {
    const { net, client } = await lose((net) => {
      net.names.zk = () => failing('EAI_AGAIN');
      net.down.add('old');
    });
    await net.clock.advance(16_000);
    net.dialled.length = 0;
    await net.clock.advance(5000);
    expect([client.state, net.dialled]).toEqual(['lost', []]);
  });

  test('an old answer that comes late does not replace a newer one', async () => {
    const { net, client } = await lose((net) => {
      net.down = new Set(['old', 'new']);
      const answers = [net.slowly(4000, ['outdated']), () => ['new']];
      net.names.zk = () => (answers.length > 1 ? answers.shift() : answers[0])();
    });
    await net.clock.advance(4000);
    net.down.delete('new');
    await net.clock.advance(1000);
    expect([client.state, net.dialled.includes('outdated')]).toEqual(['reconnected', false]);
  });
});
