import { isZkError, Retry, ZkError } from '@zk-docent/core';
import { childOf, Deadline } from '@zk-docent/core/internal';
import { childrenOf } from '../queue/contenders';
import type { LockNode } from '../queue/lock-node';
import { inOrder } from '../queue/names';
import type { Queues } from '../queue/queues';
import { type Wait, waitInQueue } from '../queue/wait';

/** How long a thief waits before it looks again, as it must after an outage or a downgrade. */
const LOOK_AGAIN = 50;

/**
 * One wait that joins the back of the queue and deletes every node ahead of its own. The waiters'
 * nodes go too: they have lower tokens than the thief's, so they must queue again for new ones.
 */
export class Theft {
  /** The end of the UUID in the thief's node, by which it finds itself in a listing. */
  private readonly tag: string;
  /** The session in which it first had to wait, and its node there. */
  private session: bigint | undefined;
  private node: string | undefined;

  constructor(
    private readonly queues: Queues,
    private readonly deadline: Deadline,
    private readonly wait: Wait,
  ) {
    this.tag = queues.context.runtime.uuid().slice(-12);
  }

  async run(): Promise<LockNode[]> {
    const { queues, deadline, wait, tag } = this;
    const over = new AbortController();
    let stop: () => void;
    let failure: { error: unknown } | undefined;
    const nodes = await waitInQueue(queues, deadline, {
      ...wait,
      claim: { ...wait.claim, tag },
      hasty: false,
      follow: (_, giveUp) => {
        stop = giveUp;
        return () => over.abort();
      },
      blocked: () => {
        if (this.session !== undefined) return;
        this.session = queues.client.sessionId;
        void this.clearTheWay(over.signal)
          .catch((error: unknown) => (failure = { error }))
          .then(() => over.signal.aborted || stop());
      },
    });
    const [node] = nodes ?? [];
    if (!node && failure) return await deadline.traced(failure.error);
    if (!node) return await new Theft(queues, deadline, wait).run();
    if (!this.displaced(node.title.name)) return [node];
    node.leave();
    throw this.displacedError();
  }

  /**
   * Resolves if the thief has lost its place, and must start again: behind another waiter of this
   * client, the queue would not notice that before its turn. Rejects when `signal` aborts, or with
   * the reason why the thief must give up.
   */
  private async clearTheWay(signal: AbortSignal): Promise<void> {
    const { context, operation, path } = this.deadline;
    const untilOver = new Deadline(context, operation, path, { signal });
    for (;;) {
      try {
        if (!(await this.deleteThoseAhead(untilOver))) return;
      } catch (error) {
        if (!isZkError(error, ...Retry.codes)) throw error;
      }
      await untilOver.sleep(LOOK_AGAIN);
    }
  }

  /** Says whether the thief has a place, in the session in which it first had to wait. */
  private async deleteThoseAhead(deadline: Deadline): Promise<boolean> {
    const { path } = this.wait;
    // A retry could change the order of the deletes.
    const retry = Retry.never();
    const names = inOrder(await childrenOf(deadline, path, retry), 'turns').map(({ name }) => name);
    const at = names.findLastIndex((name) => name.includes(this.tag));
    if (this.displaced(names[at])) throw this.displacedError();
    if (at < 0 || this.session !== this.queues.client.sessionId) return false;
    this.node ??= names[at];
    // From the back, so that no waiter sees its way clear before it sees that its own node has gone.
    const deletes = names
      .slice(0, at)
      .reverse()
      .map((name) =>
        this.queues.client
          .delete(childOf(path, name), { ...deadline.options, retry })
          .catch((error: unknown) => isZkError(error, 'NO_NODE') || Promise.reject(error)),
      );
    await Promise.all(deletes);
    return true;
  }

  /** Whether the node that it saw was deleted. It then gives up, so two thieves do not rob for ever. */
  private displaced(current: string | undefined): boolean {
    const { node, session, queues } = this;
    return node !== undefined && node !== current && session === queues.client.sessionId;
  }

  private displacedError(): ZkError {
    const { operation, path } = this.deadline;
    const detail = 'someone else stole the lock before this steal had ended';
    return new ZkError('LOCK_LOST', { operation, path, detail });
  }
}
