import { refuse } from '@zk-docent/core/internal';
import type { ConnectionOptions } from 'node:tls';
import { isRecord, prepareTls, type WireTlsOptions } from './tls';
import type { TlsSource } from './tls-source';

const DEFAULT_MAX_REPLY_SIZE = 16 * 1024 * 1024;
const SMALLEST_LIMIT = 1024;
const LARGEST_LIMIT = 2 ** 31 - 1;

/** The options of `wireTransport`. */
export interface WireOptions {
  /**
   * `true` for TLS with Node's trusted authorities, or options of `tls.connect` such as `ca`, `cert`
   * and `key`. The certificate must name the host in the connection string, or else `servername`.
   * A function is called for each connection, so that renewed certificates are picked up. If it
   * fails, so does that connection, and the client tries again.
   */
  tls?: boolean | WireTlsOptions | (() => WireTlsOptions | Promise<WireTlsOptions>);
  /** A read whose reply has more bytes than this fails with `TOO_LARGE`. The default is 16 MiB. */
  maxReplySize?: number;
}

/** {@link WireOptions}, checked and with defaults. */
export interface Settings {
  readonly tls: ConnectionOptions | TlsSource | undefined;
  readonly maxReplySize: number;
}

/** Throws `BAD_ARGUMENTS` for options that could never work. */
export function checkOptions(options: WireOptions): Settings {
  if (!isRecord(options)) refuse('the options must be an object such as { tls, maxReplySize }');
  const { tls = false, maxReplySize = DEFAULT_MAX_REPLY_SIZE, ...rest } = options;
  // A misspelt `tls` would otherwise send credentials in the clear.
  const [unknown] = Object.keys(rest);
  if (unknown === 'sasl') refuse('sasl is an option of connect, not of the transport');
  if (unknown !== undefined) refuse(`there is no option "${unknown}"; use tls and maxReplySize`);
  if (
    !Number.isInteger(maxReplySize) ||
    maxReplySize < SMALLEST_LIMIT ||
    maxReplySize > LARGEST_LIMIT
  ) {
    refuse(
      `maxReplySize must be a whole number of bytes from ${SMALLEST_LIMIT} to ${LARGEST_LIMIT}`,
    );
  }
  if (typeof tls === 'function') return { tls, maxReplySize };
  if (typeof tls !== 'boolean' && !isRecord(tls)) {
    refuse(
      'tls must be true, false, options of tls.connect such as { ca, cert, key }, or a function that gives them',
    );
  }
  return { tls: tls ? prepareTls(tls === true ? {} : tls) : undefined, maxReplySize };
}
