import type { Failure } from '@zk-docent/core';

/** The client's side of one SASL login. Its steps throw {@link LoginFailed}. */
export interface Exchange {
  /** The first token. It is asked for before dialling, as it may take a call to a KDC. */
  start(): Buffer | Promise<Buffer>;
  /** The answer to the server's token, or `undefined` once the login is complete. */
  answer(token: Buffer): Buffer | undefined | Promise<Buffer | undefined>;
  /** What it means that the server refused the last token. It gives no reason itself. */
  refused(): Failure;
  /** Frees what it holds, at any point. */
  close(): void;
}

/** Ends a login, with a failure that says what to do. */
export class LoginFailed extends Error {
  constructor(readonly failure: Failure) {
    super(failure.detail);
  }
}

/** The failure of a login that would fail the same way next time. */
export const hopeless = (detail: string): Failure => ({ code: 'AUTH_FAILED', detail, final: true });

/** A server answers with nothing if it has no SASL, or lets clients stay whose login failed. */
export const NO_ANSWER_TO_SASL =
  'the server did not take up the SASL login; check that its JAAS file has a Server section ' +
  'for this mechanism (DIGEST-MD5 may also need zookeeper.fips-mode=false), or leave out sasl';
