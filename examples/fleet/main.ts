// A worker that settles invoices. Start several: they share the regions, and take over from each
// other. Stop one with Ctrl-C.
import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, connect, isZkError, LockManager, Partitioner } from 'zk-docent';

const REGIONS = ['africa', 'america', 'asia', 'europe'];
const invoicesOf = (region: string): string[] => [1, 2, 3].map((number) => `${region}-${number}`);

/** Each invoice has a lock by its name, which a refund, say, would take too. */
async function settle(client: Client, locks: LockManager, invoice: string): Promise<void> {
  await locks.request(invoice, async (lock) => {
    // Checked under the lock, since the region's last owner may have settled it.
    if (await client.exists(`/${invoice}`)) return;
    await sleep(50, undefined, { signal: lock.signal }); // the work, which stops if the lock is lost

    // The fence makes the server refuse this once our lock is gone. With a database, store
    // lock.token in the row instead, and update only WHERE token <= that.
    const receipt = { op: 'create', path: `/${invoice}`, data: `token ${lock.token}` } as const;
    await client.transaction([receipt], { fence: lock });
    console.log(`settled ${invoice} with token ${lock.token}`);
  });
}

async function main(): Promise<void> {
  const servers = process.env.ZK_CONNECT ?? 'localhost:2181';
  await using client = await connect(servers, { namespace: 'examples/fleet' });
  // The invoice in hand gets five seconds to finish.
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => client.close({ drain: 5000 }));

  const locks = new LockManager(client, '/locks');
  const regions = new Partitioner(client, '/regions', { partitions: REGIONS });
  // If this function throws, the failure is reported and the region is started again.
  await regions.run(async ({ partition: region, signal }) => {
    console.log(`took ${region}`);
    signal.addEventListener('abort', () => console.log(`giving up ${region}`));
    for (;;) {
      for (const invoice of invoicesOf(region)) {
        signal.throwIfAborted();
        await settle(client, locks, invoice);
      }
      await sleep(1000, undefined, { signal });
    }
  });
}

main().catch((error: unknown) => {
  if (isZkError(error, 'CLOSED')) return;
  console.error(error);
  process.exitCode = 1;
});
