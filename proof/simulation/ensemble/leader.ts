import type { ErrorCode, Timer } from '@zk-docent/core';
import { SYNC_LIMIT } from './config';
import type { Store } from './fake';
import { isWrite, Job, makesEphemeral, type Txn } from './job';
import type { Learner } from './learner';
import type { PeerEnd } from './peer-link';
import type { Role, Server } from './server';
import { SessionTracker } from './sessions';

/** The leader's end of a follower, and how much of the log that has. */
interface Follower {
  readonly end: PeerEnd;
  readonly learner: Learner;
  logged: number;
}

/** One term of one leader. It goes on serving until it notices that it has no quorum. */
export class Leader implements Role {
  private readonly sessions: SessionTracker;
  private readonly followers = new Set<Follower>();
  /** The syncs of followers, each with the length of the log that must be committed first. */
  private readonly syncs: { after: number; answer: () => void }[] = [];
  private readonly timers: Timer[];
  /** The length of the log with this term's first entry, which commits all that it inherited. */
  private readonly opening: number;
  private nextZxid: bigint;
  private logged = 0;

  constructor(
    readonly server: Server,
    readonly epoch: number,
  ) {
    const { runtime, config, log } = server;
    this.sessions = new SessionTracker(runtime, config);
    this.nextZxid = BigInt(epoch) << 32n;
    this.opening = log.length + 1;
    this.timers = [
      runtime.every(config.tickTime / 2, () => this.ping()),
      runtime.every(config.reapInterval, () => this.reap()),
    ];
  }

  open(): void {
    this.edit(() => undefined);
  }

  /** Takes on a follower, and sends it the log. */
  admit(end: PeerEnd, learner: Learner): void {
    const { log, applied, serving } = this.server;
    const follower: Follower = { end, learner, logged: 0 };
    this.followers.add(follower);
    end.onClose = () => this.followers.delete(follower);
    const copy = [...log];
    end.send(() => learner.catchUp(copy, applied));
    if (serving) end.send(() => learner.server.serve());
  }

  touch(id: bigint): boolean {
    return this.sessions.touch(id);
  }

  upgrading(id: bigint): void {
    this.sessions.track(id);
  }

  /** It asks nobody, so a leader that has been deposed still says yes. */
  revalidate(id: bigint, answer: (valid: boolean) => void, owner: object = this): void {
    this.sessions.setOwner(id, owner);
    answer(this.sessions.touch(id));
  }

  /** A request of one of the leader's own clients. Its `sync` is a read like any other. */
  submit(job: Job): void {
    const { op } = job.order;
    job.awaitsLeader = isWrite(job.order) || op === 'createSession' || op === 'closeSession';
    if (!job.awaitsLeader) job.refusal = this.check(job, this);
    this.server.intake.enqueue(job);
    if (job.awaitsLeader) this.propose(job, this);
  }

  /** Answers a follower's `sync` once all that is proposed by now is committed. */
  sync(answer: () => void): void {
    const { log, applied } = this.server;
    if (applied === log.length) answer();
    else this.syncs.push({ after: log.length, answer });
  }

  propose(job: Job, owner: object): void {
    const { server } = this;
    const { order, sessionId } = job;
    let refusal: ErrorCode | undefined;
    if (order.op === 'createSession') {
      this.sessions.track(sessionId);
      this.sessions.setOwner(sessionId, owner);
    } else if (order.op === 'closeSession') {
      this.sessions.setClosing(sessionId);
    } else if (order.op === 'multi' ? order.requests.length > 0 : order.op !== 'edit') {
      // The check is made for each operation, so an empty multi has none.
      refusal = this.check(job, owner);
    }
    const txn: Txn = { zxid: this.nextZxid++, time: server.runtime.now(), job, refusal };
    const length = server.log.push(txn);
    for (const { end, learner } of this.followers) end.send(() => learner.append(txn));
    server.flush(() => {
      this.logged = length;
      if (server.role === this) this.commit();
    });
  }

  edit(change: (store: Store) => void): void {
    this.propose(new Job(0n, { op: 'edit', change }), this);
  }

  acknowledge(learner: Learner, logged: number): void {
    for (const follower of this.followers) {
      if (follower.learner === learner) follower.logged = logged;
    }
    this.commit();
  }

  applied({ job }: Txn): void {
    if (job.order.op === 'closeSession') this.sessions.remove(job.sessionId);
  }

  tick(): void {
    const { server, followers } = this;
    const since = server.runtime.now() - SYNC_LIMIT * server.config.tickTime;
    for (const follower of followers) {
      if (follower.end.heardAt >= since) continue;
      follower.end.close();
      followers.delete(follower);
    }
    if (followers.size + 1 < server.ensemble.quorum) return server.resign();
    this.sessions.expire((id) => this.propose(new Job(id, { op: 'closeSession' }), this));
  }

  stop(): void {
    for (const timer of this.timers) timer.cancel();
  }

  private check({ sessionId, order }: Job, owner: object): ErrorCode | undefined {
    const { server, sessions } = this;
    if (!server.config.localSessions || sessions.has(sessionId) || makesEphemeral(order)) {
      return sessions.check(sessionId, owner);
    }
    // Any other session may be a local one of the server that made its id, even one that expired.
    const mine = Number(sessionId >> 56n) === server.id;
    return mine && !server.intake.isLocal(sessionId) ? 'SESSION_EXPIRED' : undefined;
  }

  private commit(): void {
    const { server, followers, syncs } = this;
    for (;;) {
      const length = Math.max(server.applied + 1, this.opening);
      let votes = Number(this.logged >= length);
      for (const { logged } of followers) if (logged >= length) votes++;
      if (votes < server.ensemble.quorum) return;
      for (const { end, learner } of followers) end.send(() => learner.server.applyUpTo(length));
      server.applyUpTo(length);
      if (length === this.opening) this.serve();
      while (syncs[0] && syncs[0].after <= length) syncs.shift()?.answer();
    }
  }

  /** A new leader knows nothing of who was heard when, so every session starts afresh. */
  private serve(): void {
    for (const id of this.server.sessions) this.sessions.track(id);
    this.server.serve();
    for (const { end, learner } of this.followers) end.send(() => learner.server.serve());
  }

  private ping(): void {
    for (const { end, learner } of this.followers) end.send(learner.pinged);
  }

  private reap(): void {
    if (!this.server.serving) return;
    for (const { path, container, sequence } of this.server.store.tree.reapable) {
      if (!container || sequence === 0) continue;
      this.edit((store) => {
        const node = store.tree.nodes.get(path);
        if (node?.container && !node.children?.size) store.transact((txn) => txn.remove(node));
      });
    }
  }
}
