/** A busy writer rests once in each period of the server's clock, so that all rest together. */
const PERIOD = 400;
/** It is busy after so many tries, over so long, if it has never been idle for as long as `idle`. */
const BUSY = { tries: 3, time: 100, idle: 50 };
/** How much longer it rests at most while others use the gap. */
const OVERTIME = 200;

/** How long the counter is to lie still. The rare long gaps are for rivals that are far away. */
function gapOf(period: number): number {
  if (period % 12 === 0) return 200;
  return period % 3 === 0 ? 50 : 20;
}

/**
 * When one client may next write one counter. A conditional write fails if another falls between
 * it and its read, so the nearest of several busy writers would win for ever. A loser leaves no
 * trace, and Curator's cannot ask for a turn, so the gaps are left unasked.
 *
 * `now` is the client's clock. `mtime` is the server's, of the counter's latest write.
 */
export class Pace {
  private run = { since: 0, tries: 0, last: -Infinity };
  private period = 0;
  /** The gap that it owes once it has had its own turn. */
  private owed = 0;
  private rest: { gap: number; from: number; mtime: number } | undefined;

  /** Whether it has been idle for so long that there is nothing to remember. */
  isStale(now: number): boolean {
    return now - this.run.last > PERIOD;
  }

  /** Until when the next write is to wait. Each write of another client starts the gap anew. */
  restsUntil(mtime: number): number {
    if (!this.rest) return -Infinity;
    const { gap, from, mtime: own } = this.rest;
    return from + gap + Math.min(Math.max(mtime - own, 0), OVERTIME);
  }

  /** Notes a write that was sent at `sentAt`, and has been answered. */
  tried(sentAt: number, now: number, mtime: number, won: boolean): void {
    const period = Math.floor(mtime / PERIOD);
    const idle = sentAt - Math.max(this.run.last, this.restsUntil(mtime));
    // A clock that stood still during a write is a test's, and a rest on it would never end.
    if (idle >= BUSY.idle || now === sentAt) this.run = { since: now, tries: 0, last: now };
    this.run.last = now;
    const busy = ++this.run.tries >= BUSY.tries && now - this.run.since >= BUSY.time;
    if (period !== this.period) this.owed = busy ? gapOf(period) : 0;
    this.period = period;
    if (!won) return;
    this.rest = this.owed > 0 ? { gap: this.owed, from: now, mtime } : undefined;
    this.owed = 0;
  }
}

/** The paces of one client's counters. They outlast a moment without updates, but not much more. */
export class Paces {
  /** The least recently used comes first. */
  private readonly byPath = new Map<string, Pace>();

  of(path: string, now: number): Pace {
    const pace = this.byPath.get(path) ?? new Pace();
    this.byPath.delete(path);
    for (const [other, each] of this.byPath) {
      if (!each.isStale(now)) break;
      this.byPath.delete(other);
    }
    this.byPath.set(path, pace);
    return pace;
  }
}
