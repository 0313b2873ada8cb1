import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { until } from '#support';
import { freePort } from '../../packages/testing/src/server/ports';
import { TetheredProcess } from '../peers';

const run = promisify(execFile);
export const REALM = 'DOCENT.TEST';
const NEEDED = 'the Kerberos tests need krb5-kdc, krb5-admin-server, krb5-user and libkrb5-dev';

/** Compiles the addon, which `npm run setup` leaves out since it takes libkrb5-dev. */
export async function buildAddon() {
  const wire = createRequire(join(__dirname, '../../packages/transport-wire/package.json'));
  const cwd = dirname(wire.resolve('kerberos/package.json'));
  if (existsSync(join(cwd, 'build/Release/kerberos.node'))) return;
  await run('npm', ['exec', '-c', 'node-gyp rebuild'], { cwd }).catch((cause) => {
    throw new Error(NEEDED, { cause });
  });
}

/** A real KDC on loopback, with all its files in one temporary folder. It needs no root and no DNS. */
export async function startRealm() {
  const folder = await mkdtemp(join(tmpdir(), 'docent-krb-'));
  const config = join(folder, 'krb5.conf');
  const address = `127.0.0.1:${await freePort()}`;
  await writeFile(
    config,
    `[libdefaults]
      default_realm = ${REALM}
      dns_lookup_kdc = false
      dns_lookup_realm = false
      dns_canonicalize_hostname = false
      rdns = false
      qualify_shortname = ""
    [realms]
      ${REALM} = {
        kdc = ${address}
        kdc_listen = ${address}
        kdc_tcp_listen = ${address}
        database_name = ${folder}/principal
        key_stash_file = ${folder}/stash
      }
    [logging]
      kdc = STDERR
    `.replace(/^ +/gm, ''),
  );
  const env = {
    PATH: `${process.env.PATH}:/usr/sbin`,
    KRB5_CONFIG: config,
    KRB5_KDC_PROFILE: config,
  };
  const tool = (name, ...args) => run(name, args, { env });
  await tool('kdb5_util', 'create', '-s', '-P', 'master').catch(async (cause) => {
    await rm(folder, { recursive: true });
    throw new Error(NEEDED, { cause });
  });

  let kdc;
  let files = 0;
  const file = (kind) => join(folder, `${kind}-${++files}`);
  const realm = {
    folder,
    config,
    /** The path of a ticket cache that does not exist yet. */
    cache: () => file('cache'),
    /** Makes a principal, or gives it a new key, and returns what it takes to log in. */
    async account(name) {
      const keytab = file('keytab');
      await tool('kadmin.local', '-q', `addprinc -randkey ${name}`);
      await tool('kadmin.local', 'ktadd', '-k', keytab, name);
      return { principal: `${name}@${REALM}`, keytab, config };
    },
    kinit: ({ principal, keytab }, cache, life = '1h') =>
      tool('kinit', '-k', '-t', keytab, '-c', cache, '-l', life, principal),
    hasTicket: (cache) =>
      tool('klist', '-s', cache).then(
        () => true,
        () => false,
      ),
    /** Starts the KDC, or lets a frozen one go on. */
    async up() {
      if (kdc?.running) return kdc.signal('SIGCONT');
      kdc = new TetheredProcess(['krb5kdc', '-n'], { env });
      await until(() => {
        if (!kdc.running) throw new Error(`The KDC exited: ${kdc.log}`);
        return kdc.log.includes('commencing operation');
      });
    },
    kill: () => kdc.kill(),
    freeze: () => kdc.signal('SIGSTOP'),
    async close() {
      await kdc.kill();
      await rm(folder, { recursive: true });
    },
  };
  await realm.up();
  return realm;
}
