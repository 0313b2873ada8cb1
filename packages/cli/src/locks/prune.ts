import { posix } from 'node:path';
import type { Client } from '@zk-docent/core';
import { pruneEmptyParents } from '@zk-docent/recipes';
import type { GlobalOptions } from '../connection/options';
import { isReserved } from '../nodes/remove';
import { deepestFirst, type Found, inBatches, resolve, Survey } from '../nodes/survey';
import { carryOut, type ChangeOptions, withProgress } from '../terminal/change';
import { counted } from '../terminal/format';

/**
 * The folders that hold nothing but other such folders, of nodes that come parents first. A node
 * that never had a child was never a lock: it may be a barrier or a flag, whose existence is its meaning.
 */
function idleFolders(nodes: readonly Found[]): string[] {
  const idleChildren = new Map<string, number>();
  const idle: string[] = [];
  for (const { path, stat } of nodes.toReversed()) {
    const bare = stat.dataLength === 0 && stat.ephemeralOwner === 0n && stat.cversion !== 0;
    if (!bare || stat.numChildren !== (idleChildren.get(path) ?? 0)) continue;
    idle.push(path);
    const parent = posix.dirname(path);
    idleChildren.set(parent, (idleChildren.get(parent) ?? 0) + 1);
  }
  return idle.reverse();
}

export async function prune(
  client: Client,
  options: GlobalOptions & ChangeOptions,
  root: string,
): Promise<void> {
  const survey = new Survey(client);
  const roots = new Set(await resolve(client, [root], options));
  const nodes = await survey.nodes([...roots]);
  const paths = idleFolders(nodes).filter((path) => !roots.has(path) && !isReserved(path, options));

  const removeAll = async (advance: (done: number) => void): Promise<string[]> => {
    const removed = new Set<string>();
    for (const level of deepestFirst(paths)) {
      await inBatches(level, async (path) => {
        // Aimed from below at this one folder. It looks again, and yields to a contender or to data.
        const pruning = pruneEmptyParents(client, `${path}/-`, { upTo: posix.dirname(path) });
        if (await survey.read(path, pruning)) advance(removed.add(path).size);
      });
    }
    return paths.filter((path) => removed.has(path));
  };
  await carryOut(options, {
    verb: 'prune',
    paths,
    question: `Remove ${counted(paths.length, 'folder')}? A kazoo Lock object that has used one will fail.`,
    apply: () => withProgress(paths.length, removeAll),
    summary: (removed) => [`pruned ${counted(removed.length, 'folder')}`],
  });
  survey.finish();
}
