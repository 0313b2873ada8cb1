import type { Failure } from '../errors';
import { Retry } from '../retry';
import type { Timer } from '../runtime';
import { BARRIER, SYNC } from './catch-up';
import type { Link } from './link';
import { mayHaveObservers, MEMBERS } from './observers';

export const SILENCE: Failure = { code: 'CONNECTION_LOSS', detail: 'the server went silent' };

const TICKS_PER_TIMEOUT = 12;
const PING = { op: 'ping' } as const;
/** The cheapest write: it touches no node, needs no permission and leaves no line in an audit log. */
const EMPTY_TRANSACTION = { op: 'multi', requests: [] } as const;

/**
 * Keeps a link's session alive, and ends the link when it goes silent. While `contending`, it
 * beats with a write, since only a commit shows that the leader still has its quorum, and gives up
 * sooner, so that another server can be reached before leases lapse. A `sync` goes first, as the
 * write alone would not show that the leader has heard of the session: see `Reports`.
 *
 * Where reports may take two hops, showing that takes time and not only round trips. So there it
 * beats with a `sync` while not contending too, or the next lock would have to wait for seconds.
 */
export function startHeartbeat(link: Link, contending: () => boolean): Timer {
  const { session } = link;
  const { reports, readOnly } = session;
  const { runtime, transport } = link.settings;
  const interval = session.timeout / TICKS_PER_TIMEOUT;
  /** For how many ticks a beat has been unanswered, if one is. */
  let overdue: number | undefined;
  let extending = false;
  let surveying = false;

  const answered = (): void => (overdue = undefined);
  const commit = (then = (): void => undefined): void => {
    const write =
      transport.capabilities.transactions && session.certain ? EMPTY_TRANSACTION : BARRIER;
    if (!link.failure && !link.closing) link.sendOwn(write, then);
  };
  // After a long time without a write, a grant may be waiting for this one.
  session.onShortWindow = (): void => {
    if (extending || !contending()) return;
    extending = true;
    commit(() => (extending = false));
  };

  const survey = (): void => {
    surveying = true;
    link.sendOwn(MEMBERS, (failure, members) => {
      surveying = false;
      if (link.failure || (failure && Retry.codes.includes(failure.code))) return;
      reports.indirect = mayHaveObservers(failure, members);
    });
  };

  const renew = (): void => {
    const age = runtime.now() - (session.validUntil - session.window);
    // Where round trips are slow, beats that waited for one another would not keep up.
    if (age >= 2.5 * interval) commit();
    if (overdue !== undefined || age < 1.5 * interval) return;
    overdue = 0;
    link.sendOwn(SYNC, () => commit(answered));
  };

  const keepAlive = (): void => {
    const { indirect } = reports;
    const idle = runtime.now() - (indirect ? session.echoedAt : session.answeredAt);
    if (overdue !== undefined || idle < (indirect ? 0.5 : 1.5) * interval) return;
    overdue = 0;
    link.sendOwn(indirect ? SYNC : PING, answered);
  };

  const tick = (): void => {
    const strict = contending() && !readOnly;
    // Counted in ticks, not time, so that a stall of our own is not blamed on the server.
    const quiet = ++link.quietTicks;
    if (overdue !== undefined) overdue++;
    // Reads that were answered until the beat went out must not use up the time to move.
    if (strict ? quiet >= 5 || Math.min(quiet, overdue ?? 0) >= 3 : quiet >= 6) {
      return link.end(SILENCE);
    }
    timer = runtime.after(interval, tick);
    session.sample();
    if (reports.indirect === undefined && !surveying && !readOnly) survey();
    if (strict) renew();
    else keepAlive();
  };

  let timer = runtime.after(interval, tick);
  return { cancel: () => timer.cancel() };
}
