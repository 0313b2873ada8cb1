import type { WaitOptions } from '@zk-docent/core';
import { type Lease, type Lock, type LockOptions, MultiLock, Mutex } from '@zk-docent/recipes';
import { ReadWriteLock, Semaphore, SharedCount, SharedLock, WriteLease } from '@zk-docent/recipes';
import type { Demand } from '../checks/ledger';
import type { Host } from '../world/host';
import type { Stage, Workload } from './stage';

/** The calls of each stage that wait for as long as it takes, oldest first. */
const queues = new WeakMap<Stage, Set<{ host: Host; demand: Demand; since: number }>>();

/** Takes a lock in one of the ways there are, and checks that one client's calls keep their order. */
async function take<L extends Lease>(
  stage: Stage,
  host: Host,
  lock: Lock<L>,
  demand: Demand | undefined,
  extra: object = {},
): Promise<L | null> {
  const { world } = stage;
  const hasty = world.dice.oneIn(6);
  const options = stage.limits(host);
  const queue = queues.get(stage) ?? new Set();
  queues.set(stage, queue);
  const mine = demand && !hasty && options.timeout !== 0 && { host, demand, since: world.now };
  if (mine) queue.add(mine);
  const make = (limits: WaitOptions): Promise<L | null> =>
    lock[hasty ? 'tryAcquire' : 'acquire']({ ...limits, ...extra });
  const what = `${hasty ? 'tryAcquire' : 'acquire'} ${lock.path}`;
  const ending = await stage.call(host, what, make, { options, may: hasty ? ['TIMEOUT'] : [] });
  const lease = ending.ok ? ending.value : null;
  if (ending.ok && !lease) world.note('found busy', host);
  if (!mine) return lease;
  for (const earlier of lease ? queue : []) {
    if (earlier === mine) break;
    if (earlier.host !== host || earlier.demand.resource !== demand.resource) continue;
    if (earlier.demand.kind === 'shared' && demand.kind === 'shared') continue;
    if (earlier.demand.stoodAside) continue;
    // One whose node was deleted starts again, as does one who lost a semaphore's gate.
    if ([...world.seized.keys()].some((path) => path.startsWith(demand.resource))) continue;
    // So does one that gave its grant up, for a suspension that came before its caller had seen it.
    if (earlier.demand.giveUpOnSuspend && host.disturbedUntil > earlier.since) continue;
    if (demand.kind === 'permits' && host.disturbedUntil > earlier.since - world.sessionTimeout) {
      continue;
    }
    world.fail('first come, first served', `${what} on ${host.name} passed an earlier call`);
  }
  queue.delete(mine);
  return lease;
}

/** Sibling re-entries, which may outlive the lease that they came from. */
function reenter(stage: Stage, host: Host, lease: Lease, demand: Demand): Promise<unknown> {
  const { world } = stage;
  let inside = 0;
  const work = async (inner: Lease): Promise<void> => {
    world.note('re-entries', host);
    if (++inside > 1) world.fail('exclusion', `two re-entries of ${lease.path} run at once`);
    await stage.pause(host);
    inside--;
    const gone = inner.paths.some((path) => !world.tree.get(path) && !world.seized.has(path));
    if (inner.held && gone) world.fail('a holder has its node', `a re-entry of ${lease.path}`);
  };
  const enter = (): Promise<unknown> => {
    const { signal } = stage.limits(host);
    const make = (options: WaitOptions): Promise<void> => lease.reenter(work, options);
    const how = { options: { signal }, may: ['LOCK_LOST' as const] };
    return stage.call(host, `reenter ${demand.resource}`, make, how);
  };
  return Promise.all([enter(), enter()]);
}

function release(stage: Stage, host: Host, lease: Lease): Promise<unknown> {
  return stage.call(host, `release ${lease.path}`, () => lease.release(), { options: {} });
}

async function hold(
  stage: Stage,
  host: Host,
  lease: Lease,
  demand: Demand,
  heir = false,
): Promise<void> {
  const { dice } = stage.world;
  const letGo = stage.ledger.grant(host, demand, lease, heir);
  if (!dice.oneIn(5)) await stage.dwell(host);
  if (dice.oneIn(10)) {
    await stage.request(host, 'assertHeld', (options) => lease.assertHeld(options), ['LOCK_LOST']);
  }
  if (lease instanceof WriteLease && dice.oneIn(2)) {
    // A downgrade releases the write lease by itself, a round trip before it resolves.
    letGo();
    const downgrade = (options: WaitOptions): Promise<Lease> => lease.downgrade(options);
    const ending = await stage.request(host, 'downgrade', downgrade, ['LOCK_LOST']);
    if (ending.ok) return hold(stage, host, ending.value, { ...demand, kind: 'shared' }, true);
    return void (await release(stage, host, lease));
  }
  const reentries = dice.oneIn(8) && reenter(stage, host, lease, demand);
  if (dice.oneIn(2)) await reentries;
  letGo();
  await Promise.all([release(stage, host, lease), reentries]);
}

type Kind = 'mutex' | 'shared' | 'read' | 'write';

function lockAt(stage: Stage, { client }: Host, path: string, kind: Kind): [Lock, Demand] {
  const { dice } = stage.world;
  const layout = dice.oneIn(8) ? 'kazoo' : 'curator';
  const options: LockOptions = { id: 'simulated', layout, giveUpOnSuspend: dice.oneIn(8) };
  const exclusive = kind === 'mutex' || kind === 'write';
  const demand: Demand = {
    resource: path,
    kind: exclusive ? 'exclusive' : 'shared',
    giveUpOnSuspend: options.giveUpOnSuspend,
  };
  if (kind === 'mutex') return [new Mutex(client, path, options), demand];
  if (kind === 'shared') return [new SharedLock(client, path, options), demand];
  return [new ReadWriteLock(client, path, options)[kind], demand];
}

function contend(stage: Stage, path: string, kinds: Kind[], actors: number): void {
  const { dice } = stage.world;
  stage.repeat(actors, async (host) => {
    const [lock, demand] = lockAt(stage, host, path, dice.pick(kinds));
    if (dice.oneIn(15)) await stage.request(host, 'revoke', (options) => lock.revoke(options));
    const lease = await take(stage, host, lock, demand);
    if (lease) await hold(stage, host, lease, demand);
  });
}

export const mutex: Workload = (stage) =>
  contend(stage, '/locks/mutex', ['mutex'], stage.world.dice.between(2, 7));

export const readWrite: Workload = (stage) => {
  const kinds: Kind[] = ['mutex', 'shared', 'read', 'write', 'write'];
  contend(stage, '/locks/rw', kinds, stage.world.dice.between(3, 7));
};

export const multiLock: Workload = (stage) => {
  const { dice } = stage.world;
  const paths = ['/multi/a', '/multi/b', '/multi/c'];
  contend(stage, dice.pick(paths), ['mutex', 'read'], 1);
  stage.repeat(dice.between(2, 3), async (host) => {
    const spare = dice.pick([...paths, '']);
    const chosen = paths.filter((path) => path !== spare);
    if (dice.oneIn(2)) chosen.reverse();
    const parts = chosen.map((path) =>
      lockAt(stage, host, path, dice.pick(['mutex', 'read', 'write'] as const)),
    );
    const lease = await take(stage, host, new MultiLock(parts.map(([lock]) => lock)), undefined);
    if (!lease) return;
    stage.world.note('granted: multi', host);
    const ends = parts.map(([, demand], index) =>
      stage.ledger.grant(host, demand, lease.leases[index] as Lease),
    );
    await stage.dwell(host);
    if (lease.held !== lease.leases.every(({ held }) => held)) {
      stage.world.fail('lost stays lost', `${host.name}'s MultiLease and its parts disagree`);
    }
    for (const letGo of ends) letGo();
    await release(stage, host, lease);
  });
};

/** Several locks in one turn of the event loop, on names that are new and that few others want. */
export const freshLocks: Workload = (stage) => {
  const { dice } = stage.world;
  let named = 0;
  stage.repeat(dice.between(1, 3), async (host) => {
    const numbers = Array.from({ length: dice.between(2, 5) }, () =>
      dice.oneIn(8) ? named : ++named,
    );
    // Half of the time they are released in one turn too.
    const inStep = dice.oneIn(2) && stage.pause(host);
    const cycle = async (number: number): Promise<void> => {
      const kind = dice.pick(['mutex', 'mutex', 'mutex', 'read', 'write'] as const);
      const [lock, demand] = lockAt(stage, host, `/orders/${number}.lock`, kind);
      const lease = await take(stage, host, lock, demand);
      if (!lease) return;
      if (!inStep) return hold(stage, host, lease, demand);
      const letGo = stage.ledger.grant(host, demand, lease);
      await inStep;
      letGo();
      await release(stage, host, lease);
    };
    await Promise.all(numbers.map(cycle));
  });
};

export const semaphore: Workload = (stage) => {
  const { dice } = stage.world;
  const max = dice.between(1, 3);
  stage.residue++;
  stage.repeat(dice.between(3, 6), async (host) => {
    const lock = new Semaphore(host.client, '/fixed', { max, id: 'simulated' });
    const demand: Demand = { resource: '/fixed', kind: 'permits', max };
    const permits = dice.oneIn(2) ? 1 : dice.between(1, max);
    const lease = await take(stage, host, lock, demand, { permits });
    if (lease) await hold(stage, host, lease, demand);
  });
};

/** A semaphore whose `max` is a shared count that moves between 0 and 3. */
export const elasticSemaphore: Workload = (stage) => {
  const { world, seats } = stage;
  const { dice } = world;
  const counts = new Map<Host, Promise<SharedCount | undefined>>();
  const countOf = async (host: Host): Promise<SharedCount | undefined> => {
    if (!counts.has(host)) counts.set(host, follow(host));
    return counts.get(host);
  };
  const follow = async (host: Host): Promise<SharedCount | undefined> => {
    const count = new SharedCount(host.client, '/max', { initial: 2 });
    stage.props.push(count, {
      async [Symbol.asyncDispose]() {
        if (count.listenerCount('changed') > 0) world.fail('no listener left', 'on a SharedCount');
      },
    });
    if ((await stage.request(host, 'start', (options) => count.start(options))).ok) return count;
    counts.delete(host);
    return undefined;
  };
  stage.residue += 2;
  stage.repeat(dice.between(3, 5), async (host) => {
    const max = await countOf(host);
    if (!max) return;
    const demand = {
      resource: '/elastic',
      kind: 'permits' as const,
      max: max.value,
      stoodAside: false,
    };
    const raise = (value: number): void => {
      demand.max = Math.max(demand.max, value);
      demand.stoodAside ||= value > 0 && value < permits;
    };
    const lock = new Semaphore(host.client, '/elastic', { max, id: 'simulated' });
    max.on('changed', raise);
    const permits = dice.between(1, Math.max(max.value, 1));
    const lease = await take(stage, host, lock, demand, { permits });
    max.off('changed', raise);
    if (lease) await hold(stage, host, lease, demand);
  });
  stage.spawn(async () => {
    // The last word comes when no earlier set can still be on its way, and lets everyone through.
    for (let last = false, done = false; !done; last = world.calm) {
      await world.runtime.sleep(last ? world.sessionTimeout : dice.span(2 * world.sessionTimeout));
      const host = dice.pick(seats);
      await host.runtime.sleep(1);
      const count = host.closed ? undefined : await countOf(host);
      const value = last ? 3 : dice.between(0, 3);
      const set = count && (await stage.request(host, 'set', (limits) => count.set(value, limits)));
      done = last && set?.ok === true;
    }
  });
};
