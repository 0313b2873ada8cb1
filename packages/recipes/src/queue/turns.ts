import { childOf, type Link, type LinkFailure, type Watch } from '@zk-docent/core';
import type { Line } from './line';
import type { Lookout } from './lookout';
import { type Entry, inOrder, mayDowngrade } from './names';
import type { Ticket } from './ticket';

/** A node in the last listing. Later arrivals get higher numbers, so they block nobody in it. */
interface Place {
  readonly entry: Entry;
  gone: boolean;
  /** The place before this one, and the nearest one before it that is not shared. */
  before: Place | undefined;
  exclusiveBefore: Place | undefined;
}

/** Asking after one node costs about as much as listing this many. */
const NAMES_PER_PROBE = 16;

/** The nearest place before `from` that is not known to be gone and blocks a contender. */
function blockerBefore(from: Place, shared: boolean): Place | undefined {
  const step = shared ? 'exclusiveBefore' : 'before';
  let place = from[step];
  while (place?.gone) place = place[step];
  // Remembered, so that the gone are walked past only once.
  return (from[step] = place);
}

/**
 * The rule of locks and elections: a shared contender waits for every earlier one that is not
 * shared, and the others wait for every earlier one.
 *
 * It watches the two nearest blockers. The nearest may merely give up, so its leaving proves
 * nothing about the rest. But when the second goes, the rest can be looked up while the nearest
 * still holds, and then the hand-over itself needs no request.
 */
export class Turns implements Lookout {
  private places = new Map<string, Place>();
  private readonly watches = new Map<string, Watch>();
  /** A watched blocker has gone, so those before it have probably gone too. */
  private suspicious = false;
  /** A writer has gone since the listing, and may have left a reader in its place. */
  private incomplete = false;
  private probes = 0;

  constructor(private readonly line: Line) {}

  listed(names: readonly string[]): void {
    this.places = new Map();
    this.suspicious = this.incomplete = false;
    let before: Place | undefined;
    let exclusiveBefore: Place | undefined;
    for (const entry of inOrder(names, 'turns')) {
      before = { entry, gone: false, before, exclusiveBefore };
      if (entry.kind !== 'shared') exclusiveBefore = before;
      this.places.set(entry.name, before);
    }
  }

  gone(name: string): void {
    // A downgraded reader's node may have been watched as a blocker before it became our own.
    this.line.lose(name);
    const place = this.places.get(name);
    if (!place) return;
    this.places.delete(name);
    place.gone = true;
    this.incomplete ||= mayDowngrade(place.entry);
  }

  judge(link: Link, ticket: Ticket): 'clear' | 'blocked' | 'unsure' {
    const place = this.places.get(ticket.name);
    const shared = place?.entry.kind === 'shared';
    const nearest = place && blockerBefore(place, shared);
    // Behind yet another writer, the listing would have to be made again anyway.
    const relist = this.incomplete && !shared && !(nearest && mayDowngrade(nearest.entry));
    if (!place || relist) {
      this.line.list(link);
      return 'unsure';
    }
    if (nearest) return 'blocked';
    this.suspicious = false;
    return 'clear';
  }

  follow(link: Link, ticket: Ticket): void {
    if (this.probes > 0 || this.line.listing) return;
    const place = this.places.get(ticket.name) as Place;
    const shared = place.entry.kind === 'shared';
    const most = this.suspicious ? Math.max(3, this.places.size / NAMES_PER_PROBE) : 2;
    const blockers: string[] = [];
    let next = blockerBefore(place, shared);
    for (; next && blockers.length < most; next = blockerBefore(next, shared)) {
      blockers.push(next.entry.name);
    }
    // The line itself hears when one of this client's nodes goes.
    const unwatched = blockers.filter((name) => !this.watches.has(name) && !this.line.owns(name));
    if (this.suspicious && next) return this.line.list(link);
    if (this.suspicious && unwatched.length > 0) {
      for (const name of unwatched) this.probe(link, name);
    } else {
      for (const name of this.watches.keys()) if (!blockers.includes(name)) this.unwatch(name);
      for (const name of unwatched) this.watch(link, name);
    }
    this.suspicious = false;
  }

  reset(): void {
    for (const name of this.watches.keys()) this.unwatch(name);
    this.places.clear();
  }

  private probe(link: Link, name: string): void {
    this.probes++;
    link.send({ op: 'exists', path: childOf(this.line.path, name), watch: false }, (failure) => {
      this.probes--;
      this.heard(link, name, failure);
    });
  }

  private watch(link: Link, name: string): void {
    const ended = (gone: boolean): void => {
      if (this.watches.get(name) === watch) this.watches.delete(name);
      this.suspicious ||= gone;
    };
    // By `get`, which leaves no watch on a node that has already gone.
    const watch = this.line.kit.watches.read(
      link,
      'get',
      childOf(this.line.path, name),
      {
        durable: false,
        listener: ({ type }) => {
          ended(type === 'deleted');
          if (type === 'deleted') this.line.deleted(link);
          if (type === 'deleted') this.gone(name);
          this.line.advance();
        },
      },
      (failure) => {
        if (!failure || watch.cancelled) return;
        ended(failure.code === 'NO_NODE');
        this.heard(link, name, failure);
      },
    );
    this.watches.set(name, watch);
  }

  private unwatch(name: string): void {
    this.line.kit.watches.cancel(this.watches.get(name) as Watch);
    this.watches.delete(name);
  }

  private heard(link: Link, name: string, failure: LinkFailure | undefined): void {
    if (failure?.code === 'NO_NODE') this.gone(name);
    else if (failure) return this.line.trouble(link, failure);
    this.line.advance();
  }
}
