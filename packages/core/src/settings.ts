import { checkAcl, isOpenAcl } from './acl';
import { checkDuration, checkInteger, checkType, refuse, toBuffer } from './arguments';
import { type Host, parseConnectString } from './connect-string';
import { ZkError } from './errors';
import { Log, type Logger } from './log';
import { checkPath } from './paths';
import { checkRetry, Retry, type RetryPolicy } from './retry';
import { type Runtime, systemRuntime } from './runtime';
import type { Capabilities, Request, Transport } from './transport';
import type { AclEntry, Data } from './znode';

/** Proves who a client is, such as `{ scheme: 'digest', auth: 'user:password' }`. */
export interface Credential {
  scheme: string;
  auth: Data;
}

/** Options of {@link connect}. */
export interface ConnectOptions {
  /** `wireTransport()`, `nativeTransport()` or `fakeTransport()`. */
  transport: Transport;
  /** How long the session outlives silence. The server may pick another. Default 15,000. */
  sessionTimeout?: number;
  /** How long `connect`, and later each try of a call, waits for a connection. Default 15,000. */
  connectTimeout?: number;
  /** Default `Retry.exponential()`. */
  retry?: RetryPolicy;
  /** A path put before every other, inside the chroot. Its leading slash is optional. */
  namespace?: string;
  /** The ACL of every node made without one, parents and lock nodes too. Default open. */
  defaultAcl?: readonly AclEntry[];
  /** Sent first on every connection. */
  credentials?: readonly Credential[];
  /** Whether to read from a server without a quorum when there is no session to resume. */
  readOnly?: boolean;
  /** The servers' `jute.maxbuffer`. A larger request is `TOO_LARGE`. Default 1,048,575. */
  maxRequestSize?: number;
  logger?: Logger;
  /** Aborts connecting. It has no effect on a client that has connected. */
  signal?: AbortSignal;
  /** Replaces time and randomness, for simulations. */
  runtime?: Runtime;
}

/** @internal */
export type AuthRequest = Extract<Request, { op: 'auth' }>;

/** The options of one client, checked and with their defaults. @internal */
export interface Settings {
  readonly transport: Transport;
  readonly hosts: readonly Host[];
  /** The chroot and the namespace together, or ''. */
  readonly root: string;
  readonly sessionTimeout: number;
  readonly connectTimeout: number;
  readonly retry: RetryPolicy;
  /** Undefined when nodes are open to all. */
  readonly defaultAcl: readonly AclEntry[] | undefined;
  /** `addAuth` adds to it. */
  readonly credentials: AuthRequest[];
  readonly readOnly: boolean;
  readonly maxRequestSize: number;
  readonly log: Log;
  readonly runtime: Runtime;
}

const FEATURES: Partial<Record<keyof Capabilities, string>> = {
  aclAtCreation: 'an ACL at creation',
  persistentWatches: 'persistent or recursive watches',
  readOnly: 'read-only mode',
};

/** Throws `UNSUPPORTED` unless the transport has the capability. */
export function need(
  transport: Transport,
  capability: keyof Capabilities,
  operation: string,
  path?: string,
): void {
  if (transport.capabilities[capability]) return;
  const detail =
    `the ${transport.name} transport does not support ${FEATURES[capability] ?? capability}; ` +
    "use wireTransport() from 'zk-docent/wire'";
  throw new ZkError('UNSUPPORTED', { operation, path, detail });
}

/** The ACL for a create request: undefined if it is open to all. */
export function creationAcl(
  transport: Transport,
  acl: readonly AclEntry[],
  operation: string,
  path?: string,
): AclEntry[] | undefined {
  const checked = checkAcl(acl);
  if (isOpenAcl(checked)) return undefined;
  need(transport, 'aclAtCreation', operation, path);
  return checked;
}

export function authRequest(credential: Credential): AuthRequest {
  if (typeof credential?.scheme !== 'string' || !credential.scheme) {
    refuse("a credential is { scheme, auth }, such as { scheme: 'digest', auth: 'user:password' }");
  }
  return { op: 'auth', scheme: credential.scheme, auth: toBuffer(credential.auth) };
}

function namespacePath(namespace: string): string {
  const trimmed = checkType('namespace', namespace, 'string').replace(/^\/|\/$/g, '');
  return trimmed && checkPath(`/${trimmed}`, 'connect');
}

export function settingsFrom(connectString: string, options: ConnectOptions): Settings {
  if (typeof options?.transport?.open !== 'function') {
    refuse(
      "connect needs a transport, such as { transport: wireTransport() } from 'zk-docent/wire'",
    );
  }
  const { transport, defaultAcl, credentials = [], readOnly = false } = options;
  const { sessionTimeout = 15_000, connectTimeout = 15_000, maxRequestSize = 0xfffff } = options;
  const { hosts, chroot } = parseConnectString(connectString, transport.scheme);
  if (checkType('readOnly', readOnly, 'boolean')) need(transport, 'readOnly', 'connect');
  if (!Array.isArray(credentials)) refuse('credentials must be an array of { scheme, auth }');
  if (connectTimeout === 0) refuse('connectTimeout must be more than zero');
  return {
    transport,
    hosts,
    root: chroot + namespacePath(options.namespace ?? ''),
    sessionTimeout: checkInteger('sessionTimeout', sessionTimeout, 1),
    connectTimeout: checkDuration('connectTimeout', connectTimeout),
    retry: checkRetry(options.retry ?? Retry.exponential()),
    defaultAcl:
      defaultAcl === undefined ? undefined : creationAcl(transport, defaultAcl, 'connect'),
    credentials: credentials.map(authRequest),
    readOnly,
    maxRequestSize: checkInteger('maxRequestSize', maxRequestSize, 1),
    log: new Log(options.logger),
    runtime: options.runtime ?? systemRuntime,
  };
}
