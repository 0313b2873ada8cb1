import { createHash, randomBytes } from 'node:crypto';
import type { Failure } from '@zk-docent/core';
import { type Exchange, hopeless, LoginFailed, NO_ANSWER_TO_SASL } from './exchange';

/** Every ZooKeeper server goes by this name, whatever its host. */
const URI = 'zookeeper/zk-sasl-md5';
/** RFC 2831's limit on a response. That on a challenge is lower. */
const LONGEST_TOKEN = 4096;
const FIRST_USE = '00000001';
const WRONG_PASSWORD =
  'the server refused the SASL login; check sasl.user and sasl.password against ' +
  "the user_<name> lines of the server's JAAS file";

/** What both sides of a DIGEST-MD5 login hash. */
export interface DigestInput {
  user: string;
  password: string;
  realm: string;
  nonce: string;
  cnonce: string;
  uri: string;
  authzid?: string;
}

/** Reads `name=value,name="quoted value"`. Of a repeated name, the first counts. */
export function parseDirectives(token: Buffer): Map<string, string> | undefined {
  if (token.length > LONGEST_TOKEN) return undefined;
  const text = token.toString().trim();
  const directive = /[\s,]*([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s",]+))\s*(?:,[\s,]*|$)/sy;
  const directives = new Map<string, string>();
  while (directive.lastIndex < text.length) {
    const [, name, quoted = '', plain] = directive.exec(text) ?? [];
    if (name === undefined) return undefined;
    const key = name.toLowerCase();
    if (!directives.has(key)) directives.set(key, plain ?? quoted.replace(/\\(.)/gs, '$1'));
  }
  return directives;
}

function md5(...parts: (string | Buffer)[]): Buffer {
  const hash = createHash('md5');
  parts.forEach((part, index) => hash.update(index > 0 ? ':' : '').update(part));
  return hash.digest();
}

/** A name or password is hashed as Latin-1 if it fits, though it travels as UTF-8. */
const hashable = (text: string): Buffer =>
  Buffer.from(text, /[\u0100-\uffff]/.test(text) ? 'utf8' : 'latin1');

/** How the client (`response`) and the server (`rspauth`) each prove that they know the password. */
export function digestProofs(input: DigestInput): { response: string; rspauth: string } {
  const { user, password, realm, nonce, cnonce, uri, authzid } = input;
  const secret = md5(hashable(user), hashable(realm), hashable(password));
  const key = md5(secret, nonce, cnonce, ...(authzid ? [authzid] : [])).toString('hex');
  const proof = (method: string): string =>
    md5(key, nonce, FIRST_USE, cnonce, 'auth', md5(method, uri).toString('hex')).toString('hex');
  return { response: proof('AUTHENTICATE'), rspauth: proof('') };
}

const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** DIGEST-MD5 (RFC 2831): an empty token, a challenge, our proof, and the server's. */
export class DigestExchange implements Exchange {
  readonly #account: { user: string; password: string };
  #rspauth: string | undefined;

  constructor(account: { user: string; password: string }) {
    this.#account = account;
  }

  start(): Buffer {
    return Buffer.alloc(0);
  }

  answer(token: Buffer): Buffer | undefined {
    if (this.#rspauth === undefined) return this.#respond(token);
    // With allowSaslFailedClients, this is all that a wrong password gets.
    if (token.length === 0) throw new LoginFailed(this.refused());
    if (parseDirectives(token)?.get('rspauth') === this.#rspauth) return undefined;
    const detail =
      'the server did not prove that it knows the SASL password, so it may be an impostor; ' +
      'check the address';
    throw new LoginFailed(hopeless(detail));
  }

  refused(): Failure {
    if (this.#rspauth !== undefined) return hopeless(WRONG_PASSWORD);
    return hopeless("the server does not take DIGEST-MD5; for Kerberos, use mechanism: 'GSSAPI'");
  }

  close(): void {}

  #respond(token: Buffer): Buffer {
    if (token.length === 0) throw new LoginFailed(hopeless(NO_ANSWER_TO_SASL));
    const challenge = parseDirectives(token);
    const nonce = challenge?.get('nonce');
    const protections = (challenge?.get('qop') ?? 'auth').split(/\s*,\s*/);
    if (!nonce || challenge?.get('algorithm') !== 'md5-sess' || !protections.includes('auth')) {
      const detail = "the server's DIGEST-MD5 challenge is not one that ZooKeeper sends";
      throw new LoginFailed({ code: 'PROTOCOL_ERROR', detail });
    }
    const { user, password } = this.#account;
    const realm = challenge.get('realm') ?? '';
    const cnonce = randomBytes(24).toString('base64');
    const { response, rspauth } = digestProofs({ user, password, realm, nonce, cnonce, uri: URI });
    this.#rspauth = rspauth;
    const quoted = Object.entries({ username: user, realm, nonce, cnonce, 'digest-uri': URI });
    const directives = quoted.map(([name, value]) => `${name}=${quote(value)}`);
    return Buffer.from(
      `charset=utf-8,${directives.join(',')},nc=${FIRST_USE},qop=auth,response=${response}`,
    );
  }
}
