import { diagnostics, failureError, onAbort, Retry, ZkError } from '@zk-docent/core';
import type { Owner, Ticket } from '../queue/ticket';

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
  abstract readonly tickets: readonly Ticket[];
  /** Set once it is known to be lost. */
  loss: ZkError | undefined;

  private users = 1;
  private isRevoked = false;
  // Most leases are released without anyone having looked at their signals.
  private lossController: AbortController | undefined;
  private revocationController: AbortController | undefined;

  constructor(readonly subject: Subject) {}

  get held(): boolean {
    return this.loss === undefined && this.tickets.every((ticket) => ticket.held);
  }

  get signal(): AbortSignal {
    this.lossController ??= new AbortController();
    if (this.loss) this.lossController.abort(this.loss);
    return this.lossController.signal;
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
    for (const ticket of this.tickets) {
      if (!ticket.held) ticket.lose('ZooKeeper has not confirmed the session in time');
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
    this.revocationController?.abort();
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
    this.lossController?.abort(this.loss);
  }

  protected abstract free(): Promise<void>;
}

/** A grant of one lock: one node, or several permits. */
export class NodeGrant extends Grant implements Owner {
  readonly token: bigint;
  private readonly since: number;

  constructor(
    subject: Subject,
    readonly tickets: readonly Ticket[],
  ) {
    super(subject);
    // The newest, which need not be the last: a permit whose node was deleted has queued again.
    const newest = tickets.reduce((a, b) => ((a.token as bigint) > (b.token as bigint) ? a : b));
    this.token = newest.token as bigint;
    this.since = newest.line.kit.runtime.now();
    for (const ticket of tickets) {
      ticket.owner = this;
      if (ticket.revoked) this.revoked();
      if (ticket.loss !== undefined) this.lost(ticket.loss);
    }
  }

  lost(reason: string): void {
    if (this.loss) return;
    const { kind, path } = this.subject;
    if (losses.hasSubscribers) losses.publish({ kind, path, reason, token: this.token });
    this.tickets[0]?.line.kit.log.write('warn', { kind, path, reason }, 'a lease was lost');
    this.fail(this.error(reason));
  }

  protected free(): Promise<void> {
    const { kind, path } = this.subject;
    if (holds.hasSubscribers) {
      const duration = (this.tickets[0] as Ticket).line.kit.runtime.now() - this.since;
      holds.publish({ kind, path, duration, token: this.token });
    }
    return new Promise((resolve, reject) => {
      let leaving = this.tickets.length;
      for (const ticket of this.tickets) {
        ticket.line.leave(ticket, (failure) => {
          // What a connection fault prevented goes on in the background, and is no failure.
          if (failure && !Retry.codes.includes(failure.code) && failure.code !== 'NOT_READ_ONLY') {
            reject(failureError(failure, 'release', ticket.path));
          }
          if (--leaving === 0) resolve();
        });
      }
    });
  }
}
