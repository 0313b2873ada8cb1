import { type ErrorCode, isZkError } from '@zk-docent/core';
import { CommanderError } from 'commander';
import { ExitCode } from './exit-code';

/** Ends the command with one line on standard error. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = ExitCode.FAILED,
  ) {
    super(message);
  }
}

export function misuse(message: string): never {
  throw new Failure(message, ExitCode.USAGE);
}

/** The library's advice is for programmers. This is for someone at a shell. */
const ADVICE: Partial<Record<ErrorCode, string>> = {
  NO_NODE: 'does not exist; check the path with docent ls',
  NODE_EXISTS: 'already exists; change its data with docent set',
  NOT_EMPTY: 'has children; add -r to delete them too',
  BAD_VERSION: 'is not at that version; read it again with docent stat',
  INVALID_ACL:
    'cannot have that ACL; auth:: needs credentials, and every scheme must be one that the server has',
  NO_AUTH: 'is protected by an ACL; give credentials that it names with --auth-file or ZK_AUTH',
};

const EXIT_CODES: Partial<Record<ErrorCode, number>> = {
  NO_NODE: ExitCode.NOT_FOUND,
  INVALID_PATH: ExitCode.USAGE,
  BAD_ARGUMENTS: ExitCode.USAGE,
  TIMEOUT: ExitCode.UNREACHABLE,
  CONNECTION_LOSS: ExitCode.UNREACHABLE,
};

/** A message of the library, with our options in place of its own. */
export function reworded(message: string): string {
  return message
    .replace(/^[A-Z_]+(?:: | \((?:connect|wireTransport)\): )/, '')
    .replace(/use wireTransport\(\)( from '[^']+')?/, 'use --transport wire')
    .replace('the credentials option', '--auth-file or ZK_AUTH')
    .replace('use wireTransport({ tls })', 'use --tls')
    .replace(/the tls options?/, 'the --tls options')
    .replace(
      'connect with sasl, or credentials',
      'give --auth-file or ZK_AUTH a sasl: line, or credentials',
    )
    .replace('sasl.user and sasl.password', 'the user and the password')
    .replace(/set (?:sasl\.service or )?sasl\.principal/, 'write sasl:GSSAPI:<name>')
    .replace('sasl.principal', 'the name after sasl:GSSAPI')
    .replace(/leave out sasl\b/, 'leave out the sasl: line')
    .replace('maxRequestSize', '--max-request-size')
    .replace('maxReplySize in wireTransport()', '--max-request-size')
    .replace('maxInflatedSize', '--max-inflated-size')
    .replace("layout: 'kazoo'", '--layout kazoo')
    .replace(/give it as the namespace( option)?/, 'put it in the path')
    .replace('choose another port', 'choose another with --port')
    .replace('use walk', 'use -r')
    .replace(/\btls\.(ca|cert|key|servername)\b/g, '--tls-$1');
}

/** Says what went wrong, and what to do, in the terms of the command line. */
export function explain(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof CommanderError) {
    const message = error.message
      .replace(/^error: /, '')
      .replace(/\.$/, '')
      // What is attached to an option that we do not know may be a secret of any form.
      .replace(/^(unknown option ')(--[\w-]*|-.)[^]*'(?=$|\n\(Did you mean)/, "$1$2'");
    return new Failure(`${message.replaceAll('\n', ' ')}; see --help`, ExitCode.USAGE);
  }
  if (!isZkError(error)) return new Failure(error instanceof Error ? error.message : String(error));
  const advice = error.path && ADVICE[error.code];
  const detail = reworded(error.message);
  return new Failure(advice ? `${error.path} ${advice}` : detail, EXIT_CODES[error.code]);
}
