import type { Client, ErrorCode, Stat, WaitOptions } from '@zk-docent/core';
import {
  callOptions,
  checkPath,
  childOf,
  contextOf,
  Deadline,
  EMPTY_GZIP_SIZE,
  failureError,
  parentOf,
  refuse,
  sessionAccess,
} from '@zk-docent/core/internal';
import { above } from './ancestors';
import { giveWay, orCode } from './conflicts';
import { PLAIN_WRITE } from './options';
import { isReserved } from './reserved';

/** How a delete fails when another client came first. */
const RACES: readonly ErrorCode[] = ['NO_NODE', 'NOT_EMPTY', 'BAD_VERSION'];

/** Options of {@link pruneEmptyParents}. */
export interface PruneOptions extends WaitOptions {
  /** The ancestor at which to stop. It is never removed. Default `/`. */
  upTo?: string;
}

const pruneOptions = callOptions<PruneOptions>('pruneEmptyParents', ['upTo'], {
  fence: PLAIN_WRITE.fence,
});

/**
 * Removes the ancestors of `path`, nearest first, up to the first that has data or children, and
 * gives their number. `path` itself is left alone. It needs permission to create in each of them.
 */
export async function pruneEmptyParents(
  client: Client,
  path: string,
  options: PruneOptions = {},
): Promise<number> {
  const deadline = new Deadline(
    contextOf(client),
    'pruneEmptyParents',
    path,
    pruneOptions(options),
  );
  const { upTo = '/' } = options;
  checkBoundary('upTo', upTo, checkPath(path, 'pruneEmptyParents'));
  deadline.check();
  return prune(client, deadline, path, upTo);
}

/** Refuses a boundary that the walk upward from `path` would never meet. */
export function checkBoundary(option: string, boundary: string, path: string): void {
  if (checkPath(boundary, option) !== '/' && !path.startsWith(`${boundary}/`)) {
    refuse(`${option} must be an ancestor of ${path}, and ${boundary} is not`);
  }
}

export async function prune(
  client: Client,
  deadline: Deadline,
  path: string,
  upTo: string,
): Promise<number> {
  let removed = 0;
  let conflicts = 0;
  for (let at = parentOf(path); at !== upTo && !isReserved(deadline.context, at);) {
    const stat = await client.exists(at, deadline.options);
    if (stat && !(await isBare(client, deadline, at, stat, 0))) break;
    if (stat && !(await removePinned(client, deadline, at))) {
      // Another pruner may have stopped at our pin, so it falls to us to look again.
      if (!deadline.once) await giveWay(deadline, ++conflicts);
      continue;
    }
    if (stat) removed++;
    conflicts = 0;
    at = stat ? parentOf(at) : await above(client, deadline, at, upTo);
  }
  return removed;
}

/** Version -1, which a node reaches by wrapping round, would make the delete unconditional. */
async function isBare(
  client: Client,
  deadline: Deadline,
  path: string,
  stat: Stat,
  pins: number,
): Promise<boolean> {
  if (stat.ephemeralOwner !== 0n || stat.numChildren !== pins || stat.version === -1) return false;
  if (stat.dataLength !== EMPTY_GZIP_SIZE) return stat.dataLength === 0;
  // Under compression, no data takes bytes too.
  const node = await orCode(client.get(path, deadline.options), 'NO_NODE', 'NO_AUTH', 'BAD_DATA');
  return typeof node !== 'string' && node.data.length === 0 && node.stat.mzxid === stat.mzxid;
}

/**
 * Deletes a node if it is empty. Its version cannot ensure that: a node that is deleted and made
 * again with data is at version 0, like the empty one that was read. So the node first gets a
 * child of a unique name, the pin. While that is there, the node is the one that was read.
 */
async function removePinned(client: Client, deadline: Deadline, path: string): Promise<boolean> {
  const pinning = client.create(childOf(path, 'prune'), '', {
    ...deadline.options,
    mode: 'ephemeral',
    protected: true,
  });
  const pin = await orCode(pinning, 'NO_NODE', 'NO_CHILDREN_FOR_EPHEMERALS', 'OUTCOME_UNKNOWN');
  if (!pin.startsWith('/')) return false;
  try {
    const remove = client.capabilities.transactions ? removeAtomically : removeBackToBack;
    if (await remove(client, deadline, path, pin)) return true;
    await orCode(client.delete(pin, deadline.options), 'NO_NODE');
    return false;
  } catch (error) {
    sessionAccess(client).remove({ path: pin, version: -1 });
    throw error;
  }
}

async function removeAtomically(
  client: Client,
  deadline: Deadline,
  path: string,
  pin: string,
): Promise<boolean> {
  const stat = await client.exists(path, deadline.options);
  if (!stat || !(await isBare(client, deadline, path, stat, 1))) return false;
  const both = client.transaction(
    [
      { op: 'delete', path: pin },
      { op: 'delete', path, version: stat.version },
    ],
    deadline.options,
  );
  const outcome = await orCode(both, 'OUTCOME_UNKNOWN', ...RACES);
  return typeof outcome !== 'string';
}

/** Without transactions, the two deletes leave in one go, on the connection that saw the pin in place. */
async function removeBackToBack(
  client: Client,
  deadline: Deadline,
  path: string,
  pin: string,
): Promise<boolean> {
  const { connection } = sessionAccess(client);
  const { options } = deadline;
  const [stat, pinned] = await Promise.all([
    client.exists(path, options),
    client.exists(pin, options),
  ]);
  if (!connection || !stat || pinned?.ephemeralOwner !== connection.session.id) return false;
  if (!(await isBare(client, deadline, path, stat, 1))) return false;
  return deadline.race((resolve, reject) => {
    connection.send({ op: 'delete', path: pin, version: -1 }, () => undefined);
    connection.send({ op: 'delete', path, version: stat.version }, (failure) => {
      if (!failure || connection.failure || RACES.includes(failure.code)) resolve(!failure);
      else reject(failureError(failure, deadline.operation, path));
    });
  });
}
