import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { getEventListeners, once } from 'node:events';
import pino from 'pino';
import { backends, codeOf, until, useWorld } from '#support';
import { connect, Retry } from 'zk-docent';
import { fakeTransport } from 'zk-docent/fake';

function statesOf(client) {
  const states = [];
  client.on('state', (state) => states.push(state));
  return states;
}

describe.each(backends)('a connection on %s', (backend) => {
  const world = useWorld(backend);

  test('a reset keeps the session, and an expiry brings a new one', async () => {
    const client = await world.connect();
    const [first, states] = [client.sessionId, statesOf(client)];
    expect([client.state, client.sessionTimeout]).toEqual(['connected', 10_000]);
    world.faults(client).cut();
    await until(() => states.length === 2);
    expect(client.sessionId).toBe(first);
    await world.faults(client).expire();
    await until(() => client.sessionId !== first);
    await client.close();
    expect(states.join()).toBe('suspended,reconnected,suspended,lost,reconnected,closed');
  });

  test('a silent link is suspended and then lost, with no word from the server', async () => {
    const client = await world.connect({ sessionTimeout: 1000 });
    const first = client.sessionId;
    world.faults(client).partition();
    const states = statesOf(client);
    await until(() => states.includes('lost'));
    expect(states).toEqual(['suspended', 'lost']);
    world.faults(client).heal();
    await client.sync();
    expect(client.sessionId).not.toBe(first);
  });

  test('one deadline covers an outage, whatever the policy, and says that the server was out of reach', async () => {
    const client = await world.connect({
      retry: Retry.forever({ delay: 1 }),
      connectTimeout: 3000,
    });
    world.faults(client).partition('to-server');
    world.faults(client).cut();
    await until(() => client.state === 'suspended');
    await expect(client.get('/', { timeout: 100 })).rejects.toThrow(/^TIMEOUT.*out of reach/);
    await expect(client.get('/', { timeout: 0 })).rejects.toThrow(/^TIMEOUT.*out of reach/);
  });

  test('a flood of reads is bounded, in order, and does not cost the session', async () => {
    const client = await world.connect();
    const order = [];
    const reads = Array.from({ length: 2500 }, (_, at) =>
      client.exists('/').then(() => order.push(at)),
    );
    expect(world.requests(client).filter(({ op }) => op === 'exists')).toHaveLength(1000);
    await Promise.all(reads);
    expect([order, client.state]).toEqual([reads.map((_, at) => at), 'connected']);
  });

  test('close lets requests in flight finish, ends the session, and refuses later calls', async () => {
    const [client, other] = await Promise.all([world.connect(), world.connect()]);
    await client.create(world.root);
    const creates = Array.from({ length: 200 }, (_, at) =>
      codeOf(client.create(`${world.root}/${at}`, '', { mode: 'ephemeral' })),
    );
    await Promise.all([client.close(), client.close()]);
    expect(new Set(await Promise.all(creates))).toEqual(new Set(['OK']));
    expect(await other.children(world.root)).toEqual([]);
    expect([client.state, await codeOf(client.get('/'))]).toEqual(['closed', 'CLOSED']);
    expect(() => client.watch('/')).toThrow(/CLOSED/);
  });

  test('close during an outage rejects what waits', async () => {
    const client = await world.connect({ retry: Retry.forever({ delay: 60_000 }) });
    world.faults(client).partition('to-server');
    const sleeping = codeOf(client.get('/'));
    world.faults(client).cut();
    await until(() => client.state === 'suspended');
    const waiting = codeOf(client.create(world.root));
    await client.close();
    expect([await sleeping, await waiting]).toEqual(['CLOSED', 'CLOSED']);
  });
});

describe('the session, whatever the transport', () => {
  const world = useWorld('fake');

  test('close in a black hole gives up on requests in flight', async () => {
    const client = await world.connect();
    world.faults(client).partition();
    const outcome = codeOf(client.create(world.root));
    await client.close();
    expect(await outcome).toBe('CLOSED');
  });

  test('close ends the session even if failing its backlog holds the process up', async () => {
    const client = await world.connect();
    world.faults(client).partition();
    const reads = Array.from({ length: 1000 }, () => codeOf(client.sync()));
    // A call lets go of its signal as it fails.
    const stall = () => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100);
      world.faults(client).heal();
      world.faults(client).delay(20);
    };
    const signal = Object.assign(new AbortController().signal, { removeEventListener: stall });
    const last = codeOf(client.sync('/', { signal }));
    await Promise.all([client.close(), ...reads]);
    expect([await last, world.fake.sessions()]).toEqual(['CLOSED', []]);
  });

  test('close ends the session even behind more requests than it has time for', async () => {
    const client = await world.connect();
    world.faults(client).delay(100);
    const reads = Array.from({ length: 12_000 }, () => codeOf(client.sync()));
    await client.close();
    expect(world.fake.sessions()).toEqual([]);
    expect(new Set(await Promise.all(reads))).toEqual(new Set(['OK', 'CLOSED']));
  });

  test('a logger that rejects is ignored', async () => {
    const failed = Promise.reject(new Error('the log service is down'));
    failed.catch(() => undefined);
    const handled = jest.spyOn(failed, 'then');
    const line = jest.fn(() => failed);
    await world.connect({ logger: { debug: line, info: line, warn: line, error: line } });
    expect(line).toHaveBeenCalledTimes(1);
    expect(handled).toHaveBeenCalledWith(undefined, expect.any(Function));
  });

  test('a policy decides how often, and on which codes, a call is tried', async () => {
    const client = await world.connect({ retry: Retry.times(2, { delay: 0 }) });
    const gets = () => world.requests(client).filter(({ op }) => op === 'get').length;
    for (let count = 0; count < 3; count++)
      void world.fake.failNext(client, { op: 'get' }, 'THROTTLED');
    expect([await codeOf(client.get('/')), gets()]).toEqual(['THROTTLED', 3]);
    expect([await codeOf(client.get('/x')), gets()]).toEqual(['NO_NODE', 4]);
    const retry = Retry.once({ delay: 0, codes: ['NO_NODE'] });
    expect([await codeOf(client.get('/x', { retry })), gets()]).toEqual(['NO_NODE', 6]);
  });

  test('calls that share a signal share one listener, and leave none', async () => {
    const client = await world.connect();
    const { signal } = new AbortController();
    const calls = Array.from({ length: 50 }, () => client.exists('/', { signal }));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    await Promise.all(calls);
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });

  test('a listener that throws, rejects or closes the client does not keep the others from running', async () => {
    const lines = [];
    const logger = pino({ level: 'debug' }, { write: (line) => lines.push(JSON.parse(line)) });
    const client = await world.connect({
      logger,
      credentials: [{ scheme: 'digest', auth: 'a:secret' }],
    });
    client.once('state', () => JSON.parse('{'));
    client.once('state', () => Promise.reject(new Error('later')));
    client.once('state', () => client.close());
    const states = statesOf(client);
    world.faults(client).cut();
    await until(() => lines.filter(({ level }) => level === 50).length === 2);
    expect(states).toEqual(['suspended', 'closed']);
    expect(lines[0].msg).toBe('ZooKeeper client connected');
    expect(JSON.stringify(lines)).not.toContain('secret');
  });

  test('its events can be awaited with node:events', async () => {
    const client = await world.connect();
    const next = once(client as never, 'state', { signal: new AbortController().signal });
    world.faults(client).cut();
    expect([await next, client.listenerCount('error' as never)]).toEqual([['suspended'], 0]);
  });

  test('requests, retries and states are published', async () => {
    const client = await world.connect();
    const messages = [];
    const note = (message, name) => messages.push({ name, ...message });
    const names = ['docent:request', 'docent:retry', 'docent:state'];
    for (const name of names) subscribe(name, note);
    void world.faults(client).loseReply({ op: 'get' });
    await client.get('/');
    for (const name of names) unsubscribe(name, note);
    expect(
      messages.filter((each) => each.operation !== 'sync' && each.path !== '/zookeeper/config'),
    ).toMatchObject([
      { name: 'docent:state', state: 'suspended', sessionId: client.sessionId },
      { name: 'docent:request', operation: 'get', path: '/', code: 'CONNECTION_LOSS' },
      { name: 'docent:retry', operation: 'get', retries: 0 },
      { name: 'docent:state', state: 'reconnected' },
      { name: 'docent:request', operation: 'get', code: undefined },
    ]);
  });

  test('names are resolved at every attempt, and one that fails is skipped', async () => {
    const inner = fakeTransport();
    const real = world.fake.connectString.slice('fake://'.length);
    let moved = 'first';
    const dialled = [];
    const transport = {
      ...inner,
      resolve: async (host) => (host === 'good' ? [moved] : Promise.reject(new Error('unknown'))),
      open(options, listener) {
        dialled.push(options.address);
        return inner.open({ ...options, host: real, address: real }, listener);
      },
    };
    await using client = await connect('bad1,good,bad2', { transport });
    moved = 'second';
    world.fake.disconnect(client);
    await until(() => client.state === 'reconnected');
    expect(dialled).toEqual(['first', 'second']);
  });

  test('a resume that is answered with another session id is a lost session', async () => {
    const inner = fakeTransport();
    const open = (options, listener) => inner.open({ ...options, session: undefined }, listener);
    await using client = await connect(world.connectString, { transport: { ...inner, open } });
    const states = statesOf(client);
    world.fake.disconnect(client);
    await until(() => client.state === 'reconnected');
    expect(states).toEqual(['suspended', 'lost', 'reconnected']);
  });

  test.each([
    [{ transport: null }, /needs a transport/],
    [{ sessionTimeout: -1 }, /sessionTimeout/],
    [{ connectTimeout: NaN }, /connectTimeout/],
    [{ namespace: 'a//b' }, /INVALID_PATH/],
    [{ credentials: 'a:b' }, /credentials/],
    [{ logger: () => 0 }, /logger/],
  ])('connect refuses the options %j', async (options, reason) => {
    const all = { transport: fakeTransport(), ...options };
    await expect(connect(world.connectString, all as never)).rejects.toThrow(reason);
  });

  test('an aborted connect rejects with the reason, and leaves no session', async () => {
    const stop = new AbortController();
    const connecting = connect(world.connectString, {
      transport: fakeTransport(),
      signal: stop.signal,
    });
    stop.abort('enough');
    await expect(connecting).rejects.toBe('enough');
    expect(world.fake.sessions()).toEqual([]);
  });
});
