import type { Client } from 'zk-docent';
import { docent, open } from './built';

/** One run at one size. */
export interface GrowthJob {
  connectString: string;
  root: string;
  size: number;
}

function heapUsed(): number {
  (globalThis.gc as () => void)();
  return process.memoryUsage().heapUsed;
}

/** Queues `size` waiters behind a holder, taking turns among 4 sessions, and lets them all through. */
export async function drain(
  transport: string,
  { connectString, root, size }: GrowthJob,
): Promise<{ microseconds: number; bytes: number }> {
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

/** Deletes a tree of `size` nodes, a hundred to a folder. */
export async function removal(
  transport: string,
  { connectString, root, size }: GrowthJob,
): Promise<{ microseconds: number }> {
  const client = await open(transport, connectString);
  await client.create(root);
  for (let folder = 0; folder < size / 100; folder++) {
    const leaves = Array.from({ length: 99 }, (_, leaf) => `${root}/${folder}/${leaf}`);
    await Promise.all([`${root}/${folder}`, ...leaves].map((path) => client.create(path)));
  }
  const start = performance.now();
  await docent.deleteRecursive(client, root);
  const microseconds = (1000 * (performance.now() - start)) / size;
  await client.close();
  return { microseconds };
}
