import { access, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { refuse, settingOptions } from '@zk-docent/core/internal';

/** Who may log in to a server by SASL. A server takes `users` or `kerberos`, never both. */
export interface ServerSasl {
  /** Names and their passwords, for `DIGEST-MD5`. */
  users?: Readonly<Record<string, string>>;
  /**
   * For `GSSAPI`: the server's own principal, such as `zookeeper/localhost@EXAMPLE.COM`, and the
   * paths of its keytab and of a `krb5.conf`.
   */
  kerberos?: { principal: string; keytab: string; config: string };
  /** Whether a client that has not logged in is turned away. Default false. */
  required?: boolean;
}

const saslOptions = settingOptions<ServerSasl>('sasl', ['users', 'kerberos', 'required']);
const isText = (value: unknown): boolean => typeof value === 'string';

export function checkSasl(sasl: ServerSasl): void {
  const { users, kerberos, required = false } = saslOptions(sasl);
  if (typeof required !== 'boolean') refuse('sasl.required is true or false');
  if (!users === !kerberos) refuse('sasl takes users or kerberos; give exactly one of them');
  if (kerberos && ![kerberos.principal, kerberos.keytab, kerberos.config].every(isText)) {
    refuse('sasl.kerberos is { principal, keytab, config }, each a string');
  }
  const isRecord = Object.prototype.toString.call(users) === '[object Object]';
  if (users && !(isRecord && Object.values(users).every(isText))) {
    refuse("sasl.users holds names and passwords, such as { alice: 'secret' }");
  }
}

/** Writes a JAAS file with one section, and gives the flags that make a JVM read it. */
export async function jaasFlags(
  folder: string,
  section: 'Server' | 'Client',
  mechanism: 'DIGEST-MD5' | 'GSSAPI',
  options: Readonly<Record<string, string>>,
): Promise<string[]> {
  const quote = (text: string): string =>
    `"${text.replace(/["\\]/g, '\\$&').replace(/\n/g, '\\n').replace(/\r/g, '\\r')}"`;
  const module =
    mechanism === 'GSSAPI'
      ? 'com.sun.security.auth.module.Krb5LoginModule'
      : 'org.apache.zookeeper.server.auth.DigestLoginModule';
  // Java takes ${…} in a value for a system property, and has no escape for it.
  const lines = Object.entries(options).map(
    ([name, value]) => `${quote(name)}=${quote(value.split('${').join('${dollar}{'))}`,
  );
  const file = join(folder, 'jaas.conf');
  await writeFile(file, `${section} {\n${module} required\n${lines.join('\n')};\n};\n`);
  return [`-Djava.security.auth.login.config=${file}`, '-Ddollar=$'];
}

/** The flags for a JVM that logs in to Kerberos from a keytab. */
export async function keytabFlags(
  folder: string,
  section: 'Server' | 'Client',
  { principal, keytab, config }: NonNullable<ServerSasl['kerberos']>,
): Promise<string[]> {
  for (const [name, file] of Object.entries({ keytab, config })) {
    await access(file).catch(() => refuse(`sasl.kerberos.${name} is not the path of a file`));
  }
  const login = await jaasFlags(folder, section, 'GSSAPI', {
    principal,
    keyTab: resolve(keytab),
    useKeyTab: 'true',
    storeKey: 'true',
    doNotPrompt: 'true',
    // A server only checks tickets, so it can start while the KDC is down.
    isInitiator: String(section === 'Client'),
  });
  return [...login, `-Djava.security.krb5.conf=${resolve(config)}`];
}

/** Writes a server's login file into `folder`, and gives the flags that turn SASL on. */
export async function saslFlags(sasl: ServerSasl, folder: string): Promise<string[]> {
  const { users = {}, kerberos, required = false } = sasl;
  const accounts = Object.entries(users).map(([name, word]) => [`user_${name}`, word] as const);
  const login = await (kerberos
    ? keytabFlags(folder, 'Server', kerberos)
    : jaasFlags(folder, 'Server', 'DIGEST-MD5', Object.fromEntries(accounts)));
  return [
    ...login,
    '-Dzookeeper.authProvider.sasl=org.apache.zookeeper.server.auth.SASLAuthenticationProvider',
    // Later servers have no DIGEST-MD5 in FIPS mode, which is the default from 3.9 on.
    ...(kerberos ? [] : ['-Dzookeeper.fips-mode=false']),
    `-Dzookeeper.sessionRequireClientSASLAuth=${required}`,
  ];
}
