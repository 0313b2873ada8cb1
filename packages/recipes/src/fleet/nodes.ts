import {
  type CallOptions,
  type Client,
  type Data,
  isZkError,
  type NodeData,
  type ReadOptions,
  type Stat,
  type WatchListener,
  ZkError,
} from '@zk-docent/core';

/** Gives null in place of `NO_NODE`. With a `watch`, that of a missing node hears of its creation. */
async function orNull<T>(
  client: Client,
  path: string,
  options: ReadOptions,
  read: () => Promise<T>,
): Promise<T | null> {
  for (;;) {
    try {
      return await read();
    } catch (error) {
      if (!isZkError(error, 'NO_NODE')) throw error;
      if (!options.watch || !(await client.exists(path, options))) return null;
    }
  }
}

export function find(client: Client, path: string, options: ReadOptions): Promise<NodeData | null> {
  return orNull(client, path, options, () => client.get(path, options));
}

export async function list(client: Client, path: string, options: ReadOptions): Promise<string[]> {
  return (await orNull(client, path, options, () => client.children(path, options))) ?? [];
}

/**
 * Writes a node unless it has changed since it was `seen`, so that a write which arrives late
 * overwrites nothing newer. False means that it must be read again: the write may have been applied.
 */
export async function replace(
  client: Client,
  path: string,
  data: Data,
  seen: Stat | undefined,
  options: CallOptions,
): Promise<boolean> {
  try {
    if (seen) await client.set(path, data, { ...options, version: seen.version });
    else await client.create(path, data, options);
    return true;
  } catch (error) {
    if (isZkError(error, 'BAD_VERSION', 'NODE_EXISTS', 'NO_NODE', 'OUTCOME_UNKNOWN')) return false;
    throw error;
  }
}

/** Calls `look`, and again whenever a watch that it left on `paths` has fired, until `signal` aborts. */
export async function follow(
  client: Client,
  paths: readonly string[],
  signal: AbortSignal,
  look: (watch: WatchListener) => Promise<void>,
): Promise<void> {
  let wake = (): void => undefined;
  const watch = (): void => wake();
  signal.addEventListener('abort', watch);
  try {
    while (!signal.aborted) {
      const woken = new Promise<void>((resolve) => (wake = resolve));
      await look(watch);
      await woken;
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    signal.removeEventListener('abort', watch);
    for (const path of paths) client.unwatch(path, watch);
  }
}

/**
 * Reads the JSON of a node that `recipe` wrote, in version 1 of its format. Unknown fields are let
 * through, so that a later release can add some.
 */
export function parseStored<T>(
  recipe: 'once' | 'partitioner',
  path: string,
  data: Buffer,
  isWhole: (fields: Record<string, unknown>) => boolean,
): T {
  let fields: Record<string, unknown> | null = null;
  try {
    fields = JSON.parse(data.toString()) as Record<string, unknown> | null;
  } catch {
    // Refused below, as any other foreign data is.
  }
  const ours = fields?.recipe === recipe ? fields : undefined;
  if (ours?.version === 1 && isWhole(ours)) return ours as T;
  let detail =
    'this node holds something else, and was left as it is; use another path, or delete it';
  // Neither of these may be deleted: without its record, a tick would run twice.
  if (typeof ours?.version === 'number' && ours.version > 1) {
    detail = 'a later release of Docent wrote this node; upgrade this process';
  } else if (data[0] === 0x1f && data[1] === 0x8b) {
    detail = "this node is compressed; connect with compression: 'gzip', as its writer did";
  }
  throw new ZkError('BAD_DATA', { operation: recipe, path, detail });
}
