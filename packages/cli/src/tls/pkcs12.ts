// Node's own `pfx` cannot open a store that has no key, as a trust store has none. It also trusts
// every authority in a key store, whatever else it was told to trust.
import {
  createDecipheriv,
  createHash,
  createPrivateKey,
  type KeyObject,
  pbkdf2Sync,
  X509Certificate,
} from 'node:crypto';
import { createSecureContext } from 'node:tls';
import { Asn1 } from './asn1';

const PKCS = '1.2.840.113549.1';
const DATA = `${PKCS}.7.1`;
const PBES2 = `${PKCS}.5.13`;
const PBKDF2 = `${PKCS}.5.12`;
const TRIPLE_DES = `${PKCS}.12.1.3`;
const ENCRYPTED_KEY = `${PKCS}.12.10.1.2`;
const CERTIFICATE = `${PKCS}.12.10.1.3`;

const HASHES: Record<string, string> = {
  '1.2.840.113549.2.7': 'sha1',
  '1.2.840.113549.2.9': 'sha256',
  '1.2.840.113549.2.10': 'sha384',
  '1.2.840.113549.2.11': 'sha512',
};
const CIPHERS: Record<string, [name: string, keyLength: number]> = {
  '2.16.840.1.101.3.4.1.2': ['aes-128-cbc', 16],
  '2.16.840.1.101.3.4.1.22': ['aes-192-cbc', 24],
  '2.16.840.1.101.3.4.1.42': ['aes-256-cbc', 32],
  '1.2.840.113549.3.7': ['des-ede3-cbc', 24],
};

export interface Store {
  certificates: X509Certificate[];
  /** Opens the keys, which may have another password than a trust store is read with. */
  keys(): KeyObject[];
}

/** Why a store did not open. */
export class StoreError extends Error {
  constructor(readonly problem: 'password' | 'cipher' | 'checksum') {
    super(problem);
  }
}

/** The key (1) or the initial vector (2) of RFC 7292, appendix B, which Windows still uses. */
function derive(password: string, parameters: Asn1, purpose: 1 | 2, length: number): Buffer {
  const blocks = (bytes: Buffer): Buffer => Buffer.alloc(Math.ceil(bytes.length / 64) * 64, bytes);
  const text = Buffer.from(`${password}\0`, 'utf16le').swap16();
  const input = Buffer.concat([blocks(parameters.at(0).bytes), blocks(text)]);
  const rounds = parameters.at(1).integer;
  let output = Buffer.alloc(0);
  while (output.length < length) {
    let hash = Buffer.concat([Buffer.alloc(64, purpose), input]);
    for (let round = 0; round < rounds; round++) hash = createHash('sha1').update(hash).digest();
    output = Buffer.concat([output, hash]);
    const addend = BigInt(`0x${blocks(hash).toString('hex')}`) + 1n;
    for (let at = 0; at < input.length; at += 64) {
      const sum = BigInt.asUintN(512, BigInt(`0x${input.toString('hex', at, at + 64)}`) + addend);
      input.write(sum.toString(16).padStart(128, '0'), at, 'hex');
    }
  }
  return output.subarray(0, length);
}

function cipherOf(algorithm: Asn1, password: string): [name: string, key: Buffer, iv: Buffer] {
  const [{ oid }, parameters] = [algorithm.at(0), algorithm.at(1)];
  if (oid === TRIPLE_DES) {
    return [
      'des-ede3-cbc',
      derive(password, parameters, 1, 24),
      derive(password, parameters, 2, 8),
    ];
  }
  if (oid !== PBES2 || parameters.at(0, 0).oid !== PBKDF2) throw new StoreError('cipher');
  const derivation = parameters.at(0, 1);
  // After the salt and the rounds come a key length and a hash, of which either may be left out.
  const named = derivation.items.slice(2).find(({ bytes }) => bytes.length > 4);
  const hash = named ? HASHES[named.at(0).oid] : 'sha1';
  const cipher = CIPHERS[parameters.at(1, 0).oid];
  if (!hash || !cipher) throw new StoreError('cipher');
  const [salt, rounds] = [derivation.at(0).bytes, derivation.at(1).integer];
  return [
    cipher[0],
    pbkdf2Sync(password, salt, rounds, cipher[1], hash),
    parameters.at(1, 1).bytes,
  ];
}

function decrypt(algorithm: Asn1, secret: Asn1, password: string): Buffer {
  const decipher = createDecipheriv(...cipherOf(algorithm, password));
  try {
    const plain = Buffer.concat([decipher.update(secret.bytes), decipher.final()]);
    // One wrong password in 256 gives noise that is padded right.
    Asn1.read(plain).at(0);
    return plain;
  } catch {
    throw new StoreError('password');
  }
}

/** Node's loader verifies the checksum first. What it refuses later, as a lack of keys, is no matter. */
function verifyChecksum(pfx: Buffer, passphrase: string): void {
  try {
    createSecureContext({ pfx, passphrase });
  } catch (error) {
    if (/mac verify failure/.test(String(error))) throw new StoreError('checksum');
  }
}

/** Throws a {@link StoreError}, or any other error for a damaged file. */
export function openPkcs12(bytes: Buffer, password: string): Store {
  const store = Asn1.read(bytes);
  const sections = Asn1.read(store.at(1, 1, 0).bytes).items;
  const bags = sections.flatMap((section) => {
    const content = section.at(1, 0);
    const plain = section.at(0).oid === DATA;
    const safe = plain ? content.bytes : decrypt(content.at(1, 1), content.at(1, 2), password);
    return Asn1.read(safe).items;
  });
  // The third part is the checksum, which Java leaves out of a store with no password.
  if (store.items.length > 2) verifyChecksum(bytes, password);
  const all = (type: string): Asn1[] =>
    bags.filter((bag) => bag.at(0).oid === type).map((bag) => bag.at(1, 0));
  return {
    certificates: all(CERTIFICATE).map((bag) => new X509Certificate(bag.at(1, 0).bytes)),
    keys: () =>
      all(ENCRYPTED_KEY)
        .map((bag) => decrypt(bag.at(0), bag.at(1), password))
        .map((key) => createPrivateKey({ key, format: 'der', type: 'pkcs8' })),
  };
}
