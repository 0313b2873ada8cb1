import type { Client } from 'zk-docent';
import { docent, open } from './built';

/** One run at one size. */
export interface GrowthJob {
  connectString: string;
  root: string;
  size: number;
}

/** Time and heap for each waiter or node. */
export interface Cost {
  microseconds: number;
  bytes?: number;
}

function heapUsed(): number {
  (globalThis.gc as () => void)();
  return process.memoryUsage().heapUsed;
}

/** Queues `size` waiters behind a holder, taking turns among 4 sessions, and lets them all through. */
export async function drain(
  transport: string,
  { connectString, root, size }: GrowthJob,
): Promise<Cost> {
  const clients = await Promise.all([0, 1, 2, 3].map(() => open(transport, connectString)));
  const first = await new docent.Mutex(clients[0] as Client, root).acquire();
  const before = heapUsed();
  const waiters: Promise<void>[] = [];
  for (let at = 0; at < size; at++) {
    const client = clients[at % 4] as Client;
    waiters.push(new docent.Mutex(client, root).acquire().then((lease) => lease.release()));
    // Answered behind the create, so that no two neighbours in the line are of one session.
    await client.exists(root);
  }
  const bytes = (heapUsed() - before) / size;
  const start = performance.now();
  await Promise.all([first.release(), ...waiters]);
  const microseconds = (1000 * (performance.now() - start)) / size;
  await Promise.all(clients.map((client) => client.close()));
  return { microseconds, bytes };
}

/** Makes a tree of `size` nodes, a hundred to a folder, and measures `work` on it, for each node. */
async function onTree(
  transport: string,
  { connectString, root, size }: GrowthJob,
  work: (client: Client) => Promise<unknown>,
): Promise<Cost> {
  const client = await open(transport, connectString);
  await client.create(root);
  for (let folder = 0; folder < size / 100; folder++) {
    const leaves = Array.from({ length: 99 }, (_, leaf) => `${root}/${folder}/${leaf}`);
    await Promise.all([`${root}/${folder}`, ...leaves].map((path) => client.create(path)));
  }
  const before = heapUsed();
  const start = performance.now();
  await work(client);
  const microseconds = (1000 * (performance.now() - start)) / size;
  const bytes = (heapUsed() - before) / size;
  await client.close();
  return { microseconds, bytes };
}

export async function removal(transport: string, job: GrowthJob): Promise<Cost> {
  const remove = (client: Client) => docent.deleteRecursive(client, job.root);
  return { microseconds: (await onTree(transport, job, remove)).microseconds };
}

export function loading(transport: string, job: GrowthJob): Promise<Cost> {
  return onTree(transport, job, (client) => new docent.TreeCache(client, job.root).start());
}
