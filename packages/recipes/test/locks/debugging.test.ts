import { AsyncLocalStorage } from 'node:async_hooks';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { until, useWorld } from '#support';
import { LeaderLatch, LeaderSelector, LockManager, Mutex, Semaphore } from 'zk-docent';
import { exclusives, settle, track, working } from './contend';

const world = useWorld('fake');
const LOCKS = ['Mutex', 'the write side', 'Semaphore', 'MultiLock'];
const shown = (value) => inspect(value, { breakLength: Infinity });
const aborted = (signal) => new Promise((resolve) => signal.addEventListener('abort', resolve));

const store = new AsyncLocalStorage();
const CHANNELS = ['wait', 'hold', 'loss'].map((name) => `docent:lock:${name}`);
let published;
const note = (_, channel) => published.push([channel, store.getStore()]);
beforeEach(() => {
  published = [];
  for (const channel of CHANNELS) subscribe(channel, note);
});
afterEach(() => CHANNELS.forEach((channel) => unsubscribe(channel, note)));
afterAll(() => store.disable());

test('a lease and a term show their path, token and state', async () => {
  const client = await world.connect();
  const mutex = new Mutex(client, world.root);
  const line = ({ path, token }, state) =>
    `{ path: '${path}', token: ${token}n, state: '${state}' }`;
  const released = await mutex.acquire();
  expect(shown(released)).toBe(`Lease ${line(released, 'held')}`);
  await released.release();
  expect(shown(released)).toBe(`Lease ${line(released, 'released')}`);
  const lost = await mutex.acquire();
  await Promise.all([mutex.clear(), aborted(lost.signal)]);
  expect(shown(lost)).toBe(`Lease ${line(lost, 'lost')}`);
  const permits = await new Semaphore(client, '/permits', { max: 2 }).acquire({ permits: 2 });
  expect(shown(permits)).toContain(`paths: ${shown(permits.paths)}`);
  const [term, during] = await new LeaderSelector(client, '/lead').run((own) => [own, shown(own)]);
  const node = { path: term.paths[0], token: term.token };
  expect([during, shown(term)]).toEqual(['held', 'over'].map((is) => `Term ${line(node, is)}`));
});

test.each(LOCKS)(
  'whenLost of %s tells of a loss, earlier or later, and of no release',
  async (kind) => {
    const lock = exclusives[kind](await world.connect(), world.root);
    const released = await lock.withLock((lease) => track(lease.whenLost));
    for (const early of [true, false]) {
      const lease = await lock.acquire();
      const asked = early && lease.whenLost;
      await Promise.all([lock.clear(), aborted(lease.signal)]);
      expect(await (asked || lease.whenLost)).toBe(lease.signal.reason);
      await lease.release();
    }
    expect(released.settled).toBe(false);
  },
);

test.each(LOCKS)('the methods of a lease on %s work when destructured', async (kind) => {
  const lock = exclusives[kind](await world.connect(), world.root);
  const lease = await lock.acquire();
  const { assertHeld, reenter, release, downgrade } = lease;
  // As keys they would be warned of, where a lease is given for its signal.
  expect(Object.keys(lease).filter((key) => key !== 'leases')).toEqual([]);
  await assertHeld();
  expect(await reenter(({ reenter: again }) => again(({ held }) => held))).toBe(true);
  const reader = await downgrade?.();
  await Promise.all([release(), (0, reader?.release)?.()]);
  expect(await lock.contenders()).toEqual([]);
});

test.each(LOCKS)("the signals and diagnostics of %s run in their call's context", async (kind) => {
  const client = await store.run('connect', () => world.connect());
  const lock = exclusives[kind](client, world.root);
  const lease = await store.run('job', () => lock.acquire());
  const heard = [lease.revoked, lease.signal].map(
    (signal) =>
      new Promise((tell) => signal.addEventListener('abort', () => tell(store.getStore()))),
  );
  await store.run('operator', () => lock.revoke());
  expect(await heard[0]).toBe('job');
  await store.run('operator', () => lock.clear());
  expect(await heard[1]).toBe('job');
  await store.run('shutdown', () => lease.release());
  expect(published.sort()).toEqual(CHANNELS.map((channel) => [channel, 'job']).sort());
});

test("a function that had to wait, and its term's listeners, run in their call's context", async () => {
  const client = await world.connect();
  const first = await store.run('other', () => new Mutex(client, world.root).acquire());
  const selector = new LeaderSelector(client, world.root);
  const seen = [];
  const lead = ({ signal }) => {
    seen.push(store.getStore());
    signal.addEventListener('abort', () => seen.push(store.getStore()));
    store.run('operator', () => selector.stepDown());
  };
  const running = store.run('job', () => selector.run(lead));
  await settle(client);
  await store.run('other', () => first.release());
  await running;
  expect(seen).toEqual(['job', 'job']);
});

test("a leader's work that stops because its term ended is not reported, and other failures are", async () => {
  const errors = [];
  const ignore = () => undefined;
  const error = ({ err }) => errors.push(err.message);
  const client = await world.connect({
    logger: { debug: ignore, info: ignore, warn: ignore, error },
  });
  const latch = new LeaderLatch(client, world.root);
  latch.on('elected', ({ signal }) => sleep(60_000, undefined, { signal }));
  latch.on('elected', ({ signal }) => aborted(signal).then(() => signal.throwIfAborted()));
  latch.on('elected', ({ signal }) => aborted(signal).then(() => Promise.reject(new Error('bug'))));
  await latch.start();
  await latch.close();
  await settle(client);
  expect(errors).toEqual(['bug']);
});

describe('the stack of an error has the function that awaited it', () => {
  async function theCaller(call) {
    await call();
  }
  const stackOf = (call) => theCaller(call).catch((error) => `${error.name} ${error.stack}`);

  test.each(LOCKS)('for %s', async (kind) => {
    const lock = exclusives[kind](await world.connect(), world.root);
    const lease = await lock.acquire();
    expect(await stackOf(() => lock.acquire({ timeout: 20 }))).toMatch(/TIMEOUT.*theCaller/s);
    expect(await stackOf(() => lock.withLock(shown, { timeout: 20 }))).toMatch(
      /TIMEOUT.*theCaller/s,
    );
    await lease.release();
    const lose = ({ signal }) => Promise.all([lock.clear(), aborted(signal)]);
    expect(await stackOf(() => lock.withLock(lose))).toMatch(/LOCK_LOST.*theCaller/s);
  });

  test('for a LockManager and a selector', async () => {
    const client = await world.connect();
    const locks = new LockManager(client, world.root);
    let robbed;
    await working((fn) => (robbed = stackOf(() => locks.request('n', fn)))).granted;
    const late = () => locks.request('n', { timeout: 20 }, shown);
    expect(await stackOf(late)).toMatch(/TIMEOUT.*theCaller/s);
    await locks.request('n', { steal: true }, shown);
    expect(await robbed).toMatch(/AbortError.*theCaller/s);
    const lose = (term) => client.delete(term.paths[0]).then(() => until(() => !term.held));
    const run = () => new LeaderSelector(client, '/lead').run(lose);
    expect(await stackOf(run)).toMatch(/LOCK_LOST.*theCaller/s);
  });
});
