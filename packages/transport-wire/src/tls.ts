import { isIP } from 'node:net';
import { checkServerIdentity, createSecureContext } from 'node:tls';
import type { ConnectionOptions, SecureContext } from 'node:tls';
import { domainToASCII } from 'node:url';
import { types } from 'node:util';
import { refuse, savedValue, settingOptions } from '@zk-docent/core/internal';
import { checkStores, LEGACY_STORE } from './key-stores';
import { normalPem } from './pem';

/** Where to connect comes from the connection string, and deadlines from the client. */
const RESERVED = ['host', 'port', 'path', 'socket', 'lookup', 'timeout'] as const;
const TYPES = {
  servername: 'string',
  rejectUnauthorized: 'boolean',
  checkServerIdentity: 'function',
};

/** All that `tls.connect` reads. It ignores the rest, such as a `caFile`. */
const KEYS = `ca cert key pfx passphrase crl servername rejectUnauthorized checkServerIdentity
  secureContext minVersion maxVersion ciphers sigalgs ecdhCurve dhparam honorCipherOrder minDHSize
  secureOptions secureProtocol session sessionIdContext sessionTimeout ticketKeys clientCertEngine
  privateKeyEngine privateKeyIdentifier allowPartialTrustChain ALPNProtocols ALPNCallback
  SNICallback pskCallback requestCert requestOCSP enableTrace highWaterMark allowHalfOpen signal
  localAddress localPort family hints keepAlive keepAliveInitialDelay noDelay blockList
  autoSelectFamily autoSelectFamilyAttemptTimeout`.split(/\s+/);
const tlsOptions = settingOptions<Record<string, unknown>>('tls', KEYS);

/** The options of `tls.connect`, less those that say where to connect. */
export type WireTlsOptions = Omit<ConnectionOptions, (typeof RESERVED)[number]>;

export function isRecord(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Checks the options and loads their keys once, so that a mistake shows early. @internal */
export function prepareTls(options: ConnectionOptions): ConnectionOptions {
  for (const name of RESERVED) {
    if (options[name] !== undefined) {
      refuse(`tls.${name} cannot be set; the client decides where to connect and for how long`);
    }
  }
  tlsOptions(options as Record<string, unknown>);
  for (const [name, type] of Object.entries(TYPES)) {
    const value: unknown = options[name as keyof typeof TYPES];
    if (value !== undefined && typeof value !== type) refuse(`tls.${name} must be a ${type}`);
  }
  if (!options.cert !== !options.key && !options.privateKeyEngine) {
    refuse('tls.cert and tls.key go together; give both or neither');
  }
  if (options.secureContext && !options.secureContext.context) {
    refuse('tls.secureContext must come from tls.createSecureContext()');
  }
  checkStores(options);
  const loaded = { ...options };
  for (const name of ['ca', 'cert', 'key'] as const) {
    if (options[name] != null) Object.assign(loaded, { [name]: readPem(name, options[name]) });
  }
  return { ...loaded, secureContext: options.secureContext ?? contextOf(loaded) };
}

function readPem(name: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((each) => readPem(name, each));
  if (typeof value === 'string' || types.isUint8Array(value)) {
    const pem = normalPem(value);
    // Node ignores a `ca` that is not PEM, and then trusts nobody.
    if (pem.includes('-----BEGIN ')) return pem;
    if (pem.trim() === '') refuse(`tls.${name} is empty; give PEM text, or leave it out`);
    refuse(`tls.${name} must be PEM text: pass the file's contents, not its path`);
  }
  const key = value as { pem?: unknown } | undefined;
  return key?.pem ? { ...key, pem: readPem(name, key.pem) } : value;
}

function contextOf(options: ConnectionOptions): SecureContext {
  try {
    return createSecureContext(options);
  } catch (error) {
    // Tried as it is first, since a key may have been encrypted with the line break.
    const { passphrase } = options;
    if (typeof passphrase === 'string' && savedValue(passphrase) !== passphrase) {
      return contextOf({ ...options, passphrase: savedValue(passphrase) });
    }
    if (/Unsupported PKCS12/i.test((error as Error).message)) refuse(LEGACY_STORE);
    // Node's argument errors quote the value, which may be a passphrase.
    const [reason] = (error as Error).message.split(/\.? Received /);
    return refuse(
      `the tls options cannot be used (${reason}); check the key, its passphrase and the certificates`,
    );
  }
}

/**
 * The name to announce in SNI, if there is one that Java takes. It fails the handshake on any other
 * than letters, digits and inner hyphens between dots.
 */
function announced(name: string): string | undefined {
  const isLabel = (label: string): boolean => /^(?!-)[a-z0-9-]{1,63}(?<!-)$/i.test(label);
  return !isIP(name) && name.split('.').every(isLabel) ? name : undefined;
}

/** Options that verify the server as `host`, whichever address is dialled. @internal */
export function tlsOptionsFor(host: string, options: ConnectionOptions): ConnectionOptions {
  const given = savedValue(options.servername ?? '') || host;
  // Certificates, like SNI, hold a name in ASCII and without its last dot.
  const name = (/^[ -~]*$/.test(given) ? given : domainToASCII(given) || given).replace(/\.$/, '');
  const check = options.checkServerIdentity ?? checkServerIdentity;
  return {
    ...options,
    // An empty `servername` turns SNI off.
    servername: options.servername === '' ? '' : announced(name),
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
