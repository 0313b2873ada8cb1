import { type Client, connect } from '@zk-docent/core';
import { nativeTransport } from '@zk-docent/transport-native';
import { wireTransport } from '@zk-docent/transport-wire';
import type { Command } from 'commander';
import { ExitCode } from '../exit-code';
import { explain, misuse } from '../failure';
import { ENDING, underNohup } from '../run/signals';
import { requireChroot } from './chroot';
import { credentialsOf } from './credentials';
import { act, type GlobalOptions, serversOf, tlsOf } from './options';

async function open(options: GlobalOptions): Promise<Client> {
  const servers = serversOf(options);
  const tls = await tlsOf(options);
  const native = options.transport === 'native';
  if (native && tls) misuse('the native transport has no TLS; use --transport wire');
  const { sessionTimeout, connectTimeout, maxRequestSize } = options;
  return connect(servers, {
    transport: native ? nativeTransport() : wireTransport({ tls }),
    credentials: await credentialsOf(options),
    sessionTimeout,
    connectTimeout,
    maxRequestSize,
  });
}

/**
 * Runs `work` in a session that is closed afterwards. A signal closes it too, so that its nodes go
 * at once, and then ends the process, unless `work` has called `takeSignals` to handle them itself.
 */
export async function inSession(
  options: GlobalOptions & { ignored?: readonly NodeJS.Signals[] },
  work: (client: Client, takeSignals: () => void) => Promise<void>,
): Promise<void> {
  const { ignored = underNohup() ? ['SIGHUP'] : [] } = options;
  for (const signal of ignored) process.on(signal, () => undefined);
  const ending = ENDING.filter((signal) => !ignored.includes(signal));
  const client = await open(options);
  let interruption: Promise<void> | undefined;
  const takeSignals = (): void => ending.forEach((signal) => process.off(signal, interrupt));
  const interrupt = (signal: NodeJS.Signals): void => {
    takeSignals();
    // Dying of the signal, rather than exiting, is what makes a shell leave its loop.
    interruption = client.close().then(() => void process.kill(process.pid, signal));
  };
  for (const signal of ending) process.on(signal, interrupt);
  try {
    await work(client, takeSignals);
  } catch (error) {
    if (explain(error).exitCode === ExitCode.NOT_FOUND) await requireChroot(client, options);
    throw error;
  } finally {
    await client.close();
    await interruption;
    takeSignals();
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
