import type { ErrorCode, Runtime } from '@zk-docent/core';
import type { Config } from './config';

interface Tracked {
  expiresAt: number;
  closing: boolean;
  /** The leader itself, or its link to the follower that the session is on. */
  owner: object | undefined;
}

/** Sessions and when they expire: the leader's global ones, or one server's local ones. */
export class SessionTracker {
  private readonly sessions = new Map<bigint, Tracked>();

  constructor(
    private readonly runtime: Runtime,
    private readonly config: Config,
  ) {}

  has(id: bigint): boolean {
    return this.sessions.has(id);
  }

  track(id: bigint): void {
    if (!this.has(id)) this.sessions.set(id, { expiresAt: 0, closing: false, owner: undefined });
    this.touch(id);
  }

  /** Gives a session its whole timeout again. False if it is unknown or closing. */
  touch(id: bigint): boolean {
    const session = this.sessions.get(id);
    if (!session || session.closing) return false;
    session.expiresAt = this.runtime.now() + this.config.sessionTimeout;
    return true;
  }

  setOwner(id: bigint, owner: object): void {
    const session = this.sessions.get(id);
    if (session && !session.closing) session.owner = owner;
  }

  /** Why a request of the session that came by way of `owner` is refused, if it is. */
  check(id: bigint, owner: object): ErrorCode | undefined {
    const session = this.sessions.get(id);
    if (!session || session.closing) return 'SESSION_EXPIRED';
    session.owner ??= owner;
    return session.owner === owner ? undefined : 'SESSION_MOVED';
  }

  setClosing(id: bigint): void {
    const session = this.sessions.get(id);
    if (session) session.closing = true;
  }

  remove(id: bigint): void {
    this.sessions.delete(id);
  }

  /** Called once a tick, so that an expiry is rounded up to one. */
  expire(close: (id: bigint) => void): void {
    const now = this.runtime.now();
    for (const [id, { closing, expiresAt }] of this.sessions) {
      if (!closing && expiresAt < now) close(id);
    }
  }
}
