import { execFileSync } from 'node:child_process';
import { lookupService } from 'node:dns/promises';
import { rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { until } from '#support';
import { connect, Mutex } from 'zk-docent';
import { startProxy, startServer } from 'zk-docent/testing';
import { wireTransport } from 'zk-docent/wire';
import { keytabFlags } from '../../packages/testing/src/server/sasl';
import { certificate } from '../../packages/transport-wire/test/certificates';
import { link } from '../../packages/transport-wire/test/link';
import { TetheredProcess } from '../peers';
import { reconnect, shareProtectedLock } from './protected-lock';
import { buildAddon, REALM, startRealm } from './realm';

const sasl = { mechanism: 'GSSAPI' };
const alice = { scheme: 'sasl', id: `alice@${REALM}` };
const opened = [];
const open = async (opening) => opened[opened.push(await opening) - 1];
let realm, host, service, account, own, server, proxy, cache;

beforeAll(async () => {
  await buildAddon();
  realm = await startRealm();
  // Both clients dial 127.0.0.1, and have to find this name themselves.
  host = (await lookupService('127.0.0.1', 0)).hostname;
  service = await realm.account(`zookeeper/${host}`);
  account = await realm.account('alice');
  own = certificate(realm.folder, 'server', { names: 'IP:127.0.0.1' });
  server = await startServer({ sasl: { kerberos: service, required: true }, tls: own.files });
});

beforeEach(async () => {
  await realm.up();
  proxy = await open(startProxy(server));
  process.env.KRB5_CONFIG = realm.config;
  process.env.KRB5CCNAME = cache = realm.cache();
  process.env.KRB5_CLIENT_KTNAME = join(realm.folder, 'none');
});

afterEach(async () => {
  for (const each of opened.splice(0).reverse()) await each.close();
});

afterAll(() => Promise.all([server?.close(), realm?.close()]));

const useKeytab = () => (process.env.KRB5_CLIENT_KTNAME = account.keytab);
const failureOf = (options = {}, target = {}, port = server.port) =>
  link(port, {}, { sasl: { ...sasl, ...options }, ...target }).outcome;
const passing = (detail) => ({ code: 'AUTH_FAILED', detail: expect.stringMatching(detail) });

/** A client, and a wait for its next attempt that fails with these words. */
async function login(options = {}) {
  const reasons = [];
  const note = ({ reason }) => reasons.push(reason);
  const logger = { debug: note, info() {}, warn() {}, error() {} };
  const client = await open(
    connect(proxy.connectString, { sasl, sessionTimeout: 60_000, logger, ...options }),
  );
  return { client, fails: (words) => until(() => reasons.splice(0).some((r) => words.test(r))) };
}

async function expireTicket() {
  await realm.kinit(account, cache, '1s');
  await until(async () => !(await realm.hasTicket(cache)));
}

test('Docent and Curator share a lock under a sasl ACL, by Kerberos', async () => {
  useKeytab();
  const stock = await open(startServer({ stock: true, sasl: { kerberos: service } }));
  const jvm = await realm.account('jvm/batch.test');
  const jvmFlags = await keytabFlags(realm.folder, 'Client', jvm);
  await shareProtectedLock(stock, { sasl, jvmFlags, ids: [alice.id, jvm.principal] });
});

test('a client logs in from a ticket cache, under TLS too', async () => {
  await realm.kinit(account, cache);
  const transport = wireTransport({ tls: () => ({ ca: own.cert }) });
  const client = await open(connect(`127.0.0.1:${server.securePort}`, { sasl, transport }));
  expect(await client.whoAmI()).toContainEqual(alice);
});

test('many clients log in at once from one keytab', async () => {
  useKeytab();
  const logins = await Promise.all(Array.from({ length: 20 }, () => login()));
  for (const { client } of logins) expect(await client.whoAmI()).toContainEqual(alice);
});

describe("the server's principal", () => {
  let aliased;
  beforeAll(async () => {
    await realm.account('zk/elsewhere.test');
    aliased = await startServer({ sasl: { kerberos: await realm.account('zk/alias.test') } });
  });
  afterAll(() => aliased?.close());
  beforeEach(useKeytab);
  const welcome = { sessionTimeout: 10_000 };

  test.each([
    ['is given whole', { principal: `zk/alias.test@${REALM}` }, {}],
    ['is given without its realm', { principal: 'zk/alias.test' }, {}],
    [
      'has the host as written, if the KDC knows no other',
      { service: 'zk' },
      { host: 'Alias.test.' },
    ],
  ])('%s', async (_, options, target) => {
    expect(await failureOf(options, target, aliased.port)).toMatchObject(welcome);
  });

  test('is named if the KDC does not know it', async () => {
    expect(await failureOf({ service: 'hbase' }, { host: 'alias.test' })).toEqual(
      passing(`hbase/${host} or hbase/alias.test .*set sasl.service or sasl.principal`),
    );
  });

  test('is named if it belongs to another server', async () => {
    expect(await failureOf({ principal: 'zk/elsewhere.test' }, {}, aliased.port)).toEqual(
      passing('server refused the Kerberos ticket for zk/elsewhere.test'),
    );
  });

  test('is the other name at the next try, if the KDC knows both', async () => {
    await realm.account(`zk/${host}`);
    const attempt = [{ service: 'zk' }, { host: 'alias.test', owner: {} }, aliased.port];
    expect(await failureOf(...attempt)).toEqual(passing(`ticket for zk/${host}`));
    expect(await failureOf(...attempt)).toMatchObject(welcome);
  });
});

test('without a ticket, connect says how to get one, and opens no session', async () => {
  const sessions = async () => /zk_global_sessions\s+(\d+)/.exec(await server.command('mntr'))[1];
  const before = Number(await sessions());
  expect(await failureOf()).toEqual(passing(/there is no ticket; run kinit.*KRB5_CLIENT_KTNAME/));
  await expect(login({ connectTimeout: 1000 })).rejects.toThrow(/^AUTH_FAILED.*run kinit/);
  expect(Number(await sessions())).toBeLessThanOrEqual(before);
});

test('DIGEST-MD5 at a server that uses Kerberos says so', async () => {
  const digest = { mechanism: 'DIGEST-MD5', user: 'alice', password: 'wonderland' };
  await expect(login({ sasl: digest })).rejects.toThrow(/use mechanism: 'GSSAPI'/);
});

test('a lease outlasts an expired ticket that is renewed in time', async () => {
  await realm.kinit(account, cache);
  const { client, fails } = await login();
  const lease = await new Mutex(client, '/expiry').acquire();
  await expireTicket();
  expect(await client.whoAmI()).toContainEqual(alice);
  proxy.cut();
  await fails(/ticket has expired; run kinit/);
  const asking = client.whoAmI({ timeout: 60_000 });
  await realm.kinit(account, cache);
  expect(await asking).toContainEqual(alice);
  expect(lease.held).toBe(true);
});

test('a keytab replaces an expired ticket by itself', async () => {
  useKeytab();
  const { client } = await login();
  await expireTicket();
  expect(await reconnect(client, () => proxy.cut())).toEqual(['suspended', 'reconnected']);
});

test('reconnecting needs no KDC while the ticket is good', async () => {
  useKeytab();
  const { client } = await login();
  await realm.kill();
  expect(await reconnect(client, () => proxy.cut())).toEqual(['suspended', 'reconnected']);
});

test.each([
  ['down', () => realm.kill(), /check that the KDC runs/],
  ['silent', () => realm.freeze(), /no ticket in time/],
])(
  'a KDC that is %s for longer than a session ends the lease, not the client',
  async (_, fail, words) => {
    useKeytab();
    const { client, fails } = await login({ sessionTimeout: 3000 });
    const mutex = new Mutex(client, '/outage');
    const lease = await mutex.acquire();
    await fail();
    rmSync(cache);
    proxy.cut();
    await fails(words);
    await until(() => client.state === 'lost');
    expect(lease.held).toBe(false);
    const waiting = mutex.acquire();
    await realm.up();
    expect((await waiting).token).toBeGreaterThan(lease.token);
  },
);

test("a silent KDC takes none of the user's threads, and does not hold up close", async () => {
  useKeytab();
  const logins = await Promise.all(
    Array.from({ length: 8 }, () => login({ sessionTimeout: 3000 })),
  );
  realm.freeze();
  rmSync(cache);
  proxy.cut();
  for (const { fails } of logins) await fails(/no ticket in time/);
  await until(() => readFile(__filename));
  await until(() => Promise.all(logins.map(({ client }) => client.close())));
});

const kerberosProcesses = (parent) =>
  execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => /^\s*(\d+)\s+(\d+) .*initializeClient/.exec(line))
    .filter((found) => found && (parent === undefined || Number(found[2]) === parent))
    .map((found) => Number(found[1]));

test('a silent KDC is named by connect, and keeps no process alive', async () => {
  useKeytab();
  realm.freeze();
  const script = [join(__dirname, 'give-up.ts'), server.connectString];
  const user = new TetheredProcess([process.execPath, '--import', 'tsx', ...script]);
  opened.push({ close: () => user.kill() });
  const child = await until(() => kerberosProcesses(user.pid)[0]);
  // The library waits about half a minute for a KDC, which is longer than `until` does.
  await until(() => !user.running);
  expect([user.ending, user.log]).toEqual([0, expect.stringMatching(/^AUTH_FAILED.*KDC/)]);
  await until(() => !kerberosProcesses().includes(child));
});

test('a Kerberos process that is killed is replaced', async () => {
  useKeytab();
  const earlier = kerberosProcesses(process.pid);
  const { client } = await login();
  const started = kerberosProcesses(process.pid).filter((pid) => !earlier.includes(pid));
  expect(started).toHaveLength(1);
  process.kill(started[0], 'SIGKILL');
  expect(await reconnect(client, () => proxy.cut())).toEqual(['suspended', 'reconnected']);
});
