import { Listing } from './listing';
import { type Effect, FOLDER } from './messages';
import type { Rule } from './names';

/** Asking after one node costs about as much as listing this many. */
const NAMES_PER_PROBE = 16;

/**
 * What a queue knows, on one connection, of the nodes ahead of its first waiter, and how it keeps up.
 *
 * It watches the two nearest blockers. The nearest may merely give up, so its leaving proves
 * nothing about the rest. But when the second goes, the rest can be looked up while the nearest
 * still holds, and then the hand-over itself needs no request.
 */
export class Blockers<Id> {
  listing: Listing | undefined;
  /** Whether a listing is in flight. */
  listingAsked = false;
  private readonly watched = new Set<string>();
  /** A watched blocker has gone, so those before it have probably gone too. */
  private suspicious = false;
  private probes = 0;

  constructor(private readonly effects: Effect<Id>[]) {}

  list(watch = false): void {
    if (this.listingAsked) return;
    this.listingAsked = true;
    if (watch) this.watched.add(FOLDER);
    this.effects.push({ type: 'list', watch });
  }

  listed(names: readonly string[], rule: Rule): void {
    this.listing = new Listing(names, rule);
    this.listingAsked = this.suspicious = false;
  }

  /** Sees to it that an event comes when any child goes, as a permit needs. */
  followFolder(): void {
    if (!this.watched.has(FOLDER)) this.list(true);
  }

  /** Sees to it that an event comes when `name` may be clear. `isOwn` nodes are watched anyway. */
  follow(name: string, isOwn: (name: string) => boolean): void {
    const { listing, suspicious } = this;
    if (!listing || this.probes > 0 || this.listingAsked) return;
    this.suspicious = false;
    const most = suspicious ? Math.max(3, Math.ceil(listing.size / NAMES_PER_PROBE)) : 2;
    const blockers = listing
      .blockersOf(name, suspicious ? most + 1 : most)
      .map((each) => each.name);
    if (blockers.length > most) return this.list();
    const unknown = blockers.filter((each) => !this.watched.has(each) && !isOwn(each));
    if (suspicious && unknown.length > 0) {
      this.probes = unknown.length;
      for (const each of unknown) this.effects.push({ type: 'probe', name: each });
      return;
    }
    for (const each of this.watched) if (!blockers.includes(each)) this.unwatch(each);
    for (const each of unknown) {
      this.watched.add(each);
      this.effects.push({ type: 'watch', name: each });
    }
  }

  /** The first waiter has been granted. What went before it says nothing of the next one's blockers. */
  passed(): void {
    this.suspicious = false;
  }

  /** A probe has been answered, however. */
  probed(): void {
    this.probes--;
  }

  /** The watch on `name` is over, and its node has `gone` or may still be there. */
  watchEnded(name: string, gone: boolean): void {
    if (this.watched.delete(name)) this.suspicious ||= gone;
  }

  unwatch(name: string): void {
    if (this.watched.delete(name)) this.effects.push({ type: 'unwatch', name });
  }

  /** Nobody waits any more. */
  forget(): void {
    for (const name of this.watched) this.unwatch(name);
    this.listing = undefined;
    this.suspicious = false;
  }
}
