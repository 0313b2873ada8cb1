import {
  childOf,
  type Client,
  isZkError,
  kitOf,
  type Link,
  type NodeData,
  type Operation,
  read,
  Retry,
  type Session,
  type Stat,
  ZkError,
} from '@zk-docent/core';

/** One conditional write of a counter. */
export interface Swap {
  readonly client: Client;
  readonly path: string;
  /** The node as it was read. */
  readonly before: Stat;
  readonly data: Buffer;
  /** Aborts once nobody waits for the outcome. */
  readonly signal: AbortSignal;
}

const ONCE = Retry.never();
const UNTIL_ANSWERED = Retry.forever();

/**
 * Writes, at once and only once, if the node is as it was read. Gives the node as written, or what
 * to read again for: `conflict`, or `lost` if a connection fault kept the write from being applied.
 */
export async function swap(link: Link, write: Swap): Promise<NodeData | 'conflict' | 'lost'> {
  const { client, path, before, data } = write;
  const { runtime, sweeper } = kitOf(client);
  const { session } = link;
  // An ephemeral node can have no children.
  const exact = client.capabilities.transactions && before.ephemeralOwner === 0n;
  let receipt = exact ? childOf(path, `receipt-${runtime.uuid()}`) : undefined;
  try {
    if (receipt === undefined) {
      return { data, stat: await client.set(path, data, { version: before.version, retry: ONCE }) };
    }
    const [result] = await client.transaction(steps(write, receipt), { retry: ONCE });
    return { data, stat: (result as { stat: Stat }).stat };
  } catch (error) {
    if (isZkError(error, 'OUTCOME_UNKNOWN')) return await settle(write, session, receipt, error);
    receipt = undefined;
    if (isZkError(error, 'BAD_VERSION', 'NO_NODE')) return 'conflict';
    if (isZkError(error, ...Retry.codes)) return 'lost';
    throw error;
  } finally {
    if (receipt !== undefined) sweeper.remove({ path: receipt, session });
  }
}

/** The write, with an ephemeral child that exists exactly if it was applied. */
function steps({ path, data, before: { version } }: Swap, receipt: string): Operation[] {
  const create: Operation = { op: 'create', path: receipt, mode: 'ephemeral' };
  if (version !== -1) return [{ op: 'set', path, data, version }, create];
  // A version that has wrapped to -1 cannot be asked for, but the one after it can.
  return [{ op: 'set', path, data }, { op: 'check', path, version: 0 }, create];
}

/** Finds out what became of a write whose reply was lost. Equal data would prove nothing. */
async function settle(
  { client, path, before, data, signal }: Swap,
  session: Session,
  receipt: string | undefined,
  unknown: ZkError,
): Promise<NodeData | 'lost'> {
  const options = { retry: UNTIL_ANSWERED, signal };
  if (receipt !== undefined) {
    const stat = await client.exists(receipt, options);
    const version = (before.version + 1) | 0;
    if (stat) return { data, stat: { ...before, mzxid: stat.czxid, version } };
    if (session.state === 'alive') return 'lost';
  }
  const node = await read(kitOf(client), 'get', path, options, true);
  // A session that only we gave up may yet deliver the write.
  if (node?.stat.czxid === before.czxid && session.state !== 'abandoned') {
    if (node.stat.mzxid === before.mzxid) return 'lost';
    if (node.stat.version === ((before.version + 1) | 0) && !node.data.equals(data)) return 'lost';
  }
  throw new ZkError('OUTCOME_UNKNOWN', { operation: 'update', path, cause: unknown.cause });
}
