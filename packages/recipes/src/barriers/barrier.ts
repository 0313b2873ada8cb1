import { checkPath, type Client, kitOf, type WaitOptions } from '@zk-docent/core';
import { ensurePath, waitForDeletion } from '../trees';
import { orCode } from '../trees/conflicts';

/** Holds waiters back for as long as its node exists, as Curator's `DistributedBarrier` does. */
export class Barrier {
  readonly #client: Client;

  constructor(
    client: Client,
    readonly path: string,
  ) {
    kitOf(client);
    checkPath(path);
    this.#client = client;
  }

  /** Closes the barrier, if it is open. It stays closed when this client has gone. */
  set(options?: WaitOptions): Promise<void> {
    return ensurePath(this.#client, this.path, options);
  }

  /** Opens the barrier, if it is closed. */
  async remove(options?: WaitOptions): Promise<void> {
    await orCode(this.#client.delete(this.path, options), 'NO_NODE');
  }

  /** Resolves once the barrier is open, or has been at any moment since the call saw it closed. */
  wait(options?: WaitOptions): Promise<void> {
    return waitForDeletion(this.#client, this.path, options);
  }
}
