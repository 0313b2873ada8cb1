import { Partitioner, type PartitionLease } from '@zk-docent/recipes';
import type { Host } from '../world/host';
import type { Stage, Workload } from './stage';

const PATH = '/shards';
const FAILED = new Error('the function failed');
const LEFT = new Error('the worker left');

/** The function of every worker. It is slow to end, and sometimes fails. */
function functionFor(stage: Stage): (host: Host, lease: PartitionLease) => Promise<void> {
  const { world } = stage;
  const running = new Set<{ host: Host; lease: PartitionLease; session: bigint }>();
  const granted = new Set<string>();
  return async (host, lease) => {
    const { partition, signal } = lease;
    const path = lease.paths[0] as string;
    // Whoever had a node taken by hand may not know yet.
    for (const other of world.seized.has(path) ? [] : running) {
      if (other.lease.partition !== partition) continue;
      if (world.seized.has(other.lease.paths[0] as string)) continue;
      // A close deletes the session's locks just before it ends the session.
      if (other.host.closed || !world.ensemble.foremost.sessions.has(other.session)) continue;
      world.fail(
        'one owner',
        `${host.name} has ${partition}, and ${other.host.name} still runs it`,
      );
    }
    const call = { host, lease, session: host.client.sessionId };
    const demand = { resource: `${PATH} ${partition}`, kind: 'exclusive' } as const;
    const letGo = granted.has(path) ? undefined : stage.ledger.grant(host, demand, lease);
    world.note(letGo ? 'partitions taken' : 'partitions restarted', host, `${partition}`);
    granted.add(path);
    running.add(call);
    const fails = !world.calm && world.dice.oneIn(6);
    if (!fails) await new Promise((end) => signal.addEventListener('abort', end, { once: true }));
    if (world.dice.oneIn(2)) await stage.pause(host);
    running.delete(call);
    letGo?.();
    if (fails) throw FAILED;
  };
}

/** Workers come and go. Those that are left when the faults stop must share all partitions evenly. */
export const partitioner: Workload = (stage) => {
  const { world } = stage;
  const { dice, sessionTimeout } = world;
  const partitions = dice.between(1, 4);
  const work = functionFor(stage);
  const workers = new Set<Partitioner>();
  const uneven = (): string | false => {
    const shares = [...workers].map(({ owned }) => owned);
    const sizes = shares.map(({ length }) => length);
    const whole = new Set(shares.flat()).size === partitions;
    if (workers.size === 0 || (whole && Math.max(...sizes) - Math.min(...sizes) <= 1)) return false;
    return `${partitions} partitions are shared as ${JSON.stringify(shares)}`;
  };
  const settled = world
    .until(() => world.calm)
    .then(async () => {
      // Sessions must expire, functions wind down, and refused requests be repeated.
      const limit = world.now + 2 * world.expiry + 4 * sessionTimeout + 3000;
      await world.until(() => !uneven() || world.now > limit);
      const problem = uneven();
      if (problem) world.fail('even shares', problem);
    });
  stage.residue += 2;
  stage.repeat(dice.between(2, 3), async (host) => {
    const worker = new Partitioner(host.client, PATH, { partitions, id: host.name });
    const stop = new AbortController();
    const { signal } = stop;
    host.signals.push(signal);
    const onError = (error: unknown): void => {
      if (error !== FAILED) world.fail('no stray error', `${host.name}: ${String(error)}`);
    };
    const run = (): Promise<unknown> =>
      worker
        .run((lease) => work(host, lease), { signal, onError })
        .catch((error: unknown) => error === LEFT || Promise.reject(error));
    workers.add(worker);
    const ended = stage.call(host, 'run', run, { options: {} }).then(() => workers.delete(worker));
    do await stage.dwell(host);
    while (!world.calm && !host.closed && !dice.oneIn(3));
    if (world.calm) await settled;
    // The worker's own turn of the event loop, which a stall holds up.
    await host.runtime.sleep(1);
    workers.delete(worker);
    stop.abort(LEFT);
    await ended;
  });
};
