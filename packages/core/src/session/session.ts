import type { Runtime, Timer } from '../runtime';
import type { Handshake, Request } from '../transport';
import { Ephemerals } from './ephemerals';
import { Reports } from './reports';

/** Twice the time after which stock servers drop a link between them, and what it still carried. */
const LATEST_WRITE = 20_000;

/** Something that is valid only while its session is certain to be alive. @internal */
export interface Holder {
  lose(reason: string): void;
}

/**
 * One ZooKeeper session, and the clock that says until when it cannot have expired.
 * Nodes and leases point to the session that made them, so they never count in another. @internal
 */
export class Session {
  readonly id: bigint;
  readonly password: Uint8Array;
  readonly readOnly: boolean;
  timeout: number;
  /** `abandoned`: a server may keep the session a while, and apply its writes. */
  state: 'alive' | 'expired' | 'abandoned' = 'alive';
  lastZxid = 0n;
  /** Whether a write went unanswered and no barrier has been passed since. */
  unsettled = false;
  /** The last zxid that was seen before then. */
  settledTo = 0n;
  /** Whether the ensemble has observers, which may reach the leader through a follower. */
  relayed = false;
  /** Whether any request has been answered in it. */
  used = false;
  readonly ephemerals: Ephemerals;
  /** When the last answered request was sent. */
  answeredAt = 0;
  /** When the last request was sent that has been to the leader and back. */
  echoedAt = 0;
  /** The session cannot expire before this. */
  validUntil = 0;
  /** Of the present link. */
  reports = new Reports(0, 0);

  /** Called after a commit when another, sent now, would add much to the window. */
  onShortWindow: (() => void) | undefined;

  private repliedAt = 0;
  private readonly holders = new Set<Holder>();
  private awaitingConfirmation: (() => void)[] = [];
  private timer: Timer | undefined;

  constructor(
    private readonly runtime: Runtime,
    handshake: Handshake,
    maxRequestSize: number,
  ) {
    this.ephemerals = new Ephemerals(maxRequestSize);
    this.id = handshake.sessionId;
    this.password = handshake.password;
    this.readOnly = handshake.readOnly;
    this.timeout = handshake.sessionTimeout;
  }

  /** For how long a commit vouches for the session, at most. The last third is a margin. */
  get window(): number {
    return (this.timeout * 2) / 3;
  }

  /** Whether enough of the window is left for a new lease to see the next heartbeat. */
  get fresh(): boolean {
    return this.validUntil - this.runtime.now() > this.timeout / 6;
  }

  /** Whether the leader cannot yet have found the session overdue. */
  get certain(): boolean {
    return this.runtime.now() < this.reports.heard + this.timeout;
  }

  /** Whether the whole ensemble surely knows the session, as only such a one can own a node. */
  get global(): boolean {
    return this.ephemerals.made > 0;
  }

  /**
   * Whether its unanswered writes can no longer arrive, as seen by a read on a later link. The
   * leader refuses those of an expired session, and those from a server that the session has left.
   * But it takes a follower and the observers behind it for one server.
   */
  get fenced(): boolean {
    return this.state === 'expired' || (this.state === 'alive' && !this.relayed);
  }

  /** Whether to reckon with a write whose reply was lost at `lostAt` still arriving. */
  mayStillApply(lostAt: number): boolean {
    // Servers with a longer tick keep a silent link for five ticks, and T may be only four.
    return !this.fenced && this.runtime.now() < lostAt + Math.max(LATEST_WRITE, 2 * this.timeout);
  }

  lostReply(write: Request): void {
    if (!this.unsettled) this.settledTo = this.lastZxid;
    this.unsettled = true;
    this.ephemerals.lost(write, this.runtime.now());
  }

  /**
   * A handshake that began at `sentAt` succeeded. That extends no lease, as the leader that renewed
   * the session may have been deposed. A commit on the same link shows that it was not.
   */
  shookHands(sentAt: number, timeout: number): void {
    const shortened = timeout < this.timeout;
    this.timeout = timeout;
    this.reports = new Reports(sentAt, timeout);
    this.answeredAt = this.echoedAt = sentAt;
    this.repliedAt = this.runtime.now();
    if (!shortened) return;
    this.validUntil = Math.min(this.validUntil, sentAt + this.window);
    this.timer?.cancel();
    this.timer &&= this.arm();
  }

  answered(sentAt: number, committed: boolean): void {
    this.used = true;
    this.repliedAt = this.runtime.now();
    this.answeredAt = sentAt;
    if (!committed) return;
    // After a stall a reply can come before the timer, and must not revive what has lapsed.
    if (this.repliedAt >= this.validUntil) this.lapse();
    if (this.state !== 'alive') return;
    this.reports.committed(sentAt);
    this.echoed(sentAt);
    const latest = sentAt + this.window;
    this.validUntil = Math.min(latest, this.reports.heard + this.timeout);
    const possible = Math.min(latest, this.reports.passedOn + this.timeout);
    if (possible - this.validUntil > this.timeout / 6) this.onShortWindow?.();
    if (this.awaitingConfirmation.length > 0) {
      for (const task of this.awaitingConfirmation.splice(0)) task();
    }
  }

  /** The request that was just answered went to the leader and back. */
  echoed(sentAt: number): void {
    this.echoedAt = sentAt;
    this.reports.echoed(sentAt, this.repliedAt);
  }

  /** Notes the latest reply, once a tick of the heartbeat. */
  sample(): void {
    this.reports.note(this.answeredAt, this.repliedAt);
  }

  /** Calls `task` after the next commit. */
  onConfirmed(task: () => void): void {
    this.awaitingConfirmation.push(task);
  }

  /** Has `holder` told when the window closes or the session ends. One timer serves them all. */
  hold(holder: Holder): void {
    this.holders.add(holder);
    this.timer ??= this.arm();
  }

  letGo(holder: Holder): void {
    this.holders.delete(holder);
  }

  end(state: 'expired' | 'abandoned', reason: string): void {
    this.state = state;
    this.validUntil = -Infinity;
    this.awaitingConfirmation = [];
    this.timer?.cancel();
    this.lapse(reason);
  }

  private arm(): Timer {
    return this.runtime.after(Math.max(0, this.validUntil - this.runtime.now()), () => {
      this.timer = undefined;
      if (this.runtime.now() >= this.validUntil) this.lapse();
      if (this.holders.size > 0) this.timer ??= this.arm();
    });
  }

  private lapse(
    reason = 'ZooKeeper has not confirmed the session in time, so it may expire',
  ): void {
    for (const holder of this.holders) {
      this.holders.delete(holder);
      holder.lose(reason);
    }
  }
}
