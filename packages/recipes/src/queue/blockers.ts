import { Listing } from './listing';
import { type Census, type Effect, FOLDER, type Limit } from './messages';
import { type Entry, parseName, type Rule } from './names';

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
  /** A blocker's deletion was `heard`, or it was `missing` when asked after: others may have gone too. */
  private suspicion: 'heard' | 'missing' | undefined;
  /** The last reader or permit to be granted, if it was one of a crowd. */
  private last: { entry: Entry; token: bigint; max: number | undefined } | undefined;
  private probes = 0;

  /** From `crowd` nodes on, a listing costs enough to be worth a round trip that may spare it. */
  constructor(
    private readonly effects: Effect<Id>[],
    private readonly crowd: number,
  ) {}

  list(watch = false): void {
    if (this.listingAsked) return;
    this.listingAsked = true;
    if (watch) this.watched.add(FOLDER);
    this.effects.push({ type: 'list', watch });
  }

  listed(names: readonly string[], rule: Rule): void {
    this.listing = new Listing(names, rule);
    this.listingAsked = false;
    this.suspicion = undefined;
  }

  /** Finds out where a lone newcomer stands. */
  locate(): void {
    if (!this.last || this.listingAsked) return this.list();
    this.listingAsked = true;
    this.effects.push({ type: 'count' });
  }

  /**
   * A node with the very next number, in the same folder, has nothing ahead of it but the last to be
   * granted and what that had. So a reader is clear, and a permit is if the count leaves room.
   */
  counted(folder: Census, name: string, limit: Limit | undefined, rule: Rule): boolean {
    const { last } = this;
    const entry = parseName(name);
    this.listingAsked = false;
    this.last = undefined;
    if (!last || folder.czxid > last.token || last.max !== limit?.value) return false;
    if (entry?.kind !== last.entry.kind || entry.sequence !== last.entry.sequence + 1) return false;
    if (limit && folder.numChildren > limit.value) return false;
    this.listing = new Listing([name], rule, folder.numChildren - 1);
    return true;
  }

  /** Sees to it that an event comes when any child goes, as a permit needs. */
  followFolder(): void {
    if (!this.watched.has(FOLDER)) this.list(true);
  }

  /** Sees to it that an event comes when `name` may be clear. `isOwn` nodes are watched anyway. */
  follow(name: string, isOwn: (name: string) => boolean): void {
    const { listing, suspicion } = this;
    if (!listing || this.probes > 0 || this.listingAsked) return;
    this.suspicion = undefined;
    // A crowd of readers leaves in any order, so there one deletion says little about the rest.
    const amongReaders =
      listing.size > this.crowd && listing.blockersOf(name, 1)[0]?.kind === 'shared';
    const suspicious = suspicion === 'missing' || (suspicion === 'heard' && !amongReaders);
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
  passed(name: string, token: bigint, limit: Limit | undefined): void {
    const place = this.listing?.find(name);
    const inCrowd = place && place.rank >= this.crowd && (limit || place.entry.kind === 'shared');
    this.last = inCrowd ? { entry: place.entry, token, max: limit?.value } : undefined;
    this.suspicion = undefined;
  }

  /** A probe has been answered, however. */
  probed(): void {
    this.probes--;
  }

  /** The watch on `name` is over. Without `how`, its node may still be there. */
  watchEnded(name: string, how?: 'deleted' | 'missing'): void {
    if (!this.watched.delete(name) || !how) return;
    this.suspicion = how === 'missing' ? how : (this.suspicion ?? 'heard');
  }

  unwatch(name: string): void {
    if (this.watched.delete(name)) this.effects.push({ type: 'unwatch', name });
  }

  /** Nobody waits any more. */
  forget(): void {
    for (const name of this.watched) this.unwatch(name);
    this.listing = undefined;
    this.suspicion = undefined;
  }
}
