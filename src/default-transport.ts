import type { ConnectOptions, Transport } from '@zk-docent/core';
import { checkOptions, refuse } from '@zk-docent/core/internal';
import { type WireOptions, wireTransport } from '@zk-docent/transport-wire';

/** Options of `connect`: those of {@link ConnectOptions}, with no need to name a transport. */
export interface ClientOptions extends Omit<ConnectOptions, 'transport'> {
  /** Default `wireTransport({ tls })`, which is plain JavaScript. */
  transport?: Transport;
  /**
   * `true` for TLS with Node's trusted authorities, or options such as `{ ca, cert, key }`. It is
   * for the default transport: one that you make yourself takes its own.
   */
  tls?: WireOptions['tls'];
}

function isTransport(value: unknown): boolean {
  const { open, capabilities } = Object(value) as Partial<Transport>;
  return typeof open === 'function' && capabilities !== undefined;
}

/** The options as core takes them: with the wire transport in place of `tls`, if they name none. */
export function withTransport(options: ClientOptions = {}): ConnectOptions {
  if (checkOptions(options).transport !== undefined) return options as ConnectOptions;
  // To pass over a misplaced transport would drop its TLS, or take a test to a real server.
  if (isTransport(options) || Object.values(options).some(isTransport)) {
    refuse('a transport goes in the option of that name: { transport }');
  }
  const transport = wireTransport({ tls: options.tls });
  // With the prototype, core still sees inherited options, and a signal or promise given as options.
  const copy = Object.create(Object.getPrototypeOf(options) as object | null) as object;
  return Object.defineProperties(Object.assign(copy, options), {
    transport: { value: transport, enumerable: true },
    tls: { value: undefined, enumerable: true },
  }) as ConnectOptions;
}
