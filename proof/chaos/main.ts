// Exits with 0 if every guarantee held, 1 on a violation, and 2 if the run could not be finished.
import { randomInt } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Command, InvalidArgumentError, Option } from 'commander';
import { Director } from './director';
import { check } from './history/check';
import type { History, Violation } from './history/events';
import { figuresOf } from './history/figures';
import { type ProfileName, PROFILES } from './profiles';

function whole(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

const {
  faults,
  seconds,
  seed = randomInt(2 ** 31),
  profile,
  keep,
} = new Command('npm run chaos --')
  .description('Every kind of fault occurs at least once, which may take longer than asked for.')
  .option('--faults <count>', 'how many faults to inject', whole(1, 10_000), 200)
  .addOption(
    new Option('--seconds <count>', 'how long to inject faults instead')
      .argParser(whole(1, 36_000))
      .conflicts('faults'),
  )
  .addOption(
    new Option('--profile <name>', 'how the servers are set up')
      .choices(Object.keys(PROFILES))
      .default('tuned'),
  )
  .option('--seed <number>', 'repeats the choice of faults, not their timing', whole(0, 2 ** 31))
  .option('--keep', 'keep the history of a run that passes too')
  .parse()
  .opts<{
    faults: number;
    seconds?: number;
    seed?: number;
    profile: ProfileName;
    keep?: boolean;
  }>();

function printFigures(history: History): void {
  const figures = figuresOf(history);
  const row = (name: string, counts: Record<string, number>): void => {
    const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
    const parts = Object.entries(counts).map(([key, count]) => `${key} ${count}`);
    console.log(`${name.padEnd(16)}${String(total).padStart(6)}  ${parts.join(', ')}`);
  };
  console.log();
  row('faults', figures.faults);
  row('grants', figures.grantsByLock);
  row('grants', figures.grantsByClient);
  row('lost leases', figures.losses);
  row('fenced writes', { accepted: figures.acceptedWrites, refused: figures.refusedWrites });
  row('counter updates', { ...figures.updates, 'by Curator': figures.curatorUpdates });
  row('plain creates', figures.creates);
  if ('throttled' in figures.throttling) row('requests', figures.throttling);
}

function printViolations(violations: Violation[]): void {
  for (const name of new Set(violations.map((violation) => violation.check))) {
    const found = violations.filter((violation) => violation.check === name);
    for (const { detail } of found.slice(0, 10)) console.log(`VIOLATION ${name}: ${detail}`);
    if (found.length > 10) console.log(`VIOLATION ${name}: and ${found.length - 10} more`);
  }
}

async function main(): Promise<number> {
  const cache = join(__dirname, '../../.cache/chaos');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, `${seed}-`));
  const goal = seconds === undefined ? { faults } : { seconds };
  const { sessionTimeout } = PROFILES[profile];
  // The spare time is for starting, for each kind of fault once, and for the calm at the end.
  const limit = (seconds ? 1000 * seconds : 1.5 * faults * sessionTimeout) + 100 * sessionTimeout;
  console.log(`chaos on the ${profile} profile with seed ${seed}, for at most ${limit / 1000} s`);

  const director = new Director({ seed, profile, goal, limit, folder });
  const interrupted = new Promise<string>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(signal, () => resolve(`it got ${signal}`));
    }
  });
  const trouble = await Promise.race([
    director.run().catch((error: Error) => error.stack ?? String(error)),
    sleep(limit, 'it ran out of time'),
    interrupted,
  ]);
  // Should this hang, or this process be killed, each child's tether kills it.
  await Promise.race([director.close(), sleep(15_000)]);

  const history = director.archive.read();
  // A run that was cut short still shows what was unsafe, but nothing about how it would have ended.
  const needsEnd = ['orphan', 'progress', 'coverage'];
  const violations = check(history).filter((found) => !trouble || !needsEnd.includes(found.check));
  printFigures(history);
  printViolations(violations);
  if (trouble) console.log(`The run was not finished: ${trouble}`);
  const status = violations.length > 0 ? 1 : trouble ? 2 : 0;
  const verdict = ['PASSED', 'FAILED', 'UNFINISHED'][status];
  console.log(
    `${verdict}: ${violations.length} violations, ${profile}, seed ${seed}, ${Math.round(process.uptime())} s`,
  );
  if (status === 0 && !keep) rmSync(folder, { recursive: true });
  else console.log(`The history, in order: sort -t: -k2n ${relative('.', folder)}/*.jsonl`);
  return status;
}

void main().then((status) => process.exit(status));
