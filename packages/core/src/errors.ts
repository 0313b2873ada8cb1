/** What went wrong. The server's codes keep their names. */
export type ErrorCode =
  | 'NO_NODE'
  | 'NODE_EXISTS'
  | 'BAD_VERSION'
  | 'NOT_EMPTY'
  | 'NO_CHILDREN_FOR_EPHEMERALS'
  | 'NO_AUTH'
  | 'AUTH_FAILED'
  | 'INVALID_ACL'
  | 'NO_WATCHER'
  | 'NOT_READ_ONLY'
  | 'QUOTA_EXCEEDED'
  | 'THROTTLED'
  | 'CONNECTION_LOSS'
  | 'OPERATION_TIMEOUT'
  | 'SESSION_EXPIRED'
  | 'SESSION_MOVED'
  | 'SERVER_ERROR'
  | 'TIMEOUT'
  | 'CLOSED'
  | 'LOCK_LOST'
  | 'OUTCOME_UNKNOWN'
  | 'UNSUPPORTED'
  | 'INVALID_PATH'
  | 'BAD_ARGUMENTS'
  | 'BAD_DATA'
  | 'TOO_LARGE'
  | 'SEQUENCE_OVERFLOW'
  | 'PROTOCOL_ERROR';

export const ADVICE: Readonly<Record<ErrorCode, string>> = {
  NO_NODE: 'the node or its parent does not exist',
  NODE_EXISTS: 'the node already exists',
  BAD_VERSION: 'the node is no longer at that version; read it again',
  NOT_EMPTY: 'the node has children; delete them first, or use deleteRecursive',
  NO_CHILDREN_FOR_EPHEMERALS: 'an ephemeral node cannot have children',
  NO_AUTH: "the node's ACL does not allow this; connect with credentials that it names",
  AUTH_FAILED: 'the server refused the credentials; check their scheme and value',
  INVALID_ACL:
    'the server refused the ACL; check its schemes and ids, and that the client has credentials',
  NO_WATCHER: 'the server has no such watch',
  NOT_READ_ONLY: 'the server is read-only until it rejoins a quorum',
  QUOTA_EXCEEDED: 'a hard quota on this subtree is used up',
  THROTTLED: 'the server is overloaded and skipped the request; try again later',
  CONNECTION_LOSS: 'there is no connection to ZooKeeper; check the servers and the network',
  OPERATION_TIMEOUT: 'the server gave up on the request',
  SESSION_EXPIRED: 'the session ended, and its ephemeral nodes with it',
  SESSION_MOVED: 'the session is now served by another server',
  SERVER_ERROR: "the server failed; see the server's log",
  TIMEOUT: 'the time ran out',
  CLOSED: 'it has been closed; make a new one',
  LOCK_LOST: 'the lock is no longer held; stop the work that it guards',
  OUTCOME_UNKNOWN: 'the write may or may not have been applied; read the node before trying again',
  UNSUPPORTED: 'the transport or the server cannot do this',
  INVALID_PATH: 'the path is not a valid ZooKeeper path',
  BAD_ARGUMENTS: 'an argument is not valid',
  BAD_DATA: "the node's data is not in the expected format",
  TOO_LARGE: 'the request or its reply is over the size limit',
  SEQUENCE_OVERFLOW:
    "the parent's sequence counter is used up; delete the parent while idle, and it starts again at 0",
  PROTOCOL_ERROR: 'the peer did not speak the ZooKeeper protocol',
};

/** The context of a {@link ZkError}. Never put credentials or node data in `detail`. */
export interface ZkErrorOptions {
  operation?: string;
  path?: string;
  /** What happened and what to do. It replaces the code's standard advice in the message. */
  detail?: string;
  /** In a transaction, the position of the operation that failed. */
  index?: number;
  cause?: unknown;
}

/** Every failure that Docent reports, except an abort, which rejects with its signal's reason. */
export class ZkError extends Error {
  override readonly name = 'ZkError';
  readonly code: ErrorCode;
  readonly operation: string | undefined;
  readonly path: string | undefined;
  /** In a transaction, the position of the operation that failed. */
  readonly index: number | undefined;

  constructor(code: ErrorCode, { operation, path, detail, index, cause }: ZkErrorOptions = {}) {
    const subject = [operation, path].filter(Boolean).join(' ');
    super(
      `${code}${subject && ` (${subject})`}: ${detail ?? ADVICE[code]}`,
      cause === undefined ? undefined : { cause },
    );
    this.code = code;
    this.operation = operation;
    this.path = path;
    this.index = index;
  }
}

/** Whether `error` is a {@link ZkError} and, if any `codes` are given, has one of them. */
export function isZkError(error: unknown, ...codes: ErrorCode[]): error is ZkError {
  return error instanceof ZkError && (codes.length === 0 || codes.includes(error.code));
}

const SERVER_CODES = new Map<number, ErrorCode>([
  [-4, 'CONNECTION_LOSS'],
  [-6, 'UNSUPPORTED'],
  [-7, 'OPERATION_TIMEOUT'],
  [-8, 'BAD_ARGUMENTS'],
  [-101, 'NO_NODE'],
  [-102, 'NO_AUTH'],
  [-103, 'BAD_VERSION'],
  [-108, 'NO_CHILDREN_FOR_EPHEMERALS'],
  [-110, 'NODE_EXISTS'],
  [-111, 'NOT_EMPTY'],
  [-112, 'SESSION_EXPIRED'],
  [-114, 'INVALID_ACL'],
  [-115, 'AUTH_FAILED'],
  [-118, 'SESSION_MOVED'],
  [-119, 'NOT_READ_ONLY'],
  [-121, 'NO_WATCHER'],
  [-124, 'AUTH_FAILED'],
  [-125, 'QUOTA_EXCEEDED'],
  [-127, 'THROTTLED'],
]);

export const EPHEMERAL_ON_LOCAL_SESSION = -120;

/** Errors that say more than the advice of their code. */
const SERVER_DETAILS = new Map([
  [
    EPHEMERAL_ON_LOCAL_SESSION,
    'the server gives local sessions, which cannot have ephemeral nodes such as locks; ' +
      'set localSessionsUpgradingEnabled=true on the servers',
  ],
  [
    -124,
    'the server serves only clients that have authenticated (enforce.auth.enabled, or ' +
      'sessionRequireClientSASLAuth); connect with sasl, or credentials of a scheme that it requires',
  ],
]);

/** For transports: the {@link Failure} that a numeric ZooKeeper error code stands for. */
export function serverFailure(number: number): Failure {
  const code = SERVER_CODES.get(number);
  const detail = SERVER_DETAILS.get(number);
  if (code) return detail ? { code, detail } : { code };
  return {
    code: 'SERVER_ERROR',
    detail: detail ?? `the server answered with error ${number}; see its log`,
  };
}

/** A failure as a transport reports it. The client adds the operation and the path. */
export interface Failure {
  code: ErrorCode;
  /** What happened and what to do, without credentials or node data. */
  detail?: string;
  /** In a `multi`, the position of the operation that failed. */
  index?: number;
  cause?: unknown;
  /**
   * For a connection that never came up: trying again will not help, as with a wrong password or a
   * missing package. `connect` then rejects at once. Without it, as for an expired ticket, the
   * client keeps trying. A client that has connected before keeps trying either way.
   */
  final?: boolean;
}

/** Whether `code` is one of ours. */
export function isErrorCode(code: unknown): boolean {
  return typeof code === 'string' && Object.hasOwn(ADVICE, code);
}

/** The error for a failure of the given operation. @internal */
export function failureError(failure: Failure, operation: string, path?: string): ZkError {
  const { code, detail, index, cause } = failure;
  return new ZkError(code, { operation, path, detail, index, cause });
}
