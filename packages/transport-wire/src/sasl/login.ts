import type { Failure, OpenOptions, SaslOptions } from '@zk-docent/core';
import { DigestExchange } from './digest';
import { type Exchange, LoginFailed } from './exchange';
import { GssapiExchange } from './gssapi';

/** Sends a token, and takes the server's. */
export type SendToken = (
  token: Buffer,
  reply: (failure: Failure | undefined, token?: Buffer) => void,
) => void;

/** Carries one connection's SASL exchange. After `close` it sends and reports nothing. */
export class Login {
  private readonly exchange: Exchange;
  private first: Buffer = Buffer.alloc(0);
  private closed = false;

  /** Throws a `ZkError` if the mechanism can never work. */
  constructor(
    sasl: SaslOptions,
    target: OpenOptions,
    private readonly failed: (failure: Failure) => void,
  ) {
    this.exchange =
      sasl.mechanism === 'GSSAPI' ? new GssapiExchange(sasl, target) : new DigestExchange(sasl);
  }

  /** Gets the first token, so that a client without a ticket leaves no sessions on the servers. */
  prepare(ready: () => void): void {
    this.step(
      () => this.exchange.start(),
      (token) => {
        this.first = token;
        ready();
      },
    );
  }

  run(send: SendToken, done: () => void, token: Buffer = this.first): void {
    send(token, (failure, challenge = Buffer.alloc(0)) => {
      // At once, since the server hangs up next, and that would be all there is to report.
      if (failure)
        return this.failed(failure.code === 'AUTH_FAILED' ? this.exchange.refused() : failure);
      this.step(
        () => this.exchange.answer(challenge),
        (next) => {
          if (next) return this.run(send, done, next);
          this.close();
          done();
        },
      );
    });
  }

  close(): void {
    this.closed = true;
    this.exchange.close();
  }

  private step<T>(work: () => T | Promise<T>, next: (result: T) => void): void {
    new Promise<T>((resolve) => resolve(work())).then(
      (result) => this.closed || next(result),
      (cause: unknown) => this.closed || this.failed(failureOf(cause)),
    );
  }
}

function failureOf(cause: unknown): Failure {
  if (cause instanceof LoginFailed) return cause.failure;
  // Such as MD5, in a Node that runs in FIPS mode.
  const detail = `the SASL login could not be carried out (${(cause as Error).message})`;
  return { code: 'AUTH_FAILED', detail, cause };
}
