// Runs the examples of an earlier release, unchanged, against this build, and type-checks them against
// its declarations. It takes them from the history, so a shallow clone will not do.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { connect } from 'zk-docent';
import { startServer } from 'zk-docent/testing';
import { compileJava, findJava, QUICK_JVM, TetheredProcess } from '../test/peers';
import { borrow, cleanEnv, inScratch, install, pack, root, run, tool } from './install/user';

const RELEASE = 'c33db36';
const EXAMPLES = ['demo', 'fleet', 'java', 'opentelemetry', 'scheduler'];

async function until(what: string, test: () => unknown): Promise<void> {
  for (const start = performance.now(); !(await test()); await sleep(20)) {
    assert(performance.now() - start < 120_000, `waited in vain for ${what}`);
  }
}

async function outputOf(child: TetheredProcess): Promise<string> {
  await until('an example to end', () => !child.running);
  assert.equal(child.ending, 0, child.log);
  return child.log;
}

async function runAll(folder: string, server: string, started: TetheredProcess[]): Promise<void> {
  const start = (...command: string[]): TetheredProcess => {
    const env = { ...cleanEnv, ZK_CONNECT: server, PORT: '0' };
    const child = new TetheredProcess(command, { cwd: folder, env });
    started.push(child);
    return child;
  };
  const tsx = pathToFileURL(require.resolve('tsx')).href;
  const example = (name: string, ...args: string[]): TetheredProcess =>
    start(process.execPath, '--import', tsx, `examples/${name}/main.ts`, ...args);

  for (const args of [[], ['--connect', server]]) {
    const story = /ada +is told: LOCK_LOST, held = false.*REFUSES ada.*bob +leads.*cleo +leads/s;
    assert.match(await outputOf(example('demo', ...args)), story);
  }

  const fleet = await Promise.all([example('fleet'), example('fleet')].map(outputOf));
  const settled = fleet.join('').match(/^settled invoice-\d+/gm) ?? [];
  assert.deepEqual([settled.length, new Set(settled).size], [12, 12]);

  const first = example('scheduler');
  await until('a leader', () => first.log.includes('running: send reminders'));
  const second = example('scheduler');
  await until('a second instance', () => second.log.includes('listening'));
  assert.doesNotMatch(second.log, /leading/);
  first.signal('SIGTERM');
  await outputOf(first);
  await until('the next leader', () => second.log.includes('running: send reminders'));

  const classPath = await compileJava([join(folder, 'examples/java/Reader.java')]);
  const reader = start(findJava(), ...QUICK_JVM, '-cp', classPath, 'Reader', 'prices.txt');
  await using client = await connect(server);
  await until('the reader', () => client.exists('/examples/prices'));
  await outputOf(example('java', 'prices.txt'));
  const reads = await outputOf(reader);
  assert.match(reads, /^java reads: final edition/m);
  assert.doesNotMatch(reads, /tea 3$/m);

  assert.match(await outputOf(example('opentelemetry')), /lock\.losses \{"kind":"mutex"\} 1/);
}

inScratch(async (scratch) => {
  const archive = join(scratch, 'examples.tar');
  await run(root, ['git', 'archive', '--output', archive, RELEASE, 'examples']).catch((cause) => {
    const problem = `${RELEASE} is not in this clone's history; run git fetch --unshallow`;
    throw new Error(problem, { cause });
  });
  const folder = await install(scratch, [await pack(scratch, root), '--omit=optional']);
  await run(folder, ['tar', '-xf', archive]);
  for (const name of ['api', 'sdk-metrics']) borrow(folder, `@opentelemetry/${name}`);

  const options = '--noEmit --strict --noUncheckedIndexedAccess --module node16 --target es2023';
  const mains = EXAMPLES.map((name) => `examples/${name}/main.ts`);
  await run(folder, [tool('tsc'), ...options.split(' '), ...mains]);
  console.log(`ok: the examples of ${RELEASE} compile`);

  await using server = await startServer();
  const started: TetheredProcess[] = [];
  try {
    await runAll(folder, server.connectString, started);
  } finally {
    await Promise.all(started.map((child) => child.kill()));
  }
  console.log(`ok: the examples of ${RELEASE} run`);
});
