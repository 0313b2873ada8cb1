import type { Answer, Link } from '../session/link';
import type { Session } from '../session/session';
import type { Connector } from '../session/connector';
import type { Settings } from '../settings';
import { OneShots, type ReadOp, type ReadRequest } from './one-shots';
import { Retries } from './retries';
import type { Watch, WatchListener } from './slot';
import { StandingWatches, type Subscriber } from './standing';

export type { WatchListener };
/** @internal */
export type { ReadOp, ReadRequest, Watch };

/**
 * Every watch of one client. They share this table since the server keeps a single watch for a
 * path and connection, which one listener must not remove or change under another. @internal
 */
export class Watches {
  private readonly retries: Retries;
  private readonly oneShots: OneShots;
  private readonly standing: StandingWatches;
  /** How far the last link had got when it ended. */
  private reached: { session: Session; zxid: bigint } | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly connector: Connector,
  ) {
    this.retries = new Retries(settings.runtime);
    this.oneShots = new OneShots(settings, connector, this.retries, {
      covers: (path, kind) => this.standing.covers(path, kind),
      vacated: (path) => this.standing.release(path),
    });
    this.standing = new StandingWatches(connector, this.retries, this.oneShots);
    connector.onEvent = (event) => {
      this.oneShots.fire(event);
      if (this.standing.size > 0) this.standing.dispatch(event);
    };
    connector.observe({
      up: (link) => this.restore(link),
      down: () => this.suspend(),
      closed: () => {
        this.retries.clear();
        this.standing.clear();
        this.oneShots.clear();
      },
    });
  }

  /** How many watches the server is meant to have. */
  get size(): number {
    return this.oneShots.size + this.standing.size;
  }

  /** Reads a node and leaves a watch, unless the read fails. `exists` watches a missing node too. */
  read<Op extends ReadOp>(
    link: Link,
    op: Op,
    path: string,
    options: Pick<Watch, 'listener' | 'durable'>,
    answer: Answer<ReadRequest<Op>>,
  ): Watch {
    return this.oneShots.read(link, op, path, options, answer);
  }

  /** What a read in flight leaves on the server is removed when its answer comes. */
  cancel(watch: Watch): void {
    this.oneShots.cancel(watch);
  }

  /** Cancels the watches that `listener` has on `path`. */
  unwatch(path: string, listener: WatchListener): void {
    this.oneShots.unwatch(path, listener);
  }

  /** Sets a persistent watch, now and on every later link. Returns the function that ends it. */
  subscribe(path: string, subscriber: Subscriber): () => void {
    this.standing.add(path, subscriber);
    return () => this.standing.remove(path, subscriber);
  }

  private suspend(): void {
    const { session } = this.connector;
    this.reached = session && { session, zxid: session.lastZxid };
    this.retries.clear();
    this.standing.suspend();
    this.oneShots.suspend();
  }

  private restore(link: Link): void {
    // Zxids of another session may be of another history: the ensemble may have been wiped.
    const zxid = this.reached?.session === link.session ? this.reached.zxid : undefined;
    const { restoreWatches } = this.settings.transport.capabilities;
    // One-shot watches first, as they would replace a persistent watch on the same path.
    this.oneShots.restore(link, restoreWatches ? zxid : undefined);
    this.standing.restore(link);
  }
}
