import { stat } from 'node:fs/promises';
import { prepareTls, type WireTlsOptions } from '@zk-docent/transport-wire';
import { fileOf, readSettings } from '../connection/files';
import type { GlobalOptions } from '../connection/options';
import { type Setting, setting, switchedOn } from '../connection/variables';
import { explain, misuse } from '../failure';
import { note } from '../terminal/output';
import { authoritiesOf, identityOf, pemOf, type TlsFile } from './formats';

type Load = () => Promise<WireTlsOptions>;

/** Reads files again at each call, but for a pipe, which gives its bytes only once. */
function reader(): (file: Setting) => Promise<TlsFile> {
  const piped = new Map<string, Buffer>();
  return async ({ value, source }) => {
    const bytes = piped.get(value) ?? (await readSettings(value, source));
    const kind = value === '-' ? undefined : await stat(value).catch(() => undefined);
    if (value === '-' || kind?.isFile() === false) piped.set(value, bytes);
    return { bytes, name: fileOf(source, value) };
  };
}

function loader(options: GlobalOptions): Load | undefined {
  const ca = setting(options.tlsCa, '--tls-ca', 'ZK_TLS_CA');
  const cert = setting(options.tlsCert, '--tls-cert', 'ZK_TLS_CERT');
  const key = setting(options.tlsKey, '--tls-key', 'ZK_TLS_KEY');
  const servername = setting(options.tlsServername, '--tls-servername', 'ZK_TLS_SERVERNAME');
  if (!(options.tls || ca || cert || key || servername || switchedOn('ZK_TLS'))) return undefined;
  if (key && !cert) misuse('--tls-cert and --tls-key go together; give both');
  const read = reader();
  return async () =>
    prepareTls({
      // As in a Java trust store, an intermediate authority is trusted without its root.
      ...(ca && { ca: authoritiesOf(await read(ca)), allowPartialTrustChain: true }),
      ...(cert && !key && identityOf(await read(cert))),
      ...(cert && key && { cert: pemOf(await read(cert)), key: pemOf(await read(key)) }),
      // As it is: the key itself tells whether space around it counts.
      passphrase: process.env.ZK_TLS_PASSPHRASE || undefined,
      servername: servername?.value,
    });
}

/** The TLS options with their files read, or undefined for a connection in the clear. */
export async function tlsOf(options: GlobalOptions): Promise<WireTlsOptions | undefined> {
  return loader(options)?.();
}

/**
 * Like {@link tlsOf}, as a function that reads the files again for each connection. Files that are
 * wrong at the start fail the command. Later they may be halfway through a renewal, or have been
 * deleted on purpose, and neither must cost a lock.
 */
export async function renewedTlsOf(options: GlobalOptions): Promise<Load | undefined> {
  const load = loader(options);
  if (!load) return undefined;
  let last = await load();
  let calls = 0;
  let told: string | undefined;
  return async () => {
    if (calls++ === 0) return last;
    try {
      last = await load();
      told = undefined;
    } catch (error) {
      const { message } = explain(error);
      if (message !== told) note(`going on with the certificates read before, since ${message}`);
      told = message;
    }
    return last;
  };
}
