import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { refuse } from '@zk-docent/core/internal';
import { checkSasl, type ServerSasl } from './sasl';

/** Names and values, as in zoo.cfg. */
export type Settings = Readonly<Record<string, string | number | boolean>>;

/** How to run a server. */
export interface ServerOptions {
  /**
   * Runs as ZooKeeper ships: the timing of `zoo_sample.cfg`, and none of the tuning for tests.
   * Sessions then last 4 to 40 s, and a silent member is noticed after 10 s.
   */
  stock?: boolean;
  /** How often sessions are checked for expiry. Default 100. */
  tickTime?: number;
  /** Lines of zoo.cfg, which win over the defaults. */
  config?: Settings;
  /** Java system properties, such as `jute.maxbuffer`. */
  properties?: Settings;
  /** Replaces the flags of the default JVM, which is small and starts fast. `[]` gives the full JIT. */
  jvmFlags?: readonly string[];
  /** Paths of PEM files. The server then also listens on `securePort`. */
  tls?: {
    cert: string;
    /** In PKCS #8 form, not encrypted. */
    key: string;
    /** Who signs the clients' certificates. */
    ca?: string;
    /** Whether clients must show a certificate signed by `ca`. Default false. */
    mutual?: boolean;
  };
  /** Lets clients log in by SASL, and with `required`, turns away those that do not. */
  sasl?: ServerSasl;
  /** Serve reads when there is no quorum. A server started alone with this is always read-only. */
  readOnlyMode?: boolean;
  /** A session is known to its own server alone until it makes an ephemeral node. */
  localSessions?: boolean;
  /**
   * Works on `maxRequests` requests at a time, and answers `THROTTLED` to one that has waited more
   * than `maxWait` ms for its turn. It needs ZooKeeper 3.7.
   */
  throttle?: { maxRequests: number; maxWait: number };
}

export const SERVER_KEYS: readonly (keyof ServerOptions)[] = [
  'stock',
  'tickTime',
  'config',
  'properties',
  'jvmFlags',
  'tls',
  'sasl',
  'readOnlyMode',
  'localSessions',
  'throttle',
];

/** Refuses a switch that is given as anything but true or false. */
export function checkSwitches(switches: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(switches)) {
    if (value !== undefined && typeof value !== 'boolean') refuse(`${name} is true or false`);
  }
}

export function checkOptions(options: ServerOptions): void {
  const { tickTime = 100, tls, jvmFlags = [], stock, localSessions, throttle } = options;
  checkSwitches({ stock, localSessions });
  if (stock && options.tickTime !== undefined) refuse('stock sets tickTime; give only one of them');
  const limits = throttle === undefined ? [] : [throttle?.maxRequests, throttle?.maxWait];
  // The server reads each as a 32-bit number, and ignores one that is not.
  if (!limits.every((limit) => Number.isInteger(limit) && limit > 0 && limit < 2 ** 31)) {
    refuse('throttle is { maxRequests, maxWait }, each a whole number above 0');
  }
  if (!Number.isInteger(tickTime) || tickTime < 1) refuse('tickTime is a whole number above 0');
  if (!Array.isArray(jvmFlags)) refuse('jvmFlags is an array of strings');
  if (tls?.mutual && !tls.ca) refuse("mutual TLS needs tls.ca, to check the clients' certificates");
  if (options.sasl !== undefined) checkSasl(options.sasl);
}

/** The user's lines of zoo.cfg. A list of four-letter words gains the one that start-up asks. */
export function userConfig({ config = {} }: ServerOptions): Settings {
  const words = config['4lw.commands.whitelist'];
  return words === undefined ? config : { ...config, '4lw.commands.whitelist': `${words},envi` };
}

/** The timing in the zoo_sample.cfg that ZooKeeper ships. */
const STOCK_CONFIG: Settings = { tickTime: 2000, initLimit: 10, syncLimit: 5 };

function tunedConfig(tickTime: number): Settings {
  return {
    tickTime,
    initLimit: Math.max(5, Math.ceil(10_000 / tickTime)),
    syncLimit: Math.max(2, Math.ceil(4000 / tickTime)),
    minSessionTimeout: 200,
    maxSessionTimeout: 600_000,
    maxClientCnxns: 0,
    forceSync: 'no',
  };
}

const TUNED_PROPERTIES: Settings = {
  'zookeeper.extendedTypesEnabled': true,
  'znode.container.checkIntervalMs': 100,
  // The server pauses 60,000 / this many milliseconds after each deletion, rounded down.
  'znode.container.maxPerMinute': 1_000_000,
  // A member that was cut off would otherwise back off for up to a minute between its calls.
  'zookeeper.fastleader.maxNotificationInterval': 400,
};

/** The zoo.cfg lines that do not depend on where the server runs. */
export function baseConfig(options: ServerOptions): Settings {
  const { stock, tickTime = 100, readOnlyMode, localSessions } = options;
  return {
    ...(stock ? STOCK_CONFIG : tunedConfig(tickTime)),
    // It would listen on port 8080 of every interface.
    'admin.enableServer': false,
    '4lw.commands.whitelist': '*',
    // A read-only server can only make local sessions.
    ...((localSessions || readOnlyMode) && {
      localSessionsEnabled: true,
      localSessionsUpgradingEnabled: true,
    }),
  };
}

export function propertyFlags(options: ServerOptions): string[] {
  const { stock, properties, throttle, readOnlyMode = false } = options;
  return Object.entries({
    ...(!stock && TUNED_PROPERTIES),
    ...(throttle && {
      'zookeeper.request_throttle_max_requests': throttle.maxRequests,
      'zookeeper.throttled_op_wait_time': throttle.maxWait,
    }),
    'zookeeper.jmx.log4j.disable': true,
    'readonlymode.enabled': readOnlyMode,
    'org.slf4j.simpleLogger.defaultLogLevel': 'warn',
    ...properties,
  }).map(([name, value]) => `-D${name}=${String(value)}`);
}

/** Writes the key and trust stores into `folder`, and gives the TLS settings. */
export async function tlsConfig(
  { cert, key, ca, mutual }: NonNullable<ServerOptions['tls']>,
  folder: string,
): Promise<Settings> {
  const read = (name: string, file: string): Promise<string> =>
    // The value stays out of the message: it may be the key itself, given in place of its path.
    readFile(file, 'utf8').catch(() =>
      refuse(`tls.${name} is not the path of a readable PEM file`),
    );
  const keyStore = join(folder, 'keystore.pem');
  await writeFile(keyStore, `${await read('key', key)}\n${await read('cert', cert)}`);
  // A copy, as the server reads it only at its first handshake, and again after each restart.
  const trustStore = join(folder, 'truststore.pem');
  await writeFile(trustStore, await read('ca', ca ?? cert));
  return {
    serverCnxnFactory: 'org.apache.zookeeper.server.NettyServerCnxnFactory',
    'ssl.keyStore.location': keyStore,
    'ssl.keyStore.type': 'PEM',
    'ssl.trustStore.location': trustStore,
    'ssl.trustStore.type': 'PEM',
    'ssl.clientAuth': mutual ? 'need' : 'none',
    // Otherwise the server wants each client's certificate to name the client's address.
    'ssl.hostnameVerification': false,
  };
}

export function configLines(settings: Settings): string[] {
  return Object.entries(settings).map(([name, value]) => `${name}=${String(value)}`);
}
