import { isIP } from 'node:net';
import { checkServerIdentity, createSecureContext, type ConnectionOptions } from 'node:tls';
import { ZkError } from '@zk-docent/core';

/** Where to connect comes from the connection string, and deadlines from the client. */
const RESERVED = ['host', 'port', 'path', 'socket', 'lookup', 'timeout'] as const;
const TYPES = {
  servername: 'string',
  rejectUnauthorized: 'boolean',
  checkServerIdentity: 'function',
};

/** The options of `tls.connect`, less those that say where to connect. */
export type WireTlsOptions = Omit<ConnectionOptions, (typeof RESERVED)[number]>;

/** Throws the error for a bad option of `wireTransport`. */
export function refuse(detail: string): never {
  throw new ZkError('BAD_ARGUMENTS', { operation: 'wireTransport', detail });
}

/** Checks the options and loads their keys once, so that a mistake shows before any connection. */
export function prepareTls(options: ConnectionOptions): ConnectionOptions {
  for (const name of RESERVED) {
    if (options[name] !== undefined) {
      refuse(`tls.${name} cannot be set; the client decides where to connect and for how long`);
    }
  }
  for (const [name, type] of Object.entries(TYPES)) {
    const value: unknown = options[name as keyof typeof TYPES];
    if (value !== undefined && typeof value !== type) refuse(`tls.${name} must be a ${type}`);
  }
  for (const name of ['ca', 'cert', 'key'] as const) {
    // Node ignores a `ca` that is not PEM, and then trusts nobody.
    if (![options[name] ?? []].flat().every(mayBePem)) {
      refuse(`tls.${name} must be PEM text: pass the file's contents, not its path`);
    }
  }
  if (!options.cert !== !options.key && !options.privateKeyEngine) {
    refuse('tls.cert and tls.key go together; give both or neither');
  }
  if (options.secureContext && !options.secureContext.context) {
    refuse('tls.secureContext must come from tls.createSecureContext()');
  }
  try {
    return { ...options, secureContext: options.secureContext ?? createSecureContext(options) };
  } catch (error) {
    // Node's argument errors quote the value, which may be a passphrase.
    const [reason] = (error as Error).message.split(/\.? Received /);
    return refuse(
      `the tls options cannot be used (${reason}); check the key, its passphrase and the certificates`,
    );
  }
}

function mayBePem(value: unknown): boolean {
  if (typeof value !== 'string' && !Buffer.isBuffer(value)) return true;
  return value.includes('-----BEGIN ');
}

/** Options that verify the server as `host`, whichever address is dialled. */
export function tlsOptionsFor(host: string, options: ConnectionOptions): ConnectionOptions {
  const name = options.servername || host;
  const check = options.checkServerIdentity ?? checkServerIdentity;
  return {
    ...options,
    // SNI carries names only, and an empty `servername` turns it off.
    servername: isIP(name) ? undefined : (options.servername ?? host),
    rejectUnauthorized: options.rejectUnauthorized ?? true,
    checkServerIdentity(_dialled, certificate) {
      try {
        return check(name, certificate);
      } catch (cause) {
        // Node calls this from a socket handler, where a throw would end the process.
        return new Error('tls.checkServerIdentity threw', { cause });
      }
    },
  };
}
