import type { ConnectionOptions } from 'node:tls';
import { types } from 'node:util';
import { refuse } from '@zk-docent/core/internal';

export const LEGACY_STORE =
  'tls.pfx is encrypted with RC2, as old JDKs write it, which Node cannot read; convert it with ' +
  '"openssl pkcs12 -legacy -in old.p12 -out both.pem" and "openssl pkcs12 -export -in both.pem -out new.p12"';

/** The kind of key store that `bytes` start as, if any. JKS and JCEKS are Java's own. @internal */
export function storeFormat(bytes: Uint8Array): 'JKS' | 'JCEKS' | 'PKCS12' | undefined {
  const start = Buffer.from(bytes.subarray(0, 8)).toString('hex');
  if (start.startsWith('feedfeed')) return 'JKS';
  if (start.startsWith('cececece')) return 'JCEKS';
  // A sequence that begins with the version number 3.
  return /^30([0-7].|80|81..|82....|83......)020103/.test(start) ? 'PKCS12' : undefined;
}

/** Refuses the key stores that JVM shops have and Node cannot use, with the way to convert each. */
export function checkStores(options: ConnectionOptions): void {
  for (const name of ['ca', 'cert', 'key', 'pfx'] as const) {
    for (const value of [options[name]].flat()) {
      const bytes: unknown = (value as { buf?: unknown } | undefined)?.buf ?? value;
      if (name === 'pfx' && typeof bytes === 'string' && bytes !== '') {
        refuse("tls.pfx must be a Buffer: pass the file's contents, read without an encoding");
      }
      if (types.isUint8Array(bytes)) checkStore(name, bytes);
    }
  }
}

function checkStore(name: string, bytes: Uint8Array): void {
  const format = storeFormat(bytes);
  if (!format) return;
  if (name === 'ca') {
    refuse(
      'tls.ca is a trust store, and must be PEM; "keytool -list -rfc -keystore <file>" prints that',
    );
  }
  if (format !== 'PKCS12') {
    refuse(
      `tls.${name} is a Java key store; give it as tls.pfx after "keytool -importkeystore ` +
        '-srckeystore <file> -destkeystore client.p12 -deststoretype PKCS12"',
    );
  }
  if (name !== 'pfx') refuse(`tls.${name} is a PKCS #12 file; give it as tls.pfx`);
}
