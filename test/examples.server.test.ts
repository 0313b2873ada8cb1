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

const linesOf = (children, pattern) => children.flatMap(({ log }) => log.match(pattern) ?? []);

async function stop(child) {
  process.kill(child.pid, 'SIGTERM');
  expect(await outputOf(child)).not.toMatch(/Error|Warning/);
}

test('a fleet shares its regions, takes over from a worker that stops, and settles each invoice once', async () => {
  const workers = [example('fleet'), example('fleet')];
  const owned = (worker) =>
    linesOf([worker], /^took/gm).length - linesOf([worker], /^giving up/gm).length;
  const settled = () => linesOf(workers, /^settled \S+/gm);
  await until(() => workers.every((worker) => owned(worker) === 2));
  await stop(workers[0]);
  await until(() => owned(workers[1]) === 4 && new Set(settled()).size === 12);
  await stop(workers[1]);
  expect(settled()).toHaveLength(12);
});

test('the scheduler runs each tick on one instance, and goes on when the other stops', async () => {
  const [first, second] = [example('scheduler'), example('scheduler')];
  const ticks = (...children) => linesOf(children, /^sent the reminders of \S+/gm);
  await until(() => [first, second].every(({ log }) => log.includes('listening')));
  const alone = ticks(first, second).length;
  await until(() => ticks(first, second).length >= alone + 2);
  await stop(first);
  const before = ticks(second).length;
  await until(() => ticks(second).length > before);
  const id = /http:\S+/.exec(second.log)[0];
  expect(await (await fetch(id)).json()).toMatchObject({ id, ranBy: id });
  await stop(second);
  expect(new Set(ticks(first, second)).size).toBe(ticks(first, second).length);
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
