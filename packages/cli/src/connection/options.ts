import { prepareTls, type WireTlsOptions } from '@zk-docent/transport-wire';
import { type Command, Option } from 'commander';
import { integer, positiveDuration } from '../arguments';
import { misuse } from '../failure';
import { fileOf, readSaved } from './files';
import { type Setting, setting, variable } from './variables';

/** The options that every command takes. */
export interface GlobalOptions {
  connect?: string;
  transport: 'wire' | 'native';
  connectTimeout: number;
  sessionTimeout: number;
  maxRequestSize: number;
  authFile?: string;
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
    new Option('--auth-file <file>', 'lines of digest:user:password, in place of ZK_AUTH').env(
      'ZK_AUTH_FILE',
    ),
    new Option('--tls', 'use TLS, as each --tls-* option does (env: ZK_TLS=1)'),
    new Option('--tls-ca <file>', 'the authorities to trust, as PEM').env('ZK_TLS_CA'),
    new Option('--tls-cert <file>', 'the client certificate, as PEM').env('ZK_TLS_CERT'),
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
  return servers?.value ?? misuse('no server is named; give --connect host:2181 or set ZK_CONNECT');
}

function tlsByEnvironment(): boolean {
  const value = variable('ZK_TLS');
  // A value that is not understood must not send credentials in the clear.
  if (!/^(|0|1|true|false)$/i.test(value)) misuse('ZK_TLS must be 1 or 0');
  return /^(1|true)$/i.test(value);
}

async function readPem(file: Setting | undefined): Promise<string | undefined> {
  if (!file) return undefined;
  const { value, source } = file;
  const text = await readSaved(value, source);
  if (text.trim() === '') misuse(`${fileOf(source, value)} is empty`);
  if (!text.includes('-----BEGIN '))
    misuse(`${fileOf(source, value)} is not PEM; convert it to PEM`);
  return text;
}

/** The TLS options with their files read, or undefined for a connection in the clear. */
export async function tlsOf(options: GlobalOptions): Promise<WireTlsOptions | undefined> {
  const ca = setting(options.tlsCa, '--tls-ca', 'ZK_TLS_CA');
  const cert = setting(options.tlsCert, '--tls-cert', 'ZK_TLS_CERT');
  const key = setting(options.tlsKey, '--tls-key', 'ZK_TLS_KEY');
  const servername = setting(options.tlsServername, '--tls-servername', 'ZK_TLS_SERVERNAME');
  if (!(options.tls || ca || cert || key || servername || tlsByEnvironment())) return undefined;
  if (!cert !== !key) misuse('--tls-cert and --tls-key go together; give both');
  return prepareTls({
    ca: await readPem(ca),
    cert: await readPem(cert),
    key: await readPem(key),
    // As it is: the key itself tells whether space around it counts.
    passphrase: process.env.ZK_TLS_PASSPHRASE || undefined,
    servername: servername?.value,
  });
}
