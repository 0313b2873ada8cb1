import type { Timer } from '../runtime';
import type { Link } from './link';

const TICKS_PER_TIMEOUT = 12;

/**
 * Keeps a link's session alive, and ends the link when it goes silent. While `contending`, it
 * beats with `sync`, which a follower cut from its leader cannot answer, and gives up sooner, so
 * that another server can be reached before leases lapse.
 */
export function startHeartbeat(link: Link, contending: () => boolean): Timer {
  const { session } = link;
  const { runtime } = link.settings;
  const interval = session.timeout / TICKS_PER_TIMEOUT;
  let beating = false;

  const tick = (): void => {
    const strict = contending() && !session.readOnly;
    // Counted in ticks, not time, so that a stall of our own is not blamed on the server.
    if (++link.quietTicks >= (strict ? 5 : 6)) {
      return link.end({ code: 'CONNECTION_LOSS', detail: 'the server went silent' });
    }
    timer = runtime.after(interval, tick);
    session.sample();
    const idle = runtime.now() - (strict ? session.confirmedAt : session.answeredAt);
    if (beating || idle < 1.5 * interval) return;
    beating = true;
    const beat = strict ? ({ op: 'sync', path: '/' } as const) : ({ op: 'ping' } as const);
    link.sendAbsolute(beat, () => (beating = false), true);
  };

  let timer = runtime.after(interval, tick);
  return { cancel: () => timer.cancel() };
}
