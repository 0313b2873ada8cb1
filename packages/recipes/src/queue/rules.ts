import type { Failure } from '@zk-docent/core';
import type { Listing } from './listing';
import type { Limit } from './messages';
import { mayDowngrade } from './names';

/** Whether a contender may hold. `unsure` calls for a new listing, and a failure ends its wait. */
export type Verdict = 'clear' | 'blocked' | 'unsure' | Failure;

/** Locks and elections: a reader waits for every earlier writer, the others for everybody earlier. */
export function judgeTurn(listing: Listing, name: string): Verdict {
  const place = listing.find(name);
  if (!place) return 'unsure';
  const [nearest] = listing.blockersOf(name, 1);
  // Behind yet another writer, the listing would have to be made again anyway.
  if (nearest && mayDowngrade(nearest)) return 'blocked';
  if (listing.incomplete && place.entry.kind !== 'shared') return 'unsure';
  return nearest ? 'blocked' : 'clear';
}

/**
 * Permits: a node holds once fewer than `max` are ahead of it, so the newest holder has counted
 * all the others. As in Curator, a child that is no permit counts too.
 */
export function judgePermit(listing: Listing, name: string, limit: Limit): Verdict {
  const place = listing.find(name);
  if (!place) return 'unsure';
  for (const [theirs, rank] of limit.fixed ? listing.stated : []) {
    if (theirs === limit.value || rank > place.rank) continue;
    const detail =
      `this semaphore has a max of ${limit.value}, but another client uses it with a max of ${theirs}; ` +
      'give all the same number, or a SharedCount';
    return { code: 'BAD_ARGUMENTS', detail };
  }
  return place.rank < limit.value ? 'clear' : 'blocked';
}
