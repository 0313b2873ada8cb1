import { CURATOR_SEAT, LOCKS } from '../plan';
import { checkCounter } from './counter';
import { checkCreates } from './creates';
import { eventsOf, type History, seatsOf, type Violation } from './events';
import { figuresOf, shortfalls } from './figures';
import { checkExclusion, checkPermits, checkResource, checkRevivals, tenanciesOf } from './leases';

/** Everything that a finished run's history shows to be wrong. */
export function check(history: History): Violation[] {
  const tenancies = tenanciesOf(history);
  const named = (name: Violation['check'], details: string[]): Violation[] =>
    details.map((detail) => ({ check: name, detail }));
  return [
    ...checkExclusion(tenancies),
    ...checkPermits(tenancies),
    ...checkRevivals(tenancies),
    ...checkResource(history, tenancies),
    ...checkCounter(history),
    ...checkCreates(history),
    ...named('crash', crashes(history)),
    ...named('orphan', orphans(history)),
    ...named('progress', stragglers(history)),
    ...named('progress', silent(history, 'idle')),
    ...named('coverage', shortfalls(figuresOf(history))),
  ];
}

function crashes(history: History): string[] {
  return [
    ...eventsOf(history, 'crashed').map(({ worker, log }) => `${worker} exited: ${log}`),
    ...eventsOf(history, 'error').map(({ by, detail }) => `${by} met ${detail}`),
  ];
}

function orphans(history: History): string[] {
  const [end] = eventsOf(history, 'end');
  if (!end) return ['the run ended before the search for orphans'];
  const seats = seatsOf(history);
  const owners = new Map(eventsOf(history, 'idle').map(({ session, by }) => [session, by]));
  return [
    ...end.nodes
      // Curator makes no promise about orphans.
      .filter(({ session }) => seats.get(owners.get(session) ?? '') !== CURATOR_SEAT)
      .map(({ path, session }) => `${path} was left by ${owners.get(session) ?? session}`),
    // The end of a session would have swept its orphans away.
    ...silent(history, 'connected'),
  ];
}

/** Who has yet to be granted each lock, and to update the counter, since faults stopped. */
export function stragglers(history: History): string[] {
  const [calm] = eventsOf(history, 'calm');
  if (!calm) return ['the run ended before faults stopped'];
  const done = new Set<string>();
  for (const event of history) {
    if (event.at <= calm.at) continue;
    if (event.type === 'grant') done.add(`${event.by} ${event.lock}`);
    if (event.type === 'added') done.add(`${event.by} counter`);
  }
  return calm.workers.flatMap((worker) =>
    [...LOCKS, 'counter']
      .filter((what) => !done.has(`${worker} ${what}`))
      .map((what) => `${worker} got nowhere with the ${what} once faults had stopped`),
  );
}

/** The workers of the calm that have yet to make a report. */
export function silent(history: History, type: 'idle' | 'connected'): string[] {
  const reported = new Set(eventsOf(history, type).map(({ by }) => by));
  return eventsOf(history, 'calm')
    .flatMap(({ workers }) => workers)
    .filter((worker) => !reported.has(worker))
    .map((worker) => `${worker} was not ${type} at the end`);
}
