// An HTTP service. Every instance has a timer, and each tick's job runs on only one of them.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, isZkError, type Lease, Once } from 'zk-docent';

const PERIOD = 500;

async function sendReminders(tick: Date, { signal, token }: Lease): Promise<void> {
  await sleep(50, undefined, { signal }); // the work, which stops if the lock is lost
  console.log(`sent the reminders of ${tick.toISOString()} with token ${token}`);
}

async function main(): Promise<void> {
  const servers = process.env.ZK_CONNECT ?? 'localhost:2181';
  await using client = await connect(servers, { namespace: 'examples/scheduler' });
  // A job that is running gets five seconds to finish.
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => client.close({ drain: 5000 }));

  await using server = createServer().listen(Number(process.env.PORT ?? 0), '127.0.0.1');
  await once(server, 'listening');
  const id = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const reminders = new Once(client, '/reminders', { id });
  server.on('request', async (_request, response) => {
    const last = await reminders.last({ timeout: 1000 }).catch(() => null);
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify({ id, lastTick: last?.tick, ranBy: last?.id, state: last?.state }));
  });
  console.log(`listening on ${id}`);

  while (!client.closing.aborted) {
    // The tick is the time that the job is due, so all instances agree on it whatever their clocks say.
    const tick = new Date((Math.floor(Date.now() / PERIOD) + 1) * PERIOD);
    await sleep(Math.max(tick.getTime() - Date.now(), 0));
    try {
      await reminders.run(tick, (lease) => sendReminders(tick, lease));
    } catch (error) {
      if (!isZkError(error, 'CLOSED')) console.error(error);
    }
  }
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
