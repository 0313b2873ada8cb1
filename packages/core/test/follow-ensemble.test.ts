import { Mutex } from 'zk-docent';
import { membersOf, parseConfiguration } from '../src/session/members';
import { network } from './network';

const CONFIG = '/zookeeper/config';
const listing = (version, ...servers) =>
  [...servers.map((server, at) => `server.${at + 1}=${server}`), `version=${version}`].join('\n');
const voter = (host) => `${host}:2888:3888:participant;0.0.0.0:2181`;

describe('a line of the configuration', () => {
  const read = (line, uses = 'plain' as const) =>
    membersOf(parseConfiguration(listing(1, line)), { port: 7, uses }).map(
      ({ host, port, observer, guessed }) =>
        `${host} ${port}${observer ? ' observer' : ''}${guessed ? ' guessed' : ''}`,
    );

  test.each([
    ['a:1:2:participant;b:2181', ['b 2181']],
    ['a:1:2:participant;0.0.0.0:2181', ['a 2181']],
    ['a:1:2;2181', ['a 2181']],
    ['a:1:2:observer;[0:0:0:0:0:0:0:0]:2181', ['a 2181 observer']],
    ['[2001:db8:0:0:0:0:0:1]:1:2:participant;[::]:2181', ['2001:db8::1 2181']],
    ['a:1:2:participant;[2001:db8:0:0:0:0:0:2]:2181', ['2001:db8::2 2181']],
    ['a:1:2|b:1:2:observer;0.0.0.0:2181', ['a 2181 observer', 'b 2181 observer']],
    ['a:1:2:participant', ['a 7 guessed']],
    ['a:1:2:participant;b:99999', ['a 7 guessed']],
    ['0.0.0.0:1:2:participant;0.0.0.0:2181', []],
    ['[fe80:0:0:0:0:0:0:1%eth0]:1:2:participant;2181', []],
    ['a:1:2:participant;;2281', []],
    ['nonsense', []],
  ])('%s gives %j', (line, members) => expect(read(line)).toEqual(members));

  test.each([
    ['a:1:2:participant;b:2181;c:2281', 'secure', ['c 2281']],
    ['a:1:2:participant;;0.0.0.0:2281', 'secure', ['a 2281']],
    ['a:1:2:participant;b:2181', 'secure', ['b 7 guessed']],
    ['a:1:2:participant;b:2181', 'either', ['b 2181']],
  ])('%s gives, over a %s port, %j', (line, uses, members) => {
    expect(read(line, uses as never)).toEqual(members);
  });

  test('is one of 64 at most', () => {
    const many = listing(1, ...Array.from({ length: 5000 }, (_, at) => voter(`zk${at}`)));
    expect(membersOf(parseConfiguration(many), { port: 7, uses: 'plain' })).toHaveLength(64);
  });
});

/** A client of `given`, whose servers all show `text` as their configuration. */
async function following(given, text, options = {}) {
  const net = network(Object.fromEntries(given.map((name) => [name, [name]])));
  const { transport } = net;
  const { open, resolve } = transport;
  const ensemble = { text, failure: undefined, reads: 0, watcher: undefined };
  transport.resolve = async (host) => (await resolve(host)) ?? [host];
  transport.open = (target, listener) => {
    const connection = open(target, listener);
    const send = connection.send.bind(connection);
    connection.send = (request, reply) => {
      if (request.op === 'removeWatches' && request.path === CONFIG) ensemble.watcher = undefined;
      if (request.op !== 'get' || request.path !== CONFIG) return send(request, reply);
      send(request, (_, node) => {
        ensemble.reads++;
        if (ensemble.failure) return reply({ code: ensemble.failure });
        if (request.watch) ensemble.watcher = listener;
        reply(undefined, { ...node, data: Buffer.from(ensemble.text) });
      });
    };
    return connection;
  };
  const logged = [];
  const note = (_, message) => logged.push(message);
  const logger = { debug() {}, info() {}, warn: note, error: note };
  const client = await net.connect({ followEnsemble: true, logger, ...options });
  return {
    net,
    client,
    ensemble,
    logged,
    async reconfigure(next) {
      const { watcher } = ensemble;
      Object.assign(ensemble, { text: next, watcher: undefined });
      watcher?.event({ type: 'changed', path: CONFIG });
      await net.clock.advance(10);
    },
    /** Cuts the connection, and gives the addresses that are dialled within `wait`. */
    async redial(wait = 100) {
      net.dialled.length = 0;
      net.fake.disconnect(client);
      await net.clock.advance(wait);
      return [...new Set(net.dialled)];
    },
  };
}

const OLD = ['a', 'b', 'c'];
const NEW = ['d', 'e', 'f'];
const of = (version, hosts) => listing(version, ...hosts.map(voter));
const stop = (set, hosts) => hosts.forEach((host) => set.add(host));

test.each([{}, { namespace: 'app' }, { namespace: 'zookeeper' }])(
  'a lease outlives every given server, though they go silent, with %j',
  async (options) => {
    const { net, client, reconfigure, redial } = await following(OLD, of(1, OLD), options);
    const acquiring = new Mutex(client, '/lock').acquire();
    await net.clock.advance(100);
    const lease = await acquiring;
    await reconfigure(of(2, NEW));
    stop(net.hung, OLD);
    expect(await redial(30_000)).toEqual([expect.stringMatching(/^[def]$/)]);
    expect(lease.held).toBe(true);
  },
);

test('it is off by default', async () => {
  const { net, ensemble, redial } = await following(['a'], of(1, NEW), {
    followEnsemble: undefined,
  });
  net.down.add('a');
  expect([await redial(), ensemble.reads]).toEqual([['a'], 0]);
});

test('members that left are forgotten, and the given servers are not', async () => {
  const { net, client, reconfigure, redial } = await following(['a'], of(1, ['a', 'b']));
  await reconfigure(of(2, ['c']));
  stop(net.down, ['b', 'c']);
  expect([await redial(), client.state]).toEqual([['c', 'a'], 'reconnected']);
});

test('behind a proxy, members that are out of reach cost no time', async () => {
  const { net, client, redial } = await following(['proxy'], of(1, OLD));
  stop(net.hung, OLD);
  expect([await redial(), client.state]).toEqual([['proxy'], 'reconnected']);
  net.down.add('proxy');
  net.hung.clear();
  expect(await redial()).toEqual(['proxy', expect.stringMatching(/^[abc]$/)]);
});

test('given members come first, then other voters, then observers', async () => {
  const text = listing(1, voter('a'), 'o:1:2:observer;2181', voter('b'));
  const { net, redial } = await following(['a'], text);
  stop(net.down, ['a', 'b', 'o']);
  expect(await redial()).toEqual(['a', 'b', 'o']);
});

test('a member that went silent comes last', async () => {
  const { net, client } = await following(['a'], of(1, ['a', 'b']));
  net.dialled.length = 0;
  net.fake.partition(client);
  await net.clock.advance(9000);
  expect(net.dialled[0]).toBe('b');
});

test.each([
  ['a', ['a', 'b']],
  ['proxy', ['proxy']],
])('a port is guessed only where it is seen to be right: from %s, %j', async (given, dialled) => {
  const { net, redial } = await following([given], listing(1, 'a:1:2', 'b:1:2'));
  stop(net.down, ['a', 'b', 'proxy']);
  expect(await redial()).toEqual(dialled);
});

test('look-ups of members that are never dialled do not cut the pauses between rounds short', async () => {
  const { net, redial } = await following(['proxy'], listing(1, 'a:1:2', 'b:1:2'));
  Object.assign(net.names, { a: net.slowly(5, ['a']), b: net.slowly(7, ['b']) });
  net.down.add('proxy');
  expect(await redial(3000)).toEqual(['proxy']);
  expect(net.dialled.length).toBeLessThan(15);
});

test.each([
  ['a', ['a']],
  ['127.0.0.1', ['127.0.0.1', '127.0.0.2']],
])("a member's loopback address is for its own machine: from %s, %j", async (given, dialled) => {
  const { net, redial } = await following([given], listing(1, 'b:1:2;127.0.0.2:2181'));
  stop(net.down, [given, '127.0.0.2']);
  expect(await redial()).toEqual(dialled);
});

test('an older configuration counts only in a new session', async () => {
  const { net, client, reconfigure, redial } = await following(['a'], of('1f', ['a', 'b']));
  await reconfigure(of(9, ['a', 'c']));
  stop(net.down, ['a', 'b', 'c']);
  expect(await redial()).toEqual(['a', 'b']);
  net.down.clear();
  net.fake.expire(client);
  await net.clock.advance(3000);
  stop(net.down, ['a', 'b', 'c']);
  expect((await redial()).sort()).toEqual(['a', 'c']);
});

test.each([
  ['empty', '', undefined, /finds no server/],
  ['unreadable', '', 'NO_AUTH', /cannot read \/zookeeper\/config \(NO_AUTH\)/],
])('an %s configuration changes nothing, and warns once', async (_, text, failure, warning) => {
  const { net, client, ensemble, logged, reconfigure, redial } = await following(
    ['a'],
    of(1, ['a', 'b']),
  );
  ensemble.failure = failure;
  await reconfigure(text);
  net.fake.expire(client);
  await redial();
  net.down.add('a');
  expect(await redial()).toEqual(['a', 'b']);
  expect(logged.filter((message) => warning.test(message))).toHaveLength(1);
});

test('a throttled read is made again', async () => {
  const { net, ensemble, reconfigure, redial } = await following(['a'], of(1, ['a']));
  ensemble.failure = 'THROTTLED';
  await reconfigure(of(2, ['b']));
  ensemble.failure = undefined;
  await net.clock.advance(1000);
  expect(await redial()).toEqual(['b']);
});

test("the end of the user's own watch of the configuration does not end the following", async () => {
  const { net, client, reconfigure, redial } = await following(['a'], of(1, ['a']));
  const watch = jest.fn();
  await Promise.all([client.get(CONFIG, { watch }), net.clock.advance(10)]);
  client.unwatch(CONFIG, watch);
  await reconfigure(of(2, ['b']));
  expect(await redial()).toEqual(['b']);
  expect(watch).not.toHaveBeenCalled();
});
