// A worker that settles invoices. Start several: each invoice is settled once, by one of them.
import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, connect, isZkError, type Lease, Mutex } from 'zk-docent';
import { wireTransport } from 'zk-docent/wire';

const INVOICES = Array.from({ length: 12 }, (_, at) => `invoice-${at + 1}`);

async function settle(client: Client, invoice: string, lease: Lease): Promise<void> {
  // Checked under the lock, since another worker may have settled it before we got in.
  if (await client.exists(`/${invoice}`)) return;
  await sleep(50, undefined, { signal: lease.signal }); // the work, which stops if the lock is lost

  // The fence makes the server refuse this once our lock node is gone. With a database, store
  // lease.token in the row instead, and update only WHERE token <= that.
  const receipt = { op: 'create', path: `/${invoice}`, data: `token ${lease.token}` } as const;
  await client.transaction([receipt], { fence: lease });
  console.log(`settled ${invoice} with token ${lease.token}`);
}

async function main(): Promise<void> {
  await using client = await connect(process.env.ZK_CONNECT ?? '', {
    transport: wireTransport(),
    namespace: 'examples/fleet',
  });
  const pending = [...INVOICES];
  for (let invoice; (invoice = pending.shift());) {
    // One lock for each job. A busy job goes to the back, in case its worker dies.
    await using lease = await new Mutex(client, `/locks/${invoice}`).tryAcquire();
    try {
      if (lease) await settle(client, invoice, lease);
      else pending.push(await sleep(20, invoice));
    } catch (error) {
      if (lease?.held && !isZkError(error, 'LOCK_LOST', 'OUTCOME_UNKNOWN')) throw error;
      pending.push(invoice);
    }
  }
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
