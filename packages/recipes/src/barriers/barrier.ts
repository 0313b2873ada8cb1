import { type Client, Retry, type Stat, type WaitOptions, ZkError } from '@zk-docent/core';
import {
  callOptions,
  checkPath,
  contextOf,
  Deadline,
  settingOptions,
  WRITES,
} from '@zk-docent/core/internal';
import { ensurePath, waitForDeletion } from '../trees';
import { orCode } from '../trees/conflicts';

const noOptions = settingOptions<object>('Barrier', [], WRITES);
const waitOptions = callOptions<WaitOptions>('wait');
const writeOptions = callOptions<WaitOptions>('a call', [], WRITES);

/** Holds waiters back for as long as its node exists, as Curator's `DistributedBarrier` does. */
export class Barrier {
  readonly #client: Client;
  /** The `czxid` of the node as `set` left it, by which `remove` knows it after a lost reply. */
  #closedAt: bigint | undefined;

  constructor(
    client: Client,
    readonly path: string,
  ) {
    contextOf(client);
    checkPath(path);
    // It takes none, and an `acl` must not be dropped in silence.
    // eslint-disable-next-line prefer-rest-params
    noOptions(arguments[2] as object | undefined);
    this.#client = client;
  }

  /** Closes the barrier, if it is open. It stays closed when this client has gone. */
  async set(options?: WaitOptions): Promise<void> {
    const [client, path] = [this.#client, this.path];
    const deadline = new Deadline(contextOf(client), 'set', path, writeOptions(options, 'set'));
    await ensurePath(client, path, deadline.options);
    this.#closedAt = (await this.#glance(deadline))?.czxid;
  }

  /**
   * Opens the barrier, if it is closed. It never opens it twice: if its reply is lost, and the
   * barrier that it then finds may be a later one, it rejects with `OUTCOME_UNKNOWN`.
   */
  async remove(options?: WaitOptions): Promise<void> {
    const [client, path] = [this.#client, this.path];
    const deadline = new Deadline(
      contextOf(client),
      'remove',
      path,
      writeOptions(options, 'remove'),
    );
    const known = this.#closedAt;
    // Only a delete with a version is not blindly sent again. A barrier's is 0, as a rule.
    for (let version = 0; ;) {
      const [before, outcome] = await Promise.all([
        this.#glance(deadline),
        orCode(
          client.delete(path, { ...deadline.options, version }),
          ...(['NO_NODE', 'BAD_VERSION', 'OUTCOME_UNKNOWN'] as const),
        ),
      ]);
      if (outcome === undefined || outcome === 'NO_NODE') return;
      const after = await client.exists(path, deadline.options);
      if (!after || (before && before.czxid !== after.czxid)) return;
      if (!before && outcome === 'OUTCOME_UNKNOWN' && after.czxid !== known) {
        throw new ZkError(outcome, { operation: 'remove', path });
      }
      version = after.version;
    }
  }

  /** Resolves once the barrier is open, or has been at any moment since the call saw it closed. */
  async wait(options?: WaitOptions): Promise<void> {
    const { timeout, signal } = waitOptions(options);
    await waitForDeletion(this.#client, this.path, { timeout, signal });
  }

  /** One look, for evidence that the call can do without. A retry could see a later barrier. */
  async #glance(deadline: Deadline): Promise<Stat | null> {
    try {
      return await this.#client.exists(this.path, { ...deadline.options, retry: Retry.never() });
    } catch {
      return null;
    }
  }
}
