import { type Client, isZkError, type WaitOptions, ZkError } from '@zk-docent/core';
import {
  callOptions,
  checkPath,
  checkType,
  childOf,
  contextOf,
  Deadline,
} from '@zk-docent/core/internal';
import { orCode } from './conflicts';
import { PLAIN_WRITE } from './options';
import { IN_FLIGHT } from './pipeline';
import { checkBoundary, prune } from './prune';
import { isReserved } from './reserved';

/** Options of {@link deleteRecursive}. */
export interface DeleteRecursiveOptions extends WaitOptions {
  /** Then removes empty ancestors, as `pruneEmptyParents` does, up to but not including this one. */
  pruneUpTo?: string;
  /** Called after each node of the subtree is deleted, with the number so far. */
  onProgress?: (deleted: number) => unknown;
}

const deleteOptions = callOptions<DeleteRecursiveOptions>(
  'deleteRecursive',
  ['pruneUpTo', 'onProgress'],
  {
    fence: PLAIN_WRITE.fence,
    version: PLAIN_WRITE.version,
    dryRun: 'walk shows what it would delete',
  },
);

/**
 * Deletes `path` and all below it, also while others create and delete there, and gives the number
 * of nodes that it deleted in that subtree. It is not atomic: after a failure, part is left.
 * `/` and the server's `/zookeeper` are refused with `BAD_ARGUMENTS`.
 */
export async function deleteRecursive(
  client: Client,
  path: string,
  options: DeleteRecursiveOptions = {},
): Promise<number> {
  const operation = 'deleteRecursive';
  const context = contextOf(client);
  const deadline = new Deadline(
    context,
    operation,
    checkPath(path, operation),
    deleteOptions(options),
  );
  const { pruneUpTo, onProgress } = options;
  if (isReserved(context, path)) {
    const detail = "refusing to delete the root or the server's own /zookeeper; name another node";
    throw new ZkError('BAD_ARGUMENTS', { operation, path, detail });
  }
  if (pruneUpTo !== undefined) checkBoundary('pruneUpTo', pruneUpTo, path);
  if (onProgress !== undefined) checkType('onProgress', onProgress, 'function');
  const deleted = await new Felling(client, deadline, onProgress).run(path);
  if (pruneUpTo !== undefined) await prune(client, deadline, path, pruneUpTo);
  return deleted;
}

interface Branch {
  readonly path: string;
  readonly parent: Branch | undefined;
  /** How many steps must end before it is worth trying to delete it again. */
  pending: number;
  listed: boolean;
  gone: boolean;
}

function branch(path: string, parent?: Branch): Branch {
  return { path, parent, pending: 0, listed: false, gone: false };
}

/**
 * One recursive delete. Each node is deleted on sight and listed only if that fails, so a leaf
 * costs one request and any other node three. A step has one request in flight at a time.
 */
class Felling {
  readonly #steps: (() => Promise<void>)[] = [];
  #deleted = 0;
  /** The last node that gained children while it was being emptied. */
  #contested: string | undefined;

  constructor(
    private readonly client: Client,
    private readonly deadline: Deadline,
    private readonly onProgress: DeleteRecursiveOptions['onProgress'],
  ) {}

  run(path: string): Promise<number> {
    this.#schedule(branch(path));
    return new Promise((resolve) => {
      let running = 0;
      let failure: { error: unknown } | undefined;
      const ended = (): void => {
        running--;
        pump();
      };
      const failed = (error: unknown): void => {
        failure ??= { error };
        ended();
      };
      const pump = (): void => {
        for (; !failure && running < IN_FLIGHT; running++) {
          const step = this.#steps.pop();
          if (!step) break;
          step().then(ended, failed);
        }
        // A failure waits for the other steps, so that none deletes after the call has ended.
        if (running > 0) return;
        if (failure) resolve(this.deadline.traced(this.#explain(failure.error)));
        else resolve(this.#deleted);
      };
      pump();
    });
  }

  /** A request that runs out of time blames the server, which has been answering all along. */
  #explain(error: unknown): unknown {
    const aborted = error === this.deadline.signal?.reason;
    if (aborted || !isZkError(error, 'TIMEOUT') || this.#deleted === 0) return error;
    const rivals = this.#contested ? `, and others were creating below ${this.#contested},` : '';
    return this.deadline.timeoutError(`only ${this.#deleted} nodes were deleted${rivals}`);
  }

  #schedule(node: Branch): void {
    this.#steps.push(async () => {
      if (!node.gone) await this.#delete(node);
      if (!node.gone) await this.#list(node);
      else if (node.parent) this.#release(node.parent);
    });
  }

  #release(node: Branch): void {
    if (--node.pending === 0) this.#schedule(node);
  }

  async #delete(node: Branch): Promise<void> {
    const request = this.client.delete(node.path, this.deadline.options);
    const outcome = await orCode(request, 'NO_NODE', 'NOT_EMPTY');
    node.gone = outcome !== 'NOT_EMPTY';
    if (outcome !== undefined) return;
    this.#deleted++;
    if (this.onProgress) this.deadline.context.log.guard(this.onProgress, this.#deleted);
  }

  async #list(node: Branch): Promise<void> {
    const { context, options } = this.deadline;
    const names = (await context.find('children', node.path, options))?.children ?? [];
    node.pending = names.length;
    if (names.length === 0) return this.#schedule(node);
    if (node.listed) {
      // Someone is creating here. A delete sent right behind the children's gives them less time.
      this.#contested = node.path;
      node.pending++;
      this.#steps.push(() => this.#delete(node).then(() => this.#release(node)));
    }
    node.listed = true;
    for (const name of names) this.#schedule(branch(childOf(node.path, name), node));
  }
}
