import type { Client, Data, Stat, WaitOptions } from '@zk-docent/core';
import { checkPath, checkType, contextOf, Deadline, toBuffer } from '@zk-docent/core/internal';
import { giveWay, orCode } from './conflicts';
import { writeOptions } from './options';

/** How many updates each client has under way, by path. */
const underWay = new WeakMap<Client, Map<string, number>>();

/**
 * Replaces a node's data with what `fn` makes of it, and gives the new data. If there is no node,
 * `fn` gets undefined and the node is created. `fn` runs again whenever another writer came first.
 * No result is applied twice: if a lost reply leaves that open, it rejects with `OUTCOME_UNKNOWN`.
 */
export async function update(
  client: Client,
  path: string,
  fn: (data: Buffer | undefined, stat: Stat | undefined) => Data | Promise<Data>,
  options: WaitOptions = {},
): Promise<Buffer> {
  const deadline = new Deadline(contextOf(client), 'update', path, writeOptions(options, 'update'));
  checkPath(path, 'update');
  checkType('fn', fn, 'function');
  const rivals = underWay.get(client) ?? new Map<string, number>();
  underWay.set(client, rivals.set(path, (rivals.get(path) ?? 0) + 1));
  try {
    for (let conflicts = 1; ; conflicts++) {
      const found = await orCode(client.get(path, deadline.options), 'NO_NODE');
      const node = found === 'NO_NODE' ? undefined : found;
      const result = fn(node?.data, node && { ...node.stat });
      const slow = isThenable(result);
      const data = toBuffer(slow ? await within(deadline, result) : result);
      // While `fn` waited, the node may have been deleted and made again, up to the same version.
      const replaced =
        slow && node && (await client.exists(path, deadline.options))?.czxid !== node.stat.czxid;
      if (!replaced) {
        const write: Promise<unknown> = node
          ? client.set(path, data, { ...deadline.options, version: node.stat.version })
          : client.create(path, data, { ...deadline.options, parents: true });
        const applied = write.then(() => true);
        if ((await orCode(applied, 'BAD_VERSION', 'NO_NODE', 'NODE_EXISTS')) === true) return data;
      }
      await giveWay(deadline, conflicts, rivals.get(path));
    }
  } finally {
    const left = (rivals.get(path) ?? 1) - 1;
    if (left > 0) rivals.set(path, left);
    else rivals.delete(path);
  }
}

function isThenable(result: Data | Promise<Data>): result is Promise<Data> {
  return typeof (result as Partial<Promise<Data>> | undefined)?.then === 'function';
}

function within(deadline: Deadline, work: Promise<Data>): Promise<Data> {
  // The deadline may have passed already, and then nothing below listens to `work`.
  work.then(undefined, () => undefined);
  return deadline.race(
    (resolve, reject) => {
      work.then(resolve, reject);
      return deadline.context.onClose(() => reject(deadline.closedError()));
    },
    () => 'fn did not finish',
  );
}
