import type { Runtime, Timer } from '@zk-docent/core';
import type { Store } from '../store/store';
import type { Znode } from '../store/tree';

/**
 * Removes emptied containers and expired TTL nodes, in sweeps that are `interval` apart. It holds
 * a timer only while there is something to remove and a session that could notice. Otherwise
 * whoever looks next calls `catchUp`, so a long TTL does not keep the process alive.
 */
export class Reaper {
  private readonly origin: number;
  /** The number of the next sweep that may find something, counted from `origin`. */
  private next = Infinity;
  private mode: 'off' | 'lazy' | 'timed' = 'lazy';
  private timer: Timer | undefined;

  constructor(
    private readonly store: Store,
    private readonly runtime: Runtime,
    private readonly interval: number,
  ) {
    this.origin = runtime.now();
  }

  setMode(mode: 'off' | 'lazy' | 'timed'): void {
    if (mode === this.mode) return;
    this.mode = mode;
    this.arm();
  }

  /** Plans a sweep for `node`, if it is the kind that goes. */
  consider(node: Znode): void {
    const sweep = this.sweepFor(node);
    if (sweep >= this.next) return;
    this.next = sweep;
    this.arm();
  }

  /** Runs the sweeps that are overdue. */
  catchUp(): void {
    if (this.mode !== 'lazy') return;
    while (this.timeOf(this.next) <= this.runtime.now()) this.sweep();
  }

  private timeOf(sweep: number): number {
    return this.origin + sweep * this.interval;
  }

  /** The first sweep after `now` that would remove `node` as it is. */
  private sweepFor(node: Znode, now = this.runtime.now()): number {
    if (!this.store.tree.reapable.has(node) || isUnused(node)) return Infinity;
    const ripe = Math.max(now, node.written + (node.ttl ?? 0));
    return Math.floor((ripe - this.origin) / this.interval) + 1;
  }

  private sweep(): void {
    const current = this.next;
    const time = this.timeOf(current);
    const { reapable } = this.store.tree;
    // Chosen first: a parent that this sweep empties waits for the next, as on a server.
    const ripe = [...reapable].filter((node) => this.sweepFor(node, -Infinity) <= current);
    for (const node of ripe) this.store.transact((transaction) => transaction.remove(node));
    this.next = Infinity;
    for (const node of reapable) {
      this.next = Math.min(this.next, Math.max(current + 1, this.sweepFor(node, time)));
    }
    this.arm();
  }

  private arm(): void {
    this.timer?.cancel();
    this.timer = undefined;
    if (this.mode !== 'timed' || this.next === Infinity) return;
    const wait = Math.max(0, this.timeOf(this.next) - this.runtime.now());
    this.timer = this.runtime.after(wait, () => this.sweep());
  }
}

/** A container stays until it has had a child. */
function isUnused(node: Znode): boolean {
  return node.container && node.sequence <= 0;
}
