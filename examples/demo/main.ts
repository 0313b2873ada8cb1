// Three workers share a lock and an election. Run it with `npm run demo`.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Command } from 'commander';
import { type Client, connect, deleteRecursive, LeaderLatch, Mutex } from 'zk-docent';
import { FakeZooKeeper, fakeTransport } from 'zk-docent/fake';
import { wireTransport } from 'zk-docent/wire';
import { Cable } from './cable';

const { connect: server } = new Command('npm run demo --')
  .option('--connect <host:port>', 'use a real ZooKeeper, not the embedded fake')
  .parse()
  .opts<{ connect?: string }>();

interface Worker {
  name: string;
  client: Client;
  cable: Cable;
}

const root = `/docent-demo-${process.pid}`;
const started = performance.now();

function say(who: string, what: string): void {
  const seconds = ((performance.now() - started) / 1000).toFixed(2);
  console.log(`${seconds.padStart(6)}s  ${who.padEnd(7)} ${what}`);
}

/** The resource under the lock. It refuses a token older than one that it has seen. */
let newestToken = 0n;
function pay({ name }: Worker, token: bigint): void {
  if (token < newestToken) return say('ledger', `REFUSES ${name}: token ${token} is stale`);
  newestToken = token;
  say('ledger', `accepts a payment from ${name} with token ${token}`);
}

const lockOf = ({ client, name }: Worker): Mutex => new Mutex(client, `${root}/lock`, { id: name });

async function takeTurns(workers: Worker[]): Promise<void> {
  console.log('Three workers want one lock, and get it in turn.');
  const work = (worker: Worker): Promise<void> =>
    lockOf(worker).withLock(async ({ token }) => {
      pay(worker, token);
      await sleep(100);
    });
  await Promise.all(workers.map(work));
}

async function cutOff(victim: Worker, next: Worker): Promise<void> {
  console.log('\nA holder is cut off. It is told before anyone else gets in.');
  const lease = await lockOf(victim).acquire();
  say(victim.name, `holds the lock with token ${lease.token}, and its network fails`);
  victim.cable.plugged = false;
  const takeover = lockOf(next).withLock(({ token }) => pay(next, token));
  await once(lease.signal, 'abort');
  say(victim.name, `is told: ${lease.signal.reason.code}, held = ${lease.held}`);
  await takeover;
  say(victim.name, 'carries on regardless');
  pay(victim, lease.token);
  victim.cable.plugged = true;
  await lease.release();
}

async function failOver(workers: Worker[]): Promise<void> {
  console.log('\nA leader is cut off, and the next candidate takes over.');
  const latches: LeaderLatch[] = [];
  for (const { client, name } of workers) {
    const latch = new LeaderLatch(client, `${root}/leader`, { id: name });
    latch.on('elected', ({ token }) => say(name, `leads with token ${token}`));
    latch.on('deposed', () => say(name, 'no longer leads'));
    await latch.start();
    latches.push(latch);
  }
  const [leader] = workers as [Worker];
  say(leader.name, 'loses its network');
  leader.cable.plugged = false;
  await latches[1]?.waitForLeadership();
  leader.cable.plugged = true;
  for (const latch of latches.toReversed()) await latch.close();
}

async function main(): Promise<void> {
  await using fake = server ? undefined : new FakeZooKeeper();
  const workers: Worker[] = [];
  try {
    for (const name of ['ada', 'bob', 'cleo']) {
      const cable = new Cable(fake ? fakeTransport() : wireTransport());
      const options = { transport: cable.transport, sessionTimeout: 1500, connectTimeout: 5000 };
      const client = await connect(server ?? fake?.connectString ?? '', options);
      workers.push({ name, cable, client });
    }
    const [ada, bob, cleo] = workers as [Worker, Worker, Worker];
    await takeTurns(workers);
    await cutOff(ada, bob);
    await failOver([bob, cleo, ada]);
    await deleteRecursive(cleo.client, root);
  } finally {
    await Promise.all(workers.map(({ client }) => client.close()));
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
