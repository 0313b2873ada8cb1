// An HTTP service. Every instance answers requests, but only the leader runs the scheduler.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setInterval as every } from 'node:timers/promises';
import { connect, LeaderSelector, type Term } from 'zk-docent';
import { wireTransport } from 'zk-docent/wire';

/** Runs until the term's signal aborts, which makes the loop throw. */
async function schedule(term: Term): Promise<void> {
  console.log(`leading with token ${term.token}`);
  for await (const job of every(500, 'send reminders', { signal: term.signal })) {
    // After a stall a timer can fire before the signal does. `held` reads the clock.
    if (term.held) console.log(`running: ${job}`);
  }
}

async function main(): Promise<void> {
  await using client = await connect(process.env.ZK_CONNECT ?? '', {
    transport: wireTransport(),
    namespace: 'examples/scheduler',
  });
  const server = createServer().listen(Number(process.env.PORT ?? 0), '127.0.0.1');
  await once(server, 'listening');
  const id = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const selector = new LeaderSelector(client, '/leader', { id });
  server.on('request', async (_request, response) => {
    const leader = await selector.leader({ timeout: 1000 }).catch(() => 'unknown');
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify({ id, leader, isLeader: selector.isLeader }));
  });
  console.log(`listening on ${id}`);

  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  try {
    await selector.run(schedule, { requeue: true, signal: stop.signal });
  } catch (error) {
    if (!stop.signal.aborted) throw error;
  } finally {
    server.close();
  }
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
