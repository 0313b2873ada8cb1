import type { Failure } from '../errors';
import { parentOf } from '../paths';
import type { Link } from '../session/link';
import type { Connector } from '../session/connector';
import type { NodeEvent } from '../znode';
import type { WatchKind } from './changes';
import { HiddenChildren } from './hidden-children';
import type { OneShots } from './one-shots';
import { isPassing, type Retries } from './retries';

/** Follows a node, or its whole subtree, through a watch that the server keeps. @internal */
export interface Subscriber {
  readonly recursive: boolean;
  /** Whether it wants `children` events. A recursive one gets none. */
  readonly children?: boolean;
  /** Whether the watch must be set ahead of later requests, even if they have to wait for it. */
  readonly urgent?: boolean;
  /** The watch is set. It comes again after each gap, since changes in between are not told. */
  armed(): void;
  event(event: NodeEvent): void;
  /** The server refused the watch for good, which ends the subscription. */
  refused(failure: Failure): void;
}

type Mode = 'persistent' | 'recursive';

/** What the server on one link has been asked for a path. */
interface Progress {
  /** The mode of the last `addWatch` that is not known to have failed. */
  asked?: Mode;
  confirmed?: Mode;
  /** Whether the server has a watch, of whatever mode. */
  kept?: boolean;
  /** Whether another try is already due. */
  due?: boolean;
  hidden?: HiddenChildren;
}

interface Standing {
  readonly path: string;
  /** Each subscriber, and whether it has been told `armed` since the last gap. */
  readonly subscribers: Map<Subscriber, boolean>;
  /** How many of them are recursive, and how many want `children`. */
  recursive: number;
  children: number;
  progress: Progress;
}

/** The persistent watches of one client. A server before 3.9 keeps one mode for each path. */
export class StandingWatches {
  private readonly byPath = new Map<string, Standing>();
  /** How many paths there are of each length, so that an event need not look up every ancestor. */
  private readonly lengths = new Map<number, number>();

  constructor(
    private readonly connector: Connector,
    private readonly retries: Retries,
    private readonly oneShots: OneShots,
  ) {}

  get size(): number {
    return this.byPath.size;
  }

  covers(path: string, kind: WatchKind): boolean {
    const asked = this.byPath.get(path)?.progress.asked;
    return asked === 'persistent' || (asked === 'recursive' && kind === 'data');
  }

  add(path: string, subscriber: Subscriber): void {
    let standing = this.byPath.get(path);
    if (!standing) {
      standing = { path, subscribers: new Map(), recursive: 0, children: 0, progress: {} };
      this.byPath.set(path, standing);
      this.lengths.set(path.length, (this.lengths.get(path.length) ?? 0) + 1);
    }
    standing.subscribers.set(subscriber, false);
    count(standing, subscriber, 1);
    const { link } = this.connector;
    if (link) this.arm(link, standing, [subscriber]);
  }

  remove(path: string, subscriber: Subscriber): void {
    const standing = this.byPath.get(path);
    if (!standing?.subscribers.delete(subscriber)) return;
    count(standing, subscriber, -1);
    const { hidden } = standing.progress;
    if (standing.children === 0) {
      standing.progress.hidden = undefined;
      hidden?.stop();
    }
    this.release(path);
  }

  /** Ends the watch on `path` if neither a subscriber nor a one-shot watch depends on it. */
  release(path: string): void {
    const standing = this.byPath.get(path);
    if (!standing || standing.subscribers.size > 0) return;
    const { asked, kept } = standing.progress;
    if (asked && this.oneShots.has(path)) return;
    this.byPath.delete(path);
    const others = (this.lengths.get(path.length) ?? 1) - 1;
    if (others > 0) this.lengths.set(path.length, others);
    else this.lengths.delete(path.length);
    if (asked || kept) this.removeFromServer(path);
  }

  suspend(): void {
    for (const standing of this.byPath.values()) {
      const { hidden } = standing.progress;
      standing.progress = {};
      hidden?.stop();
      disarm(standing);
      this.release(standing.path);
    }
  }

  restore(link: Link): void {
    for (const standing of this.byPath.values()) this.arm(link, standing, unarmed(standing));
  }

  dispatch(event: NodeEvent): void {
    const { type, path } = event;
    const own = this.byPath.get(path);
    if (type === 'children') {
      // Under a recursive watch this comes for a one-shot watch, or from some server versions only.
      if (own && own.progress.confirmed !== 'recursive') this.childrenChanged(own);
      return;
    }
    if (type === 'created') own?.progress.hidden?.created();
    for (const [subscriber, armed] of own?.subscribers ?? []) if (armed) subscriber.event(event);
    for (let end = path.length; end > 1;) {
      end = Math.max(1, path.lastIndexOf('/', end - 1));
      const above = this.lengths.has(end) && this.byPath.get(path.slice(0, end));
      if (!above || above.recursive === 0) continue;
      for (const [each, armed] of above.subscribers) if (armed && each.recursive) each.event(event);
    }
    const parent = type !== 'changed' && path !== '/' && this.byPath.get(parentOf(path));
    if (parent && parent.progress.confirmed === 'recursive') this.childrenChanged(parent);
  }

  clear(): void {
    for (const { progress } of this.byPath.values()) progress.hidden?.stop();
    this.byPath.clear();
    this.lengths.clear();
  }

  private childrenChanged({ path, subscribers, children, progress }: Standing): void {
    if (children === 0) return;
    progress.hidden?.told();
    for (const [subscriber, armed] of subscribers) {
      if (armed && subscriber.children) subscriber.event({ type: 'children', path });
    }
  }

  private isCurrent(link: Link, standing: Standing): boolean {
    return link === this.connector.link && this.byPath.get(standing.path) === standing;
  }

  private arm(link: Link, standing: Standing, waiting: Subscriber[]): void {
    if (waiting.length === 0) return;
    if (waiting.some(({ urgent }) => urgent)) return this.ask(link, standing, waiting);
    link.server.whenKnown(
      () => this.isCurrent(link, standing) && this.ask(link, standing, waiting),
    );
  }

  private ask(link: Link, standing: Standing, waiting: Subscriber[]): void {
    const { path, progress } = standing;
    const recursive = standing.recursive > 0 || progress.asked === 'recursive';
    const mode = recursive ? 'recursive' : 'persistent';
    if (recursive && standing.children > 0) {
      const changed = (): void => this.childrenChanged(standing);
      progress.hidden ??= new HiddenChildren(link, this.oneShots, this.retries, path, changed);
    }
    if (progress.asked === mode) {
      // The answer only marks where the newcomers' events begin. A ping is never throttled.
      return link.send({ op: 'ping' }, () => {
        if (!this.isCurrent(link, standing)) return;
        if (progress.confirmed === mode) announce(standing, waiting);
        else this.armLater(link, standing);
      });
    }
    progress.asked = mode;
    link.send({ op: 'addWatch', path, recursive }, (failure) => {
      if (!this.isCurrent(link, standing)) return;
      if (failure) return this.failed(link, standing, mode, waiting, failure);
      progress.confirmed = mode;
      progress.kept = true;
      announce(standing, waiting);
    });
    // Before 3.9, a recursive watch silences the watch on the node's children.
    if (recursive) this.oneShots.renew(link, path, ['children']);
  }

  private failed(
    link: Link,
    standing: Standing,
    mode: Mode,
    waiting: Subscriber[],
    failure: Failure,
  ): void {
    const { path, progress } = standing;
    // Reads have gone out in the belief that this would succeed, so neither they nor an earlier
    // mode can be relied on.
    if (progress.asked === mode) progress.asked = undefined;
    progress.confirmed = undefined;
    disarm(standing);
    this.oneShots.renew(link, path);
    for (const subscriber of isPassing(failure) ? [] : waiting) {
      if (!standing.subscribers.has(subscriber)) continue;
      this.remove(path, subscriber);
      subscriber.refused(failure);
    }
    this.release(path);
    if (this.isCurrent(link, standing)) this.armLater(link, standing);
  }

  private armLater(link: Link, standing: Standing): void {
    const { progress } = standing;
    if (progress.due) return;
    progress.due = true;
    this.retries.later(() => {
      progress.due = false;
      if (this.isCurrent(link, standing)) this.arm(link, standing, unarmed(standing));
    });
  }

  private removeFromServer(path: string): void {
    const { link } = this.connector;
    if (!link?.settings.transport.capabilities.removeWatches) return;
    link.send({ op: 'removeWatches', path, kind: 'any' }, (failure) => {
      if (link !== this.connector.link || !isPassing(failure)) return;
      this.retries.later(() => {
        const successor = this.byPath.get(path);
        if (successor) successor.progress.kept = true;
        else this.removeFromServer(path);
      });
    });
    this.oneShots.renew(link, path);
  }
}

function count(standing: Standing, { recursive, children }: Subscriber, by: number): void {
  if (recursive) standing.recursive += by;
  if (children) standing.children += by;
}

function unarmed({ subscribers }: Standing): Subscriber[] {
  return [...subscribers.keys()].filter((subscriber) => !subscribers.get(subscriber));
}

function disarm({ subscribers }: Standing): void {
  for (const subscriber of subscribers.keys()) subscribers.set(subscriber, false);
}

function announce({ subscribers }: Standing, waiting: Subscriber[]): void {
  for (const subscriber of waiting) {
    if (subscribers.get(subscriber) !== false) continue;
    subscribers.set(subscriber, true);
    subscriber.armed();
  }
}
