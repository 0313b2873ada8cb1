import type { Client, Data, WaitOptions } from '@zk-docent/core';
import { checkPath, contextOf, Deadline, NO_DATA, toBuffer } from '@zk-docent/core/internal';
import { orCode } from './conflicts';
import { writeOptions } from './options';

/** Makes `path` and its missing ancestors, as empty persistent nodes. Existing ones are kept. */
export async function ensurePath(
  client: Client,
  path: string,
  options: WaitOptions = {},
): Promise<void> {
  const deadline = new Deadline(
    contextOf(client),
    'ensurePath',
    path,
    writeOptions(options, 'ensurePath'),
  );
  checkPath(path, 'ensurePath');
  // Looking first needs no permission to create, which the server checks before existence.
  while (!(await client.exists(path, deadline.options))) {
    const create = client.create(path, NO_DATA, { ...deadline.options, parents: true });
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
  const deadline = new Deadline(contextOf(client), 'upsert', path, writeOptions(options, 'upsert'));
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
