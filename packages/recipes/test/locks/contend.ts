import { until } from '#support';
import { LeaderLatch, LeaderSelector, MultiLock, Mutex, ReadWriteLock, Semaphore } from 'zk-docent';

/** A call whose progress a test can look at. Closing the client after the test may reject it. */
export function track(call) {
  const tracked = { settled: false, promise: call };
  const settle = () => (tracked.settled = true);
  call.then(settle, settle);
  return tracked;
}

/** Starts to acquire, and resolves once the contender is in the line. */
export async function enqueue(lock, options?) {
  const before = (await lock.contenders()).length;
  const waiter = track(lock.acquire(options));
  await until(async () => (await lock.contenders()).length > before, 'the contender to queue');
  return waiter;
}

/** Lets every answer and event that is under way reach these clients, and the ones they lead to. */
export async function settle(...clients) {
  for (let trip = 0; trip < 4; trip++) await Promise.all(clients.map((client) => client.sync()));
}

function asLease(term, release) {
  const { token, signal, paths } = term;
  return {
    token,
    signal,
    paths,
    path: paths[0],
    release,
    get held() {
      return term.held;
    },
  };
}

/** Every recipe that excludes, in the shape of a lock, so that one suite can hold all to the guarantees. */
export const exclusives = {
  Mutex: (client, path, options?) => new Mutex(client, path, options),
  'the write side': (client, path, options?) => new ReadWriteLock(client, path, options).write,
  Semaphore: (client, path, options?) => new Semaphore(client, path, { ...options, max: 1 }),
  MultiLock: (client, path, options?) => new MultiLock([new Mutex(client, path, options)]),
  LeaderLatch: (client, path, options?) => ({
    contenders: () => new LeaderLatch(client, path).participants(),
    async acquire(wait?) {
      const latch = new LeaderLatch(client, path, options);
      try {
        await latch.start();
        return asLease(await latch.waitForLeadership(wait), () => latch.close());
      } catch (error) {
        await latch.close();
        throw error;
      }
    },
  }),
  LeaderSelector: (client, path, options?) => ({
    contenders: () => new LeaderSelector(client, path).participants(),
    acquire: (wait?) =>
      new Promise((resolve, reject) => {
        const lead = (term) =>
          new Promise<void>((done) => resolve(asLease(term, () => (done(), ran))));
        const ran = new LeaderSelector(client, path, options).run(lead, wait).catch(reject);
      }),
  }),
};

/** A client, with the messages of its warnings. */
export async function warnedClient(world) {
  const warnings = [];
  const ignore = () => undefined;
  const warn = (_, message) => warnings.push(message);
  const client = await world.connect({
    logger: { debug: ignore, info: ignore, error: ignore, warn },
  });
  return { client, warnings };
}

/** Starts `withLock` or its kin, with work that lasts until `finish` is called. */
export function working(start) {
  const work = { started: false };
  const finished = new Promise((resolve) => (work.finish = resolve));
  work.granted = new Promise((resolve) => {
    work.call = track(start((lease) => ((work.started = true), resolve(lease), finished)));
  });
  return work;
}
