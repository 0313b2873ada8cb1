import { type Client, isZkError, type WaitOptions } from '@zk-docent/core';
import { childOf, contextOf, Deadline, nameOf } from '@zk-docent/core/internal';
import { waitOptions } from '../queue/claim';
import { isKazoo, prefixOf } from '../queue/names';
import { LockNode } from '../queue/lock-node';
import { Queues } from '../queue/queues';
import { type Grant, NodeGrant } from './grant';
import { bindMethod, Lease } from './lease';
import { LineLock, type LockOptions, SharedLock } from './line-lock';
import type { Lock } from './lock';
import { firstOf } from './signals';

/** A lease on the write side of a {@link ReadWriteLock}. */
export class WriteLease extends Lease {
  /** @internal */
  constructor(grant: Grant) {
    super(grant);
    bindMethod(this, 'downgrade');
  }

  /**
   * Exchanges this lease for one on the read side, with the same token and the same place in the
   * queue, so that no writer gets in between. If it fails, this lease is as it was. Under `withLock`
   * the read lease is released if the function fails, and is the caller's if it returns.
   */
  async downgrade(options: WaitOptions = {}): Promise<Lease> {
    const writer = this.grant.nodes[0] as LockNode;
    const { client, path: folder } = writer.queue;
    const context = contextOf(client);
    const deadline = new Deadline(context, 'downgrade', folder, waitOptions(options, 'downgrade'));
    if (!this.held) throw this.lossError();
    const marker = isKazoo(writer.claim.marker) ? '__rlock__' : '__READ__';

    const [signal, unfollow] = firstOf([this.signal, deadline.signal]);
    const left = (): WaitOptions => ({ ...deadline.options, signal });
    let path: string | undefined;
    try {
      const name = marker + writer.title.name.slice(prefixOf(writer.title.name).length);
      const node = { mode: 'ephemeral', protected: true, ...left() } as const;
      path = await client.create(childOf(folder, name), writer.claim.data, node);
      // Had the write node gone before the read node came, a writer may be in already.
      if (!(await client.exists(writer.path, left()))) writer.lose('its node was deleted');
      if (!this.held) throw this.lossError();
    } catch (error) {
      if (path !== undefined) Queues.of(client).discard(path);
      if (!isZkError(error, 'NO_NODE')) throw error;
      // The lock's parent has gone, and so the write node has too.
      writer.lose('its node was deleted');
      throw this.lossError();
    } finally {
      unfollow();
    }

    const queue = Queues.of(client).at(folder, 'turns');
    const reader = new LockNode(queue, { ...writer.claim, marker }, undefined);
    queue.adopt(reader, nameOf(path), writer);
    const lease = new Lease(new NodeGrant({ kind: 'read', path: folder }, [reader]));
    // The read lease is the caller's now, so nothing may fail. The write node goes in any case.
    const released = this.handOver(lease).catch(() => undefined);
    await deadline.race((resolve) => void released.then(resolve)).catch(() => undefined);
    return lease;
  }

  /** @internal */
  protected override sibling(): WriteLease {
    return new WriteLease(this.grant);
  }
}

class WriteLock extends LineLock<WriteLease> {
  protected override lease(grant: NodeGrant): WriteLease {
    return new WriteLease(grant);
  }
}

/**
 * Many readers or one writer, in the order that they came, on the nodes of Curator's
 * `InterProcessReadWriteLock`. Taking `write` while holding `read` waits for ever.
 */
export class ReadWriteLock {
  readonly read: Lock;
  readonly write: Lock<WriteLease>;

  constructor(client: Client, path: string, options: LockOptions = {}) {
    this.read = new SharedLock(client, path, options);
    this.write = new WriteLock(client, path, 'write', options);
  }
}
