import {
  type Client,
  isZkError,
  type NodeData,
  type Operation,
  Retry,
  type Stat,
  ZkError,
} from '@zk-docent/core';
import {
  childOf,
  contextOf,
  type Session,
  sessionAccess,
  UNTIL_ANSWERED,
} from '@zk-docent/core/internal';
import { orCode } from '../trees/conflicts';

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

/**
 * Writes, at once and only once, if the node is as it was read. Gives the node as written, or what
 * to read again for: `conflict`, or `lost` if a connection fault kept the write from being applied.
 */
export async function swap(session: Session, write: Swap): Promise<NodeData | 'conflict' | 'lost'> {
  const { client, path, before, data, signal } = write;
  const once = { retry: ONCE, signal };
  const { runtime } = contextOf(client);
  // An ephemeral node can have no children.
  const exact = client.capabilities.transactions && before.ephemeralOwner === 0n;
  let receipt = exact ? childOf(path, `receipt-${runtime.uuid()}`) : undefined;
  let answered = false;
  try {
    if (receipt === undefined) {
      return { data, stat: await client.set(path, data, { ...once, version: before.version }) };
    }
    const [result] = await client.transaction(steps(write, receipt), once);
    answered = true;
    return { data, stat: (result as { stat: Stat }).stat };
  } catch (error) {
    if (isZkError(error, 'OUTCOME_UNKNOWN')) return await settle(write, session, receipt, error);
    // A write that was given up on its way may still make the receipt.
    if (!signal.aborted) receipt = undefined;
    if (isZkError(error, 'BAD_VERSION', 'NO_NODE')) return 'conflict';
    if (isZkError(error, ...Retry.codes)) return 'lost';
    throw error;
  } finally {
    const access = sessionAccess(client);
    // An unanswered write can arrive after a delete of its receipt, so that has to be looked for.
    if (receipt !== undefined && !answered) access.removeByPrefix(receipt, session);
    else if (receipt !== undefined) access.remove({ path: receipt, session });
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
  write: Swap,
  session: Session,
  receipt: string | undefined,
  unknown: ZkError,
): Promise<NodeData | 'lost'> {
  const about = { operation: 'update', path: write.path };
  const outcome = await investigate(write, session, receipt).catch((cause: unknown) => {
    // A look that fails says nothing about the write.
    if (!isZkError(cause, 'CLOSED')) throw new ZkError('OUTCOME_UNKNOWN', { ...about, cause });
    const detail = 'the client was closed before the answer came; the write may have been applied';
    throw new ZkError('CLOSED', { ...about, detail, cause: unknown });
  });
  if (outcome) return outcome;
  throw new ZkError('OUTCOME_UNKNOWN', { ...about, cause: unknown.cause });
}

async function investigate(
  { client, path, before, data, signal }: Swap,
  session: Session,
  receipt: string | undefined,
): Promise<NodeData | 'lost' | undefined> {
  const options = { retry: UNTIL_ANSWERED, signal };
  if (receipt !== undefined) {
    const stat = await client.exists(receipt, options);
    const version = (before.version + 1) | 0;
    if (stat) return { data, stat: { ...before, mzxid: stat.czxid, version } };
    if (session.state === 'alive' && session.fenced) return 'lost';
  }
  const node = await orCode(client.get(path, options), 'NO_NODE');
  // A session that only we gave up, or one that came through an observer, may yet deliver the write.
  if (node !== 'NO_NODE' && node.stat.czxid === before.czxid && session.fenced) {
    if (node.stat.mzxid === before.mzxid) return 'lost';
    if (node.stat.version === ((before.version + 1) | 0) && !node.data.equals(data)) return 'lost';
  }
  return undefined;
}
