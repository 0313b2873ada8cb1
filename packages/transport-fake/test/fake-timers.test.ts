import { connect } from '@zk-docent/core';
import { fakeTransport, FakeZooKeeper } from '@zk-docent/transport-fake';

let fake, client, states;

beforeEach(async () => {
  jest.useFakeTimers();
  fake = new FakeZooKeeper();
  client = await connect(fake.connectString, { transport: fakeTransport() });
  states = [];
  client.on('state', (state) => states.push(state));
  await client.create('/mine', 'text', { mode: 'ephemeral' });
});

afterEach(async () => {
  await fake.close();
  await client.close();
  jest.useRealTimers();
});

describe("under Jest's fake timers", () => {
  test('calls are answered while the clock stands still', async () => {
    expect((await client.get('/mine')).data.toString()).toBe('text');
  });

  test('a healthy client stays connected through a jump of many timeouts', async () => {
    await jest.advanceTimersByTimeAsync(10 * client.sessionTimeout);
    expect([states, fake.paths()]).toEqual([[], ['/mine']]);
  });

  test('a client that is disconnected just before a jump keeps its session', async () => {
    fake.disconnect(client);
    await jest.advanceTimersByTimeAsync(10 * client.sessionTimeout);
    expect([states, fake.paths()]).toEqual([['suspended', 'reconnected'], ['/mine']]);
  });

  test('a chain of calls finishes early in a jump, within its deadlines', async () => {
    const chain = (async () => {
      for (let i = 0; i < 20; i++) await client.set('/mine', `${i}`, { timeout: 100 });
    })();
    await jest.advanceTimersByTimeAsync(client.sessionTimeout);
    expect(fake.get('/mine').stat.version).toBe(20);
    await chain;
  });

  test('a delayed client keeps its session, and is answered as the clock moves', async () => {
    fake.delay(client, 200);
    const read = client.get('/mine');
    await jest.advanceTimersByTimeAsync(3 * client.sessionTimeout);
    expect((await read).stat.ephemeralOwner).toBe(client.sessionId);
    expect(states).toEqual([]);
  });

  test('a partitioned client loses its session, and gets another once healed', async () => {
    const { sessionId, sessionTimeout } = client;
    fake.partition(client);
    await jest.advanceTimersByTimeAsync(2 * sessionTimeout);
    expect([states, fake.paths(), fake.sessions()]).toEqual([['suspended', 'lost'], [], []]);
    fake.heal(client);
    await jest.advanceTimersByTimeAsync(sessionTimeout);
    expect(client.state).toBe('reconnected');
    expect(client.sessionId).not.toBe(sessionId);
    expect(fake.sessions()).toEqual([client.sessionId]);
  });

  test('a synchronous jump is a stall, which costs the session', () => {
    jest.advanceTimersByTime(2 * client.sessionTimeout);
    expect(fake.paths()).toEqual([]);
  });

  test('no timer is left once the client has closed', async () => {
    await client.create('/t', '', { mode: 'ttl', ttl: 3_600_000 });
    await client.close();
    expect(jest.getTimerCount()).toBe(0);
  });
});
