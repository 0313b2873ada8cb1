import type { Connection, ConnectionListener, Reply, Request, Transport } from '@zk-docent/core';

/**
 * A transport that is `inner` in all but this: each request goes to `send`, which may pass it on to
 * the connection, and what a connection reports goes to the listener that `listen` gives.
 */
export function intercepted(
  inner: Transport,
  send: (request: Request, reply: Reply, connection: Connection) => void,
  listen = (listener: ConnectionListener): ConnectionListener => listener,
): Transport {
  return {
    name: inner.name,
    capabilities: inner.capabilities,
    scheme: inner.scheme,
    encrypted: inner.encrypted,
    resolve: inner.resolve?.bind(inner),
    open(options, listener) {
      const connection = inner.open(options, listen(listener));
      return {
        get lastZxid() {
          return connection.lastZxid;
        },
        get awaiting() {
          return connection.awaiting;
        },
        send: (request, reply) => send(request, reply as Reply, connection),
        askVersion: connection.askVersion?.bind(connection),
        whoAmI: connection.whoAmI?.bind(connection),
        drop: () => connection.drop(),
      };
    },
  };
}
