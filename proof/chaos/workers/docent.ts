// A worker on Docent. It contends for everything at once until a line on its input says `finish`.
// It handles no uncaught exception or rejection, so that one shows as a crash.
import { EventEmitter, once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  AtomicCounter,
  type Client,
  connect,
  isZkError,
  LeaderLatch,
  type Lease,
  Mutex,
  ReadWriteLock,
  Semaphore,
  type WaitOptions,
  type ZkError,
} from 'zk-docent';
import { nativeTransport } from 'zk-docent/native';
import { wireTransport } from 'zk-docent/wire';
import { Dice } from '../dice';
import type { Mode, Setback } from '../history/events';
import { Journal, now } from '../history/journal';
import { COUNTER, ITEMS, JOBS, type LockName, type Orders, ROOT, SEATS } from '../plan';
import { dialResource } from '../resource';

const orders = JSON.parse(process.argv[2] ?? '') as Orders;
const journal = new Journal(orders.file, orders.worker);
const dice = new Dice(orders.seed, orders.worker);
const ask = dialResource(orders.resourcePort);
const finish = new AbortController();
const told = new EventEmitter();
let leases = 0;
/** While it is pending, the worker keeps what it holds and starts nothing. */
let hush: Promise<unknown> | undefined;

/** Reports an error unless a fault, or this worker's own signal, explains it. */
function excuse(error: unknown, signal?: AbortSignal): void {
  if (isZkError(error, 'TIMEOUT', 'CONNECTION_LOSS', 'SESSION_EXPIRED')) return;
  if (orders.throttled && isZkError(error, 'THROTTLED')) return;
  if (signal?.aborted && error === signal.reason) return;
  journal.write({ type: 'error', detail: error instanceof Error ? `${error.stack}` : `${error}` });
}

async function hold(
  client: Client,
  lock: LockName,
  mode: Mode,
  granted: Pick<Lease, 'held' | 'token' | 'signal'>,
): Promise<void> {
  const { token, signal } = granted;
  const lease = `${orders.worker}#${++leases}`;
  journal.write({ type: 'grant', lease, lock, mode, token: String(token) });
  let lost = false;
  const look = (): void => {
    // The clock is read first, so that a stop between the two cannot make a true answer look late.
    const at = now();
    if (granted.held) return journal.write({ type: 'held', lease }, at);
    if (!lost) journal.write({ type: 'lost', lease });
    lost = true;
  };
  look();
  const looking = setInterval(look, 10);
  const read = mode === 'exclusive' ? await ask(`${lock} ${lease} ${token}`) : 'refused';
  await sleep(lock === 'election' ? dice.between(100, 400) : dice.between(5, 60));
  await hush;
  // This waits out an outage, so that the lease is held into it and not released on schedule.
  await client.sync('/', { signal }).catch((error: unknown) => excuse(error, signal));
  look();
  // Work that is slow to stop, and writes without looking: what tokens are for.
  if (lost && dice.oneIn(2)) await sleep((2 * orders.sessionTimeout) / 3);
  if (read !== 'refused') await ask(`${lock} ${lease} ${token} ${Number(read) + 1}`);
  clearInterval(looking);
  look();
}

/** Most waits are endless, so that a missed wake-up shows. The others time out or are aborted. */
function patience(): WaitOptions {
  if (dice.oneIn(8)) return { signal: AbortSignal.timeout(dice.between(0, 200)) };
  return { signal: finish.signal, timeout: dice.oneIn(8) ? dice.between(1, 200) : undefined };
}

interface Lock {
  acquire(options: WaitOptions): Promise<Lease>;
}

async function take(client: Client, name: LockName, mode: Mode, lock: Lock): Promise<void> {
  const options = patience();
  try {
    // Not `await using`, which tsx compiles so that a loop throws an earlier round's error again.
    const lease = await lock.acquire(options);
    await hold(client, name, mode, lease).finally(() => lease.release());
  } catch (error) {
    excuse(error, options.signal);
  }
}

async function contend(client: Client, name: LockName, choose: () => [Mode, Lock]): Promise<void> {
  while (!finish.signal.aborted) {
    await take(client, name, ...choose());
    await sleep(dice.between(0, 80));
    await hush;
  }
}

/** Eight locks in one turn, so that they go as a batch. Most keys are new, and rivals want some too. */
async function runJobs(client: Client): Promise<void> {
  const numbers = [...Array(32).keys()];
  while (!finish.signal.aborted) {
    const halfSecond = Math.floor(now() / 500_000);
    const jobs = dice
      .shuffle(numbers)
      .slice(0, 8)
      .map((number) => {
        const name = `${JOBS}/${halfSecond}-${number}` as const;
        return take(client, name, 'exclusive', new Mutex(client, `${ROOT}/${name}`));
      });
    await Promise.all(jobs);
    await sleep(dice.between(100, 400));
    await hush;
  }
}

/** One latch for the worker's whole life, which has to stand again by itself after every loss. */
async function stand(client: Client): Promise<void> {
  const { signal } = finish;
  await using latch = new LeaderLatch(client, `${ROOT}/election`, { id: orders.worker });
  try {
    await latch.start({ signal });
    while (!signal.aborted) {
      const term = await latch.waitForLeadership({ signal });
      await hold(client, 'election', 'exclusive', term);
      if (!term.signal.aborted) latch.stepDown();
    }
  } catch (error) {
    excuse(error, signal);
  }
}

function setbackOf(error: unknown): Setback {
  const outcome = isZkError(error, 'OUTCOME_UNKNOWN') ? 'unknown' : 'failed';
  if (outcome === 'failed') excuse(error);
  return { outcome, code: (error as ZkError).code };
}

async function count(client: Client): Promise<void> {
  const counter = new AtomicCounter(client, COUNTER);
  while (!finish.signal.aborted) {
    journal.write({ type: 'adding' });
    try {
      const timeout = dice.oneIn(4) ? dice.between(1, 200) : undefined;
      const value = await counter.add(BigInt(orders.unit), { timeout });
      journal.write({ type: 'added', value: String(value) });
    } catch (error) {
      journal.write({ type: 'not-added', ...setbackOf(error) });
    }
    await sleep(orders.counterRest);
    await hush;
  }
}

/** On a client that never has an ephemeral node, so that its session stays local where it can. */
async function createItems(): Promise<void> {
  const client = await open();
  for (let number = 1; !finish.signal.aborted; number++) {
    const item = `${ITEMS}/${orders.worker}/${number}-`;
    const mode = dice.oneIn(4) ? 'persistent' : 'persistent-sequential';
    const timeout = dice.oneIn(8) ? dice.between(1, 200) : undefined;
    journal.write({ type: 'creating', item });
    try {
      const path = await client.create(item, '', { mode, timeout, parents: true });
      journal.write({ type: 'created', item, path });
    } catch (error) {
      journal.write({ type: 'not-created', item, ...setbackOf(error) });
    }
    await sleep(dice.between(50, 150));
    await hush;
  }
  await client.close();
}

async function open(): Promise<Client> {
  const transport = SEATS[orders.seat] === 'native' ? nativeTransport() : wireTransport();
  for (;;) {
    try {
      return await connect(orders.connectString, { transport, ...orders.asks });
    } catch (error) {
      if (!isZkError(error, 'TIMEOUT', 'CONNECTION_LOSS')) throw error;
    }
  }
}

async function main(): Promise<void> {
  createInterface({ input: process.stdin }).on('line', (cue) => told.emit(cue));
  told.on('hush', () => (hush = once(told, 'resume')));
  told.on('finish', () => finish.abort());
  const report = once(told, 'report');
  const client = await open();
  if (client.sessionTimeout !== orders.sessionTimeout) {
    throw new Error(`the faults are not timed for a session of ${client.sessionTimeout} ms`);
  }
  client.on('state', (state) => console.log(now(), state));
  const mutex = new Mutex(client, `${ROOT}/mutex`);
  const { read, write } = new ReadWriteLock(client, `${ROOT}/read-write`);
  const semaphore = new Semaphore(client, `${ROOT}/semaphore`, { max: orders.permits });
  await Promise.all([
    contend(client, 'mutex', () => ['exclusive', mutex]),
    contend(client, 'read-write', () => (dice.oneIn(3) ? ['exclusive', write] : ['shared', read])),
    contend(client, 'semaphore', () => ['permit', semaphore]),
    runJobs(client),
    stand(client),
    count(client),
    createItems(),
  ]);
  journal.write({ type: 'idle', session: String(client.sessionId) });
  await report;
  await client.sync('/');
  journal.write({ type: 'connected' });
}

void main();
