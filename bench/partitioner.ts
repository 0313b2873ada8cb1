// What one more worker costs a settled group, and what its leaving costs, on a real server.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Command } from 'commander';
import { connect, Partitioner, type PartitionLease, type Transport } from 'zk-docent';
import { startServer, type TestServer } from 'zk-docent/testing';
import { wireTransport } from 'zk-docent/wire';
import { intercepted } from '../test/support/intercepted';
import { isHousekeeping } from '../test/support/recording';
import { median } from './job';

/** Longer than the planner's rest and than an idle folder lasts, so that all requests are counted. */
const QUIET = 3000;
const PATIENCE = 120_000;

const command = new Command('npm run bench:partitioner --')
  .option('--partitions <count>', 'how many partitions', Number, 1000)
  .option('--workers <counts...>', 'the sizes of the group', ['10', '100'])
  .option('--rounds <count>', 'how often a worker joins and leaves', Number, 5)
  .parse();
const { partitions, rounds, workers } = command.opts<{
  partitions: number;
  rounds: number;
  workers: string[];
}>();
const sizes = workers.map(Number);
if (![partitions, rounds, ...sizes].every((count) => Number.isInteger(count) && count > 0)) {
  command.help({ error: true });
}

/** The wire transport, with a count of all requests but heartbeats. A batch is one request. */
function counting(count: () => void): Transport {
  return intercepted(wireTransport(), (request, reply, connection) => {
    if (!isHousekeeping(request)) count();
    connection.send(request, reply);
  });
}

async function measure(server: TestServer, size: number): Promise<void> {
  const tally = { requests: 0, starts: 0, changedAt: 0 };
  const transport = counting(() => tally.requests++);
  const open = () => connect(server.connectString, { transport });
  const clients = await Promise.all(Array.from({ length: size + 1 }, open));
  const group = clients.map((client) => new Partitioner(client, `/of-${size}`, { partitions }));
  const work = async ({ signal }: PartitionLease): Promise<void> => {
    tally.starts++;
    tally.changedAt = performance.now();
    await once(signal, 'abort');
  };
  const start = (worker: Partitioner): (() => Promise<void>) => {
    const stop = new AbortController();
    const ended = worker.run(work, { signal: stop.signal }).catch((error: unknown) => {
      if (!stop.signal.aborted) throw error;
    });
    return () => (stop.abort(), ended);
  };
  const isEven = (live: number): boolean => {
    const shares = group.slice(0, live).map(({ owned }) => owned.length);
    const whole = shares.reduce((sum, share) => sum + share) === partitions;
    return whole && Math.max(...shares) - Math.min(...shares) <= 1;
  };
  /** Moves, requests, and the milliseconds until the last partition was running again. */
  const cost = async (live: number, change: () => unknown): Promise<number[]> => {
    const began = performance.now();
    Object.assign(tally, { requests: 0, starts: 0, changedAt: began });
    await change();
    do {
      await sleep(QUIET / 6);
      if (performance.now() - began > PATIENCE) throw new Error('the group did not settle');
    } while (performance.now() - tally.changedAt < QUIET || !isEven(live));
    return [tally.starts, tally.requests, tally.changedAt - began];
  };
  const print = (what: string, fewest: number, costs: number[][]): void => {
    const medians = [0, 1, 2].map((at) => median(costs.map((each) => each[at] ?? 0)).toFixed(0));
    console.log(`| ${size} | ${what} | ${fewest} | ${medians.join(' | ')} |`);
  };

  const stops: (() => Promise<void>)[] = [];
  const all = () => stops.push(...group.slice(0, size).map(start));
  print('all start together', partitions, [await cost(size, all)]);
  const [joins, leaves]: [number[][], number[][]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    joins.push(await cost(size + 1, () => stops.push(start(group[size] as Partitioner))));
    leaves.push(await cost(size, () => stops.pop()?.()));
  }
  const share = Math.floor(partitions / (size + 1));
  print('one joins', share, joins);
  print('it leaves', share, leaves);
  await Promise.all(stops.map((stop) => stop()));
  await Promise.all(clients.map((client) => client.close()));
}

async function main(): Promise<void> {
  // All the clients come from one address.
  await using server = await startServer({ stock: true, config: { maxClientCnxns: 0 } });
  console.log(`${partitions} partitions, the median of ${rounds} rounds\n`);
  console.log('| Workers | Change | Fewest moves | Moves | Requests | Settled after, ms |');
  console.log('| --- | --- | --- | --- | --- | --- |');
  for (const size of sizes) await measure(server, size);
}

void main();
