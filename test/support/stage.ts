import type { Client } from '@zk-docent/core';
import type { RequestMatch } from '@zk-docent/testing';
import type { FakeZooKeeper } from '@zk-docent/transport-fake';
import { startProxy } from '../../packages/testing/src/proxy/proxy';
import { endSession, exchange } from './raw-session';
import type { Recording } from './recording';

/** What can be done to one client's network and session, on any backend. */
export interface Faults {
  /** Resets its connection. It can reconnect at once. */
  cut(): void;
  /** Silences its network, now and on new connections. */
  partition(direction?: 'to-server' | 'to-client' | 'both'): void;
  /**
   * Ends the partition and the delay. On a real server a connection that lost bytes is reset; on
   * the fake what was held back arrives.
   */
  heal(): void;
  /** Delays every message by `ms` each way. */
  delay(ms: number): void;
  /** Ends its session on the server now, partitioned or not. It finds out when it reconnects. */
  expire(): Promise<void>;
  /** The next matching request is applied, but the connection is reset in place of the reply. */
  loseReply(match?: RequestMatch): Promise<void>;
  /** The connection is reset in place of the next matching request. */
  loseRequest(match?: RequestMatch): Promise<void>;
}

/** The way from one client to the server. */
export interface Route {
  connectString: string;
  faults(client: Client): Faults;
  watchCount(client: Client): Promise<number>;
  /** Ends the faults that would hold up the client's `close`. */
  clear(client: Client): void;
}

/** The server side of one test. */
export interface Stage {
  connectString: string;
  fake?: FakeZooKeeper;
  route(recording: Recording): Promise<Route>;
  close(): Promise<void>;
}

export function fakeStage(): Stage {
  const { FakeZooKeeper } = jest.requireActual('@zk-docent/transport-fake');
  // The same limits as a server from startServer.
  const fake: FakeZooKeeper = new FakeZooKeeper({
    minSessionTimeout: 200,
    maxSessionTimeout: 600_000,
    reapInterval: 100,
  });
  const route: Route = {
    connectString: fake.connectString,
    faults: (client) => ({
      cut: () => fake.disconnect(client),
      partition: (direction = 'both') => fake.partition(client, direction),
      heal() {
        fake.delay(client, 0);
        fake.heal(client);
      },
      delay: (ms) => fake.delay(client, ms),
      expire: async () => fake.expire(client),
      loseReply: (match) => fake.loseReply(client, match),
      loseRequest: (match) => fake.loseRequest(client, match),
    }),
    watchCount: async (client) => fake.watchCount(client),
    clear: (client) => fake.clearFaults(client),
  };
  return {
    connectString: fake.connectString,
    fake,
    route: async () => route,
    close: () => fake.close(),
  };
}

export function realStage(): Stage {
  const server = process.env.DOCENT_TEST_SERVER;
  if (!server) throw new Error('A real backend needs DOCENT_TEST_SERVER; use jest.config.js');
  const closers: (() => Promise<void>)[] = [];

  async function route(recording: Recording): Promise<Route> {
    const proxy = await startProxy(server!);
    closers.push(proxy.close);
    let [unreachable, delay, expiring] = [false, 0, 0];
    const faults: Faults = {
      cut: proxy.cut,
      partition(direction = 'both') {
        proxy.silence(direction);
        unreachable = true;
      },
      heal() {
        proxy.heal();
        [unreachable, delay] = [false, 0];
      },
      delay(ms) {
        proxy.delay(ms);
        delay = ms;
      },
      async expire() {
        // Taking the session over drops the client, which could otherwise take it straight back.
        if (!unreachable) proxy.refuse();
        expiring++;
        await endSession(server!, recording.handshake!);
        if (--expiring > 0 || unreachable) return;
        proxy.heal();
        proxy.delay(delay);
      },
      loseReply: proxy.loseReply,
      loseRequest: proxy.loseRequest,
    };
    return {
      connectString: proxy.connectString,
      faults: () => faults,
      async watchCount() {
        if (String(await exchange(server!, 'ruok')) !== 'imok') {
          throw new Error(
            `${server} does not answer four-letter words, so watches cannot be counted`,
          );
        }
        // Each session is a line with its id, and then a line with a tab for each watched path.
        const sessions = String(await exchange(server!, 'wchc')).split(/^(?=0x)/m);
        const id = `0x${recording.handshake!.sessionId.toString(16)}\n`;
        const own = sessions.filter((lines) => lines.startsWith(id)).join('');
        return own.match(/^\t/gm)?.length ?? 0;
      },
      clear: faults.heal,
    };
  }

  return {
    connectString: server,
    route,
    close: async () => void (await Promise.all(closers.map((close) => close()))),
  };
}
