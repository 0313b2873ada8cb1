import { currentScope } from '../scope';
import type { Answer, Link } from '../session/link';
import type { Connector } from '../session/connector';
import type { Settings } from '../settings';
import type { Request, Results } from '../transport';
import type { NodeEvent, Stat } from '../znode';
import { changesBetween, fires, type WatchKind } from './changes';
import { type Restored, restoreRequests } from './restore';
import { isPassing, type Retries } from './retries';
import { Slot, type Watch, type WatchListener } from './slot';

/** A read that can leave a watch. @internal */
export type ReadOp = 'exists' | 'get' | 'children';
/** @internal */
export type ReadRequest<Op extends ReadOp = ReadOp> = Extract<Request, { op: Op }>;

/** What one-shot watches need to know of the persistent ones. */
export interface Persistent {
  /** Whether a persistent watch brings these events. Before 3.9, a one-shot would replace it. */
  covers(path: string, kind: WatchKind): boolean;
  /** A slot on `path` has gone. */
  vacated(path: string): void;
}

const KINDS = ['data', 'children'] as const;

/** The one-shot watches of one client. */
export class OneShots {
  private readonly slots = { data: new Map<string, Slot>(), children: new Map<string, Slot>() };

  constructor(
    private readonly settings: Settings,
    private readonly connector: Connector,
    private readonly retries: Retries,
    private readonly persistent: Persistent,
  ) {}

  get size(): number {
    return this.slots.data.size + this.slots.children.size;
  }

  has(path: string): boolean {
    return this.slots.data.has(path) || this.slots.children.has(path);
  }

  read<Op extends ReadOp>(
    link: Link,
    op: Op,
    path: string,
    { listener, durable }: Pick<Watch, 'listener' | 'durable'>,
    answer: Answer<ReadRequest<Op>>,
  ): Watch {
    const kind = op === 'children' ? 'children' : 'data';
    const watch: Watch = {
      path,
      kind,
      listener,
      durable,
      scope: durable ? currentScope() : undefined,
      seen: undefined,
      reading: true,
      cancelled: false,
    };
    const slot = this.slots[kind].get(path) ?? new Slot(path, kind);
    this.slots[kind].set(path, slot);
    slot.add(watch);
    this.send(link, op, slot, (failure, result, seen) => {
      const armed = !failure || (failure.code === 'NO_NODE' && op === 'exists');
      // As in every ZooKeeper client, a listener that watches a node twice is called once.
      if (!armed || watch.cancelled || slot.awaits(listener)) slot.delete(watch);
      else watch.seen = seen;
      watch.reading = slot.doubt !== undefined;
      this.tidy(slot);
      answer(failure, result as Parameters<typeof answer>[1]);
    });
    return watch;
  }

  cancel(watch: Watch): void {
    watch.cancelled = true;
    const slot = this.slots[watch.kind].get(watch.path);
    if (!slot) return;
    slot.delete(watch);
    this.tidy(slot);
  }

  unwatch(path: string, listener: WatchListener): void {
    for (const kind of KINDS) {
      for (const watch of this.slots[kind].get(path)?.of(listener) ?? []) this.cancel(watch);
    }
  }

  fire(event: NodeEvent): void {
    const data = fires('data', event.type) && this.slots.data.get(event.path);
    const children = fires('children', event.type) && this.slots.children.get(event.path);
    if (data) data.onServer = false;
    if (children) children.onServer = false;
    if (data) this.notify(data, () => event);
    if (children) this.notify(children, () => event);
  }

  /** The server may have none of the watches on `path`, or none of one kind. Sets them again. */
  renew(link: Link, path: string, kinds: readonly WatchKind[] = KINDS): void {
    for (const kind of kinds) {
      const slot = this.slots[kind].get(path);
      if (slot) this.reread(link, slot);
    }
  }

  suspend(): void {
    for (const slot of this.all()) {
      slot.onServer = false;
      for (const watch of slot.watches()) if (!watch.durable) this.cancel(watch);
    }
  }

  /** Sets every watch on a new link. With `zxid`, the server can tell what has changed since. */
  restore(link: Link, zxid: bigint | undefined): void {
    const certain: Slot[] = [];
    for (const slot of this.all()) {
      if (zxid === undefined || slot.doubt) this.reread(link, slot);
      else certain.push(slot);
    }
    const restored = certain.map((slot): Restored => {
      return { path: slot.path, list: slot.awaitsCreation ? 'absent' : slot.kind };
    });
    let at = 0;
    for (const request of restoreRequests(restored, this.settings.root, zxid ?? 0n)) {
      const { data, absent, children } = request;
      const slots = certain.slice(at, (at += data.length + absent.length + children.length));
      // Until this is answered, the link's zxid says nothing about what these watches have seen.
      for (const slot of slots) {
        slot.question(request);
        slot.onServer = true;
      }
      link.sendAbsolute(request, (failure) => {
        if (link !== this.connector.link) return;
        for (const slot of slots) {
          if (failure) this.rereadLater(link, slot, request);
          else slot.settle(request);
        }
      });
    }
  }

  clear(): void {
    for (const kind of KINDS) this.slots[kind].clear();
  }

  private all(): Slot[] {
    return [...this.slots.data.values(), ...this.slots.children.values()];
  }

  private send(
    link: Link,
    op: ReadOp,
    slot: Slot,
    answer: (...args: [...Parameters<Answer<ReadRequest>>, seen: Stat | null]) => void,
  ): void {
    const watch = !this.persistent.covers(slot.path, slot.kind);
    slot.reads++;
    link.send({ op, path: slot.path, watch }, (failure, result: Results[ReadOp]) => {
      slot.reads--;
      // A reply that is too large for us, or does not inflate, has set its watch all the same.
      const unread = failure?.code === 'TOO_LARGE' || failure?.code === 'BAD_DATA';
      const left = !failure || unread || (failure.code === 'NO_NODE' && op === 'exists');
      if (watch && left) slot.onServer = true;
      answer(failure, result, failure ? null : 'stat' in result ? result.stat : result);
    });
  }

  /** Ends, and tells, each watch for which `eventFor` has an event, given what the watch saw. */
  private notify(slot: Slot, eventFor: (seen: Stat | null) => NodeEvent | undefined): void {
    for (const watch of slot.watches()) {
      const event = watch.seen !== undefined && !watch.cancelled && eventFor(watch.seen);
      if (!event) continue;
      slot.delete(watch);
      this.tidy(slot);
      const { log } = this.settings;
      (watch.scope ?? log.scope).runInAsyncScope(() => log.guard(watch.listener, event));
    }
  }

  /** Sets a slot's watch by reading its node, and fires for those who saw it otherwise. */
  private reread(link: Link, slot: Slot): void {
    if (slot.empty) return;
    const { path, kind } = slot;
    const doubt = {};
    slot.question(doubt);
    // `get` leaves no watch on a node that has gone for good, which `exists` would.
    const op = kind === 'children' ? kind : slot.awaitsCreation ? 'exists' : 'get';
    this.send(link, op, slot, (failure, _result, after) => {
      this.tidy(slot);
      if (link !== this.connector.link) return;
      if (isPassing(failure)) return this.rereadLater(link, slot, doubt);
      slot.settle(doubt);
      // If the node cannot be read, the listener's own read will say why.
      const unreadable = failure && failure.code !== 'NO_NODE';
      this.notify(slot, (before) => {
        const [type] = unreadable
          ? [kind === 'data' ? ('changed' as const) : kind]
          : changesBetween(kind, before, after);
        return type && { type, path };
      });
      // Somebody has begun to wait for the missing node since this was sent.
      const unwatched = failure && op === 'get' && link === this.connector.link;
      if (unwatched && slot.awaitsCreation) this.reread(link, slot);
    });
  }

  private rereadLater(link: Link, slot: Slot, doubt: object): void {
    this.retries.later(() => slot.doubt === doubt && this.reread(link, slot));
  }

  /** Removes from the table, and from the server, a slot that nobody listens to. */
  private tidy(slot: Slot): void {
    const { path, kind } = slot;
    if (!slot.empty || slot.reads > 0 || this.slots[kind].get(path) !== slot) return;
    this.slots[kind].delete(path);
    if (slot.onServer) this.remove(path, kind);
    this.persistent.vacated(path);
  }

  private remove(path: string, kind: WatchKind): void {
    const { link } = this.connector;
    if (!link || !this.settings.transport.capabilities.removeWatches) return;
    // It would take the persistent watch with it, whose own removal serves for both.
    if (this.persistent.covers(path, kind)) return;
    link.send({ op: 'removeWatches', path, kind }, (failure) => {
      if (link !== this.connector.link || !isPassing(failure)) return;
      this.retries.later(() => {
        const successor = this.slots[kind].get(path);
        if (successor) successor.onServer = true;
        else this.remove(path, kind);
      });
    });
  }
}
