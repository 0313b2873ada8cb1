import { MOST_INFLATED } from '@zk-docent/core/internal';
import { type Command, Option } from 'commander';
import { integer, positiveDuration } from '../arguments';
import { misuse } from '../failure';
import { TRY_DEV } from './absent-server';
import { setting } from './variables';

/** The options that every command takes. */
export interface GlobalOptions {
  connect?: string;
  transport: 'wire' | 'native';
  connectTimeout: number;
  sessionTimeout: number;
  maxRequestSize: number;
  compression?: string;
  maxInflatedSize: number;
  followEnsemble?: boolean;
  authFile?: string;
  defaultAcl?: string;
  tls?: boolean;
  tlsCa?: string;
  tlsCert?: string;
  tlsKey?: string;
  tlsServername?: string;
  json?: boolean;
  glob: boolean;
}

export function addGlobalOptions(program: Command): void {
  const options = [
    new Option('-c, --connect <servers>', 'host:port,host:port[/chroot]').env('ZK_CONNECT'),
    new Option('--transport <name>', 'how to talk to ZooKeeper')
      .choices(['wire', 'native'])
      .default('wire'),
    new Option('--connect-timeout <time>', 'how long to try to reach a server')
      .argParser(positiveDuration)
      .default(10_000, '10s'),
    new Option('--session-timeout <time>', 'how long the session outlives silence')
      .argParser(positiveDuration)
      .default(15_000, '15s'),
    new Option('--max-request-size <bytes>', "the servers' jute.maxbuffer")
      .argParser(integer(1))
      .default(0xfffff),
    new Option('--compression <name>', 'gzip, as Curator compresses data, or none').env(
      'ZK_COMPRESSION',
    ),
    new Option('--max-inflated-size <bytes>', "with gzip, the most that a node's data may be")
      .argParser(integer(1))
      .default(MOST_INFLATED),
    new Option(
      '--follow-ensemble',
      'follow servers as they are replaced (env: ZK_FOLLOW_ENSEMBLE=1)',
    ),
    new Option('--auth-file <file>', 'digest or SASL credentials, in place of ZK_AUTH').env(
      'ZK_AUTH_FILE',
    ),
    new Option('--default-acl <entries>', 'the ACL of new nodes, such as auth::cdrwa').env(
      'ZK_DEFAULT_ACL',
    ),
    new Option('--tls', 'use TLS, as each --tls-* option does (env: ZK_TLS=1)'),
    new Option('--tls-ca <file>', 'the authorities to trust, as PEM or PKCS #12').env('ZK_TLS_CA'),
    new Option('--tls-cert <file>', 'the client certificate, as PEM or PKCS #12').env(
      'ZK_TLS_CERT',
    ),
    new Option('--tls-key <file>', 'its key, as PEM; see also ZK_TLS_PASSPHRASE').env('ZK_TLS_KEY'),
    new Option('--tls-servername <name>', "the name in the servers' certificates").env(
      'ZK_TLS_SERVERNAME',
    ),
    new Option('--json', 'print JSON, for programs'),
    new Option('--no-glob', 'take * in a path as an ordinary character'),
  ];
  for (const option of options) program.addOption(option);
}

/** Gives `handler` the command's arguments, its own options and the global ones. */
export function act<Args extends unknown[], Options>(
  handler: (options: Options & GlobalOptions, ...args: Args) => Promise<void>,
): (this: Command) => Promise<void> {
  return function (this: Command) {
    return handler(this.optsWithGlobals(), ...(this.processedArgs as Args));
  };
}

export function serversOf({ connect }: GlobalOptions): string {
  const servers = setting(connect, '--connect', 'ZK_CONNECT');
  // With a default, a job that has lost its variable would lock on a server that nobody else uses.
  if (servers) return servers.value;
  misuse(`no server is named; give --connect host:2181 or set ZK_CONNECT (${TRY_DEV})`);
}

export function compressionOf({ compression }: GlobalOptions): 'gzip' | undefined {
  const given = setting(compression, '--compression', 'ZK_COMPRESSION');
  if (!given || given.value === 'none') return undefined;
  return given.value === 'gzip' ? 'gzip' : misuse(`${given.source} must be gzip or none`);
}
