import type { Client } from '@zk-docent/core';
import { ancestorsOf, type Deadline, parentOf } from '@zk-docent/core/internal';
import { orCode } from './conflicts';

/** Up to so many levels, asking for each costs no more than a search would. */
const FEW = 8;

/**
 * Where to go on upward from `missing`, a node that is not there: its parent or, far below `top`,
 * its nearest ancestor that exists. A request for each level would send the square of the path.
 */
export async function above(
  client: Client,
  deadline: Deadline,
  missing: string,
  top: string,
): Promise<string> {
  const levels = [top, ...ancestorsOf(missing).filter(({ length }) => length > top.length)];
  if (levels.length <= FEW) return parentOf(missing);
  let [present, absent] = [0, levels.length];
  while (absent - present > 1) {
    const middle = (present + absent) >>> 1;
    const found = await orCode(
      client.exists(levels[middle] as string, deadline.options),
      'NO_AUTH',
    );
    if (found) present = middle;
    else absent = middle;
  }
  return levels[present] as string;
}
