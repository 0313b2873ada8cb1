import { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { ConsoleLogger, Logger as Nest } from '@nestjs/common';
import pino from 'pino';
import winston from 'winston';
import { LeaderLatch } from 'zk-docent';
import { until, useWorld } from '#support';

const world = useWorld('fake');
afterEach(() => jest.restoreAllMocks());

let written;
beforeEach(() => (written = ''));
const keep = (text) => ((written += text), true);
const stream = () => new Writable({ write: (chunk, _, done) => (keep(chunk), done()) });
const withWinston = (format) =>
  winston.createLogger({
    format,
    transports: [new winston.transports.Stream({ stream: stream() })],
  });
function onTheConsole(logger) {
  jest.spyOn(process.stdout, 'write').mockImplementation(keep);
  jest.spyOn(process.stderr, 'write').mockImplementation(keep);
  return logger;
}

test.each([
  ['pino', () => pino(stream())],
  ['winston', () => withWinston(winston.format.json())],
  ["winston's simple format", () => withWinston(winston.format.simple())],
  ["winston's child logger", () => withWinston(winston.format.json()).child({ a: 1 })],
  ["Nest's Logger", () => onTheConsole(new Nest('Docent'))],
  ["Nest's JSON logger", () => onTheConsole(new ConsoleLogger({ json: true }))],
])('%s gets each message, its fields and the error', async (_, logger) => {
  const client = await world.connect({ logger: logger() });
  client.once('state', function brokenListener() {
    throw new Error('out of paper');
  });
  world.faults(client).cut();
  await until(() => written.includes('reconnected'));
  for (const text of [
    'ZooKeeper client connected',
    'ZooKeeper client suspended',
    `0x${client.sessionId.toString(16)}`,
    'a listener given to Docent failed',
    'out of paper',
    'brokenListener',
  ]) {
    expect(written).toContain(text);
  }
});

test.each([{}, { info() {} }, 'debug', null])('%p is no logger', async (logger) => {
  await expect(world.connect({ logger })).rejects.toMatchObject({ code: 'BAD_ARGUMENTS' });
});

describe("a leader's listener", () => {
  /** Leads with `work` until the latch closes, and gives the errors that were logged. */
  async function errorsOf(work) {
    const errors = [];
    const logger = { debug() {}, info() {}, warn() {}, error: ({ err }) => errors.push(err) };
    const latch = new LeaderLatch(await world.connect({ logger }), world.root);
    let running;
    latch.on('elected', (term) => (running = work(term)));
    await latch.start();
    await until(() => running !== undefined);
    await latch.close();
    await expect(running).rejects.toBeDefined();
    return errors;
  }
  const aborted = (signal) => new Promise((done) => signal.addEventListener('abort', done));

  test.each([
    ['an AbortError', ({ signal }) => sleep(60_000, null, { signal })],
    ["the signal's reason", ({ signal }) => aborted(signal).then(() => signal.throwIfAborted())],
  ])('has not failed if it stops with %s when its term ends', async (_, work) => {
    expect(await errorsOf(work)).toEqual([]);
  });

  test.each([
    ['another error', ({ signal }) => aborted(signal).then(() => Promise.reject(new Error('no')))],
    ['an AbortError while it leads', () => sleep(1, null, { signal: AbortSignal.abort() })],
  ])('has failed if it stops with %s', async (_, work) => {
    expect(await errorsOf(work)).toHaveLength(1);
  });
});
