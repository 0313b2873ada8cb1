// The process under measurement: two clients on one transport. It takes calls as JSON lines.
import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, connect, Mutex } from 'zk-docent';
import { nativeTransport } from 'zk-docent/native';
import { wireTransport } from 'zk-docent/wire';
import { serve } from '../../test/peers/serve';
import { cycle, type Outcome, ROOT } from './cycles';
import type { Memory } from './verdict';

const AT_ONCE = 64;
/** An idle lock's folder lingers for a second. */
const FOLDERS_GONE = 2500;

const [transport, connectString = ''] = process.argv.slice(2);
const open = (): Promise<Client> =>
  connect(connectString, {
    transport: transport === 'native' ? nativeTransport() : wireTransport(),
    // A new session would start with no watches and no nodes, and so hide what the old one leaked.
    sessionTimeout: 120_000,
  });
const clients = Promise.all([open(), open()]);
const stop = new AbortController();
let blockers: string[] = [];
let waiters: Promise<unknown>[] = [];
let next = 0;
let stateChanges = 0;

const methods: Record<string, (args: { count: number }) => Promise<unknown>> = {
  /** Changes if a connection is replaced, as the server then forgets its watches. */
  async identity() {
    return `${(await clients).map(({ sessionId }) => sessionId)} ${stateChanges}`;
  },

  async run({ count }) {
    const [client, rival] = await clients;
    const outcomes: Record<Outcome, number> = { granted: 0, 'timed out': 0, aborted: 0 };
    const end = next + count;
    const lane = async (): Promise<void> => {
      while (next < end) {
        const outcome = await cycle(client, rival, next++);
        outcomes[outcome]++;
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, lane));
    return outcomes;
  },

  /** A new key for each cycle, which nobody else wants. */
  async jobs({ count }) {
    const [client] = await clients;
    const end = next + count;
    const worker = async (): Promise<void> => {
      while (next < end) await new Mutex(client, `${ROOT}/job-${next++}`).withLock(() => undefined);
    };
    await Promise.all(Array.from({ length: 4 * AT_ONCE }, worker));
  },

  async measure(): Promise<Memory> {
    await sleep(FOLDERS_GONE);
    // A collection frees some things, such as buffers, only in callbacks that run after it.
    for (let round = 0; round < 3; round++) {
      await sleep(30);
      (globalThis.gc as () => void)();
    }
    const { heapUsed, rss } = process.memoryUsage();
    return { heap: heapUsed, rss };
  },

  /** Puts a waiter behind each of `count` bare nodes, which have no watch of their own. */
  async block({ count }) {
    const [client, rival] = await clients;
    const paths = Array.from({ length: count }, (_, index) => `${ROOT}/blocked-${index}`);
    const bare = async (path: string): Promise<string> => {
      await rival.create(path, '', { mode: 'container' });
      return rival.create(`${path}/lock-`, '', { mode: 'ephemeral-sequential' });
    };
    blockers = await Promise.all(paths.map(bare));
    waiters = paths.map((path) =>
      new Mutex(client, path).acquire({ signal: stop.signal }).then(
        () => Promise.reject(new Error(`${path} was granted behind its blocker`)),
        (error: unknown) => (error === stop.signal.reason ? undefined : Promise.reject(error)),
      ),
    );
  },

  async giveUp() {
    stop.abort();
    await Promise.all(waiters);
  },

  async unblock() {
    const [, rival] = await clients;
    await Promise.all(blockers.map((path) => rival.delete(path)));
  },
};

void clients.then((both) => both.forEach((client) => client.on('state', () => stateChanges++)));

serve(methods);
