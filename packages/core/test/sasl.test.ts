import { inspect } from 'node:util';
import { codeOf } from '#support';
import { Acl, Mutex, Perms } from 'zk-docent';
import { network } from './network';

const sasl = { mechanism: 'DIGEST-MD5', user: 'app', password: 'hunter2' };
const PASSING = { code: 'AUTH_FAILED', detail: 'the KDC is down' };
const FINAL = { code: 'AUTH_FAILED', detail: 'the password is wrong', final: true };

/** A network whose transport takes any `sasl`, unless `gate.failure` is set. */
function gated(failure = undefined) {
  const net = network({ zk: ['a'] });
  const { open, capabilities } = net.transport;
  const gate = { failure, given: [] };
  net.transport.capabilities = { ...capabilities, sasl: true };
  net.transport.open = ({ sasl: given, ...options }, listener) => {
    gate.given.push(given);
    if (!gate.failure) return open(options, listener);
    net.clock.defer(() => listener.ended(gate.failure));
    return { lastZxid: 0n, send() {}, drop() {} };
  };
  return { net, gate };
}

test.each([
  [{ ...sasl, mechanism: 'PLAIN' }, /sasl is \{ mechanism/],
  ['app:hunter2', /sasl is \{ mechanism/],
  [null, /sasl is \{ mechanism/],
  [{ ...sasl, password: undefined }, /sasl.password must be a string/],
  [{ ...sasl, user: '' }, /sasl.user must be a string/],
  [{ ...sasl, user: undefined, username: 'app' }, /use user/],
  [{ mechanism: 'GSSAPI', password: 'hunter2' }, /ticket cache/],
  [{ mechanism: 'GSSAPI', service: 'zk/host@REALM' }, /as sasl.principal/],
  [{ mechanism: 'GSSAPI', service: 'zk', principal: 'zk/host' }, /not both/],
])('sasl: %j is refused, without the password', async (given, advice) => {
  const error = await gated().net.connect({ sasl: given });
  expect(error).toMatchObject({ code: 'BAD_ARGUMENTS', message: expect.stringMatching(advice) });
  expect(inspect(error)).not.toContain('hunter2');
});

test('a transport that does not know of SASL is never dialled', async () => {
  const { net, gate } = gated();
  delete net.transport.capabilities.sasl;
  expect(await net.connect({ sasl })).toMatchObject({ code: 'UNSUPPORTED' });
  expect(gate.given).toEqual([]);
});

test('every connection gets the settings as they were given, and nothing prints the password', async () => {
  const { net, gate } = gated();
  const own = { ...sasl };
  const client = await net.connect({ sasl: own });
  own.password = 'changed';
  net.fake.disconnect(client);
  await net.clock.advance(100);
  expect(gate.given.map((given) => ({ ...given }))).toEqual([sasl, sasl]);
  const lease = await new Mutex(client, '/lock').acquire();
  const shown = inspect([client, lease, gate.given], { depth: 20, showHidden: true });
  expect(shown + JSON.stringify(gate.given)).not.toContain('hunter2');
});

test('connect rejects at once for a final failure, and at its timeout for one that may pass', async () => {
  const [final, passing] = [gated(FINAL), gated(PASSING)];
  expect(await final.net.connect({ sasl })).toMatchObject({
    code: 'AUTH_FAILED',
    message: expect.stringContaining(FINAL.detail),
  });
  expect(final.gate.given).toHaveLength(1);
  expect(await passing.net.connect({ sasl, connectTimeout: 10_000 })).toMatchObject({
    code: 'AUTH_FAILED',
    message: expect.stringContaining(PASSING.detail),
  });
  expect(passing.gate.given.length).toBeGreaterThan(5);
  expect(passing.gate.given.length).toBeLessThan(30);
});

test.each([
  [PASSING, 'OK'],
  [FINAL, 'AUTH_FAILED'],
])('a lease outlives a short spell of %j, and a waiting call gives %s', async (failure, code) => {
  const { net, gate } = gated();
  const client = await net.connect({ sasl });
  const lease = await new Mutex(client, '/lock').acquire();
  gate.failure = failure;
  net.fake.disconnect(client);
  await net.clock.advance(1);
  const call = codeOf(client.get('/'));
  await net.clock.advance(3000);
  gate.failure = undefined;
  await net.clock.advance(20_000);
  expect([await call, lease.held]).toEqual([code, true]);
});

test.each([PASSING, FINAL])('the client outlives a long spell of %j', async (failure) => {
  const { net, gate } = gated();
  const client = await net.connect({ sasl });
  const lease = await new Mutex(client, '/lock').acquire();
  gate.failure = failure;
  net.fake.disconnect(client);
  await net.clock.advance(60_000);
  expect([client.state, lease.held]).toEqual(['lost', false]);
  expect(gate.given.length).toBeLessThan(120);
  gate.failure = undefined;
  await net.clock.advance(2000);
  expect((await new Mutex(client, '/lock').acquire()).held).toBe(true);
});

test('a failure that may pass is logged as a warning, once for each spell of dialling', async () => {
  const { net, gate } = gated();
  const logger = { debug() {}, info() {}, warn: jest.fn(), error() {} };
  net.fake.disconnect(await net.connect({ sasl, logger }));
  gate.failure = PASSING;
  await net.clock.advance(5000);
  expect(logger.warn.mock.calls.filter(([{ reason }]) => reason === PASSING.detail)).toHaveLength(
    1,
  );
});

test('Acl.sasl names a user, and takes no password', () => {
  expect(Acl.sasl('app', Perms.READ)).toEqual([{ scheme: 'sasl', id: 'app', perms: 1 }]);
  expect(() => Acl.sasl('')).toThrow(/BAD_ARGUMENTS/);
  expect(() => Acl.sasl('app', 'hunter2' as never)).toThrow(/no password/);
});

describe('whoAmI', () => {
  const identities = [{ scheme: 'sasl', id: 'app' }];

  test.each([
    ['3.7.0', true, identities],
    ['3.6.4', true, /needs ZooKeeper 3\.7/],
    [undefined, true, /does not tell its version/],
    ['3.8.0', false, /transport does not support whoAmI/],
  ])('at version %s, if the transport has it: %s', async (version, has, expected) => {
    const net = network({ zk: ['a'] });
    const { open } = net.transport;
    const whoAmI = jest.fn((reply) => net.clock.defer(() => reply(undefined, identities)));
    const askVersion = (answer) => (net.clock.defer(() => answer(version)), () => undefined);
    net.transport.open = (...args) =>
      Object.assign(open(...args), { askVersion, whoAmI: has ? whoAmI : undefined });
    const client = await net.connect({ namespace: 'app', compression: 'gzip' });
    const outcome = await client.whoAmI().catch((error) => `${error.message}`);
    expect(outcome).toEqual(Array.isArray(expected) ? expected : expect.stringMatching(expected));
    expect(whoAmI).toHaveBeenCalledTimes(Number(Array.isArray(expected)));
    expect(client.state).toBe('connected');
  });

  test('is tried again while the server is slow to tell its version', async () => {
    const net = network({ zk: ['a'] });
    const { open } = net.transport;
    const whoAmI = (reply) => net.clock.defer(() => reply(undefined, identities));
    const askVersion = (answer) => net.clock.after(1500, () => answer('3.8.0')).cancel;
    net.transport.open = (...args) => Object.assign(open(...args), { askVersion, whoAmI });
    const client = await net.connect({ sessionTimeout: 15_000 });
    const asked = client.whoAmI();
    await net.clock.advance(3000);
    expect(await asked).toEqual(identities);
  });
});
