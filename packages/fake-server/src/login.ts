import { randomBytes } from 'node:crypto';
import { failed, type Peer, SASL_REQUIRED, type Users } from '@zk-docent/transport-fake';
import { digestProofs, parseDirectives } from '@zk-docent/transport-wire';
import type { Answer } from './protocol/replies';

const REALM = 'zk-sasl-md5';
const URI = `zookeeper/${REALM}`;

/** Without text it is the null token, which is what a server without SASL answers to any. */
const token = (text?: string): Answer => ({
  body: (out) => (text === undefined ? out.int(-1) : out.string(text)),
});

/** The server's side of DIGEST-MD5 (RFC 2831), for one connection. */
export class Login {
  private nonce: string | undefined;

  constructor(
    private readonly users: Users,
    private readonly peer: Peer,
  ) {}

  step(received: Buffer): Answer {
    if (!this.users.enabled) return token();
    const { nonce } = this;
    this.nonce = undefined;
    if (nonce !== undefined) return this.verify(received, nonce);
    // Only Kerberos starts with a token of its own.
    if (received.length > 0) return this.refusal();
    this.nonce = randomBytes(30).toString('base64');
    return token(`realm="${REALM}",nonce="${this.nonce}",charset=utf-8,algorithm=md5-sess`);
  }

  private verify(received: Buffer, nonce: string): Answer {
    const said = parseDirectives(received);
    const [user, cnonce] = [said?.get('username'), said?.get('cnonce')];
    if (!said || user === undefined || cnonce === undefined) return this.refusal();
    const password = this.users.passwordOf(user);
    if (password === undefined) return this.refusal();
    const authzid = said.get('authzid');
    const proofs = digestProofs({ user, password, realm: REALM, nonce, cnonce, uri: URI, authzid });
    if (said.get('response') !== proofs.response) return this.refusal();
    this.peer.identities.add(`sasl:${user}`);
    return token(`rspauth=${proofs.rspauth}`);
  }

  private refusal(): Answer {
    const error = this.users.required ? SASL_REQUIRED : undefined;
    return { ...failed('AUTH_FAILED'), ...token(), error };
  }
}
