import type { Runtime, Timer } from '@zk-docent/core';
import {
  type Goodbye,
  type Made,
  nameOf,
  type OrderedConnection,
  parentOf,
  type SessionAccess,
} from '@zk-docent/core/internal';
import { parseName } from '../queue/names';

/**
 * How long a folder is idle before it goes. A Curator contender makes a folder and its node in two
 * requests, and may try only twice, so a folder must not come and go faster than that takes.
 */
const LINGER = 1000;
const TICK = 100;
/** After this many looks at a folder that others use, no timer runs for its sake alone. */
const EAGER_LOOKS = 3;
const LONGEST_REST = 60_000;

interface Entry {
  readonly path: string;
  readonly parent: Entry | undefined;
  /** The zxid that made it. A folder with another has been made again, by somebody else. */
  czxid: bigint | undefined;
  /** How many folders below it are this client's too. */
  children: number;
  looks: number;
  dueAt: number;
  deleting: boolean;
}

/**
 * Removes the folders that this client made for its locks, once they are idle. They are containers,
 * but a server removes only 10,000 of those a minute, and a fleet can make far more.
 */
export class Cleaner {
  private readonly entries = new Map<string, Entry>();
  private readonly resting = new Set<Entry>();
  private timer: Timer | undefined;
  private closed = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly access: SessionAccess,
    private readonly inUse: (path: string) => boolean,
  ) {}

  get size(): number {
    return this.entries.size;
  }

  has(path: string): boolean {
    return this.entries.get(path)?.deleting === false;
  }

  made(connection: OrderedConnection, path: string, { stat, zxid = stat?.czxid }: Made): void {
    const entry = this.entries.get(path) ?? this.add(path);
    entry.czxid = zxid;
    if (zxid === undefined) {
      connection.send({ op: 'exists', path, watch: false }, (failure, now) => {
        if (!failure) entry.czxid = now.czxid;
      });
    }
    if (!this.inUse(path)) this.idle(path);
  }

  /** This client has stopped using a folder. */
  idle(path: string): void {
    const entry = this.entries.get(path);
    if (!entry) return;
    entry.looks = 0;
    this.rest(entry);
  }

  stop(): void {
    this.closed = true;
    this.timer?.cancel();
  }

  /** Removes every folder that is empty but for this session's lock nodes, and those with it. */
  async finish(goodbye: Goodbye<OrderedConnection>): Promise<void> {
    const { connection } = goodbye;
    const all = <T>(items: T[], work: (item: T, done: () => void) => void): Promise<unknown> =>
      Promise.all(
        items.map((item) =>
          new Promise<void>((done) => work(item, done)).then(() => goodbye.progressed()),
        ),
      );
    // Creates in flight may have made more.
    await new Promise((answered) => connection.send({ op: 'ping' }, answered));
    const isOurs = (path: string): boolean =>
      this.entries.has(parentOf(path)) && parseName(nameOf(path)) !== undefined;
    await all(goodbye.ephemerals().filter(isOurs), (path, done) =>
      connection.sendBatched(parentOf(path), { op: 'delete', path, version: -1 }, done),
    );
    const tried = new Set<Entry>();
    while (!connection.failure) {
      const leaves = [...this.entries.values()].filter(
        (each) => !each.children && !tried.has(each),
      );
      if (leaves.length === 0) return;
      for (const entry of leaves) tried.add(entry);
      await all(leaves, (entry, done) => this.remove(connection, entry, done));
    }
  }

  private add(path: string): Entry {
    const parent = this.entries.get(parentOf(path));
    const entry = {
      path,
      parent,
      czxid: undefined,
      children: 0,
      looks: 0,
      dueAt: 0,
      deleting: false,
    };
    if (parent) parent.children++;
    this.entries.set(path, entry);
    return entry;
  }

  private forget(entry: Entry): void {
    if (this.entries.get(entry.path) !== entry) return;
    this.entries.delete(entry.path);
    this.resting.delete(entry);
    if (entry.parent && --entry.parent.children === 0) this.idle(entry.parent.path);
  }

  private rest(entry: Entry): void {
    if (this.closed || this.entries.get(entry.path) !== entry) return;
    entry.dueAt = this.runtime.now() + Math.min(LINGER * 2 ** entry.looks, LONGEST_REST);
    this.resting.add(entry);
    if (entry.looks < EAGER_LOOKS) this.timer ??= this.runtime.after(LINGER, this.tick);
  }

  private readonly tick = (): void => {
    const { connection } = this.access;
    const now = this.runtime.now();
    let next = Infinity;
    for (const entry of this.resting) {
      if (entry.dueAt > now || !connection) {
        if (entry.looks < EAGER_LOOKS)
          next = Math.min(next, connection ? entry.dueAt - now : LINGER);
      } else {
        this.resting.delete(entry);
        if (entry.children === 0 && !this.inUse(entry.path)) this.remove(connection, entry);
      }
    }
    const delay = Math.min(Math.max(next, TICK), LINGER);
    this.timer = next === Infinity ? undefined : this.runtime.after(delay, this.tick);
  };

  /** It looks first, since a delete cannot name a czxid, and one that fails undoes its whole batch. */
  private remove(connection: OrderedConnection, entry: Entry, done?: () => void): void {
    const { path } = entry;
    const end = (over: boolean): void => {
      entry.deleting = false;
      entry.looks++;
      if (over) this.forget(entry);
      else this.rest(entry);
      done?.();
    };
    connection.sendBatched(path, { op: 'get', path, watch: false }, (failure, node) => {
      if (failure) return end(failure.code === 'NO_NODE' || failure.code === 'NO_AUTH');
      const { czxid, version, aversion, numChildren } = node.stat;
      // Whoever gave it data or an ACL has made it theirs.
      if (czxid !== entry.czxid || version !== 0 || aversion !== 0) return end(true);
      if (numChildren > 0 || (!this.closed && this.inUse(path))) return end(false);
      entry.deleting = true;
      connection.sendBatched(path, { op: 'delete', path, version }, (refusal) =>
        end(!refusal || refusal.code === 'NO_NODE' || refusal.code === 'NO_AUTH'),
      );
    });
  }
}
