import { parentOf } from '@zk-docent/core/internal';

/** How many folders in a row must have been alike before the next is taken to be so too. */
const STREAK = 2;
/** Few will do: where most folders exist, the streak says so. */
const MOST_FOLDERS = 1000;
const MOST_PARENTS = 1000;

/**
 * Guesses whether a lock's folder exists, from how its siblings turned out. Job ids are nearly always
 * new, and other locks nearly never. A wrong guess costs a round trip, and nothing else.
 */
export class Forecast {
  /** Folders that others made, and that were there when last used. */
  private readonly there = new Set<string>();
  /** By parent: how many of the last folders were new or, below zero, were not. */
  private readonly streaks = new Map<string, number>();

  /** `likely new`: the last one was, so this client is allowed to make folders here. */
  of(folder: string): 'there' | 'new' | 'likely new' | 'unknown' {
    const streak = this.streaks.get(parentOf(folder)) ?? 0;
    if (streak <= -STREAK || this.there.has(folder)) return 'there';
    if (streak >= STREAK) return 'new';
    return streak > 0 ? 'likely new' : 'unknown';
  }

  learn(folder: string, wasThere: boolean): void {
    if (wasThere && this.there.has(folder)) return;
    if (this.there.size >= MOST_FOLDERS) this.there.clear();
    if (this.streaks.size >= MOST_PARENTS) this.streaks.clear();
    if (wasThere) this.there.add(folder);
    else if (this.there.size > 0) this.there.delete(folder);
    const parent = parentOf(folder);
    const streak = this.streaks.get(parent) ?? 0;
    this.streaks.set(parent, wasThere ? Math.min(streak, 0) - 1 : Math.max(streak, 0) + 1);
  }
}
