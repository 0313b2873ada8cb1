import type { Runtime, Timer } from '../runtime';
import type { Handshake } from '../transport';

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
  /** `abandoned` is our own verdict: the server may keep the session a while, and apply its writes. */
  state: 'alive' | 'expired' | 'abandoned' = 'alive';
  lastZxid = 0n;
  /** Whether a write went unanswered and no barrier has been passed since. */
  unsettled = false;
  /** Unprotected ephemeral nodes known to be this session's, to tell them from a create in doubt. */
  readonly ephemerals = new Set<string>();
  /** When the last answered request was sent. */
  answeredAt = 0;
  /** When the last request that the ensemble's leader answered was sent. */
  confirmedAt = 0;
  /** The session cannot expire before this. */
  validUntil = 0;

  /** When the last request was sent that the leader is known to have counted as a sign of life. */
  private reportedAt = 0;
  private repliedAt = 0;
  private samples: { sentAt: number; repliedAt: number }[] = [];
  private readonly holders = new Set<Holder>();
  private awaitingConfirmation: (() => void)[] = [];
  private timer: Timer | undefined;

  constructor(
    private readonly runtime: Runtime,
    handshake: Handshake,
  ) {
    this.id = handshake.sessionId;
    this.password = handshake.password;
    this.readOnly = handshake.readOnly;
    this.timeout = handshake.sessionTimeout;
  }

  /** Whether enough of the window is left for a new lease to see the next heartbeat. */
  get fresh(): boolean {
    return this.validUntil - this.runtime.now() > this.timeout / 6;
  }

  /** A handshake that began at `sentAt` succeeded. The leader renews the session for each one. */
  shookHands(sentAt: number, timeout: number): void {
    this.timeout = timeout;
    this.samples = [];
    this.reportedAt = sentAt;
    this.answered(sentAt, true);
  }

  answered(sentAt: number, byLeader: boolean): void {
    this.repliedAt = this.runtime.now();
    this.answeredAt = sentAt;
    if (!byLeader) return;
    // After a stall a reply can come before the timer, and must not revive what has lapsed.
    if (this.repliedAt >= this.validUntil) this.lapse();
    if (this.state !== 'alive') return;
    // A follower tells the leader who is alive only every half tick, a quarter of the timeout at
    // most. So this reply vouches only for requests that the follower had seen that much earlier.
    while (this.samples[0] && this.samples[0].repliedAt <= sentAt - this.timeout / 4) {
      this.reportedAt = this.samples[0].sentAt;
      this.samples.shift();
    }
    this.confirmedAt = sentAt;
    this.validUntil = Math.min(sentAt + (this.timeout * 2) / 3, this.reportedAt + this.timeout);
    if (this.awaitingConfirmation.length > 0) {
      for (const task of this.awaitingConfirmation.splice(0)) task();
    }
  }

  /** Notes the latest reply, once a tick. Eight ticks reach back further than is ever needed. */
  sample(): void {
    if (this.samples.at(-1)?.repliedAt === this.repliedAt) return;
    if (this.samples.push({ sentAt: this.answeredAt, repliedAt: this.repliedAt }) > 8) {
      this.samples.shift();
    }
  }

  /** Calls `task` after the leader's next answer. */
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
