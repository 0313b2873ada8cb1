import { CURATOR_SEAT, JOBS, LOCKS, SEATS, WORKER_FAULTS } from '../plan';
import { type Profile, PROFILES } from '../profiles';
import { eventsOf, type History, seatsOf } from './events';
import { tenanciesOf } from './leases';

type Tally = Record<string, number>;

/** How much happened in a run. */
export interface Figures {
  faults: Tally;
  grantsByLock: Tally;
  grantsByClient: Tally;
  /** Docent leases that read `held` as false before their release, by transport. */
  losses: Tally;
  /** Times that the resource turned away a holder whose lock had passed on. */
  refusedWrites: number;
  acceptedWrites: number;
  /** Docent's updates of the counter. */
  updates: { confirmed: number; unknown: number; failed: number };
  curatorUpdates: number;
  creates: { confirmed: number; unknown: number; failed: number };
  /** Empty unless the profile throttles. */
  throttling: Tally;
}

function tally(keys: readonly string[], seen: readonly string[]): Tally {
  return Object.fromEntries(keys.map((key) => [key, seen.filter((each) => each === key).length]));
}

export function figuresOf(history: History): Figures {
  const seats = seatsOf(history);
  const clientOf = ({ by }: { by: string }): string => SEATS[seats.get(by) ?? -1] ?? by;
  const isDocent = ({ by }: { by: string }): boolean => seats.get(by) !== CURATOR_SEAT;
  const faults = eventsOf(history, 'fault').map(({ fault }) => fault);
  const added = eventsOf(history, 'added');
  const confirmed = added.filter(isDocent).length;
  const failed = eventsOf(history, 'not-added').filter((e) => e.outcome === 'failed').length;
  const unknown = eventsOf(history, 'adding').length - confirmed - failed;
  const created = eventsOf(history, 'created').length;
  const refused = eventsOf(history, 'not-created').filter((e) => e.outcome === 'failed').length;
  const inDoubt = eventsOf(history, 'creating').length - created - refused;
  const profile: Profile = PROFILES[eventsOf(history, 'profile')[0]?.name ?? 'tuned'];
  const throttled = eventsOf(history, 'throttled').reduce((sum, { count }) => sum + count, 0);
  const locks = tenanciesOf(history).map(({ lock }) => lock.replace(/\/.*/, ''));
  return {
    faults: tally([...profile.faults, ...WORKER_FAULTS], faults),
    grantsByLock: tally([...LOCKS, JOBS], locks),
    grantsByClient: tally(SEATS, eventsOf(history, 'grant').map(clientOf)),
    losses: tally(['native', 'wire'], eventsOf(history, 'lost').map(clientOf)),
    refusedWrites: eventsOf(history, 'refused').length,
    acceptedWrites: eventsOf(history, 'written').length,
    updates: { confirmed, unknown, failed },
    curatorUpdates: added.length - confirmed,
    creates: { confirmed: created, unknown: inDoubt, failed: refused },
    throttling: profile.servers.throttle ? { throttled } : {},
  };
}

/** What a run had too little of for its other checks to mean something. */
export function shortfalls(figures: Figures): string[] {
  const wanted: [string, Tally, number][] = [
    ['faults', figures.faults, 1],
    ['grants', figures.grantsByLock, 20],
    ['grants', figures.grantsByClient, 20],
    ['lost leases', figures.losses, 2],
    ['writes', { accepted: figures.acceptedWrites }, 20],
    ['writes', { refused: figures.refusedWrites }, 1],
    ['counter updates', { docent: figures.updates.confirmed, curator: figures.curatorUpdates }, 20],
    ['plain creates', { confirmed: figures.creates.confirmed }, 20],
    ['requests', figures.throttling, 1],
  ];
  return wanted.flatMap(([what, counts, least]) =>
    Object.entries(counts)
      .filter(([, count]) => count < least)
      .map(([key, count]) => `${what} (${key}): ${count}, and a run needs ${least}`),
  );
}
