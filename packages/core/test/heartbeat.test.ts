import { isHousekeeping, useWorld } from '#support';
import { Acl, Mutex } from 'zk-docent';
import { fakeTransport } from 'zk-docent/fake';
import { coreOf } from '../src/core';
import { dialCounting, meddling } from './meddling';

const T = 12_000;
const pass = (ms: number) => jest.advanceTimersByTimeAsync(ms);
/** Lets the fake clock run until `promise` has settled. */
async function driven<V>(promise: Promise<V>): Promise<V> {
  let settled = false;
  void promise.catch(() => undefined).then(() => (settled = true));
  while (!settled) await pass(1);
  return promise;
}

describe.each([true, false])('heartbeats (transactions: %s)', (transactions) => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(async () => {
    await driven(Promise.all(clients.splice(0).map((client) => client.close())));
    jest.useRealTimers();
  });
  const world = useWorld('fake');
  const inner = fakeTransport({ capabilities: { transactions } });
  const beat = transactions ? 'multi' : 'setAcl';
  const connect = (transport = inner) => driven(world.connect({ transport, sessionTimeout: T }));
  const clients = [];

  async function holder(transport = inner) {
    const client = await connect(transport);
    clients.push(client);
    const lease = await driven(new Mutex(client, '/lock').acquire());
    const sent = world.requests(client);
    sent.length = 0;
    return { client, lease, beats: () => sent.filter(isHousekeeping).map(({ op }) => op) };
  }

  test('a leader that answers all but writes extends no lease, on a new connection either', async () => {
    let deposed = false;
    const { client, lease } = await holder(
      meddling(inner, (request, reply, connection) => {
        const write = request.op === 'multi' || request.op === 'setAcl';
        if (!(deposed && write)) connection.send(request, reply);
      }),
    );
    deposed = true;
    await pass(T / 2);
    world.faults(client).cut();
    await pass(T / 6 - 100);
    expect(lease.held).toBe(true);
    await pass(100);
    expect([lease.held, lease.signal.aborted]).toEqual([false, true]);
  });

  test('a leader that has expired the session, and commits an empty write, grants no lease', async () => {
    // As while a throttle holds up the closing, which begins just after the lock's node is made.
    let [armed, closing] = [false, false];
    const client = await connect(
      meddling(inner, (request, reply, connection) => {
        if (closing && request.op === 'setAcl') {
          return connection.send({ op: 'ping' }, () => reply({ code: 'SESSION_EXPIRED' }));
        }
        closing ||= armed && request.op !== 'ping';
        connection.send(request, reply);
      }),
    );
    clients.push(client);
    await driven(client.create('/lock'));
    // So that the next acquire is one write.
    await driven(new Mutex(client, '/lock').withLock(() => undefined));
    await pass(2 * T);
    armed = true;
    const granted = jest.fn();
    new Mutex(client, '/lock').acquire().then(granted, () => undefined);
    await pass(T / 2);
    expect([closing, granted.mock.calls]).toEqual([true, []]);
  });

  test("an empty write of the user's own proves no more", async () => {
    const client = await connect();
    clients.push(client);
    await pass(2 * T);
    const { link } = coreOf(client).connector;
    for (let count = 0; count < 3; count++) {
      await driven(new Promise((done) => link.send({ op: 'multi', requests: [] }, done)));
    }
    expect(link.session.fresh).toBe(false);
    for (let count = 0; count < 2; count++) await driven(client.set('/', ''));
    expect(link.session.fresh).toBe(true);
  });

  test('a holder writes six times in a timeout, and needs no permission for it', async () => {
    const { client, lease, beats } = await holder();
    for (const path of ['/', '/zookeeper']) await driven(client.setAcl(path, Acl.readOnly()));
    await pass(2 * T + 500);
    expect([lease.held, beats()]).toEqual([true, Array(12).fill(['sync', beat]).flat()]);
  });

  test('a holder that is writing anyway sends none', async () => {
    const { client, lease, beats } = await holder();
    for (let second = 0; second < 24; second++) {
      await driven(client.set('/lock', ''));
      await pass(1000);
    }
    expect([lease.held, beats()]).toEqual([true, []]);
  });

  test('a client that holds nothing writes nothing', async () => {
    const { lease, beats } = await holder();
    await driven(lease.release());
    await pass(2 * T);
    expect(new Set(beats())).toEqual(new Set(['ping']));
  });

  const listing = (role) => [undefined, { data: Buffer.from(`server.1=a:1:2:${role}`), stat: {} }];
  test.each([
    ['ping', 'lists no observer', [listing('participant')]],
    ['ping', 'is not there', [[{ code: 'NO_NODE' }]]],
    ['ping', 'is throttled at first', [[{ code: 'THROTTLED' }], listing('participant')]],
    ['sync', 'lists an observer', [listing('observer')]],
    ['sync', 'may not be read', [[{ code: 'NO_AUTH' }]]],
  ])('an idle client beats with %s if the configuration %s', async (op, _, answers) => {
    let asked = 0;
    const { lease, beats } = await holder(
      meddling(inner, (request, reply, connection) => {
        if (request.path !== '/zookeeper/config') return connection.send(request, reply);
        const answer = answers[asked++];
        connection.send(request, () => reply(...answer));
      }),
    );
    await driven(lease.release());
    await pass(2 * T);
    expect([new Set(beats()), asked]).toEqual([new Set([op]), answers.length]);
  });

  test('one that is throttled does not count, and is sent again', async () => {
    let throttled = 3;
    const { lease } = await holder(
      meddling(inner, (request, reply, connection) => {
        if (request.op !== beat || throttled-- <= 0) return connection.send(request, reply);
        connection.send({ op: 'ping' }, () => reply({ code: 'THROTTLED' }));
      }),
    );
    await pass(2 * T);
    expect(lease.held).toBe(true);
    throttled = Infinity;
    await pass((2 * T) / 3);
    expect(lease.held).toBe(false);
  });

  test('a holder that reads leaves a server that stops answering, with time to spare', async () => {
    const dials = [];
    const { client, lease } = await holder(dialCounting(inner, dials));
    await pass(1900);
    await driven(client.get('/lock'));
    world.faults(client).partition();
    await pass((5 * T) / 12 - 1700);
    expect([dials.length, lease.held]).toEqual([2, true]);
    world.faults(client).heal();
  });

  test("one springs no fault that was set for the user's requests", async () => {
    const { client } = await holder();
    await pass(100);
    const sprung = jest.fn();
    for (const match of [{}, { op: beat }])
      world.fake.loseReply(client, match).then(sprung, sprung);
    await pass(T);
    expect(sprung).not.toHaveBeenCalled();
  });

  test.each(['SESSION_EXPIRED', 'SESSION_MOVED', 'AUTH_FAILED'] as const)(
    'a server that lets the client in and then answers %s is dialled ever more slowly',
    async (code) => {
      const dials = [];
      const refusing = meddling(inner, (_, reply, connection) =>
        connection.send({ op: 'ping' }, () => reply({ code })),
      );
      const client = await connect(dialCounting(refusing, dials));
      clients.push(client);
      let asking = true;
      client.on('state', () => asking && void client.exists('/').catch(() => undefined));
      void client.exists('/').catch(() => undefined);
      await pass(10_000);
      asking = false;
      expect(dials.length).toBeGreaterThan(5);
      expect(dials.length).toBeLessThan(32);
    },
  );
});
