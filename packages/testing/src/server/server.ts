import { refuse, settingOptions } from '@zk-docent/core';
import { Relay } from '../proxy/relay';
import { checkOptions, SERVER_KEYS, type ServerOptions } from './config';
import { startContainer } from './container';
import { LocalServer, retryPortRace } from './local-server';
import { freePort, LOOPBACK } from './ports';

/** A real ZooKeeper server on loopback. Its ports stay the same across restarts. */
export interface TestServer extends AsyncDisposable {
  readonly connectString: string;
  readonly port: number;
  /** The TLS port, if the server was given `tls`. */
  readonly securePort: number | undefined;
  /** The JVM's process id while it runs on this machine, for signals and measurements. */
  readonly pid: number | undefined;
  /** Sends a four-letter word such as `mntr`. Rejects with `CONNECTION_LOSS` if the server is down. */
  command(word: string): Promise<string>;
  /**
   * Stops the process where it is, as a long pause would. Its sockets stay open, and it answers
   * nothing until `thaw` or `restart`.
   */
  freeze(): void;
  thaw(): void;
  /** Ends the server as a crash would. Its data stays. */
  kill(): Promise<void>;
  /**
   * Kills the server if it runs, and starts it again; with `wipe`, empty. A member of an ensemble
   * may not have joined a quorum yet when this resolves: see `ensemble.ready()`.
   */
  restart(options?: { wipe?: boolean }): Promise<void>;
  /** Kills the server and deletes its data. */
  close(): Promise<void>;
}

const serverOptions = settingOptions<ServerOptions>('startServer', SERVER_KEYS);

/** Whether `DOCENT_TEST_BACKEND` asks for Docker. */
export function wantsDocker(): boolean {
  const backend = process.env.DOCENT_TEST_BACKEND || 'java';
  if (backend !== 'java' && backend !== 'docker') refuse('DOCENT_TEST_BACKEND is java or docker');
  return backend === 'docker';
}

/**
 * Starts one real server, and resolves once it takes clients. Rejects with `UNSUPPORTED`, naming
 * what to install, if Java or ZooKeeper is not to be had, and with the end of the server's log if
 * it fails to start.
 */
export async function startServer(options: ServerOptions = {}): Promise<TestServer> {
  checkOptions(serverOptions(options));
  if (wantsDocker()) return startContainer(options);
  return retryPortRace(async () => {
    const server = await (options.readOnlyMode
      ? withoutQuorum(options)
      : LocalServer.prepare(options));
    try {
      await server.restart();
      await server.serving();
      return server;
    } catch (error) {
      await server.close();
      throw error;
    }
  });
}

/** One member of two, whose peer is a pair of ports that refuse everything. */
async function withoutQuorum(options: ServerOptions): Promise<LocalServer> {
  const [quorum, election] = [await freePort(), await freePort()];
  const peer = [
    new Relay({ host: LOOPBACK, port: quorum }),
    new Relay({ host: LOOPBACK, port: election }),
  ];
  const closePeer = async (): Promise<void> => void (await Promise.all(peer.map((r) => r.close())));
  try {
    for (const relay of peer) relay.refuse();
    const ports = await Promise.all(peer.map((relay) => relay.listen()));
    const config = {
      'server.1': `${LOOPBACK}:${quorum}:${election}`,
      'server.2': `${LOOPBACK}:${ports.join(':')}`,
    };
    const server = await LocalServer.prepare(options, { id: 1, config });
    server.onClose = closePeer;
    return server;
  } catch (error) {
    await closePeer();
    throw error;
  }
}
