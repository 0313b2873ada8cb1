import type { ConnectOptions, Logger, NestLogger, Transport } from '@zk-docent/core';
import { checkOptions, refuse } from '@zk-docent/core/internal';
import { type WireOptions, wireTransport } from '@zk-docent/transport-wire';

/** Options of `connect`: those of {@link ConnectOptions}, with no need to name a transport. */
export interface ClientOptions extends Omit<ConnectOptions, 'transport' | 'logger'> {
  /** Default `wireTransport({ tls })`, which is plain JavaScript. */
  transport?: Transport;
  /**
   * `true` for TLS with Node's trusted authorities, or options such as `{ ca, cert, key }`. It is
   * for the default transport: one that you make yourself takes its own.
   */
  tls?: WireOptions['tls'];
  /** As in {@link ConnectOptions}, or Nest's. */
  logger?: Logger | NestLogger;
}

function isTransport(value: unknown): boolean {
  const { open, capabilities } = Object(value) as Partial<Transport>;
  return typeof open === 'function' && typeof capabilities === 'object';
}

/** The options as core takes them: with the wire transport in place of `tls`, if they name none. */
export function withTransport(options: ClientOptions = {}): ConnectOptions {
  if (checkOptions(options).transport !== undefined) return options as ConnectOptions;
  // To pass over a misplaced transport would drop its TLS, or take a test to a real server.
  if (isTransport(options) || Object.values(options).some(isTransport)) {
    refuse('a transport goes in the option of that name: { transport }');
  }
  const own = { ...options, transport: wireTransport({ tls: options.tls }), tls: undefined };
  // With the prototype, core still sees inherited options, and a signal or promise given as options.
  Object.setPrototypeOf(own, Object.getPrototypeOf(options) as object | null);
  // An inherited getter, such as an AbortController's `signal`, works on the original alone.
  return new Proxy(own, {
    get: (_, key): unknown => Reflect.get(Object.hasOwn(own, key) ? own : options, key),
  }) as ConnectOptions;
}
