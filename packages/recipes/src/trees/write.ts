import { checkPath, checkType, Deadline, kitOf, toBuffer } from '@zk-docent/core';
import type { Client, Data, Stat, WaitOptions } from '@zk-docent/core';
import { giveWay, orCode } from './conflicts';
import { writeOptions } from './options';

/** Makes `path` and its missing ancestors, as empty persistent nodes. Existing ones are kept. */
export async function ensurePath(
  client: Client,
  path: string,
  options: WaitOptions = {},
): Promise<void> {
  const deadline = new Deadline(
    kitOf(client),
    'ensurePath',
    path,
    writeOptions(options, 'ensurePath'),
  );
  checkPath(path, 'ensurePath');
  // Looking first needs no permission to create, which the server checks before existence.
  while (!(await client.exists(path, deadline.options))) {
    const create = client.create(path, '', { ...deadline.options, parents: true });
    const outcome = await orCode(create, 'NODE_EXISTS', 'OUTCOME_UNKNOWN');
    if (outcome !== 'OUTCOME_UNKNOWN') return;
  }
}

/**
 * Sets a node's data, or creates the node with it, and its missing ancestors. The last writer
 * wins, and like any unversioned set it is sent again after a lost reply.
 */
export async function upsert(
  client: Client,
  path: string,
  data: Data,
  options: WaitOptions = {},
): Promise<void> {
  const deadline = new Deadline(kitOf(client), 'upsert', path, writeOptions(options, 'upsert'));
  checkPath(path, 'upsert');
  const bytes = toBuffer(data);
  await setOrCreate(client, deadline, path, bytes, () =>
    client.create(path, bytes, { ...deadline.options, parents: true }),
  );
}

/** Sets a node's data or, if there is no node, calls `create`, until one of them works. */
export async function setOrCreate(
  client: Client,
  deadline: Deadline,
  path: string,
  data: Buffer,
  create: () => Promise<string>,
): Promise<void> {
  while ((await orCode(client.set(path, data, deadline.options), 'NO_NODE')) === 'NO_NODE') {
    if ((await orCode(create(), 'NODE_EXISTS', 'OUTCOME_UNKNOWN')) === path) return;
  }
}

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
  const deadline = new Deadline(kitOf(client), 'update', path, writeOptions(options, 'update'));
  checkPath(path, 'update');
  checkType('fn', fn, 'function');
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
    await giveWay(deadline, conflicts);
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
      return deadline.kit.uplink.observe({ closed: () => reject(deadline.closedError()) });
    },
    () => 'fn did not finish',
  );
}
