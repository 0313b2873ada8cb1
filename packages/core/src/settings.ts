import { checkAcl, isOpenAcl } from './acl';
import { checkDuration, checkInteger, checkType, refuse, toBuffer } from './arguments';
import { MOST_INFLATED } from './compression';
import { type Host, oddityOf, parseConnectString } from './connect-string';
import { ZkError } from './errors';
import { Log, type Logger } from './log';
import { HOMES } from './option-names';
import { settingOptions } from './options';
import { checkPath } from './paths';
import { checkRetry, Retry, type RetryPolicy } from './retry';
import { type Runtime, systemRuntime } from './runtime';
import { checkSasl } from './sasl';
import type { Capabilities, Request, SaslOptions, Transport } from './transport';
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
  /** Authenticates every connection by SASL, before the `credentials`. `UNSUPPORTED` on native. */
  sasl?: SaslOptions;
  /** Also dials the servers that `/zookeeper/config` lists, as they change. Default false. */
  followEnsemble?: boolean;
  /** Stores all node data as Curator does with compression on. Data that is not gzip still opens. */
  compression?: 'gzip';
  /** With `compression`, the most bytes that a node's data may stand for. Default 16 MiB. */
  maxInflatedSize?: number;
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
  readonly sasl: SaslOptions | undefined;
  readonly followEnsemble: boolean;
  readonly compression: boolean;
  readonly maxInflatedSize: number;
  readonly readOnly: boolean;
  readonly maxRequestSize: number;
  readonly log: Log;
  /** The user's logger behind `log`, if there is one. */
  readonly logger: Logger | undefined;
  readonly runtime: Runtime;
}

const KEYS = [
  'transport',
  'sessionTimeout',
  'connectTimeout',
  'retry',
  'namespace',
  'defaultAcl',
  'credentials',
  'sasl',
  'followEnsemble',
  'compression',
  'maxInflatedSize',
  'readOnly',
  'maxRequestSize',
  'logger',
  'signal',
  'runtime',
] as const;
const encryptedOptions = settingOptions<ConnectOptions>('connect', KEYS);
const plainOptions = settingOptions<ConnectOptions>('connect', KEYS, {
  tls: HOMES.get('tls') as string,
});

/**
 * Checks the keys of `connect`'s options. One object often configures the transport and builds the
 * connection string too, so a `tls` or a `chroot` that is in effect all the same is no mistake.
 * @internal
 */
export function checkConnectKeys(options: ConnectOptions, chroot: string): void {
  const { chroot: named, ...rest } = options as ConnectOptions & { chroot?: unknown };
  const inEffect = typeof named === 'string' && chroot.endsWith(named.replace(/\/$/, ''));
  const { encrypted } = options.transport;
  (encrypted ? encryptedOptions : plainOptions)(inEffect ? rest : options);
}

const FEATURES: Partial<Record<keyof Capabilities, string>> = {
  aclAtCreation: 'an ACL at creation',
  persistentWatches: 'persistent or recursive watches',
  readOnly: 'read-only mode',
  sasl: 'SASL',
};

/** What to say when a transport cannot do `what`. */
export function lacking({ name }: Transport, what: string): string {
  return `the ${name} transport does not support ${what}; use wireTransport() from 'zk-docent/wire'`;
}

/** Throws `UNSUPPORTED` unless the transport has the capability. */
export function need(
  transport: Transport,
  capability: keyof Capabilities,
  operation: string,
  path?: string,
): void {
  if (transport.capabilities[capability]) return;
  const detail = lacking(transport, FEATURES[capability] ?? capability);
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

/** A server takes any digest, so a wrong one would only show later, as a refused request. */
function slipIn(digest: string): string | undefined {
  if (/^[\ufeff\ufffd]|\0/.test(digest)) return 'a byte-order mark, or is not UTF-8';
  if (/[\r\n]$/.test(digest)) return 'a line break at its end';
  return digest.includes(':') ? undefined : 'no colon between user and password';
}

/** The bytes are sent as they are, since ACLs that exist may have been made with them. */
export function authRequest(credential: Credential, log: Log): AuthRequest {
  if (typeof credential?.scheme !== 'string' || !credential.scheme || credential.auth == null) {
    refuse("a credential is { scheme, auth }, such as { scheme: 'digest', auth: 'user:password' }");
  }
  const { scheme } = credential;
  const auth = toBuffer(credential.auth);
  const slip = scheme === 'digest' && slipIn(auth.toString());
  if (slip) log.alert({ scheme }, `a digest credential has ${slip}, so ACLs may not match it`);
  return { op: 'auth', scheme, auth };
}

function loggerOver(log: Log): Logger {
  const at = (level: keyof Logger): Logger['info'] => log.write.bind(log, level);
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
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
  const { followEnsemble = false, compression, maxInflatedSize = MOST_INFLATED } = options;
  const { hosts, chroot } = parseConnectString(connectString, transport.scheme);
  checkConnectKeys(options, chroot);
  const log = new Log(options.logger);
  const oddity = oddityOf(chroot);
  if (oddity) {
    const risk = 'clients with another chroot do not share its locks';
    log.alert(
      {},
      `the chroot has ${oddity}, and ${risk}; if it is meant, give it as the namespace`,
    );
  }
  if (checkType('readOnly', readOnly, 'boolean')) need(transport, 'readOnly', 'connect');
  const sasl = options.sasl === undefined ? undefined : checkSasl(options.sasl);
  if (sasl) need(transport, 'sasl', 'connect');
  if (!Array.isArray(credentials)) refuse('credentials must be an array of { scheme, auth }');
  // A program's own `compression: false` has always been let through.
  if (compression && compression !== 'gzip') refuse("compression must be 'gzip', or left out");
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
    credentials: credentials.map((each: Credential) => authRequest(each, log)),
    sasl,
    followEnsemble: checkType('followEnsemble', followEnsemble, 'boolean'),
    compression: compression === 'gzip',
    maxInflatedSize: checkInteger('maxInflatedSize', maxInflatedSize, 1),
    readOnly,
    maxRequestSize: checkInteger('maxRequestSize', maxRequestSize, 1),
    log,
    logger: options.logger && loggerOver(log),
    runtime: options.runtime ?? systemRuntime,
  };
}
