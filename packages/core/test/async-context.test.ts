import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Mutex, Retry, TreeCache } from 'zk-docent';
import { backends, until, useWorld } from '#support';

const storage = new AsyncLocalStorage();
const as = (name, task) => storage.run(name, task);

describe.each(backends)('AsyncLocalStorage on %s', (backend) => {
  const world = useWorld(backend);
  let client, heard, stops;

  beforeEach(async () => {
    client = await as('connect', () => world.connect());
    [heard, stops] = [[], []];
    await client.create(world.root);
  });
  afterEach(() => stops.forEach((stop) => stop()));

  const note = (what) => void heard.push(`${what} in ${storage.getStore()}`);
  function follow(channel, describe) {
    const listener = (message) => note(describe(message));
    subscribe(channel, listener);
    stops.push(() => unsubscribe(channel, listener));
  }

  test('a listener runs in the context that added it', async () => {
    const cache = new TreeCache(client, world.root);
    await cache.start();
    as('a', () => client.once('state', note));
    as('b', () => client.once('state', note));
    as('c', () => cache.once('created', () => note('created')));
    await as('d', () => client.children(world.root, { watch: ({ type }) => note(type) }));
    await as('writer', () => client.create(`${world.root}/node`));
    await until(() => heard.length === 2);
    as('fault', () => world.faults(client).cut());
    await until(() => heard.length === 4);
    expect(heard.sort()).toEqual([
      'children in d',
      'created in c',
      'suspended in a',
      'suspended in b',
    ]);
    await cache.close();
  });

  test('requests and retries are published in the context of their call', async () => {
    follow('docent:request', ({ operation }) => operation);
    follow('docent:retry', ({ code }) => code);
    const retry = Retry.once({ delay: 1, codes: ['NO_NODE'] });
    await Promise.allSettled([
      as('a', () => client.exists(world.root)),
      as('b', () => client.get(`${world.root}/missing`, { retry })),
    ]);
    expect(heard.filter((line) => !line.endsWith('in connect'))).toEqual([
      'exists in a',
      'get in b',
      'NO_NODE in b',
      'get in b',
    ]);
  });

  test("a lock's requests count for its call, and a batch for no one call", async () => {
    const locks = ['a', 'b'].map((name) => [name, `${world.root}/${name}`]);
    for (const [, path] of locks) await client.create(path);
    follow('docent:request', ({ operation, path = '' }) => `${operation} ${path}`);
    await Promise.all(
      locks.map(([name, path]) => as(name, () => new Mutex(client, path).acquire())),
    );
    expect(heard.length).toBeGreaterThan(0);
    for (const line of heard)
      expect(line).toMatch(/\/a\b.* in a$|\/b\b.* in b$|^multi\w* | in connect$/);
    expect(
      heard.filter((line) => /^create.* in connect$|^multiRead .* in [ab]$/.test(line)),
    ).toEqual([]);
  });

  test('a change of state is published in the context of connect', async () => {
    follow('docent:state', ({ state }) => state);
    as('fault', () => world.faults(client).cut());
    await until(() => heard.length === 2);
    expect(heard).toEqual(['suspended in connect', 'reconnected in connect']);
  });
});

describe('a tool that follows async resources', () => {
  const world = useWorld('fake');

  // Tracers keep a context from `init` until `destroy`, and Jest's search for open handles asks `hasRef`.
  test('sees those of leases and listeners end, and takes none for an open handle', async () => {
    const client = await world.connect();
    const open = new Set();
    const referenced = [];
    const hook = createHook({
      init(id, type, _, resource: { hasRef?(): boolean }) {
        if (type !== 'Docent') return;
        open.add(id);
        referenced.push(resource.hasRef?.());
      },
      destroy: (id) => void open.delete(id),
    }).enable();
    try {
      const listener = () => undefined;
      client.on('state', listener).off('state', listener);
      await new Mutex(client, '/lock').withLock(listener);
      setFlagsFromString('--expose-gc');
      const collect = runInNewContext('gc');
      await until(() => (collect(), open.size === 0));
      expect(new Set(referenced)).toEqual(new Set([false]));
    } finally {
      hook.disable();
    }
  });
});
