import { type AclEntry, type Client, connect } from '@zk-docent/core';
import { nativeTransport } from '@zk-docent/transport-native';
import { wireTransport } from '@zk-docent/transport-wire';
import type { Command } from 'commander';
import { ExitCode } from '../exit-code';
import { explain, misuse } from '../failure';
import { ENDING, underNohup } from '../run/signals';
import { renewedTlsOf } from '../tls/options';
import { explainOutages, reach } from './absent-server';
import { defaultAclOf } from './acl';
import { requireChroot } from './chroot';
import { type Login, loginOf } from './credentials';
import { act, compressionOf, type GlobalOptions, serversOf } from './options';
import { switchedOn } from './variables';

/** The wire transport's own limit on a reply. Like Java's client, we raise it with that on a request. */
const LARGEST_REPLY = 16 * 1024 * 1024;

/** What a command has settled for itself, before it connects. */
interface Settled {
  /** Signals that are no request to end. */
  ignored?: readonly NodeJS.Signals[];
  /** Given if it has been read already, since a pipe cannot be read again. */
  login?: Login;
  /** Stands in for a missing --default-acl. */
  fallbackAcl?: AclEntry[];
}

async function open(options: GlobalOptions & Settled): Promise<Client> {
  const servers = serversOf(options);
  const tls = await renewedTlsOf(options);
  const native = options.transport === 'native';
  if (native && tls) misuse('the native transport has no TLS; use --transport wire');
  const { sessionTimeout, connectTimeout, maxRequestSize, maxInflatedSize } = options;
  const maxReplySize = Math.max(LARGEST_REPLY, maxRequestSize);
  const connecting = connect(servers, {
    transport: native ? nativeTransport() : wireTransport({ tls, maxReplySize }),
    ...(options.login ?? (await loginOf(options))),
    defaultAcl: defaultAclOf(options) ?? options.fallbackAcl,
    compression: compressionOf(options),
    followEnsemble: options.followEnsemble ?? switchedOn('ZK_FOLLOW_ENSEMBLE'),
    sessionTimeout,
    connectTimeout,
    maxRequestSize,
    maxInflatedSize,
  });
  return reach(servers, connecting);
}

/**
 * Runs `work` in a session that is closed afterwards. A signal closes it too, so that its nodes go
 * at once, and then ends the process. Once `work` has called `handOver`, the signals and the
 * terminal are its own.
 */
export async function inSession(
  options: GlobalOptions & Settled,
  work: (client: Client, handOver: () => void) => Promise<void>,
): Promise<void> {
  const { ignored = underNohup() ? ['SIGHUP'] : [] } = options;
  for (const signal of ignored) process.on(signal, () => undefined);
  const ending = ENDING.filter((signal) => !ignored.includes(signal));
  const client = await open(options);
  let interruption: Promise<void> | undefined;
  const keepQuiet = explainOutages(client, serversOf(options));
  const handOver = (): void => {
    keepQuiet();
    for (const signal of ending) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    handOver();
    // Dying of the signal, rather than exiting, is what makes a shell leave its loop.
    interruption = client.close().then(() => void process.kill(process.pid, signal));
  };
  for (const signal of ending) process.on(signal, interrupt);
  try {
    await work(client, handOver);
  } catch (error) {
    if (explain(error).exitCode === ExitCode.NOT_FOUND) await requireChroot(client, options);
    throw error;
  } finally {
    await client.close();
    await interruption;
    handOver();
  }
}

/** The action of a command that needs nothing but a session. */
export function connected<Args extends unknown[], Options extends GlobalOptions>(
  handler: (client: Client, options: Options, ...args: Args) => Promise<void>,
): (this: Command) => Promise<void> {
  return act((options: Options, ...args: Args) =>
    inSession(options, (client) => handler(client, options, ...args)),
  );
}
