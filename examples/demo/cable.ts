import type { Transport } from 'zk-docent';

/** A worker's network, which can be unplugged: then nothing arrives, in either direction. */
export class Cable {
  plugged = true;

  constructor(private readonly inner: Transport) {}

  get transport(): Transport {
    const whilePlugged =
      <A extends unknown[]>(call: (...args: A) => void) =>
      (...args: A): void => {
        if (this.plugged) call(...args);
      };
    return {
      ...this.inner,
      open: (options, listener) => {
        if (!this.plugged) return { lastZxid: 0n, send() {}, drop() {} };
        const connection = this.inner.open(options, {
          connected: whilePlugged(listener.connected),
          event: whilePlugged(listener.event),
          ended: whilePlugged(listener.ended),
        });
        return {
          get lastZxid() {
            return connection.lastZxid;
          },
          send: (request, reply) => {
            if (this.plugged) connection.send(request, whilePlugged(reply));
          },
          drop: () => connection.drop(),
        };
      },
    };
  }
}
