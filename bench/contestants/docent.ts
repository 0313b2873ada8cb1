import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client, Lock } from 'zk-docent';
import type { Job, Measurement } from '../job';
import { docent, open } from './built';
import { type Cycle, measure, VALUE } from './measure';

/** Long enough for the follower of either library to have set its watch. */
const SETTLE = 20;

const lockCycle = (lock: Lock) => async () => (await lock.acquire()).release();

/** The leader closes its latch; only the time until the other leads counts. */
function failover(clients: Client[], path: string): Cycle {
  let turn = 0;
  const stand = async () => {
    const latch = new docent.LeaderLatch(clients[turn++ % 2] as Client, path);
    await latch.start();
    return latch;
  };
  let leading = stand();
  return async () => {
    const leader = await leading;
    const follower = await (leading = stand());
    await sleep(SETTLE);
    const began = performance.now();
    const closed = leader.close();
    await follower.waitForLeadership();
    const took = performance.now() - began;
    await closed;
    return took;
  };
}

function cycleFor({ kind, named }: Job, clients: Client[], client: Client, path: string): Cycle {
  switch (kind) {
    case 'mutex':
      return lockCycle(new docent.Mutex(client, path));
    case 'job':
      if (named) {
        const locks = new docent.LockManager(client, path);
        return () => locks.request(randomUUID(), async () => undefined);
      }
      return () => lockCycle(new docent.Mutex(client, `${path}/${randomUUID()}`))();
    case 'semaphore':
      return lockCycle(new docent.Semaphore(client, path, { max: 4 }));
    case 'failover':
      return failover(clients, path);
    case 'counter': {
      const counter = new docent.AtomicCounter(client, path);
      return () => counter.increment();
    }
    case 'get':
      return () => client.get(path);
    case 'set':
      return () => client.set(path, VALUE);
  }
}

export async function runDocent(transport: string, job: Job): Promise<Measurement> {
  const sessions = Array.from({ length: job.sessions }, () => open(transport, job.connectString));
  const clients = await Promise.all(sessions);
  const contenders = Array.from({ length: job.contenders }, (_, at) =>
    cycleFor(job, clients, clients[at % job.sessions] as Client, `${job.root}/${at % job.paths}`),
  );
  const close = () => Promise.all(clients.map((client) => client.close()));
  // Closing removes the folders that are still there.
  const measurement = await measure(job, contenders, job.kind === 'job' ? close : undefined);
  await close();
  return measurement;
}
