import type { Scope } from '../scope';
import type { NodeEvent, Stat } from '../znode';
import type { WatchKind } from './changes';

/** Takes the event of a one-shot watch. */
export type WatchListener = (event: NodeEvent) => unknown;

/** One listener's one-shot watch. @internal */
export interface Watch {
  readonly path: string;
  readonly kind: WatchKind;
  readonly listener: WatchListener;
  /** Whether it is set again on the next link. Otherwise it ends, unannounced, with its own. */
  readonly durable: boolean;
  /** The context of the call that left it, if it is durable. */
  readonly scope: Scope | undefined;
  /** The node as it was read. Until then undefined, and events are older than the read. */
  seen: Stat | null | undefined;
  /** Whether the server has yet to say that it is set. Only after that does silence prove anything. */
  reading: boolean;
  cancelled: boolean;
}

/** The watches of one kind on one path. The server keeps a single watch for all of them. */
export class Slot {
  /** Whether the server has a one-shot watch here, to be removed when nobody needs it. */
  onServer = false;
  /** Reads in flight, each of which may leave a watch on the server. */
  reads = 0;
  /** Set from when changes may have gone untold until the server has been asked about them. */
  doubt: object | undefined;
  private readonly byListener = new Map<WatchListener, Set<Watch>>();

  constructor(
    readonly path: string,
    readonly kind: WatchKind,
  ) {}

  get empty(): boolean {
    return this.byListener.size === 0;
  }

  get awaitsCreation(): boolean {
    return this.watches().some(({ seen }) => seen === null);
  }

  add(watch: Watch): void {
    const own = this.byListener.get(watch.listener);
    if (own) own.add(watch);
    else this.byListener.set(watch.listener, new Set<Watch>().add(watch));
  }

  delete(watch: Watch): void {
    const own = this.byListener.get(watch.listener);
    if (own?.delete(watch) && own.size === 0) this.byListener.delete(watch.listener);
  }

  of(listener: WatchListener): Iterable<Watch> {
    return this.byListener.get(listener) ?? [];
  }

  /** Whether `listener` already waits for an event here. */
  awaits(listener: WatchListener): boolean {
    for (const { seen } of this.of(listener)) if (seen !== undefined) return true;
    return false;
  }

  /** Changes may have gone untold. `doubt` stands for the request that will find out. */
  question(doubt: object): void {
    this.doubt = doubt;
    for (const watch of this.watches()) watch.reading = true;
  }

  /** That request is answered, which settles nothing if there has been a later one. */
  settle(doubt: object): void {
    if (this.doubt !== doubt) return;
    this.doubt = undefined;
    for (const watch of this.watches()) watch.reading = watch.seen === undefined;
  }

  /** A copy, since listeners add and cancel watches while it is gone through. */
  watches(): Watch[] {
    const all: Watch[] = [];
    for (const own of this.byListener.values()) for (const watch of own) all.push(watch);
    return all;
  }
}
