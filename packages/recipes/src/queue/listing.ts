import { type Entry, inOrder, mayDowngrade, type Rule, statedMax } from './names';

interface Place {
  readonly entry: Entry;
  /** How many children were ahead of it when it was listed, those that are no contenders included. */
  readonly rank: number;
  gone: boolean;
  /** The place before this one, and the nearest one before it that is not shared. */
  before: Place | undefined;
  exclusiveBefore: Place | undefined;
}

/**
 * A folder's contenders as they were last listed, less those known to have gone. Later arrivals get
 * higher numbers, so they block nobody in it.
 */
export class Listing {
  /** Each `max` that a permit's name states, with the rank of the first to state it. */
  readonly stated = new Map<number, number>();
  /** A writer has gone since, and may have left a reader in its place. */
  incomplete = false;
  private readonly places = new Map<string, Place>();

  /** `unnamed` more children are ahead of `names`, of which none blocks by itself. */
  constructor(names: readonly string[], rule: Rule, unnamed = 0) {
    const entries = inOrder(names, rule);
    let rank = unnamed + names.length - entries.length;
    let before: Place | undefined;
    let exclusiveBefore: Place | undefined;
    for (const entry of entries) {
      const max = entry.kind === 'permit' ? statedMax(entry.name) : undefined;
      if (max !== undefined && !this.stated.has(max)) this.stated.set(max, rank);
      before = { entry, rank: rank++, gone: false, before, exclusiveBefore };
      if (entry.kind !== 'shared') exclusiveBefore = before;
      this.places.set(entry.name, before);
    }
  }

  get size(): number {
    return this.places.size;
  }

  find(name: string): Pick<Place, 'entry' | 'rank'> | undefined {
    return this.places.get(name);
  }

  remove(name: string): void {
    const place = this.places.get(name);
    if (!place) return;
    this.places.delete(name);
    place.gone = true;
    this.incomplete ||= mayDowngrade(place.entry);
  }

  /** Up to `most` of those that `name` waits for, nearest first. A reader waits for no reader. */
  blockersOf(name: string, most: number): Entry[] {
    const blockers: Entry[] = [];
    let from = this.places.get(name);
    const step = from?.entry.kind === 'shared' ? 'exclusiveBefore' : 'before';
    while (from && blockers.length < most) {
      let place = from[step];
      while (place?.gone) place = place[step];
      // Remembered, so that the gone are walked past only once.
      from = from[step] = place;
      if (place) blockers.push(place.entry);
    }
    return blockers;
  }
}
