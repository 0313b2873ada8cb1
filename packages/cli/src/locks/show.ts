import { posix } from 'node:path';
import type { Client } from '@zk-docent/core';
import type { Contender, PartitionStatus } from '@zk-docent/recipes';
import { trimSlash } from '../arguments';
import { requireChroot } from '../connection/chroot';
import type { GlobalOptions } from '../connection/options';
import { isPattern, resolve, Survey } from '../nodes/survey';
import { age, counted, hex, instant } from '../terminal/format';
import { printJson, printLines } from '../terminal/output';
import { type Cell, printTable } from '../terminal/table';
import { lastRunJson, lastRunText } from './fleet';
import { inspect, inUse, isInUse, type LockState } from './inspect';

function contenderJson({ path, kind, id, sessionId, since, revoked }: Contender): object {
  const session = sessionId === 0n ? null : hex(sessionId);
  const node = posix.basename(path);
  return { node, path, kind, id: revoked ? null : id, session, since: instant(since), revoked };
}

function lockJson({ path, type, name, holders, waiters, lastRun, partitions }: LockState): object {
  return {
    path,
    type,
    name,
    holders: holders.map(contenderJson),
    waiters: waiters.map(contenderJson),
    lastRun: lastRun && lastRunJson(lastRun),
    partitions: partitions?.map(({ partition, path, owner, assignee }) => ({
      partition,
      path,
      owner,
      assignee,
    })),
  };
}

const titleOf = ({ path, name }: LockState): string =>
  name === undefined ? path : `${path} (${JSON.stringify(name)})`;

export const idOf = ({ id, revoked }: Contender): string => (revoked ? '(revoked)' : id || '-');

/** The locks that `given` names. One whose folder is missing is free: the server removes idle ones. */
export async function statesOf(
  client: Client,
  given: string,
  options: GlobalOptions,
): Promise<LockState[]> {
  const survey = new Survey(client);
  const paths = await resolve(client, [given], { ...options, force: true });
  if (paths.length === 0) await requireChroot(client, options);
  const named = new Set(paths);
  const nodes = (await survey.nodes(paths, 1)).filter(({ path }) => named.has(path));
  const states = await inspect(client, survey, nodes);
  // A lock that cannot be read must not be shown as free.
  survey.finish();
  if (isPattern(given, options)) return inUse(states);
  return [states[0] ?? { path: trimSlash(given), type: 'lock', holders: [], waiters: [] }];
}

function row(contender: Contender): Cell[] {
  const { holding, kind, sessionId, since, path } = contender;
  const held = kind === 'candidate' ? 'leading' : 'holding';
  return [
    holding ? { text: held, colour: 'green' } : { text: 'waiting', colour: 'yellow' },
    kind,
    { data: idOf(contender) },
    sessionId === 0n ? '-' : hex(sessionId),
    age(since),
    posix.basename(path),
  ];
}

function partitionRow({ partition, owner, assignee, path }: PartitionStatus): Cell[] {
  return [{ data: String(partition) }, { data: owner ?? '-' }, { data: assignee ?? '-' }, path];
}

export async function show(client: Client, options: GlobalOptions, given: string): Promise<void> {
  const states = await statesOf(client, given, options);
  if (options.json) return void (await printJson(states.map(lockJson)));
  const used = states.filter(isInUse);
  if (used.length === 0) await printLines([`nobody holds ${given}`]);
  for (const [index, state] of used.entries()) {
    const { type, holders, waiters, lastRun, partitions } = state;
    await printLines([...(index > 0 ? [''] : []), `${type} ${titleOf(state)}`]);
    if (lastRun) await printLines([lastRunText(lastRun)]);
    if (partitions) {
      await printTable(['PARTITION', 'OWNER', 'ASSIGNED TO', 'LOCK'], partitions.map(partitionRow));
    }
    if (holders.length === 0) continue;
    const header = ['STATE', 'KIND', 'ID', 'SESSION', 'AGE', 'NODE'];
    await printTable(header, [...holders, ...waiters].map(row));
  }
}

/** How many hold it and wait for it, since when, and who. */
function summary({ holders, waiters, lastRun, partitions = [] }: LockState): Cell[] {
  const [first] = holders;
  if (first) {
    const ids = idOf(first) + (holders.length > 1 ? ', ...' : '');
    return [holders.length, waiters.length, age(first.since), { data: ids }];
  }
  if (lastRun) return [0, 0, '-', { data: `(${lastRunText(lastRun)})` }];
  const owners = partitions.flatMap(({ owner }) => owner ?? []);
  const owned = `(${owners.length} of ${counted(partitions.length, 'partition')} owned)`;
  return [new Set(owners).size, '-', '-', owned];
}

export async function list(client: Client, options: GlobalOptions, root: string): Promise<void> {
  const survey = new Survey(client);
  const nodes = await survey.nodes(await resolve(client, [root], options));
  const states = inUse(await inspect(client, survey, nodes));
  const rows = states.map((state) => [titleOf(state), state.type, ...summary(state)]);
  if (options.json) await printJson(states.map(lockJson));
  else await printTable(['PATH', 'TYPE', 'HOLDERS', 'WAITERS', 'AGE', 'HELD BY'], rows);
  survey.finish();
}
