import type { Failure } from './errors';
import type { AclEntry, CreateMode, NodeData, NodeEvent, Stat } from './znode';

/**
 * A way to make one connection to one server. Whatever outlives a connection (host rotation,
 * resuming, credentials, chroot, heartbeats, expiry, re-arming watches) belongs to the client.
 */
export interface Transport {
  /** Shown in errors, such as `wire`. */
  readonly name: string;
  readonly capabilities: Capabilities;
  /** Whether it uses TLS, so that a `tls` given to `connect` as well is no mistake. @internal */
  readonly encrypted?: boolean;
  /** The scheme of its connection strings, if that is not `zk`. */
  readonly scheme?: string;
  /**
   * Replaces the DNS look-up that turns a host into addresses. Called for every round of attempts.
   * Reject with the code `ENOTFOUND` if the name is gone.
   */
  resolve?(host: string): Promise<string[]>;
  /**
   * Starts to connect. Throws a `ZkError` only if no attempt can ever work, as when an addon is
   * missing. The client sets the deadline, and calls `drop` when it passes.
   */
  open(options: OpenOptions, listener: ConnectionListener): Connection;
}

/** What a transport can do. The client refuses the rest with `UNSUPPORTED`, sending nothing. */
export interface Capabilities {
  /** `multi`. */
  readonly transactions: boolean;
  /** `create` with an `acl`. */
  readonly aclAtCreation: boolean;
  readonly getAcl: boolean;
  /** `addWatch`. */
  readonly persistentWatches: boolean;
  readonly removeWatches: boolean;
  /** `restoreWatches`, which needs an exact {@link Connection.lastZxid}. */
  readonly restoreWatches: boolean;
  /** Connecting to a server that has lost its quorum. */
  readonly readOnly: boolean;
  /** Authenticating as {@link OpenOptions.sasl} says. Absent means no. */
  readonly sasl?: boolean;
}

/** Where to connect, and as whom. */
export interface OpenOptions {
  /** The host as the user wrote it, which a certificate must name. */
  host: string;
  /** The IP address to dial, or whatever {@link Transport.resolve} gave. */
  address: string;
  port: number;
  sessionTimeout: number;
  /** The session to resume. Without it the server makes a new one. */
  session?: { id: bigint; password: Uint8Array };
  /** The newest zxid that this session has seen. A server that is behind it must refuse. */
  lastZxid: bigint;
  /** Whether a read-only server will do. */
  readOnly: boolean;
  /** The same object for every connection of one client, across its sessions. */
  owner: object;
  /**
   * Authenticate with this after the handshake, and report `connected` only when that has worked.
   * Otherwise end with `AUTH_FAILED`, and say whether that is {@link Failure.final}.
   */
  sasl?: SaslOptions;
}

/** How a client proves who it is to servers that use SASL: by a password, or by Kerberos. */
export type SaslOptions =
  | { mechanism: 'DIGEST-MD5'; user: string; password: string }
  | {
      mechanism: 'GSSAPI';
      /** The first part of each server's principal, `<service>/<host>`. Default `zookeeper`. */
      service?: string;
      /** The servers' whole principal, where it is not `<service>/<host>`. Not the client's own. */
      principal?: string;
    };

/** The server's answer to the handshake. */
export interface Handshake {
  /** Unsigned. */
  sessionId: bigint;
  password: Uint8Array;
  sessionTimeout: number;
  readOnly: boolean;
}

/**
 * What a connection reports. These calls and the replies come in the order that the server sent
 * them, never from inside `open`, `send` or `drop`, and never after `ended` or `drop`. They do not
 * throw, and they may call `send` and `drop`.
 */
export interface ConnectionListener {
  connected(handshake: Handshake): void;
  event(event: NodeEvent): void;
  /**
   * The connection is over, or never came up. Requests still unanswered get no reply.
   * `SESSION_EXPIRED` means that the server said so; any other code leaves the session resumable.
   */
  ended(failure: Failure): void;
}

/** One connection. The client sends nothing before `connected`. */
export interface Connection {
  /** The newest zxid seen. It may be too low, but never too high. */
  readonly lastZxid: bigint;
  /** What it waits for, if that is not the server: the failure to report if time runs out. @internal */
  readonly awaiting?: Failure | undefined;
  /**
   * Sends a valid request with server-side paths. Requests run and are answered in order, except
   * that the answer to `auth`, or an `UNSUPPORTED`, may overtake others: a server refuses an
   * unknown opcode ahead of earlier replies. Never throws. The request and its buffers do not
   * change afterwards.
   */
  send<R extends Request>(request: R, reply: Reply<R>): void;
  /**
   * Asks the server for its version, such as `3.8.0`, without disturbing this connection. `answer`
   * comes later, with undefined if the server does not say. Returns the function that gives up.
   */
  askVersion?(answer: (version: string | undefined) => void): () => void;
  /**
   * Lists who the server takes this connection to be. It is a request like those of `send`, and in
   * order with them. Called only when `askVersion` has given 3.7 or later.
   */
  whoAmI?(reply: (failure: Failure | undefined, identities?: Identity[]) => void): void;
  /** Lets go of the connection at once, without blocking and without ending the session. */
  drop(): void;
}

/** One way in which a server knows a client, such as `{ scheme: 'sasl', id: 'billing' }`. */
export interface Identity {
  scheme: string;
  /** The user's name, or the address for `ip`. A digest's hash is left out. */
  id: string;
}

/** Takes the answer to a request: `result` is set exactly when `failure` is not. */
export type Reply<R extends Request = Request> = (
  failure: Failure | undefined,
  result?: Results[R['op']],
) => void;

/** Without `acl` the node is open to all. `ttl` is set exactly for the TTL modes. */
export interface CreateRequest {
  op: 'create';
  path: string;
  data: Buffer;
  mode: CreateMode;
  acl?: readonly AclEntry[];
  ttl?: number;
}

/** A request that can be part of a `multi`. A `version` of -1 matches any. */
export type WriteRequest =
  | CreateRequest
  | { op: 'set'; path: string; data: Buffer; version: number }
  | { op: 'delete'; path: string; version: number }
  | { op: 'check'; path: string; version: number };

/** Sets watches again on a new connection. The server fires those that changed after `zxid`. */
export interface RestoreWatchesRequest {
  op: 'restoreWatches';
  zxid: bigint;
  /** Data watches on nodes that existed. */
  data: readonly string[];
  /** Data watches on nodes that did not exist. */
  absent: readonly string[];
  children: readonly string[];
}

/** A read that can be part of a `multiRead`, which sets no watch. */
export type ReadPart =
  { op: 'get'; path: string; watch: false } | { op: 'children'; path: string; watch: false };

/** Everything that a client asks of a server. */
export type Request =
  | Exclude<WriteRequest, { op: 'check' }>
  // One without requests is a heartbeat, and must reach the server like any other.
  | { op: 'multi'; requests: readonly WriteRequest[] }
  // Sent only on a connection whose `askVersion` has given 3.6 or later.
  | { op: 'multiRead'; requests: readonly ReadPart[] }
  // A missing node fails all three with NO_NODE. Only `exists` leaves its watch all the same.
  | { op: 'exists'; path: string; watch: boolean }
  | { op: 'get'; path: string; watch: boolean }
  | { op: 'children'; path: string; watch: boolean }
  | { op: 'getAcl'; path: string }
  | { op: 'setAcl'; path: string; acl: readonly AclEntry[]; version: number }
  | { op: 'sync'; path: string }
  | { op: 'ping' }
  // Refused credentials fail with AUTH_FAILED, and then the connection ends.
  | { op: 'auth'; scheme: string; auth: Buffer }
  | { op: 'addWatch'; path: string; recursive: boolean }
  | { op: 'removeWatches'; path: string; kind: 'data' | 'children' | 'any' }
  | RestoreWatchesRequest
  // Ends the session. The client drops the connection on the reply, or when it has waited enough.
  | { op: 'closeSession' };

/** What each request gives when it succeeds. */
export interface Results {
  /** `stat` is there if the transport learns it with the same request. */
  create: { path: string; stat?: Stat };
  set: Stat;
  delete: undefined;
  /**
   * One entry for each request: `path` for a create, `stat` for a set, else neither. With the
   * transaction's `zxid` on a create, a lock needs no further request to learn its token.
   */
  multi: { path?: string; stat?: Stat; zxid?: bigint }[];
  /** One entry for each read, which fails or succeeds by itself. A listing has no stat. */
  multiRead: { failure?: Failure; result?: NodeData | { children: string[] } }[];
  exists: Stat;
  get: NodeData;
  children: { children: string[]; stat: Stat };
  getAcl: { acl: AclEntry[]; stat: Stat };
  setAcl: undefined;
  sync: undefined;
  ping: undefined;
  auth: undefined;
  addWatch: undefined;
  removeWatches: undefined;
  restoreWatches: undefined;
  closeSession: undefined;
}
