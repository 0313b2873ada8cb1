// A Node process that uses a lock: `worker.ts <backend> <server> <path> bump <file>`, or `… hold`.
import { readFileSync, writeFileSync } from 'node:fs';
import { connect, Mutex } from 'zk-docent';
import { nativeTransport } from 'zk-docent/native';
import { wireTransport } from 'zk-docent/wire';

const [backend, server, path, task, file] = process.argv.slice(2);

async function main() {
  const transport = backend === 'native' ? nativeTransport() : wireTransport();
  const sessionTimeout = task === 'bump' ? 20_000 : 2000;
  const client = await connect(server, { transport, sessionTimeout });
  const mutex = new Mutex(client, path);
  if (task === 'bump') {
    for (let done = 0; done < 200; done++) {
      await mutex.withLock(async () => {
        const count = Number(readFileSync(file, 'utf8'));
        await new Promise(setImmediate);
        writeFileSync(file, String(count + 1));
      });
    }
    return client.close();
  }
  const lease = await mutex.acquire();
  console.log(`holding: ${lease.held}`);
  // Blocks until the test writes a byte, so that `held` is read before any timer or reply has run.
  if (task === 'stall')
    while (readFileSync(file, 'utf8') === '')
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  else await new Promise((woken) => process.once('SIGCONT', woken));
  console.log(`afterwards: ${lease.held}`);
  await client.close();
}

main();
