import { parentOf } from '../paths';
import type { Answer, Link } from '../session/link';
import type { Session } from '../session/session';
import type { Uplink } from '../session/uplink';
import type { Settings } from '../settings';
import type { Request, Results } from '../transport';
import type { NodeEvent, Stat } from '../znode';
import { changesBetween, fires, type WatchKind } from './changes';
import { type Restored, restoreRequests } from './restore';
import { StandingWatches, type Subscriber } from './standing';

/** A read that can leave a watch. @internal */
export type ReadOp = 'exists' | 'get' | 'children';
/** @internal */
export type ReadRequest<Op extends ReadOp = ReadOp> = Extract<Request, { op: Op }>;
/** Takes the event of a one-shot watch. */
export type WatchListener = (event: NodeEvent) => unknown;

/** One listener's one-shot watch. @internal */
export interface Watch {
  readonly path: string;
  readonly kind: WatchKind;
  readonly listener: WatchListener;
  /** Whether it is set again on the next link. Otherwise it ends, unannounced, with its own. */
  readonly durable: boolean;
  /** The node as it was read. Undefined until then. */
  seen: Stat | null | undefined;
  /** Events that come while its read is in flight are older than that read, and pass it by. */
  reading: boolean;
  cancelled: boolean;
}

interface Watched {
  watches: Set<Watch>;
  /** Which one-shot watches the server has for us. */
  data: boolean;
  children: boolean;
}

/**
 * Every watch of one client. They share this table since the server keeps a single watch for a
 * path and connection, which one listener must not remove or change under another. @internal
 */
export class Watches {
  private readonly byPath = new Map<string, Watched>();
  private readonly standing = new StandingWatches((link, path) => {
    for (const watch of this.byPath.get(path)?.watches ?? []) this.reread(link, watch);
  });
  /** The session whose link last had every watch set, and the zxid that the link reached. */
  private complete: { session: Session; zxid?: bigint } | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly uplink: Uplink,
  ) {
    uplink.onEvent = (event) => this.received(event);
    uplink.observe({
      up: (link) => this.restore(link),
      down: () => this.suspend(),
      closed: () => {
        this.byPath.clear();
        this.standing.clear();
      },
    });
  }

  /** How many paths are watched. */
  get size(): number {
    return this.byPath.size + this.standing.size;
  }

  /** Reads a node and leaves a watch, unless the read fails. `exists` watches a missing node too. */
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
      seen: undefined,
      reading: true,
      cancelled: false,
    };
    const watched = this.byPath.get(path) ?? { watches: new Set(), data: false, children: false };
    this.byPath.set(path, watched);
    watched.watches.add(watch);
    this.send(link, op, watch, (failure, result, seen) => {
      const armed = !failure || (failure.code === 'NO_NODE' && op === 'exists');
      // As in every ZooKeeper client, a listener that watches a node twice is called once.
      if (!armed || watch.cancelled || this.hasTwin(watched, watch)) this.forget(watch);
      else watch.seen = seen;
      answer(failure, result as Parameters<typeof answer>[1]);
    });
    return watch;
  }

  cancel(watch: Watch): void {
    watch.cancelled = true;
    // What a read in flight leaves on the server is removed when its answer comes.
    if (!watch.reading) this.forget(watch);
  }

  /** Cancels the watches that `listener` has on `path`. */
  unwatch(path: string, listener: WatchListener): void {
    for (const watch of this.byPath.get(path)?.watches ?? []) {
      if (watch.listener === listener) this.cancel(watch);
    }
  }

  /** Sets a persistent watch, now and on every later link. Returns the function that ends it. */
  subscribe(path: string, subscriber: Subscriber): () => void {
    this.standing.add(this.uplink.link, path, subscriber);
    return () => {
      this.standing.remove(path, subscriber);
      this.tidy(path);
    };
  }

  private hasTwin({ watches }: Watched, watch: Watch): boolean {
    for (const other of watches) {
      if (other === watch || other.reading) continue;
      if (other.listener === watch.listener && other.kind === watch.kind) return true;
    }
    return false;
  }

  private send(
    link: Link,
    op: ReadOp,
    watch: Watch,
    answer: (...args: [...Parameters<Answer<ReadRequest>>, seen: Stat | null]) => void,
  ): void {
    const { path, kind } = watch;
    // The flag would turn a persistent watch on this path into a one-shot. Its events serve both.
    const flag = !this.standing.has(path);
    watch.reading = true;
    link.send({ op, path, watch: flag }, (failure, result: Results[ReadOp]) => {
      watch.reading = false;
      const watched = this.byPath.get(path);
      const left = !failure || (failure.code === 'NO_NODE' && op === 'exists');
      if (watched && flag && left) watched[kind] = true;
      answer(failure, result, failure ? null : 'stat' in result ? result.stat : result);
    });
  }

  private forget(watch: Watch): void {
    if (this.byPath.get(watch.path)?.watches.delete(watch)) this.tidy(watch.path);
  }

  /** Removes from the server, and from the table, what nobody listens to. */
  private tidy(path: string): void {
    const watched = this.byPath.get(path);
    if (watched?.watches.size === 0) this.byPath.delete(path);
    if (this.standing.has(path)) {
      if (!this.byPath.has(path) && this.standing.dropIfUnused(path)) this.remove(path, 'any');
      return;
    }
    for (const kind of ['data', 'children'] as const) {
      if (!watched?.[kind] || [...watched.watches].some((each) => each.kind === kind)) continue;
      watched[kind] = false;
      this.remove(path, kind);
    }
  }

  private remove(path: string, kind: WatchKind | 'any'): void {
    if (!this.settings.transport.capabilities.removeWatches) return;
    this.uplink.link?.send({ op: 'removeWatches', path, kind }, () => undefined);
  }

  private received(event: NodeEvent): void {
    if (this.standing.size === 0) return this.fire(event);
    const { type, path } = event;
    // Under a recursive watch, only some server versions send `children`. It is derived instead.
    if (type === 'children' && this.standing.isRecursive(path)) return;
    this.dispatch(event);
    const listChanged = (type === 'created' || type === 'deleted') && path !== '/';
    if (listChanged && this.standing.isRecursive(parentOf(path))) {
      this.dispatch({ type: 'children', path: parentOf(path) });
    }
  }

  private dispatch(event: NodeEvent): void {
    this.fire(event);
    this.standing.dispatch(event);
  }

  private fire(event: NodeEvent): void {
    const watched = this.byPath.get(event.path);
    if (!watched) return;
    watched.data &&= !fires('data', event.type);
    watched.children &&= !fires('children', event.type);
    for (const watch of [...watched.watches]) {
      if (!watch.reading && fires(watch.kind, event.type)) this.notify(watch, event);
    }
  }

  private notify(watch: Watch, event: NodeEvent): void {
    this.forget(watch);
    if (!watch.cancelled) this.settings.log.guard(watch.listener, event);
  }

  private suspend(): void {
    if (this.complete) this.complete.zxid ??= this.complete.session.lastZxid;
    for (const watched of this.byPath.values()) {
      watched.data = watched.children = false;
      for (const watch of watched.watches) if (!watch.durable) this.cancel(watch);
    }
  }

  private restore(link: Link): void {
    const { session } = link;
    const { root, transport } = this.settings;
    // Zxids of another session may be of another history: the ensemble may have been wiped.
    const zxid = this.complete?.session === session ? this.complete.zxid : undefined;
    const byServer = zxid !== undefined && transport.capabilities.restoreWatches;
    this.standing.restore(link);
    const restored: Restored[] = [];
    const trusted: Watch[] = [];
    for (const [path, watched] of this.byPath) {
      for (const watch of watched.watches) {
        if (!byServer || this.standing.has(path)) {
          this.reread(link, watch);
          continue;
        }
        trusted.push(watch);
        if (watched[watch.kind]) continue;
        watched[watch.kind] = true;
        restored.push({ path, list: watch.seen ? watch.kind : 'absent' });
      }
    }
    let refused = false;
    const requests = restoreRequests(restored, root, zxid ?? 0n);
    for (const request of requests)
      link.sendAbsolute(request, (failure) => (refused ||= !!failure));
    // Until all this is answered, the link's zxid says nothing about what the watches have seen.
    this.complete = undefined;
    if (this.byPath.size === 0) return void (this.complete = { session });
    link.send({ op: 'ping' }, (failure) => {
      if (failure) return;
      if (!refused) this.complete = { session };
      for (const watch of refused ? trusted : []) this.reread(link, watch);
    });
  }

  /** Sets a watch again by reading its node, and fires it if the node has changed. */
  private reread(link: Link, watch: Watch): void {
    const { seen: before, kind, path } = watch;
    if (before === undefined || !this.byPath.get(path)?.watches.has(watch)) return;
    // `get` leaves no watch on a node that has gone for good, which `exists` would.
    const op = kind === 'children' ? kind : before ? 'get' : 'exists';
    this.send(link, op, watch, (failure, _result, after) => {
      if (watch.cancelled) return this.forget(watch);
      if (link.failure) return;
      // If the node cannot be read, the listener's own read will say why.
      const unreadable = failure && failure.code !== 'NO_NODE';
      const [type] = unreadable
        ? [kind === 'data' ? ('changed' as const) : kind]
        : changesBetween(kind, before, after);
      if (type) this.notify(watch, { type, path });
    });
  }
}
