import type { CreateOptions, ErrorCode, Results, WaitOptions } from '@zk-docent/core';
import { Journal } from '../checks/journal';
import { loseReply } from '../world/client-faults';
import type { Host } from '../world/host';
import { READ_ONLY } from '../world/tree';
import type { Stage, Workload } from './stage';

const REFUSALS: ErrorCode[] = ['NO_NODE', 'NODE_EXISTS', 'BAD_VERSION', 'NO_AUTH'];
/** The endings that leave open whether a write was applied. */
const VAGUE = ['OUTCOME_UNKNOWN', 'ABORTED', 'CLOSED'];
/** More than a client has in flight at once, so that what comes next has to wait. */
const FLOOD = 1010;

/** One write. It gives what the server's result must agree with: a path, or a version. */
interface Plan {
  label: string;
  make(options: WaitOptions): Promise<string | number | void>;
  /** A failure does not say that it was never applied, only that its node will not last. */
  undone?: boolean;
  perSession?: boolean;
}

function agrees(told: string | number | void, result: unknown, root: string): boolean {
  if (typeof told === 'string') return (result as Results['create']).path === root + told;
  return told === undefined || (result as Results['set']).version === told;
}

/** Makes a write, and holds what its caller is told against what the ensemble did. */
export async function write(
  stage: Stage,
  host: Host,
  { label, make, undone, perSession }: Plan,
  options = stage.limits(host),
): Promise<void> {
  const { world, journal } = stage;
  if (journal.isTaken(label)) return;
  const entry = journal.begin(label, options.signal, perSession);
  const may: ErrorCode[] = [...REFUSALS, 'OUTCOME_UNKNOWN'];
  const ending = await stage.request(host, label, make, may, options);
  if (!ending.ok) {
    return journal.end(entry, undone || VAGUE.includes(ending.code) ? 'unknown' : 'not applied');
  }
  journal.end(entry, 'applied');
  if (!entry.applied.some(({ result }) => agrees(ending.value, result, world.tree.root))) {
    world.fail('reported truly', `${label} gave ${ending.value}, which is not what it did`);
  }
}

/** Plain creates, versioned writes and transactions, on a few names that everybody wants. */
export const writes: Workload = (stage) => {
  const { world } = stage;
  const { dice, tree } = world;
  const folder = dice.pick(['', '/plain']);
  const names = ['a', 'b', 'c'].slice(0, dice.between(1, 3)).map((name) => `${folder}/${name}`);
  let floods = Number(dice.oneIn(12));
  // The storm alone seldom strikes the first writes, when the tree has the least to tell.
  const unlucky = dice.oneIn(2);
  let made = 0;

  const plan = (host: Host): Plan => {
    const { client } = host;
    const label = `write ${++made}`;
    const path = dice.pick(names);
    const node = tree.get(path);
    const version = node?.version ?? 0;
    const create = (at: string, how: CreateOptions): Plan => ({
      label,
      make: (limits) => client.create(at, label, { parents: true, ...how, ...limits }),
      undone: how.protected || how.mode === 'ephemeral',
      perSession: how.mode === 'ephemeral',
    });
    const item = `${folder}/item-`;
    const mode = 'persistent-sequential';
    // A server that checks permissions early refuses this ahead of the writes before it.
    if (tree.root && dice.oneIn(5)) return create(`${READ_ONLY}/child`, { parents: false });
    const choice = dice.between(1, 10);
    if (choice <= 2) return create(item, { mode, protected: choice === 2 && dice.oneIn(2) });
    if (choice === 3) {
      stage.kept.add(`${folder}/own-${made}`);
      return create(`${folder}/own-${made}`, { mode: 'ephemeral' });
    }
    if (!node || choice === 4) return create(path, {});
    if (choice <= 7) {
      const make: Plan['make'] = (limits) => client.delete(path, { version, ...limits });
      return { label: Journal.deletion(host, path, version), make };
    }
    if (choice === 8 && client.capabilities.transactions) {
      const steps = [
        { op: 'create', path: item, data: label, mode },
        { op: 'set', path, data: label, version },
      ] as const;
      return { label, make: async (limits) => void (await client.transaction(steps, limits)) };
    }
    const make: Plan['make'] = async (limits) =>
      (await client.set(path, label, { version, ...limits })).version;
    return { label, make };
  };

  /** Writes that give up while they wait behind other requests. */
  const flood = async (host: Host): Promise<void> => {
    world.note('floods', host);
    const reads = Array.from({ length: FLOOD }, () => host.client.exists('/', { timeout: 0 }));
    const hasty = [{ timeout: 1 }, { signal: stage.signal(host, 1) }, {}];
    await Promise.all([
      Promise.allSettled(reads),
      ...hasty.map((options) => write(stage, host, plan(host), options)),
    ]);
  };

  stage.repeat(dice.between(3, 6), async (host) => {
    if (floods > 0 && host.connected && dice.oneIn(4)) {
      floods--;
      return flood(host);
    }
    if (unlucky && dice.oneIn(4)) loseReply(world, host, {});
    const together = dice.oneIn(4) ? dice.between(2, 3) : 1;
    await Promise.all(Array.from({ length: together }, () => write(stage, host, plan(host))));
  });
};
