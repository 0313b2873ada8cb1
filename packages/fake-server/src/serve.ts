import { ZkError } from '@zk-docent/core';
import { refuse, settingOptions } from '@zk-docent/core/internal';
import { FAKE_KEYS, FakeZooKeeper, type FakeZooKeeperOptions } from '@zk-docent/transport-fake';
import type { Route, SessionHolder } from '@zk-docent/transport-fake';
import { listen, type Listener, LOOPBACK } from './sockets/loopback';
import { receive } from './sockets/reception';
import { Traffic } from './traffic';

/** Options of {@link serveFake}: those of a `FakeZooKeeper`, and a port. */
export interface ServeFakeOptions extends FakeZooKeeperOptions {
  /** By default, or with 0, one that is free. */
  port?: number;
}

/** An in-memory ZooKeeper that any client on this machine can connect to. */
export interface ServedFake extends AsyncDisposable {
  /** `127.0.0.1:<port>`. `localhost` reaches it too. */
  readonly connectString: string;
  readonly port: number;
  /** The nodes and the faults. A fault that is aimed at a client of this port ends with its session. */
  readonly fake: FakeZooKeeper;
  /**
   * Opens another port to the same fake, for one client such as a child process. Give the endpoint
   * to the fake's methods in place of a client: its faults meet whoever connects through it, in
   * every session.
   */
  endpoint(): Promise<FakeEndpoint>;
  /** Ends every connection, frees the ports and closes the fake. */
  close(): Promise<void>;
}

/** A port of a served fake that has faults of its own. */
export interface FakeEndpoint extends SessionHolder {
  readonly connectString: string;
  readonly port: number;
  /** The session that was last opened or resumed through it. */
  readonly sessionId: bigint | undefined;
}

const LOOPBACK_ONLY = 'it listens on loopback only, and is not for production';
const serveOptions = settingOptions<ServeFakeOptions>('serveFake', ['port', ...FAKE_KEYS], {
  host: LOOPBACK_ONLY,
  address: LOOPBACK_ONLY,
  tls: 'the fake has no TLS; use startServer',
});

/**
 * Serves a new `FakeZooKeeper` on loopback, in ZooKeeper's protocol. It keeps nothing, and keeps
 * the process alive until it is closed. Rejects with `BAD_ARGUMENTS` if an option is invalid, or
 * if the port is in use.
 */
export async function serveFake(options?: ServeFakeOptions): Promise<ServedFake> {
  const given = serveOptions(options);
  const { port = 0 } = given;
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    refuse('port must be a whole number from 0 to 65535');
  }
  const fake = new FakeZooKeeper(Object.fromEntries(FAKE_KEYS.map((key) => [key, given[key]])));
  const traffic = new Traffic();
  const listeners: Promise<Listener>[] = [];
  let closed: Promise<void> | undefined;

  async function open(port: number, route?: Route): Promise<number> {
    if (!closed) {
      const opening = listen(port, (socket) => receive(socket, fake.network, traffic, route));
      listeners.push(opening);
      const listener = await opening;
      if (!closed) return listener.port;
    }
    throw new ZkError('CLOSED', { operation: 'endpoint' });
  }

  async function shut(): Promise<void> {
    await fake.close();
    await Promise.allSettled(listeners.map(async (listener) => (await listener).close()));
  }

  const close = (): Promise<void> => (closed ??= shut());
  const mainPort = await open(port).catch(async (error: unknown) => {
    await close();
    throw error;
  });
  return {
    connectString: `${LOOPBACK}:${mainPort}`,
    port: mainPort,
    fake,
    async endpoint() {
      const endpoint = {
        get sessionId(): bigint | undefined {
          return route.sessionId;
        },
      };
      const route = fake.network.routeFor(endpoint);
      const port = await open(0, route);
      return Object.assign(endpoint, { connectString: `${LOOPBACK}:${port}`, port });
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
