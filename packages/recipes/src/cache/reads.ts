import type { Runtime, Timer } from '@zk-docent/core';
import type { OrderedConnection } from '@zk-docent/core/internal';

export type ReadKind = 'get' | 'children' | 'exists';

/** One read that the cache owes. */
export interface Read<Target> {
  readonly target: Target;
  readonly kind: ReadKind;
  /** Part of the load. Reads caused by events are not, or a busy tree would never be loaded. */
  loading: boolean;
  next?: Read<Target>;
}

/** Enough to fill the pipe, and few enough that heartbeats and other calls are not held up. */
const MAX_OUTSTANDING = 128;
const RETRY_DELAY = 1000;

/** The reads of one cache on one connection: in order, merged while they wait, and a few at a time. */
export class Reads<Target> {
  private readonly waiting: Record<ReadKind, Map<Target, Read<Target>>> = {
    get: new Map(),
    children: new Map(),
    exists: new Map(),
  };
  private first: Read<Target> | undefined;
  private last: Read<Target> | undefined;
  private outstanding = 0;
  private loading = 0;
  private postponed: Read<Target>[] = [];
  private timer: Timer | undefined;
  private stopped = false;

  /** `send` says whether it sent the read. If it did, `done` must follow. */
  constructor(
    readonly connection: OrderedConnection,
    private readonly runtime: Runtime,
    private readonly send: (read: Read<Target>) => boolean,
    private readonly loaded: () => void,
  ) {}

  add(target: Target, kind: ReadKind, loading: boolean): void {
    let read = this.waiting[kind].get(target);
    if (!read) {
      read = { target, kind, loading: false, next: undefined };
      this.waiting[kind].set(target, read);
      if (this.last) this.last.next = read;
      else this.first = read;
      this.last = read;
    }
    if (loading && !read.loading) {
      read.loading = true;
      this.loading++;
    }
  }

  /** Sends what there is room for. */
  flush(): void {
    while (this.first && this.outstanding < MAX_OUTSTANDING && !this.stopped) {
      const read = this.first;
      this.first = read.next;
      read.next = undefined;
      if (!this.first) this.last = undefined;
      this.waiting[read.kind].delete(read.target);
      if (this.send(read)) this.outstanding++;
      else this.settle(read);
    }
  }

  /** Call it after adding the reads that the answer leads to. */
  done(read: Read<Target>): void {
    this.outstanding--;
    this.settle(read);
    this.flush();
  }

  /** In place of `done`: the server was too busy, so the read is sent again after a pause. */
  postpone(read: Read<Target>): void {
    this.outstanding--;
    this.postponed.push(read);
    this.timer ??= this.runtime.after(RETRY_DELAY, () => {
      this.timer = undefined;
      for (const each of this.postponed.splice(0)) {
        this.add(each.target, each.kind, each.loading);
        this.settle(each);
      }
      this.flush();
    });
    this.flush();
  }

  stop(): void {
    this.stopped = true;
    this.timer?.cancel();
  }

  private settle(read: Read<Target>): void {
    if (read.loading && --this.loading === 0 && !this.stopped) this.loaded();
  }
}
