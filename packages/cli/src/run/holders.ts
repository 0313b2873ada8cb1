import type { Lock } from '@zk-docent/recipes';
import { idOf } from '../locks/show';
import { excerpt } from '../terminal/escape';
import { age, counted } from '../terminal/format';
import { DATA_WIDTH } from '../terminal/table';
import { explainWait } from '../terminal/waiting';

/** Says on a terminal who holds the lock, unless the function that it gives is called soon. */
export function explainLine(lock: Lock, path: string): () => void {
  return explainWait(() => describeLine(lock, path));
}

async function describeLine(lock: Lock, path: string): Promise<string | undefined> {
  const contenders = await lock.contenders();
  const [first, ...others] = contenders.filter(({ holding }) => holding);
  if (!first) return undefined;
  const more = others.length > 0 ? ` and ${counted(others.length, 'other')}` : '';
  const holders = `${excerpt(idOf(first), DATA_WIDTH)} (for ${age(first.since)})${more}`;
  const waiters = contenders.filter(({ holding }) => !holding).length;
  return `${path}, held by ${holders}${waiters > 1 ? `; ${waiters} are waiting` : ''}`;
}
