import { Retry, ZkError } from '@zk-docent/core';
import {
  contextOf,
  currentScope,
  diagnostics,
  failureError,
  onAbort,
  type Scope,
} from '@zk-docent/core/internal';
import type { Owner, LockNode } from '../queue/lock-node';

const holds = diagnostics('docent:lock:hold');
const losses = diagnostics('docent:lock:loss');

/** Which lock was granted, for errors and diagnostics. */
export interface Subject {
  readonly kind: string;
  readonly path: string;
}

/** What a lease and its re-entries share. It is released when the last of them is. */
export abstract class Grant {
  abstract readonly token: bigint;
  /** The nodes that it stands on. */
  abstract readonly nodes: readonly LockNode[];
  /** Set once it is known to be lost. */
  loss: ZkError | undefined;
  /** That of the call that took it. News of it comes from a socket or a timer, which have another. */
  readonly scope: Scope = currentScope();

  private users = 1;
  private isRevoked = false;
  // Most leases are released without anyone having looked at their signals.
  private lossController: AbortController | undefined;
  private revocationController: AbortController | undefined;
  private lossPromise: Promise<ZkError> | undefined;
  private resolveLoss: ((loss: ZkError) => void) | undefined;

  constructor(readonly subject: Subject) {}

  get held(): boolean {
    return this.loss === undefined && this.nodes.every((node) => node.held);
  }

  get signal(): AbortSignal {
    this.lossController ??= new AbortController();
    if (this.loss) this.lossController.abort(this.loss);
    return this.lossController.signal;
  }

  get whenLost(): Promise<ZkError> {
    return (this.lossPromise ??= new Promise((resolve) => {
      if (this.loss) resolve(this.loss);
      else this.resolveLoss = resolve;
    }));
  }

  get revocation(): AbortSignal {
    this.revocationController ??= new AbortController();
    if (this.isRevoked) this.revocationController.abort();
    return this.revocationController.signal;
  }

  retain(): void {
    this.users++;
  }

  async release(): Promise<void> {
    if (--this.users === 0) await this.free();
  }

  /** The error that says why it is not held. After a stall, this may be the first to notice. */
  lossError(): ZkError {
    for (const node of this.nodes) {
      if (!node.held) node.lose('ZooKeeper has not confirmed the session in time');
    }
    return this.loss ?? this.error('it was released');
  }

  error(reason: string): ZkError {
    const detail = `the lock is no longer held: ${reason}; stop the work that it guards`;
    return new ZkError('LOCK_LOST', {
      operation: this.subject.kind,
      path: this.subject.path,
      detail,
    });
  }

  revoked(): void {
    this.isRevoked = true;
    this.scope.runInAsyncScope(() => this.revocationController?.abort());
  }

  /** From now on, it is lost or revoked when `other` is. */
  follow(other: Grant): void {
    const { signal, revocation } = other;
    onAbort(signal, () => this.fail(signal.reason as ZkError));
    onAbort(revocation, () => this.revoked());
    if (other.loss) this.fail(other.loss);
    if (other.isRevoked) this.revoked();
  }

  protected fail(loss: ZkError): void {
    this.loss ??= loss;
    this.resolveLoss?.(this.loss);
    this.scope.runInAsyncScope(() => this.lossController?.abort(this.loss));
  }

  protected abstract free(): Promise<void>;
}

/** A grant of one lock: one node, or several permits. */
export class NodeGrant extends Grant implements Owner {
  readonly token: bigint;
  private readonly since: number;
  private readonly endWork: (() => void) | undefined;

  constructor(
    subject: Subject,
    readonly nodes: readonly LockNode[],
  ) {
    super(subject);
    // The newest, which need not be the last: a permit whose node was deleted has queued again.
    const newest = nodes.reduce((a, b) => (a.title.token > b.title.token ? a : b));
    this.token = newest.title.token;
    this.since = newest.queue.runtime.now();
    // A latch leads for as long as it may, so a drain that waited for it would always run out.
    if (subject.kind !== 'latch') this.endWork = contextOf(newest.queue.client).beginWork();
    for (const node of nodes) node.belongTo(this);
  }

  lost(reason: string): void {
    if (this.loss) return;
    const { kind, path } = this.subject;
    const { log } = contextOf((this.nodes[0] as LockNode).queue.client);
    this.scope.runInAsyncScope(() => {
      if (losses.hasSubscribers) losses.publish({ kind, path, reason, token: this.token });
      log.write('warn', { kind, path, reason }, 'a lease was lost');
    });
    this.fail(this.error(reason));
  }

  protected free(): Promise<void> {
    const { kind, path } = this.subject;
    if (holds.hasSubscribers) {
      const duration = (this.nodes[0] as LockNode).queue.runtime.now() - this.since;
      this.scope.runInAsyncScope(() => holds.publish({ kind, path, duration, token: this.token }));
    }
    return new Promise((resolve, reject) => {
      let leaving = this.nodes.length;
      for (const node of this.nodes) {
        node.leave((failure) => {
          // What a connection fault prevented goes on in the background, and is no failure.
          if (failure && !Retry.codes.includes(failure.code) && failure.code !== 'NOT_READ_ONLY') {
            reject(failureError(failure, 'release', node.path));
          }
          if (--leaving > 0) return;
          this.endWork?.();
          resolve();
        });
      }
    });
  }
}
