import type {
  Client,
  ErrorCode,
  Failure,
  NodeData,
  NodeEvent,
  Results,
  Stat,
  ZkError,
} from '@zk-docent/core';
import {
  childOf,
  type Context,
  contextOf,
  failureError,
  type OrderedConnection,
  parentOf,
  sessionAccess,
  type SessionAccess,
} from '@zk-docent/core/internal';
import { Entries, type Entry } from './entries';
import { Poll } from './poll';
import { type Read, Reads } from './reads';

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
  readonly entries: Entries;
  private readonly root: Entry;
  private reads: Reads<Entry> | undefined;
  private readonly context: Context;
  private readonly access: SessionAccess;
  private recursive = false;
  private unobserve: (() => void) | undefined;
  private unsubscribe: (() => void) | undefined;
  private readonly oneShot = { listener: (event: NodeEvent) => this.heard(event), durable: false };
  /**
   * A change to a node that we may not read uses up its one-shot watch without a word. For other
   * nodes the parent's watch makes up for that, but the root has only this.
   */
  private readonly rootPoll: Poll;

  constructor(
    private readonly client: Client,
    path: string,
    private readonly depth: number,
    private readonly listener: MirrorListener,
  ) {
    this.context = contextOf(client);
    this.access = sessionAccess(client);
    this.entries = new Entries(
      path,
      (each) => this.unwatch(each),
      (each, node) => listener.deleted(each, node),
    );
    this.root = this.entries.root;
    this.rootPoll = new Poll(this.context.runtime, () => {
      this.reads?.add(this.root, 'exists', false);
      this.reads?.flush();
    });
  }

  start(): void {
    this.unobserve = this.access.observe({
      up: (connection) => this.recursive || this.load(connection),
      down: () => {
        this.pause();
        // The next server may be newer than the one that refused.
        if (!this.recursive) this.subscribe();
      },
    });
    this.subscribe();
    if (!this.recursive) this.load(this.access.connection);
  }

  stop(): void {
    this.pause();
    this.unobserve?.();
    this.unsubscribe?.();
    this.entries.clear();
  }

  private subscribe(): void {
    // For one node, a recursive watch would bring the events of a whole subtree.
    this.recursive = this.depth > 0 && this.client.capabilities.persistentWatches;
    if (!this.recursive) return;
    this.unsubscribe = this.access.subscribe(this.root.path, {
      recursive: true,
      armed: () => this.load(this.access.connection),
      event: (event) => this.heard(event),
      // Servers before 3.6 have one-shot watches only.
      refused: () => {
        this.recursive = false;
        this.load(this.access.connection);
      },
    });
  }

  private pause(): void {
    this.rootPoll.stop();
    this.reads?.stop();
    this.reads = undefined;
  }

  private load(connection: OrderedConnection | undefined): void {
    this.pause();
    if (!connection) return;
    const reads: Reads<Entry> = new Reads(
      connection,
      this.context.runtime,
      (read) => this.send(reads, read),
      () => this.listener.loaded(),
    );
    this.reads = reads;
    for (const entry of this.entries.byPath.values()) {
      entry.listed = false;
      reads.add(entry, 'get', true);
    }
    reads.flush();
  }

  private heard({ type, path }: NodeEvent): void {
    const { reads } = this;
    if (!reads) return;
    let entry = this.entries.byPath.get(path);
    if (!entry && type === 'created') {
      // Below a parent that is not known yet, the load will find it.
      const parent = this.entries.byPath.get(parentOf(path));
      if (parent && parent.level < this.depth) {
        this.readIfUnlocked(parent, false);
        entry = this.entries.enter(path, parent);
      }
    }
    if (!entry) return;
    if (type === 'deleted') {
      this.entries.remove(entry);
      if (entry === this.root && !this.recursive) reads.add(entry, 'exists', false);
    } else {
      reads.add(entry, type === 'children' ? type : 'get', false);
    }
    reads.flush();
  }

  private send(reads: Reads<Entry>, read: Read<Entry>): boolean {
    const { target: entry, kind } = read;
    const { path } = entry;
    if (this.entries.byPath.get(path) !== entry) return false;
    const answer = (failure: Failure | undefined, result: Results[typeof kind]): void => {
      if (this.reads !== reads) return;
      // A new node waits for a parent whose read was put off, so that it is not told of first.
      const early = kind === 'get' && !entry.node && entry.parent?.postponed && !entry.parent.node;
      const postponed = failure ? PASSING.includes(failure.code) : early === true;
      if (kind === 'get') entry.postponed = postponed;
      if (postponed) return reads.postpone(read);
      if (this.entries.byPath.get(path) === entry) {
        if (failure) this.failed(read, failure);
        else if ('data' in result) this.got(read, result);
        else if ('children' in result) this.listed(read, result);
        else this.found(read, result);
      }
      if (entry === this.root && !this.recursive && this.reads === reads) {
        if (entry.node) this.rootPoll.stop();
        else this.rootPoll.again();
      }
      reads.done(read);
    };
    if (this.recursive) reads.connection.send({ op: kind, path, watch: false }, answer);
    else this.access.watch(reads.connection, kind, path, this.oneShot, answer);
    return true;
  }

  private got(read: Read<Entry>, node: NodeData): void {
    const { target: entry } = read;
    // A node made again can have the same version, so only zxids tell.
    if (entry.node && entry.node.stat.czxid !== node.stat.czxid) this.entries.empty(entry);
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

  /** Below a node that could not be read, something can: it has been replaced or opened, perhaps. */
  private readIfUnlocked(entry: Entry, loading: boolean): void {
    const { node, trouble } = entry;
    const locked = trouble ? trouble.get === 'NO_AUTH' : entry === this.root;
    if (!node && locked) this.reads?.add(entry, 'get', loading);
  }

  private listed({ target: entry, loading }: Read<Entry>, listing: Results['children']): void {
    const { czxid, cversion } = listing.stat;
    if (entry.node ? entry.node.stat.czxid !== czxid : !entry.trouble?.get) {
      // These are the children of a successor that has not been read yet, and it comes first.
      entry.listed = false;
      return this.reads?.add(entry, 'get', loading);
    }
    this.readIfUnlocked(entry, loading);
    if (entry.trouble) entry.trouble.children = undefined;
    const gone = new Set(entry.children);
    const unread: Entry[] = [];
    for (const name of listing.children) {
      const path = childOf(entry.path, name);
      const known = this.entries.byPath.get(path);
      if (!known) this.reads?.add(this.entries.enter(path, entry), 'get', loading);
      else if (gone.delete(known) && !known.node) unread.push(known);
    }
    for (const child of gone) this.entries.remove(child);
    // If more has changed than the names show, an unreadable child may have been replaced.
    const unexplained = entry.cversion !== cversion;
    entry.cversion = cversion;
    for (const child of unread) {
      if (loading || (unexplained && child.trouble)) this.reads?.add(child, 'get', loading);
    }
  }

  /** The watch is set on a node that `get` left none on. It may have changed in between. */
  private found({ target: entry, loading }: Read<Entry>, { mzxid, aversion }: Stat): void {
    const state = `${mzxid} ${aversion}`;
    if (entry.trouble?.triedAt === state) return;
    if (entry.trouble) entry.trouble.triedAt = state;
    this.reads?.add(entry, 'get', loading);
  }

  private failed(read: Read<Entry>, failure: Failure): void {
    const { target: entry, kind, loading } = read;
    if (failure.code === 'NO_NODE') {
      this.entries.remove(entry);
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
      this.entries.forget(entry);
    }
    if (!known) this.listener.unreadable(failureError(failure, kind, entry.path));
  }

  private unwatch(path: string): void {
    if (!this.recursive) this.context.unwatch(path, this.oneShot.listener);
  }
}
