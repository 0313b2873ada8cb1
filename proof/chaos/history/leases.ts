import { CURATOR_SEAT, type LockName, PERMITS } from '../plan';
import { eventsOf, type History, type Mode, seatsOf, type Violation } from './events';

/** What the history proves about one lease. */
export interface Tenancy {
  lease: string;
  docent: boolean;
  lock: LockName;
  mode: Mode;
  token: bigint;
  /** It was granted no later than this. */
  granted: number;
  /** It was still held at this time. Unset if it was never seen held, as after a stop at its grant. */
  lastHeld?: number;
  lost?: number;
}

export function tenanciesOf(history: History): Tenancy[] {
  const seats = seatsOf(history);
  const all = new Map<string, Tenancy>();
  for (const event of history) {
    if (event.type === 'grant') {
      const { lease, lock, mode, token, at, by } = event;
      const docent = seats.get(by) !== CURATOR_SEAT;
      all.set(lease, { lease, docent, lock, mode, token: BigInt(token), granted: at });
    } else if (event.type === 'held' || event.type === 'lost') {
      const tenancy = all.get(event.lease);
      if (!tenancy) throw new Error(`the history has no grant of ${event.lease}`);
      tenancy[event.type === 'held' ? 'lastHeld' : 'lost'] = event.at;
    }
  }
  return [...all.values()];
}

function label({ lease, mode, token }: Tenancy): string {
  return `${lease} (${mode}, token ${token})`;
}

/** Every grant and every last sighting, in the order of time. A tie proves no overlap. */
function timeline(tenancies: Tenancy[]): { at: number; grant: boolean; tenancy: Tenancy }[] {
  return tenancies
    .flatMap((tenancy) => [
      { at: tenancy.granted, grant: true, tenancy },
      ...(tenancy.lastHeld === undefined ? [] : [{ at: tenancy.lastHeld, grant: false, tenancy }]),
    ])
    .sort((a, b) => a.at - b.at || Number(a.grant) - Number(b.grant));
}

/**
 * A lease seen held after a rival's grant must be the later of the two, so its token must be the
 * greater. The order of two grants' stamps proves nothing alone: a worker may be stopped before one.
 */
export function checkExclusion(tenancies: Tenancy[]): Violation[] {
  const violations: Violation[] = [];
  // The two highest tokens so far of each sort of grant, since one may be the lease's own.
  const highest = new Map<LockName, Map<string, Tenancy[]>>();
  for (const { at, grant, tenancy } of timeline(tenancies.filter((t) => t.mode !== 'permit'))) {
    const { lock, mode, docent, token } = tenancy;
    const sorts = highest.get(lock) ?? new Map<string, Tenancy[]>();
    highest.set(lock, sorts);
    if (grant) {
      const sort = `${mode} ${docent}`;
      const ranked = [tenancy, ...(sorts.get(sort) ?? [])];
      sorts.set(sort, ranked.sort((a, b) => Number(b.token - a.token)).slice(0, 2));
      continue;
    }
    const excludes = (other: Tenancy): boolean =>
      other !== tenancy &&
      (mode === 'exclusive' || other.mode === 'exclusive') &&
      (docent || other.docent);
    const rival = [...sorts.values()].flat().find((t) => excludes(t) && t.token >= token);
    if (!rival) continue;
    violations.push(
      tenancy.granted < rival.granted
        ? {
            check: 'exclusion',
            detail: `${lock}: ${label(tenancy)} was held at ${at}, ${(at - rival.granted) / 1000} ms after ${label(rival)} was granted`,
          }
        : {
            check: 'tokens',
            detail: `${lock}: ${label(tenancy)} was granted at ${tenancy.granted}, after ${label(rival)}, without a greater token`,
          },
    );
  }
  return violations;
}

export function checkPermits(tenancies: Tenancy[]): Violation[] {
  const violations: Violation[] = [];
  const proven = tenancies.filter((t) => t.mode === 'permit' && (t.lastHeld ?? 0) > t.granted);
  const out = new Set<Tenancy>();
  for (const { at, grant, tenancy } of timeline(proven)) {
    if (!grant) out.delete(tenancy);
    else if (out.add(tenancy).size > PERMITS) {
      const detail = `${out.size} of ${PERMITS} were held at ${at}: ${[...out].map(label).join(', ')}`;
      violations.push({ check: 'permits', detail });
    }
  }
  return violations;
}

export function checkRevivals(tenancies: Tenancy[]): Violation[] {
  return tenancies
    .filter(({ lastHeld = -Infinity, lost = Infinity }) => lastHeld > lost)
    .map((t) => ({ check: 'revival', detail: `${label(t)} was held again after it was lost` }));
}

/** Each accepted write adds one to what its writer read, and only stale writers are turned away. */
export function checkResource(history: History, tenancies: Tenancy[]): Violation[] {
  const details: string[] = [];
  const values = new Map<string, number>();
  for (const { lease, lock, value } of eventsOf(history, 'written')) {
    const before = values.get(lock) ?? 0;
    if (value !== before + 1) details.push(`${lock}: ${lease} wrote ${value} over ${before}`);
    values.set(lock, value);
  }
  const byLease = new Map(tenancies.map((tenancy) => [tenancy.lease, tenancy]));
  for (const { lease, lock, at } of eventsOf(history, 'refused')) {
    const { docent, lastHeld = -Infinity } = byLease.get(lease) ?? {};
    if (docent && lastHeld > at) details.push(`${lock}: ${lease} was held after it was fenced off`);
  }
  return details.map((detail) => ({ check: 'resource', detail }));
}
