import { useWorld } from '#support';
import { connect } from 'zk-docent';
import { fakeTransport } from 'zk-docent/fake';
import { wireTransport } from 'zk-docent/wire';

const world = useWorld('fake');
let warnings;

beforeEach(() => {
  warnings = [];
  jest.spyOn(process, 'emitWarning').mockImplementation((text) => void warnings.push(text));
});
afterEach(() => jest.restoreAllMocks());

const credentials = [{ scheme: 'digest', auth: 'app:secret' }];

test.each([
  [{ tls: true }, /wireTransport\(\{ tls \}\)/],
  [{ tls: { ca: 'x' } }, /wireTransport\(\{ tls \}\)/],
  [{ TLS: true }, /wireTransport\(\{ tls \}\)/],
  [{ ssl: true }, /wireTransport\(\{ tls \}\)/],
  [{ ca: 'x' }, /wireTransport\(\{ tls \}\)/],
  [{ sasl: { user: 'app', password: 'secret' } }, /sasl is \{ mechanism/],
  [{ chroot: '/app' }, /use namespace/],
  [{ acl: [] }, /use defaultAcl/],
  [{ sessionTimeoutMs: 5000 }, /use sessionTimeout/],
  [{ credentials: undefined, auth: 'app:secret' }, /use credentials/],
])('connect refuses %j before it dials', async (more, remedy) => {
  const transport = { ...wireTransport(), open: jest.fn() };
  const options = { transport, credentials, connectTimeout: 50, ...more };
  const error = await connect('127.0.0.1', options).catch((error) => error);
  expect(error).toMatchObject({ code: 'BAD_ARGUMENTS', message: expect.stringMatching(remedy) });
  expect(error.message).not.toContain('secret');
  expect(transport.open).not.toHaveBeenCalled();
});

test.each(['poolSize', 'timeout'])('connect says that it ignores %s', async (key) => {
  await world.connect({ [key]: 1 });
  expect(warnings).toEqual([expect.stringContaining(`no option "${key}"`)]);
});

test('one configuration may serve the transport, the connection string and connect', async () => {
  const config = { tls: true, chroot: '/app', sessionTimeout: 5000 };
  const transport = { ...wireTransport({ tls: config.tls }), ...fakeTransport() };
  await using client = await connect(world.connectString + config.chroot, { ...config, transport });
  expect(client.state).toBe('connected');
});

test('a chroot that looks like a slip is used, with a warning that a namespace spares', async () => {
  const transport = fakeTransport();
  await using odd = await connect(`${world.connectString}/app#prod`, { transport });
  await using meant = await connect(world.connectString, { transport, namespace: 'app#prod' });
  await odd.create('/a');
  expect(await meant.children('/')).toEqual(['a']);
  expect(warnings).toEqual([expect.stringMatching(/chroot has punctuation/)]);
});

test.each([
  ['app:secret\r\n', /line break/],
  [Buffer.from('\ufeffapp:secret'), /byte-order mark/],
  [Buffer.from('app:secret', 'utf16le'), /not UTF-8/],
  ['secret', /no colon/],
])('the credential %j is sent as it is, with a warning', async (auth, slip) => {
  const client = await world.connect({ credentials: [{ scheme: 'digest', auth }] });
  expect(world.requests(client)[0]).toMatchObject({ op: 'auth', auth: Buffer.from(auth) });
  expect(warnings).toEqual([expect.stringMatching(slip)]);
  expect(warnings[0]).not.toContain('secret');
});
