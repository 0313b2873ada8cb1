import { contextOf } from '@zk-docent/core/internal';
import { codeOf } from '#support';
import { network } from './network';

let net, client, context;
const warnings = [];
beforeEach(async () => {
  warnings.length = 0;
  const logger = { debug() {}, info() {}, warn: (_, text) => warnings.push(text), error() {} };
  net = network({ zk: ['a'] });
  client = await net.connect({ logger });
  context = contextOf(client);
});

test('a drain serves calls until the last work has ended, and leaves no timer', async () => {
  const [first, second] = [context.beginWork(), context.beginWork()];
  const heard = [];
  client.closing.addEventListener('abort', () => heard.push(client.state));
  context.onDrain(() => heard.push('recipes'));
  const closed = client.close({ drain: 60_000 });
  expect([heard, client.closing.reason.code]).toEqual([['recipes', 'connected'], 'CLOSED']);
  first();
  first();
  await net.clock.advance(30_000);
  expect(await client.create('/late')).toBe('/late');
  second();
  await closed;
  expect([client.state, net.fake.sessions(), warnings]).toEqual(['closed', [], []]);
  await net.fake.close();
  expect(net.clock.timers.size).toBe(0);
});

test('with no work, it closes without waiting', async () => {
  await client.close({ drain: Infinity });
  expect(net.fake.sessions()).toEqual([]);
});

test('the earliest limit ends it, with a warning', async () => {
  context.beginWork();
  const closes = [5000, 1000, 9000].map((drain) => client.close({ drain }));
  await net.clock.advance(999);
  expect(client.state).toBe('connected');
  await net.clock.advance(1);
  await Promise.all(closes);
  expect(warnings).toEqual([expect.stringMatching(/freed under running work/)]);
});

test('a plain close cuts it short, and disposal does not', async () => {
  context.beginWork();
  const closes = [client.close({ drain: 5000 }), client[Symbol.asyncDispose]()];
  await net.clock.advance(100);
  expect(client.state).toBe('connected');
  closes.push(client.close());
  expect(client.state).toBe('closed');
  await Promise.all(closes);
  expect(net.fake.sessions()).toEqual([]);
});

test.each([
  ['SIGTERM'],
  [5000],
  [null],
  [new Event('abort')],
  [new Error('failed')],
  [{ version: 3 }],
  [{ drain() {} }],
  [Buffer.alloc(3)],
])('as a callback that is handed %p, it closes at once', async (stray) => {
  context.beginWork();
  const closed = client.close(stray);
  expect([client.state, client.closing.aborted, warnings]).toEqual(['closed', true, []]);
  await closed;
});

test.each([{ drain: '5s' }, { drain: -1 }, { drain: NaN }, { drainMs: 5 }, { gracePeriod: 5 }])(
  '%j is refused, and nothing is closed',
  async (options) => {
    expect(await codeOf(client.close(options))).toBe('BAD_ARGUMENTS');
    expect([client.state, client.closing.aborted]).toEqual(['connected', false]);
    await client.close();
    await client.close(options);
  },
);

test('a timeout in place of drain closes, with a warning', async () => {
  await client.close({ timeout: 5000 });
  expect(warnings).toEqual([expect.stringMatching(/use drain/)]);
});
