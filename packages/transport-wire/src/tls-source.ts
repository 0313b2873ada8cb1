import type { ConnectionOptions } from 'node:tls';
import type { Failure } from '@zk-docent/core';
import { refuse } from '@zk-docent/core/internal';
import { isRecord, prepareTls, type WireTlsOptions } from './tls';

/** The user's function, which gives the TLS options for one connection. */
export type TlsSource = () => WireTlsOptions | Promise<WireTlsOptions>;

/** Its reason, without the file's contents or the value that some of Node's errors quote. */
function reasonOf(error: unknown): string {
  const { name, message } = (error ?? {}) as Partial<Error>;
  if (name === 'SyntaxError' || typeof message !== 'string') return 'see the cause';
  return message.split(/\.? Received /)[0] as string;
}

/**
 * Calls `source` and checks what it gives. A failure is never final: a renewal may be caught
 * half way, with the new certificate beside the old key.
 */
export async function askForTls(
  source: TlsSource,
): Promise<ConnectionOptions | { failure: Failure }> {
  try {
    // Not from inside `open`, where a function that closed the client would surprise it.
    const options = await Promise.resolve().then(() => source());
    // Nothing that it returns turns TLS off.
    if (!isRecord(options))
      refuse('it must return options of tls.connect such as { ca, cert, key }');
    return prepareTls(options);
  } catch (cause) {
    const detail = `the tls function failed (${reasonOf(cause)})`;
    return { failure: { code: 'BAD_ARGUMENTS', detail, cause } };
  }
}
