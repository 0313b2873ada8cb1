import type { Client } from '@zk-docent/core';
import { childOf, type Context } from '@zk-docent/core/internal';
import { isKazoo, type Marker, parseName } from './names';

const SEQUENTIAL = /\d{10}$/;
const KAZOO_PERMIT = /^[0-9a-f]{32}$/;
/** How many paths are remembered. After that there are no more warnings. */
const MOST_PATHS = 1000;

const APART = 'give each of the two a path of its own';

function teachKazoo(marker: Marker): string {
  const patterns = marker.startsWith('__') ? "'__WRIT__', '__READ__'" : `'-${marker}'`;
  return `kazoo's locks extra_lock_patterns=[${patterns}]`;
}

/** What to do about a child whose owner would not wait for our `marker`, if it may be such a one. */
export function remedyFor(name: string, marker: Marker): string | undefined {
  const theirs = parseName(name)?.marker;
  if (theirs === undefined) {
    if (KAZOO_PERMIT.test(name)) return `it is a permit of kazoo's Semaphore; ${APART}`;
    return SEQUENTIAL.test(name) ? `no layout of Docent's has such nodes; ${APART}` : undefined;
  }
  if (marker === 'lease-') return `it is a lock's node, which is no permit; ${APART}`;
  if (isKazoo(theirs) === isKazoo(marker)) return undefined;
  if (isKazoo(marker)) {
    return `it is in Curator's layout; give every client one layout, or ${teachKazoo(theirs)}`;
  }
  return marker === 'latch-'
    ? "it is in kazoo's layout; use a LeaderSelector with layout: 'kazoo'"
    : `it is in kazoo's layout; give layout: 'kazoo' here, or ${teachKazoo(marker)}`;
}

/** Warns, once for a path, of another library's contender that may hold beside ours. */
export class Strangers {
  /** The folders that were warned of, and the children that were asked after. */
  private readonly seen = new Set<string>();

  constructor(
    private readonly client: Client,
    private readonly context: Context,
  ) {}

  /** Looks through a listing of `folder`, where this client's nodes have `marker`. */
  among(folder: string, names: readonly string[], marker: Marker): void {
    const usual = marker === 'lease-' || isKazoo(marker) ? undefined : '_c_';
    for (const name of names) {
      if (usual && name.startsWith(usual)) continue;
      const remedy = remedyFor(name, marker);
      if (remedy !== undefined && !this.seen.has(`${folder}/`)) this.check(folder, name, remedy);
    }
  }

  besideSemaphore(path: string): void {
    this.client.children(path).then(
      (names) => this.among(path, names, 'lease-'),
      () => undefined,
    );
  }

  private check(folder: string, name: string, remedy: string): void {
    const node = childOf(folder, name);
    const warn = (): void => {
      if (!this.isNews(`${folder}/`)) return;
      const message = `${node} is another kind of lock's node, whose owner may hold at the same time as this client: ${remedy}`;
      this.context.log.alert({ path: folder, node }, message);
    };
    if (parseName(name)) return warn();
    if (!this.isNews(node)) return;
    // A lock below this one can have such a name too, but its folder is not ephemeral.
    this.client.exists(node).then(
      (stat) => void (stat?.ephemeralOwner && warn()),
      () => undefined,
    );
  }

  private isNews(key: string): boolean {
    return this.seen.size < MOST_PATHS && !this.seen.has(key) && !!this.seen.add(key);
  }
}
