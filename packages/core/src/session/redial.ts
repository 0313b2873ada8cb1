import type { Runtime } from '../runtime';

/** A link that lasted this long was of use, whatever ended it. */
const STEADY = 2000;
/** So many links in a row may end young before the client slows down. */
const FREE_TRIES = 4;

/**
 * How long to wait before dialling again. The dialer backs off from servers that turn it away, and
 * this from those that let it in and then hang up.
 */
export class Redial {
  private linkedAt = -Infinity;
  private shortLived = 0;

  constructor(private readonly runtime: Runtime) {}

  linked(): void {
    this.linkedAt = this.runtime.now();
  }

  /** The wait after a link has ended. It leaves a session of this `timeout` time to be resumed. */
  delay(timeout: number): number {
    this.shortLived = this.runtime.now() - this.linkedAt < STEADY ? this.shortLived + 1 : 0;
    const ceiling = Math.min(Math.max(timeout / 12, 100), 1000);
    const longest = Math.min(10 * 2 ** Math.max(0, this.shortLived - FREE_TRIES), ceiling);
    return longest * (1 - this.runtime.random() / 2);
  }
}
