import { type Client, isZkError } from '@zk-docent/core';
import { type LastRun, type Lease, Mutex, Once } from '@zk-docent/recipes';
import { Failure } from '../failure';
import { ONCE_RECORD } from '../locks/fleet';
import { excerpt } from '../terminal/escape';
import { instant } from '../terminal/format';
import { DATA_WIDTH } from '../terminal/table';
import { explainLine } from './holders';

/** How long a holder gets to claim the tick, before it counts as busy with something else. */
const TIME_TO_CLAIM = 2000;
/** A record that is further ahead of our clock than this comes of a wrong clock, not of skew. */
const MOST_SKEW = 5 * 60_000;

export interface Turn {
  path: string;
  tick: Date;
  id: string | undefined;
  atLeastOnce: boolean | undefined;
  timeout: number | undefined;
}

/** `skipped` says why. */
export type Outcome = 'ran' | 'busy' | { skipped: string };

function skipped({ path, tick }: Turn, last: LastRun | null): Outcome {
  const taken = Number(last?.tick);
  const by = last ? ` by ${excerpt(last.id, DATA_WIDTH)}` : '';
  // Otherwise one wrong clock would have every later run skipped in silence.
  if (taken > Date.now() + MOST_SKEW) {
    throw new Failure(
      `${path} has been run${by} for a time that is still to come; check the clocks of both ` +
        `machines, and if that one was wrong, run docent rm ${path}/${ONCE_RECORD}`,
    );
  }
  const which = taken > tick.getTime() ? 'a later run' : 'it';
  return { skipped: `skipped ${path} for ${instant(tick.getTime())}: ${which} was taken${by}` };
}

/** Calls `work` under the lock, unless the tick has been taken. A `work` that throws has failed. */
export async function runOnce(
  client: Client,
  turn: Turn,
  work: (lease: Lease) => Promise<void>,
): Promise<Outcome> {
  const { path, tick, id, atLeastOnce } = turn;
  const once = new Once(client, path, { id, mode: atLeastOnce ? 'at-least-once' : 'at-most-once' });

  const attempt = async (timeout: number | undefined): Promise<Outcome | undefined> => {
    const stopExplaining = explainLine(new Mutex(client, path), path);
    const start = (lease: Lease): Promise<void> => {
      stopExplaining();
      return work(lease);
    };
    try {
      if ((await once.run(tick, start, { timeout })).ran) return 'ran';
    } catch (error) {
      if (isZkError(error, 'TIMEOUT')) return undefined;
      throw error;
    } finally {
      stopExplaining();
    }
    return skipped(turn, await once.last());
  };

  // Only an answer proves that the lock is busy, and not out of reach.
  for (let { timeout } = turn, looks = 0; ; timeout = TIME_TO_CLAIM, looks++) {
    const outcome = await attempt(timeout);
    if (outcome) return outcome;
    const last = await once.last();
    if (last?.state === 'running' && (atLeastOnce || Number(last.tick) < tick.getTime()))
      return 'busy';
    // Of replicas that start together, one has the lock a moment before it has the tick.
    if (looks === 0) continue;
    if (!(await new Mutex(client, path).isAcquirable())) return 'busy';
    throw new Failure('ZooKeeper was too slow to answer; give a longer --timeout');
  }
}
