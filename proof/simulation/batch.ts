import { simulate } from './simulate';
import type { Violation } from './world/world';

/** Every `stride`th seed from `from` up to, but not including, `to`. */
export interface Batch {
  from: number;
  to: number;
  stride: number;
  /** It stops after this many failures. */
  bail: number;
}

export interface Tally {
  seeds: number;
  failures: (Violation & { seed: number })[];
  counts: Record<string, number>;
  /** Milliseconds of processor time. */
  cpu: number;
}

export function addCounts(sum: Tally['counts'], more: Tally['counts']): void {
  for (const [name, count] of Object.entries(more)) sum[name] = (sum[name] ?? 0) + count;
}

export async function runBatch({ from, to, stride, bail }: Batch): Promise<Tally> {
  const tally: Tally = { seeds: 0, failures: [], counts: {}, cpu: 0 };
  const before = process.cpuUsage();
  // Most errors here are meant to happen, and their stacks are dear. A replay has them.
  Error.stackTraceLimit = 0;
  for (let seed = from; seed < to && tally.failures.length < bail; seed += stride) {
    const { violation, counts } = await simulate(seed);
    tally.seeds++;
    addCounts(tally.counts, counts);
    if (violation) tally.failures.push({ seed, ...violation });
  }
  const { user, system } = process.cpuUsage(before);
  return { ...tally, cpu: (user + system) / 1000 };
}

// As a child process, it takes a batch as its argument and prints the tally.
if (require.main === module) {
  void runBatch(JSON.parse(process.argv[2] as string) as Batch).then((tally) =>
    console.log(JSON.stringify(tally)),
  );
}
