import type { Failure, SaslOptions } from '@zk-docent/core';
import { refuse, settingOptions } from '@zk-docent/core/internal';

/** Who may log in to a fake by SASL. */
export interface FakeSasl {
  /** Names and their passwords, for `DIGEST-MD5`. */
  users: Readonly<Record<string, string>>;
  /** Whether a client that has not logged in is turned away. Default false. */
  required?: boolean;
}

const saslOptions = settingOptions<FakeSasl>('sasl', ['users', 'required'], {
  kerberos: 'the fake has no Kerberos; give it users, or use startServer',
});

const refused = (detail: string): Failure => ({ code: 'AUTH_FAILED', detail, final: true });

/** A server's SASL accounts. */
export class Users {
  /** Without SASL, a server takes no `sasl` ACL either. */
  readonly enabled: boolean;
  readonly required: boolean;
  readonly #passwords: ReadonlyMap<string, string>;

  /** Throws `BAD_ARGUMENTS` if `sasl` is invalid. */
  constructor(sasl: FakeSasl | undefined) {
    const { users, required = false } = sasl === undefined ? { users: {} } : saslOptions(sasl);
    const isRecord = Object.prototype.toString.call(users) === '[object Object]';
    if (!isRecord || Object.values(users).some((password) => typeof password !== 'string')) {
      refuse("sasl.users holds names and passwords, such as { alice: 'secret' }");
    }
    if (typeof required !== 'boolean') refuse('sasl.required is true or false');
    this.enabled = sasl !== undefined;
    this.required = required;
    this.#passwords = new Map(Object.entries(users));
  }

  passwordOf(user: string): string | undefined {
    return this.#passwords.get(user);
  }

  /** Adds the user to a connection's `identities`, or says why not. */
  logIn(sasl: SaslOptions, identities: Set<string>): Failure | undefined {
    if (!this.enabled) {
      return refused('the fake ZooKeeper has no SASL; make it with { sasl: { users } }');
    }
    if (sasl.mechanism !== 'DIGEST-MD5') {
      return refused('the fake ZooKeeper has no Kerberos; log in to it by DIGEST-MD5');
    }
    if (this.passwordOf(sasl.user) !== sasl.password) {
      return refused("the user or the password is wrong; check them against the fake's sasl.users");
    }
    identities.add(`sasl:${sasl.user}`);
    return undefined;
  }
}
