import { refuse, settingOptions } from '@zk-docent/core/internal';
import { Relay } from '../proxy/relay';
import { checkOptions, SERVER_KEYS, type ServerOptions } from './config';
import { startContainer } from './container';
import { LocalServer, retryPortRace } from './local-server';
import { freePort, LOOPBACK } from './ports';
import type { TestServer } from './test-server';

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
