import type { ErrorCode, NodeData } from '@zk-docent/core';

/** A path that is known or thought to exist. The root always has one. */
export interface Entry {
  readonly path: string;
  readonly level: number;
  readonly parent: Entry | undefined;
  node: NodeData | undefined;
  children: Set<Entry> | undefined;
  /** Whether its children have been asked for on this connection. Events keep them current after that. */
  listed: boolean;
  /** The `cversion` of its last listing, and one more for each child that came or went since. */
  cversion: number;
  /** Whether the last read of its data was put off. */
  postponed: boolean;
  /** What was last reported about its reads, and the state in which its data was last tried. */
  trouble: { get?: ErrorCode; children?: ErrorCode; triedAt?: string } | undefined;
}

/** The entries of one cache, by path and as a tree. */
export class Entries {
  /** Parents come before their children. */
  readonly byPath = new Map<string, Entry>();
  readonly root: Entry;

  constructor(
    path: string,
    private readonly dropped: (path: string) => void,
    private readonly deleted: (path: string, previous: NodeData) => void,
  ) {
    this.root = this.enter(path, undefined);
  }

  enter(path: string, parent: Entry | undefined): Entry {
    const entry: Entry = {
      path,
      level: parent ? parent.level + 1 : 0,
      parent,
      node: undefined,
      children: undefined,
      listed: false,
      cversion: 0,
      postponed: false,
      trouble: undefined,
    };
    this.byPath.set(path, entry);
    if (parent) {
      (parent.children ??= new Set()).add(entry);
      parent.cversion++;
    }
    return entry;
  }

  remove(entry: Entry): void {
    this.empty(entry);
    this.drop(entry);
  }

  /** Takes away a node and all below it, children first. A loop, as a tree can outgrow the stack. */
  empty(entry: Entry): void {
    const below = [...(entry.children ?? [])];
    for (const each of below) for (const child of each.children ?? []) below.push(child);
    for (const each of below.reverse()) {
      this.drop(each);
      this.forget(each);
    }
    entry.listed = false;
    entry.trouble = undefined;
    this.forget(entry);
  }

  /** Takes away a node's data, and leaves its entry. */
  forget(entry: Entry): void {
    const previous = entry.node;
    entry.node = undefined;
    if (previous) this.deleted(entry.path, previous);
  }

  /** Takes away everything, in silence. */
  clear(): void {
    for (const path of this.byPath.keys()) this.dropped(path);
    this.byPath.clear();
    this.root.children = this.root.node = undefined;
  }

  private drop(entry: Entry): void {
    const { path, parent } = entry;
    if (!parent) return;
    this.byPath.delete(path);
    parent.children?.delete(entry);
    parent.cversion++;
    this.dropped(path);
  }
}
