import type { Failure } from '../errors';
import { parentOf } from '../paths';
import type { Link } from '../session/link';
import type { NodeEvent } from '../znode';

/** Follows a node, or its whole subtree, through a watch that the server keeps. @internal */
export interface Subscriber {
  readonly recursive: boolean;
  /** The watch is set. It comes again on each new link, since changes in between are not told. */
  armed(): void;
  event(event: NodeEvent): void;
  /** The server refused the watch, which ends the subscription. */
  refused(failure: Failure): void;
}

interface Standing {
  /** Each subscriber, and whether it has been told `armed` on this link. */
  subscribers: Map<Subscriber, boolean>;
  /** The mode last asked of the server on this link, and the one that it has confirmed. */
  askedRecursive: boolean;
  isRecursive: boolean;
}

/** The persistent watches of one client. A server before 3.9 keeps one mode for each path. */
export class StandingWatches {
  private readonly byPath = new Map<string, Standing>();

  /** `withdrawn` hears of a path whose watch the server refused. */
  constructor(private readonly withdrawn: (link: Link, path: string) => void) {}

  get size(): number {
    return this.byPath.size;
  }

  has(path: string): boolean {
    return this.byPath.has(path);
  }

  /** Whether the server tells of the children of `path` one by one, in place of `children`. */
  isRecursive(path: string): boolean {
    return this.byPath.get(path)?.isRecursive ?? false;
  }

  add(link: Link | undefined, path: string, subscriber: Subscriber): void {
    const standing = this.byPath.get(path) ?? {
      subscribers: new Map<Subscriber, boolean>(),
      askedRecursive: false,
      isRecursive: false,
    };
    this.byPath.set(path, standing);
    standing.subscribers.set(subscriber, false);
    standing.askedRecursive ||= subscriber.recursive;
    if (link) this.arm(link, path, standing, [subscriber]);
  }

  remove(path: string, subscriber: Subscriber): void {
    this.byPath.get(path)?.subscribers.delete(subscriber);
  }

  /** Forgets the watch on `path` if nobody follows it, and says whether it did. */
  dropIfUnused(path: string): boolean {
    return this.byPath.get(path)?.subscribers.size === 0 && this.byPath.delete(path);
  }

  restore(link: Link): void {
    for (const [path, standing] of this.byPath) {
      if (this.dropIfUnused(path)) continue;
      const subscribers = [...standing.subscribers.keys()];
      for (const subscriber of subscribers) standing.subscribers.set(subscriber, false);
      standing.isRecursive = false;
      this.arm(link, path, standing, subscribers);
    }
  }

  dispatch(event: NodeEvent): void {
    for (let path = event.path; ; path = parentOf(path)) {
      for (const [subscriber, armed] of this.byPath.get(path)?.subscribers ?? []) {
        const follows = subscriber.recursive ? event.type !== 'children' : path === event.path;
        if (armed && follows) subscriber.event(event);
      }
      if (path === '/') return;
    }
  }

  clear(): void {
    this.byPath.clear();
  }

  private arm(link: Link, path: string, standing: Standing, waiting: Subscriber[]): void {
    const recursive = standing.askedRecursive;
    link.send({ op: 'addWatch', path, recursive }, (failure) => {
      if (link.failure || this.byPath.get(path) !== standing) return;
      if (!failure) standing.isRecursive = recursive;
      for (const subscriber of waiting) {
        if (!standing.subscribers.has(subscriber)) continue;
        if (failure) {
          standing.subscribers.delete(subscriber);
          subscriber.refused(failure);
        } else {
          standing.subscribers.set(subscriber, true);
          subscriber.armed();
        }
      }
      if (failure && this.dropIfUnused(path)) this.withdrawn(link, path);
    });
  }
}
