import { posix } from 'node:path';
import { type Client, type ErrorCode, isZkError, type Stat } from '@zk-docent/core';
import { glob } from '@zk-docent/recipes';
import { trimSlash } from '../arguments';
import { ExitCode } from '../exit-code';
import { Failure } from '../failure';
import { counted } from '../terminal/format';

const IN_FLIGHT = 128;

/** Maps in order, with a bounded number of requests in flight, and starts none after a failure. */
export async function inBatches<T, R>(
  items: readonly T[],
  step: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  for (let at = 0; at < items.length; at += IN_FLIGHT) {
    results.push(...(await Promise.all(items.slice(at, at + IN_FLIGHT).map(step))));
  }
  return results;
}

/** Gives undefined in place of a failure with one of `codes`. */
export function unless<T>(call: Promise<T>, ...codes: ErrorCode[]): Promise<T | undefined> {
  return call.catch((error: unknown) => {
    if (isZkError(error, ...codes)) return undefined;
    throw error;
  });
}

export const isPattern = (path: string, options: { glob: boolean }): boolean =>
  options.glob && path.includes('*');

/** The existing nodes that `paths` name, each once. One that names none fails, unless `force`. */
export async function resolve(
  client: Client,
  paths: readonly string[],
  options: { glob: boolean; force?: boolean },
): Promise<string[]> {
  const found = await inBatches(paths.map(trimSlash), async (path) => {
    const pattern = isPattern(path, options);
    const matches = pattern ? await glob(client, path) : (await client.exists(path)) ? [path] : [];
    if (matches.length > 0 || options.force) return matches;
    const problem = pattern ? 'matches no node' : 'does not exist';
    throw new Failure(`${path} ${problem}; check the path with docent ls`, ExitCode.NOT_FOUND);
  });
  return [...new Set(found.flat())];
}

export interface Found {
  path: string;
  stat: Stat;
  /** The names of its children, sorted. Empty if it was not listed. */
  children: string[];
}

/** Puts a node right before its descendants. No path holds the character that stands for the slash. */
const sortKey = (path: string): string => path.replaceAll('/', '\0');

/** Reads trees in which some nodes may be closed to us. `walk` would give up at the first of those. */
export class Survey {
  readonly #denied = new Set<string>();

  constructor(private readonly client: Client) {}

  /** `roots` and the nodes up to `depth` levels below, parents first. It is no snapshot. */
  async nodes(roots: readonly string[], depth = Infinity): Promise<Found[]> {
    const found = new Map<string, Found>();
    for (let level = roots, left = depth; level.length > 0; left--) {
      const fresh = level.filter((path) => !found.has(path));
      const nodes = (await inBatches(fresh, (path) => this.#visit(path, left > 0))).flat();
      for (const node of nodes) found.set(node.path, node);
      level = nodes.flatMap(({ path, children }) => children.map((name) => posix.join(path, name)));
    }
    return [...found.values()]
      .map((node) => ({ node, key: sortKey(node.path) }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ node }) => node);
  }

  /** The nodes at `paths`, in that order. */
  async each(paths: readonly string[]): Promise<Found[]> {
    return (await inBatches(paths, (path) => this.#visit(path, false))).flat();
  }

  /** Gives undefined if the node has gone, or may not be read. */
  read<T>(path: string, call: Promise<T>): Promise<T | undefined> {
    return unless(call, 'NO_NODE').catch((error: unknown) => {
      if (!isZkError(error, 'NO_AUTH')) throw error;
      return void this.#denied.add(path);
    });
  }

  /** Fails if something was left out. Call it after printing the rest. */
  finish(): void {
    const [first, ...others] = this.#denied;
    if (first === undefined) return;
    const more = others.length > 0 ? ` and ${counted(others.length, 'other node')}` : '';
    throw new Failure(
      `an ACL kept us out of ${first}${more}; give credentials with --auth-file or ZK_AUTH`,
    );
  }

  async #visit(path: string, descend: boolean): Promise<Found[]> {
    const stat = await this.read(path, this.client.exists(path));
    if (!stat) return [];
    const listed = descend && stat.numChildren > 0;
    const children = listed ? await this.read(path, this.client.children(path)) : [];
    return [{ path, stat, children: children?.sort() ?? [] }];
  }
}

/** Paths grouped by their depth, the deepest first. */
export function deepestFirst(paths: readonly string[]): string[][] {
  const levels: string[][] = [];
  for (const path of paths) (levels[path === '/' ? 0 : path.split('/').length] ??= []).push(path);
  return levels.filter(Boolean).reverse();
}
