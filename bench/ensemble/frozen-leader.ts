// Which session timeouts keep their leases when the leader of a stock ensemble stops and stays so.
import { setTimeout as sleep } from 'node:timers/promises';
import { Command } from 'commander';
import { connect, Mutex } from 'zk-docent';
import { nativeTransport } from 'zk-docent/native';
import { startEnsemble } from 'zk-docent/testing';
import { wireTransport } from 'zk-docent/wire';

const TIMEOUTS = [15_000, 20_000, 25_000, 30_000, 35_000, 40_000];
const LONGEST = Math.max(...TIMEOUTS);
/** For each timeout. They pick their servers by themselves, and half are on each transport. */
const HOLDERS = 24;

const command = new Command('npm run bench:frozen-leader --')
  .option('--rounds <count>', 'how many leaders to freeze', Number, 4)
  .parse();
const { rounds } = command.opts<{ rounds: number }>();
if (!(rounds >= 1)) command.help({ error: true });

/** Gives the timeout of each lease that was kept, and how long the ensemble had no leader. */
async function round(): Promise<{ kept: number[]; outage: number }> {
  // All the clients come from one address.
  await using ensemble = await startEnsemble({ stock: true, config: { maxClientCnxns: 0 } });
  const hold = async (sessionTimeout: number, index: number) => {
    // So that the freeze finds them at every point between two heartbeats.
    await sleep((Math.random() * LONGEST) / 6);
    const transport = index % 2 ? nativeTransport() : wireTransport();
    const client = await connect(ensemble.connectString, { transport, sessionTimeout });
    const lease = await new Mutex(client, `/locks/${sessionTimeout}-${index}`).acquire();
    return { client, lease, sessionTimeout };
  };
  const holders = await Promise.all(
    TIMEOUTS.flatMap((timeout) => Array.from({ length: HOLDERS }, (_, i) => hold(timeout, i))),
  );
  await sleep(LONGEST / 3);

  (await ensemble.leader()).freeze();
  const frozenAt = performance.now();
  await ensemble.ready();
  const outage = performance.now() - frozenAt;
  // By then, no lease stands on anything from before the freeze.
  await sleep((2 * LONGEST) / 3 - outage + 1000);
  const kept = holders.filter(({ lease }) => lease.held).map((holder) => holder.sessionTimeout);
  await Promise.all(holders.map(({ client }) => client.close()));
  return { kept, outage };
}

async function main(): Promise<void> {
  const kept: number[] = [];
  for (let number = 1; number <= rounds; number++) {
    const result = await round();
    kept.push(...result.kept);
    console.log(`round ${number}: a new leader after ${(result.outage / 1000).toFixed(1)} s`);
  }
  console.log(`\n| Session timeout | Leases kept, of ${rounds * HOLDERS} |\n| --- | --- |`);
  for (const timeout of TIMEOUTS) {
    console.log(`| ${timeout / 1000} s | ${kept.filter((each) => each === timeout).length} |`);
  }
}

void main();
