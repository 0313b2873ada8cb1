import type { Link } from '../session/link';
import type { OneShots } from './one-shots';
import { isPassing, type Retries } from './retries';

/**
 * Finds the changes to a node's children that a recursive watch on it hides. That watch tells of
 * each child in place of `children`, but not of one that this client may not read. Those show as a
 * `cversion` that has moved further than the changes told.
 */
export class HiddenChildren {
  private expected: number | undefined;
  private stopped = false;
  private readonly watch = { listener: () => this.look(), durable: false };

  constructor(
    private readonly link: Link,
    private readonly oneShots: OneShots,
    private readonly retries: Retries,
    private readonly path: string,
    private readonly changed: () => void,
  ) {
    this.look();
  }

  /** One change to the children has been told. */
  told(): void {
    if (this.expected !== undefined) this.expected++;
  }

  /** The node has been made, with no children. */
  created(): void {
    this.expected = 0;
    this.look();
  }

  stop(): void {
    this.stopped = true;
    this.oneShots.unwatch(this.path, this.watch.listener);
  }

  private look(): void {
    if (this.stopped) return;
    this.oneShots.read(this.link, 'children', this.path, this.watch, (failure, listing) => {
      if (this.stopped) return;
      if (isPassing(failure)) this.retries.later(() => this.look());
      if (failure) return;
      const { cversion } = listing.stat;
      if (cversion !== (this.expected ?? cversion)) this.changed();
      this.expected = cversion;
    });
  }
}
