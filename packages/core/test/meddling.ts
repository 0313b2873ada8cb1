import type { Connection, Reply, Request, Transport } from '@zk-docent/core';

/** Deals with a request in the server's place. It may pass it on to `connection`, now or later. */
export type Meddle = (request: Request, reply: Reply, connection: Connection) => void;

/** A transport like `inner`, whose requests go to `meddle`. */
export function meddling(inner: Transport, meddle: Meddle): Transport {
  return {
    ...inner,
    open(options, listener) {
      const connection = inner.open(options, listener);
      return {
        get lastZxid() {
          return connection.lastZxid;
        },
        send: (request, reply) => meddle(request, reply as Reply, connection),
        drop: () => connection.drop(),
      };
    },
  };
}

/** A transport like `inner` that notes when it is dialled. */
export function dialCounting(inner: Transport, dials: number[]): Transport {
  return {
    ...inner,
    open(options, listener) {
      dials.push(performance.now());
      return inner.open(options, listener);
    },
  };
}
