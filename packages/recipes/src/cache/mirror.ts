import { childOf, failureError, parentOf } from '@zk-docent/core';
import type { ErrorCode, Failure, Kit, Link, NodeData, NodeEvent } from '@zk-docent/core';
import type { Results, Stat, ZkError } from '@zk-docent/core';
import { type Read, Reads } from './reads';

/** A path that is known or thought to exist. The root always has one. */
export interface Entry {
  readonly path: string;
  readonly level: number;
  node: NodeData | undefined;
  children: Set<Entry> | undefined;
  /** Whether its children have been asked for on this link. Events keep them current after that. */
  listed: boolean;
  /** What was last reported about its reads, and the `mzxid` at which its data was last tried. */
  trouble: { get?: ErrorCode; children?: ErrorCode; triedAt?: bigint } | undefined;
}

export interface MirrorListener {
  created(path: string, node: NodeData): void;
  changed(path: string, node: NodeData, previous: NodeData): void;
  deleted(path: string, previous: NodeData): void;
  unreadable(error: ZkError): void;
  loaded(): void;
}

const PASSING: readonly ErrorCode[] = ['THROTTLED', 'OPERATION_TIMEOUT', 'CONNECTION_LOSS'];

/**
 * Keeps a copy of a subtree. Answers and events are applied in the order that the server sent them,
 * so each is newer than the last. Nothing is trusted across links: each one reads everything again.
 */
export class Mirror {
  /** Parents come before their children. */
  readonly entries = new Map<string, Entry>();
  private readonly root: Entry;
  private reads: Reads<Entry> | undefined;
  private recursive: boolean;
  private readonly cleanUps: (() => void)[] = [];
  private readonly oneShot = { listener: (event: NodeEvent) => this.heard(event), durable: false };

  constructor(
    private readonly kit: Kit,
    path: string,
    private readonly depth: number,
    private readonly listener: MirrorListener,
  ) {
    this.root = this.enter(path, undefined);
    // For one node, a recursive watch would bring the events of a whole subtree.
    this.recursive = depth > 0 && kit.capabilities.persistentWatches;
  }

  start(): void {
    const { uplink, watches } = this.kit;
    const up = (): void => void (this.recursive || this.load(uplink.link));
    this.cleanUps.push(uplink.observe({ up, down: () => this.pause() }));
    if (!this.recursive) return up();
    const unsubscribe = watches.subscribe(this.root.path, {
      recursive: true,
      armed: () => this.load(uplink.link),
      event: (event) => this.heard(event),
      // Servers before 3.6 have one-shot watches only.
      refused: () => {
        this.recursive = false;
        up();
      },
    });
    this.cleanUps.push(unsubscribe);
  }

  stop(): void {
    this.pause();
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
    for (const path of this.entries.keys()) this.unwatch(path);
    this.entries.clear();
    this.root.children = this.root.node = undefined;
  }

  private pause(): void {
    this.reads?.stop();
    this.reads = undefined;
  }

  private load(link: Link | undefined): void {
    this.pause();
    if (!link) return;
    const reads: Reads<Entry> = new Reads(
      link,
      this.kit.runtime,
      (read) => this.send(reads, read),
      () => this.listener.loaded(),
    );
    this.reads = reads;
    for (const entry of this.entries.values()) {
      entry.listed = false;
      reads.add(entry, 'get', true);
    }
    reads.flush();
  }

  private heard({ type, path }: NodeEvent): void {
    const { reads } = this;
    if (!reads) return;
    let entry = this.entries.get(path);
    if (!entry && type === 'created') {
      // Below a parent that is not known yet, the load will find it.
      const parent = this.entries.get(parentOf(path));
      if (parent && parent.level < this.depth) entry = this.enter(path, parent);
    }
    if (!entry) return;
    if (type === 'deleted') {
      this.remove(entry);
      if (entry === this.root && !this.recursive) reads.add(entry, 'exists', false);
    } else {
      reads.add(entry, type === 'children' ? type : 'get', false);
    }
    reads.flush();
  }

  private send(reads: Reads<Entry>, read: Read<Entry>): boolean {
    const { target: entry, kind } = read;
    const { path } = entry;
    if (this.entries.get(path) !== entry) return false;
    const answer = (failure: Failure | undefined, result: Results[typeof kind]): void => {
      if (this.reads !== reads) return;
      if (failure && PASSING.includes(failure.code)) return reads.postpone(read);
      if (this.entries.get(path) === entry) {
        if (failure) this.failed(read, failure);
        else if ('data' in result) this.got(read, result);
        else if ('children' in result) this.listed(read, result.children);
        else this.found(read, result);
      }
      reads.done(read);
    };
    if (this.recursive) reads.link.send({ op: kind, path, watch: false }, answer);
    else this.kit.watches.read(reads.link, kind, path, this.oneShot, answer);
    return true;
  }

  private got(read: Read<Entry>, node: NodeData): void {
    const { target: entry } = read;
    // A node made again can have the same version, so only zxids tell.
    if (entry.node && entry.node.stat.czxid !== node.stat.czxid) this.empty(entry);
    if (!this.reads) return;
    const previous = entry.node;
    entry.node = node;
    if (entry.trouble)
      entry.trouble = entry.trouble.children && { children: entry.trouble.children };
    // Under a recursive watch the first child will be announced, so a leaf needs no listing.
    if (this.recursive && node.stat.numChildren === 0) entry.listed = true;
    this.list(read);
    if (!previous) this.listener.created(entry.path, node);
    // The bytes count too, since a restored ensemble uses its zxids again.
    else if (previous.stat.mzxid !== node.stat.mzxid || !previous.data.equals(node.data)) {
      this.listener.changed(entry.path, node, previous);
    }
  }

  private list({ target: entry, loading }: Read<Entry>): void {
    if (entry.listed || entry.level >= this.depth) return;
    entry.listed = true;
    this.reads?.add(entry, 'children', loading);
  }

  private listed({ target: entry, loading }: Read<Entry>, names: string[]): void {
    if (entry.trouble) entry.trouble.children = undefined;
    const gone = new Set(entry.children);
    for (const name of names) {
      const path = childOf(entry.path, name);
      const known = this.entries.get(path);
      if (known) gone.delete(known);
      // An unreadable child may have been replaced without a word.
      if (!known || (!known.node && (loading || known.trouble))) {
        this.reads?.add(known ?? this.enter(path, entry), 'get', loading);
      }
    }
    for (const child of gone) this.remove(child);
  }

  /** The watch is set on a node that `get` left none on. It may have changed in between. */
  private found({ target: entry, loading }: Read<Entry>, stat: Stat): void {
    if (entry.trouble?.triedAt === stat.mzxid) return;
    if (entry.trouble) entry.trouble.triedAt = stat.mzxid;
    this.reads?.add(entry, 'get', loading);
  }

  private failed(read: Read<Entry>, failure: Failure): void {
    const { target: entry, kind, loading } = read;
    if (failure.code === 'NO_NODE') {
      this.remove(entry);
      const unwatched = entry === this.root && !this.recursive && kind !== 'exists';
      if (unwatched) this.reads?.add(entry, 'exists', loading);
      return;
    }
    const about = kind === 'children' ? kind : 'get';
    const trouble = (entry.trouble ??= {});
    const known = Object.values(trouble).includes(failure.code);
    trouble[about] = failure.code;
    if (kind === 'children') entry.listed = false;
    if (kind === 'get') {
      if (!this.recursive) this.reads?.add(entry, 'exists', loading);
      this.list(read);
      this.forget(entry);
    }
    if (!known) this.listener.unreadable(failureError(failure, kind, entry.path));
  }

  private enter(path: string, parent: Entry | undefined): Entry {
    const entry: Entry = {
      path,
      level: parent ? parent.level + 1 : 0,
      node: undefined,
      children: undefined,
      listed: false,
      trouble: undefined,
    };
    this.entries.set(path, entry);
    if (parent) (parent.children ??= new Set()).add(entry);
    return entry;
  }

  private remove(entry: Entry): void {
    this.empty(entry);
    if (entry !== this.root) this.drop(entry);
  }

  /** Takes away a node and all below it, children first. A loop, as a tree can outgrow the stack. */
  private empty(entry: Entry): void {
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

  private drop(entry: Entry): void {
    this.entries.delete(entry.path);
    this.entries.get(parentOf(entry.path))?.children?.delete(entry);
    this.unwatch(entry.path);
  }

  private forget(entry: Entry): void {
    const previous = entry.node;
    entry.node = undefined;
    if (previous) this.listener.deleted(entry.path, previous);
  }

  private unwatch(path: string): void {
    if (!this.recursive) this.kit.watches.unwatch(path, this.oneShot.listener);
  }
}
