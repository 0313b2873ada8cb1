import type { Client, NodeEvent, ReadOptions, Stat, WaitOptions } from '@zk-docent/core';
import { checkPath, contextOf, Deadline, UNTIL_ANSWERED } from '@zk-docent/core/internal';
import { readOptions } from './options';

/** Repeats `look`, after each event of the watch that it leaves, until it gives a result. */
async function watchUntil<T>(
  deadline: Deadline,
  path: string,
  why: string,
  look: (options: ReadOptions, event: NodeEvent | undefined) => Promise<T | null>,
): Promise<T> {
  const events: NodeEvent[] = [];
  let wake = (): void => undefined;
  const listener = (event: NodeEvent): void => {
    events.push(event);
    wake();
  };
  const watch = deadline.once ? undefined : listener;
  try {
    for (;;) {
      const options = { ...deadline.options, retry: UNTIL_ANSWERED, watch };
      const result = await look(options, events.shift());
      if (result !== null) return result;
      // The event can come in the same packet as the answer, before this line runs.
      if (events.length === 0) await deadline.wait<void>((resolve) => void (wake = resolve), why);
    }
  } finally {
    deadline.context.unwatch(path, listener);
  }
}

/**
 * Waits until `path` exists, through outages and lost sessions, and gives its stat. A node that
 * goes again before it can be read does not end the wait.
 */
export async function waitForNode(
  client: Client,
  path: string,
  options: WaitOptions = {},
): Promise<Stat> {
  const deadline = new Deadline(
    contextOf(client),
    'waitForNode',
    path,
    readOptions(options, 'waitForNode'),
  );
  checkPath(path, 'waitForNode');
  return watchUntil(deadline, path, 'the node did not appear', async (each) => {
    // A watch on a node that is there would stay on the server, where native cannot remove it.
    const present = await client.exists(path, { ...each, watch: undefined });
    return present ?? client.exists(path, { ...each, ...deadline.options });
  });
}

/**
 * Waits until the node now at `path` is gone, through outages and lost sessions, even if another
 * has taken its place. It resolves at once if there is none.
 */
export async function waitForDeletion(
  client: Client,
  path: string,
  options: WaitOptions = {},
): Promise<void> {
  const deadline = new Deadline(
    contextOf(client),
    'waitForDeletion',
    path,
    readOptions(options, 'waitForDeletion'),
  );
  checkPath(path, 'waitForDeletion');
  let original: bigint | undefined;
  await watchUntil(deadline, path, 'the node was not deleted', async (each, event) => {
    if (event?.type === 'deleted') return true;
    // `get` leaves no watch on a node that has gone for good, which `exists` would.
    const node = await deadline.context.find('get', path, each);
    original ??= node?.stat.czxid;
    return node && node.stat.czxid === original ? null : true;
  });
}
