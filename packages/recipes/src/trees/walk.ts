import { type Client, type Stat, type WaitOptions, ZkError } from '@zk-docent/core';
import {
  callOptions,
  checkInteger,
  checkPath,
  checkType,
  childOf,
  contextOf,
  Deadline,
} from '@zk-docent/core/internal';
import { pipelined } from './pipeline';

/** Options of {@link walk}. The timeout covers the whole loop, its body included. */
export interface WalkOptions extends WaitOptions {
  /** How many levels to go down: 0 gives the node alone. Default all. */
  depth?: number;
  /** Whether to read each node's data too. Default false. */
  data?: boolean;
}

/** One node of a {@link walk}. */
export interface WalkEntry {
  path: string;
  /** How many levels it lies below the start. */
  depth: number;
  stat: Stat;
  /** There with the option `data`. */
  data?: Buffer;
}

const walkOptions = callOptions<WalkOptions>('walk', ['depth', 'data']);

type Place = Pick<WalkEntry, 'path' | 'depth'>;

/**
 * Gives `path` and every node below it, level by level, with siblings sorted. It is no snapshot:
 * a node that goes meanwhile is skipped. Throws `NO_NODE` if `path` itself is missing.
 */
export async function* walk(
  client: Client,
  path: string,
  options: WalkOptions = {},
): AsyncGenerator<WalkEntry, void> {
  const context = contextOf(client);
  const deadline = new Deadline(context, 'walk', checkPath(path, 'walk'), walkOptions(options));
  const { depth: limit = Infinity, data = false } = options;
  if (limit !== Infinity) checkInteger('depth', limit, 0);
  checkType('data', data, 'boolean');

  async function visit(place: Place): Promise<[WalkEntry, string[]] | null> {
    const descend = place.depth < limit;
    if (!data && !descend) {
      const stat = await client.exists(place.path, deadline.options);
      return stat && [{ ...place, stat }, []];
    }
    const node = data ? await context.find('get', place.path, deadline.options) : undefined;
    if (node === null) return null;
    if (node && !(descend && node.stat.numChildren > 0)) return [{ ...place, ...node }, []];
    const listing = await context.find('children', place.path, deadline.options);
    return listing && [{ ...place, stat: listing.stat, ...node }, listing.children];
  }

  const places: Place[] = [{ path, depth: 0 }];
  for await (const found of pipelined(deadline, places, visit)) {
    // Answers that were read ahead must not outlive the deadline.
    deadline.check();
    if (!found && places.length === 1) throw new ZkError('NO_NODE', { operation: 'walk', path });
    if (!found) continue;
    const [entry, names] = found;
    for (const name of names.sort()) {
      places.push({ path: childOf(entry.path, name), depth: entry.depth + 1 });
    }
    yield entry;
  }
}
