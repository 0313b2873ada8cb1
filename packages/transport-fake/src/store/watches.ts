import { type AclEntry, type NodeEvent, Perms } from '@zk-docent/core';
import { allows, type Identities } from './access';
import { parentOf } from './tree';

/** A connection, as far as watches go. */
export interface Watcher {
  readonly identities: Identities;
  notify(event: NodeEvent): void;
}

type Mode = 'once' | 'persistent' | 'recursive';

/** The data watches or the child watches of a server. */
export class WatchTable {
  private readonly byPath = new Map<string, Map<Watcher, Mode>>();
  private readonly byWatcher = new Map<Watcher, Set<string>>();
  /** While there are none, a change need not look at its ancestors. */
  private recursive = 0;

  /** As in ZooKeeper 3.8, a watcher has one mode for a path, and the latest replaces the former. */
  add(path: string, watcher: Watcher, mode: Mode): void {
    this.remove(path, watcher);
    this.byPath.set(path, (this.byPath.get(path) ?? new Map<Watcher, Mode>()).set(watcher, mode));
    this.byWatcher.set(watcher, (this.byWatcher.get(watcher) ?? new Set<string>()).add(path));
    if (mode === 'recursive') this.recursive++;
  }

  /** Whether there was such a watch. */
  remove(path: string, watcher: Watcher): boolean {
    const watchers = this.byPath.get(path);
    const mode = watchers?.get(watcher);
    if (!watchers || !mode) return false;
    if (mode === 'recursive') this.recursive--;
    watchers.delete(watcher);
    if (watchers.size === 0) this.byPath.delete(path);
    this.byWatcher.get(watcher)?.delete(path);
    return true;
  }

  forget(watcher: Watcher): void {
    for (const path of this.byWatcher.get(watcher) ?? []) this.remove(path, watcher);
    this.byWatcher.delete(watcher);
  }

  pathsOf(watcher: Watcher): ReadonlySet<string> {
    return this.byWatcher.get(watcher) ?? new Set();
  }

  /** Adds to `audience` whoever must hear of `event`, and uses up their one-shot watches. */
  collect({ type, path }: NodeEvent, audience: Set<Watcher>): void {
    for (const [watcher, mode] of this.byPath.get(path) ?? []) {
      if (mode !== 'recursive' || type !== 'children') audience.add(watcher);
      if (mode === 'once') this.remove(path, watcher);
    }
    if (this.recursive === 0 || type === 'children') return;
    for (let above = path; above !== '/';) {
      above = parentOf(above);
      for (const [watcher, mode] of this.byPath.get(above) ?? []) {
        if (mode === 'recursive') audience.add(watcher);
      }
    }
  }
}

/** All the watches of a server. */
export class Watches {
  readonly data = new WatchTable();
  readonly children = new WatchTable();

  /**
   * Tells each watcher once, however many of its watches `event` fires. One that the node's `acl`
   * does not let read hears nothing, yet loses its one-shot watch.
   */
  fire(event: NodeEvent, acl: readonly AclEntry[]): void {
    const audience = new Set<Watcher>();
    if (event.type !== 'children') this.data.collect(event, audience);
    if (event.type === 'children' || event.type === 'deleted') {
      this.children.collect(event, audience);
    }
    for (const watcher of audience) {
      if (allows(acl, Perms.READ, watcher.identities)) watcher.notify({ ...event });
    }
  }

  forget(watcher: Watcher): void {
    this.data.forget(watcher);
    this.children.forget(watcher);
  }

  count(watcher: Watcher): number {
    return this.data.pathsOf(watcher).size + this.children.pathsOf(watcher).size;
  }
}
