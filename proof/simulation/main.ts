// Exits with 0 if every guarantee held, and with 1 otherwise.
import { Command, InvalidArgumentError } from 'commander';
import { addCounts, type Tally } from './batch';
import { withBundle } from './bundle';
import { simulate } from './simulate';
import { spawnBatch } from './spawn';

interface Options {
  from: number;
  jobs: number;
  bail: number;
  seed?: number;
}

function whole(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

async function replay(seed: number): Promise<boolean> {
  const { violation } = await simulate(seed, console.log);
  console.log(`seed ${seed}: ${violation ? `${violation.check}: ${violation.detail}` : 'passed'}`);
  return !violation;
}

async function sweep(count: number, { from, jobs, bail }: Options): Promise<boolean> {
  const tallies = await withBundle((script) =>
    Promise.all(
      Array.from({ length: jobs }, (_, job) =>
        spawnBatch(script, { from: from + job, to: from + count, stride: jobs, bail }),
      ),
    ),
  );
  const total = (field: 'seeds' | 'cpu'): number => tallies.reduce((sum, t) => sum + t[field], 0);
  const counts: Tally['counts'] = {};
  for (const tally of tallies) addCounts(counts, tally.counts);
  for (const name of Object.keys(counts).sort()) {
    console.log(`${(counts[name] ?? 0).toLocaleString('en').padStart(13)}  ${name}`);
  }
  const failures = tallies.flatMap((tally) => tally.failures).sort((a, b) => a.seed - b.seed);
  for (const { seed, check, detail } of failures) console.log(`seed ${seed}: ${check}: ${detail}`);
  const each = (total('cpu') / total('seeds')).toFixed(1);
  console.log(
    `${total('seeds')} seeds from ${from}, ${failures.length} failed, ${each} ms of CPU each`,
  );
  if (failures[0]) console.log(`Replay one with: npm run simulate -- --seed ${failures[0].seed}`);
  return failures.length === 0;
}

void new Command('simulate')
  .description('Runs the client and the recipes on a simulated ensemble, under seeded faults.')
  .argument('[count]', 'how many seeds to run', whole(1, 1e9), 1000)
  .option('--from <seed>', 'the first seed', whole(0, 1e9), 1)
  .option('--jobs <count>', 'how many processes share the seeds', whole(1, 64), 1)
  .option('--bail <count>', 'after how many failures a process stops', whole(1, 1000), 20)
  .option('--seed <seed>', 'replays one seed, and prints all that happens', whole(0, 2e9))
  .action(async (count: number, options: Options) => {
    const { seed } = options;
    const passed = await (seed === undefined ? sweep(count, options) : replay(seed));
    process.exitCode = passed ? 0 : 1;
  })
  .parseAsync();
