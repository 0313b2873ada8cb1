import type { ConnectionOptions } from 'node:tls';
import { types } from 'node:util';
import { refuse } from '@zk-docent/core/internal';

/** The first bytes of Java's own two formats, JKS and JCEKS. */
const JAVA_STORES = ['feedfeed', 'cececece'];

export const LEGACY_STORE =
  'tls.pfx is encrypted with RC2, as old JDKs write it, which Node cannot read; convert it with ' +
  '"openssl pkcs12 -legacy -in old.p12 -out both.pem" and "openssl pkcs12 -export -in both.pem -out new.p12"';

/** Refuses the key stores that JVM shops have and Node cannot use, with the way to convert each. */
export function checkStores(options: ConnectionOptions): void {
  for (const name of ['ca', 'cert', 'key', 'pfx'] as const) {
    for (const value of [options[name]].flat()) {
      const bytes: unknown = (value as { buf?: unknown } | undefined)?.buf ?? value;
      if (name === 'pfx' && typeof bytes === 'string' && bytes !== '') {
        refuse("tls.pfx must be a Buffer: pass the file's contents, read without an encoding");
      }
      if (types.isUint8Array(bytes))
        checkStore(name, Buffer.from(bytes.subarray(0, 8)).toString('hex'));
    }
  }
}

function checkStore(name: string, start: string): void {
  const isJava = JAVA_STORES.includes(start.slice(0, 8));
  // A DER sequence that begins with the version number 3.
  const isPkcs12 = /^30(80|81..|82....|83......)020103/.test(start);
  if (name === 'ca' && (isJava || isPkcs12)) {
    refuse(
      'tls.ca is a trust store, and must be PEM; "keytool -list -rfc -keystore <file>" prints that',
    );
  }
  if (isJava) {
    refuse(
      `tls.${name} is a Java key store; give it as tls.pfx after "keytool -importkeystore ` +
        '-srckeystore <file> -destkeystore client.p12 -deststoretype PKCS12"',
    );
  }
  if (isPkcs12 && name !== 'pfx') refuse(`tls.${name} is a PKCS #12 file; give it as tls.pfx`);
}
