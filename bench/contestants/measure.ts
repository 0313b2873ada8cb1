import { type Job, type Measurement, quantile } from '../job';

/** One cycle. It may give its own duration, if only a part of it counts. */
export type Cycle = () => Promise<unknown>;

/** Runs every contender's cycles at once, after one cycle each on every path to make its parents. */
export async function measure(
  job: Job,
  contenders: Cycle[],
  cleanUp?: () => Promise<unknown>,
): Promise<Measurement> {
  await Promise.all(contenders.slice(0, job.paths).map((cycle) => cycle()));
  const latencies: number[] = [];
  const cpu = process.cpuUsage();
  const start = performance.now();
  await Promise.all(
    contenders.map(async (cycle) => {
      for (let done = 0; done < job.cycles; done++) {
        const began = performance.now();
        const own = await cycle();
        latencies.push(job.kind === 'failover' ? (own as number) : performance.now() - began);
      }
    }),
  );
  await cleanUp?.();
  const elapsed =
    job.kind === 'failover' ? latencies.reduce((a, b) => a + b) : performance.now() - start;
  const { user, system } = process.cpuUsage(cpu);
  return {
    perSecond: (1000 * latencies.length) / elapsed,
    cpu: (user + system) / latencies.length,
    p50: quantile(latencies, 0.5),
    p99: quantile(latencies, 0.99),
  };
}

/** The data of plain gets and sets. */
export const VALUE = Buffer.alloc(100, 'x');
