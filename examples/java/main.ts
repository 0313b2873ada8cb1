// Rewrites a price list under the write lock. Reader.java, on Curator, never sees half of one.
import { appendFile, writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, ReadWriteLock } from 'zk-docent';

async function main(file: string): Promise<void> {
  await using client = await connect(process.env.ZK_CONNECT ?? '');
  const lock = new ReadWriteLock(client, '/examples/prices');
  for (const edition of ['first', 'second', 'third', 'final']) {
    await lock.write.withLock(async () => {
      await writeFile(file, `${edition} edition: tea 3`);
      await sleep(300);
      await appendFile(file, ', coffee 4');
    });
    console.log(`node wrote the ${edition} edition`);
    await sleep(200);
  }
}

main(process.argv[2] ?? 'prices.txt').catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
