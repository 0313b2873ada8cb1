import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until, useWorld } from '#support';
import { compileJava, findJava, QUICK_JVM, TetheredProcess } from './peers';

const world = useWorld('wire');
const repository = join(__dirname, '..');
const started: TetheredProcess[] = [];

function start(command) {
  const env = { ...process.env, ZK_CONNECT: world.connectString + world.root };
  started.push(new TetheredProcess(command, { cwd: repository, env }));
  return started.at(-1);
}

const example = (name, ...args) =>
  start([process.execPath, '--import', 'tsx', `examples/${name}/main.ts`, ...args]);

async function outputOf(child) {
  await child.exited;
  return child.log;
}

afterEach(() => Promise.all(started.splice(0).map((child) => child.kill())));

test('the demo tells a cut-off holder, refuses its token and fails over, on the fake and a server', async () => {
  const runs = [example('demo'), example('demo', '--connect', world.connectString)];
  for (const output of await Promise.all(runs.map(outputOf))) {
    expect(output).toMatch(
      /ada +is told: LOCK_LOST, held = false.*payment from bob.*REFUSES ada.*bob +leads.*bob +no longer leads.*cleo +leads/s,
    );
  }
});

test('a fleet settles every invoice exactly once', async () => {
  const outputs = await Promise.all([example('fleet'), example('fleet')].map(outputOf));
  const lines = outputs.join('').trim().split('\n');
  const settled = lines.map((line) => Number(/^settled invoice-(\d+)/.exec(line)?.[1]));
  expect(settled.sort((a, b) => a - b)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
});

test('the scheduler moves to the other instance when the leader stops', async () => {
  const first = example('scheduler');
  await until(() => first.log.includes('running: send reminders'));
  const second = example('scheduler');
  await until(() => second.log.includes('listening'));
  const [leader, id] = [first, second].map(({ log }) => /http:\S+/.exec(log)[0]);
  expect(await (await fetch(id)).json()).toEqual({ id, leader, isLeader: false });
  expect(second.log).not.toContain('running');

  process.kill(first.pid, 'SIGTERM');
  await first.exited;
  await until(() => second.log.includes('running: send reminders'));
  expect(await (await fetch(id)).json()).toEqual({ id, leader: id, isLeader: true });
});

test('Java never reads half of what Node writes', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'docent-example-'));
  const file = join(folder, 'prices.txt');
  const client = await world.connect();
  await client.create(world.root);
  const classPath = await compileJava([join(repository, 'examples/java/Reader.java')]);
  const reader = start([findJava(), ...QUICK_JVM, '-cp', classPath, 'Reader', file]);
  await until(() => client.exists(`${world.root}/examples/prices`));
  await outputOf(example('java', file));
  const reads = (await outputOf(reader)).match(/^java reads: .*/gm);
  rmSync(folder, { recursive: true });
  expect(reads.at(-1)).toBe('java reads: final edition: tea 3, coffee 4');
  expect(reads.filter((line) => !line.endsWith('coffee 4'))).toEqual([]);
});

test('the diagnostics channels reach OpenTelemetry', async () => {
  const output = await outputOf(example('opentelemetry'));
  expect(output).toContain('docent.lock.wait.duration {"kind":"mutex","acquired":true} 1');
  expect(output).toContain('docent.lock.losses {"kind":"mutex"} 1');
  expect(output).toContain('docent.state.changes {"state":"lost"} 1');
});
