// What it costs a stock ensemble that clients hold a lock each, beside the same clients idle.
import { setTimeout as sleep } from 'node:timers/promises';
import { Command, Option } from 'commander';
import { type Client, connect, Mutex } from 'zk-docent';
import { nativeTransport } from 'zk-docent/native';
import { startEnsemble, type TestEnsemble } from 'zk-docent/testing';
import { wireTransport } from 'zk-docent/wire';
import { cpuTime, lastZxid, logBytes } from './usage';

const TRANSPORTS = { wire: wireTransport, native: nativeTransport };
/** Clients start evenly over one heartbeat interval, as those of a fleet are not in step. */
const SPREAD = 2500;

const command = new Command('npm run bench:heartbeat --')
  .option('--clients <count>', 'how many clients', Number, 1000)
  .option('--seconds <count>', 'how long to warm up, and to measure each state', Number, 60)
  .option('--observer', 'add an observer, whose CPU is listed last')
  .addOption(new Option('--transport <name>').choices(Object.keys(TRANSPORTS)).default('wire'))
  .parse();
const options = command.opts<{
  clients: number;
  seconds: number;
  observer?: true;
  transport: 'wire' | 'native';
}>();
if (!(options.clients >= 1 && options.seconds >= 1)) command.help({ error: true });

/** Gives a row of the table. */
async function measure(state: string, ensemble: TestEnsemble): Promise<string> {
  const leader = await ensemble.leader();
  const servers = [leader, ...ensemble.servers.filter((server) => server !== leader)];
  const read = async () => ({
    at: performance.now(),
    cpu: servers.map(cpuTime),
    zxid: await lastZxid(leader),
    bytes: await logBytes(leader),
  });
  const before = await read();
  await sleep(1000 * options.seconds);
  const after = await read();
  if (before.zxid >> 32n !== after.zxid >> 32n) throw new Error('there was an election');
  const rate = (amount: number): number => (1000 * amount) / (after.at - before.at);
  const cpu = after.cpu.map((ms, i) => `${(rate(ms - (before.cpu[i] ?? 0)) / 10).toFixed(1)}%`);
  const transactions = rate(Number(after.zxid - before.zxid)).toFixed(0);
  const bytes = rate(after.bytes - before.bytes).toFixed(0);
  return `| ${state} | ${transactions} | ${bytes} | ${cpu[0]} | ${cpu.slice(1).join(', ')} |`;
}

async function main(): Promise<void> {
  // All the clients come from one address.
  const config = { maxClientCnxns: 0 };
  const observers = options.observer ? 1 : 0;
  await using ensemble = await startEnsemble({ stock: true, jvmFlags: [], config, observers });
  const transport = TRANSPORTS[options.transport]();
  const open = async (_: unknown, index: number): Promise<Client> => {
    await sleep((3 * SPREAD * index) / options.clients);
    return connect(ensemble.connectString, { transport });
  };
  const clients = await Promise.all(Array.from({ length: options.clients }, open));
  const leases = await Promise.all(
    clients.map(async (client, index) => {
      await sleep((3 * SPREAD * index) / options.clients);
      return new Mutex(client, `/locks/${index}`).acquire();
    }),
  );
  await sleep(1000 * options.seconds);

  console.log(
    `${clients.length} clients on ${transport.name}, ${options.seconds} s in each state\n`,
  );
  console.log('| Clients | Transactions/s | Log bytes/s | CPU of the leader | Of the followers |');
  console.log('| --- | --- | --- | --- | --- |');
  const holding = await measure('holding', ensemble);
  const lost = leases.filter(({ held }) => !held).length;
  if (lost > 0) throw new Error(`${lost} leases were lost, so the figures are too low`);
  console.log(holding);
  await Promise.all(leases.map((lease) => lease.release()));
  // Or the servers would reap the folders while they are measured.
  await Promise.all(
    clients.map((client, i) => client.delete(`/locks/${i}`).catch(() => undefined)),
  );
  await clients[0]?.delete('/locks').catch(() => undefined);
  await sleep(2 * SPREAD);
  console.log(await measure('idle', ensemble));
  await Promise.all(clients.map((client) => client.close()));
}

void main();
