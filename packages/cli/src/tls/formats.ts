// Certificates and keys in the forms that people have them, as the PEM that Node takes.
import { X509Certificate } from 'node:crypto';
import { savedText, savedValue } from '@zk-docent/core/internal';
import { storeFormat } from '@zk-docent/transport-wire';
import { misuse } from '../failure';
import { openPkcs12, type Store, StoreError } from './pkcs12';

export interface TlsFile {
  bytes: Buffer;
  /** As messages name it. */
  name: string;
}

const CONVERT =
  'keytool -importkeystore -srckeystore FILE -destkeystore new.p12 -deststoretype PKCS12';

function certificateIn(der: Buffer): string | undefined {
  try {
    return der[0] === 0x30 ? String(new X509Certificate(der)) : undefined;
  } catch {
    return undefined;
  }
}

/** A file that is PEM, or one certificate in DER. */
export function pemOf({ bytes, name }: TlsFile): string {
  const store = storeFormat(bytes);
  if (store === 'PKCS12') misuse(`${name} is PKCS #12; give it as --tls-cert, with no --tls-key`);
  if (store) misuse(`${name} is a ${store} store, which only Java reads; convert it: ${CONVERT}`);
  const text = certificateIn(bytes) ?? savedText(bytes);
  if (text.trim() === '') misuse(`${name} is empty`);
  if (!text.includes('-----BEGIN ')) misuse(`${name} is not PEM or PKCS #12; convert it to PEM`);
  return text;
}

/** Opens a store with the password in the first of `variables` that is set. */
function fromStore<T>(file: TlsFile, variables: string[], take: (store: Store) => T): T {
  const variable = variables.find((each) => process.env[each] !== undefined);
  const given = process.env[variable ?? ''] ?? '';
  let failure: unknown;
  // As it is first, since a store may have been made with the space around it.
  for (const password of new Set([given, savedValue(given)])) {
    try {
      return take(openPkcs12(file.bytes, password));
    } catch (error) {
      failure = error;
    }
  }
  if (!(failure instanceof StoreError)) misuse(`${file.name} is damaged; copy it again, as binary`);
  if (failure.problem === 'cipher') {
    misuse(`${file.name} has a cipher that Node lacks, such as RC2; with Java 17, run ${CONVERT}`);
  }
  if (failure.problem === 'checksum') {
    misuse(
      `${file.name} fails its checksum; put its password in ${variables[0]}, or copy it again`,
    );
  }
  const problem = variable ? `does not open with ${variable}` : 'has a password';
  misuse(`${file.name} ${problem}; put its password in ${variables[0]}`);
}

/** The certificates to trust. */
export function authoritiesOf(file: TlsFile): string {
  if (storeFormat(file.bytes) !== 'PKCS12') return pemOf(file);
  const variables = ['ZK_TLS_CA_PASSPHRASE', 'ZK_TLS_PASSPHRASE'];
  const pem = fromStore(file, variables, ({ certificates }) => certificates.join(''));
  return pem || misuse(`${file.name} holds no certificate; give the trust store`);
}

/** The client's certificate and key, from one file that holds both. */
export function identityOf(file: TlsFile): { cert: string; key: string } {
  if (storeFormat(file.bytes) !== 'PKCS12') {
    const pem = pemOf(file);
    if (pem.includes('PRIVATE KEY-----')) return { cert: pem, key: pem };
    misuse(`${file.name} holds no key; give that with --tls-key`);
  }
  const { certificates, keys } = fromStore(file, ['ZK_TLS_PASSPHRASE'], (store) => ({
    certificates: store.certificates,
    keys: store.keys(),
  }));
  const [key, another] = keys;
  if (another) misuse(`${file.name} holds several keys; copy one out: ${CONVERT} -srcalias NAME`);
  const own = key && certificates.find((each) => each.checkPrivateKey(key));
  if (!own) {
    misuse(`${file.name} holds no encrypted key with its certificate; a trust store is --tls-ca`);
  }
  // A store keeps no order, and may hold certificates that Java would refuse to find in a chain.
  const chain = new Set([own]);
  for (const last of chain) chain.add(certificates.find((each) => last.checkIssued(each)) ?? last);
  return { cert: [...chain].join(''), key: String(key.export({ format: 'pem', type: 'pkcs8' })) };
}
