import { once } from 'node:events';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { ZkError } from '@zk-docent/core';

export const LOOPBACK = '127.0.0.1';
const LOOPBACK_6 = '::1';
/** What a machine without IPv6 answers. */
const NO_SUCH_ADDRESS = ['EADDRNOTAVAIL', 'EAFNOSUPPORT', 'EPROTONOSUPPORT'];
const MOST_CONNECTIONS = 1000;
const MOST_TRIES = 20;

/** One port on loopback, and the sockets that came through it. */
export interface Listener {
  readonly port: number;
  close(): Promise<void>;
}

/** Listens on both addresses that `localhost` can stand for. Port 0 is any that is free on both. */
export async function listen(port: number, accept: (socket: Socket) => void): Promise<Listener> {
  const servers: Server[] = [];
  const sockets = new Set<Socket>();

  async function bind(host: string, port: number): Promise<number> {
    const server = createServer({ noDelay: true }, (socket) => {
      sockets.add(socket.once('close', () => sockets.delete(socket)));
      accept(socket);
    });
    server.maxConnections = MOST_CONNECTIONS;
    // A cluster's workers would otherwise share the port, each with a fake of its own.
    await once(server.listen({ host, port, exclusive: true }), 'listening');
    // A failed accept, as when descriptors run out, costs that one connection.
    servers.push(server.on('error', () => undefined));
    return (server.address() as AddressInfo).port;
  }

  async function close(): Promise<void> {
    const closing = servers.splice(0).map((server) => once(server.close(), 'close'));
    for (const socket of sockets) socket.destroy();
    await Promise.all(closing);
  }

  for (let tries = 1; ; tries++) {
    let bound: number | undefined;
    try {
      bound = await bind(LOOPBACK, port);
      await bind(LOOPBACK_6, bound);
      return { port: bound, close };
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (bound !== undefined && NO_SUCH_ADDRESS.includes(code)) return { port: bound, close };
      await close();
      if (port === 0 && code === 'EADDRINUSE' && tries < MOST_TRIES) continue;
      throw refusal(port, bound === undefined ? LOOPBACK : LOOPBACK_6, code, error);
    }
  }
}

function refusal(port: number, host: string, code: string, cause: unknown): ZkError {
  const detail =
    code === 'EADDRINUSE'
      ? `port ${port} is in use on ${host}; stop what listens there, or choose another port`
      : code === 'EACCES'
        ? `this user may not listen on port ${port}; choose a port from 1024 up`
        : `cannot listen on port ${port} of ${host} (${code})`;
  return new ZkError('BAD_ARGUMENTS', { detail, cause });
}
