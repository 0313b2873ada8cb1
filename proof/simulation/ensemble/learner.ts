import type { Timer } from '@zk-docent/core';
import { SYNC_LIMIT } from './config';
import { isWrite, type Job, type Txn } from './job';
import { Leader } from './leader';
import { connectPeers, type PeerEnd } from './peer-link';
import type { Role, Server } from './server';

/** A follower, whose master is the leader, or an observer, whose master is a follower. */
export class Learner implements Role {
  private readonly end: PeerEnd;
  /** The sessions heard from since the last ping. Only this list keeps them alive at the leader. */
  private touched = new Set<bigint>();
  private readonly upgrades = new Set<bigint>();
  private readonly observers = new Map<Learner, PeerEnd>();
  private pinging: Timer | undefined;

  constructor(
    readonly server: Server,
    readonly master: Leader | Learner,
  ) {
    const [mine, its] = connectPeers(server.ensemble, server, master.server);
    this.end = mine;
    mine.onClose = () => server.resign();
    master.admit(its, this);
  }

  /** Takes on an observer, which is told only of what is committed. */
  admit(end: PeerEnd, observer: Learner): void {
    const { log, applied, runtime, config } = this.server;
    this.observers.set(observer, end);
    end.onClose = () => this.observers.delete(observer);
    const committed = log.slice(0, applied);
    end.send(() => {
      observer.catchUp(committed, applied);
      observer.server.serve();
    });
    this.pinging ??= runtime.every(config.tickTime / 2, () => {
      for (const [{ pinged }, each] of this.observers) each.send(pinged);
    });
  }

  catchUp(log: Txn[], committed: number): void {
    this.server.log = log;
    this.server.applyUpTo(committed);
    this.acknowledge();
  }

  append(txn: Txn): void {
    this.server.log.push(txn);
    this.acknowledge();
  }

  readonly pinged = (): void => {
    const { touched, master } = this;
    this.touched = new Set();
    this.end.send(() => {
      for (const id of touched) master.touch(id);
    });
  };

  touch(id: bigint): boolean {
    const { config, sessions } = this.server;
    if (config.localSessions && !sessions.has(id) && !this.upgrades.has(id)) return false;
    this.touched.add(id);
    return true;
  }

  upgrading(id: bigint): void {
    this.upgrades.add(id);
  }

  /** The leader takes its link to the follower for the owner, whichever observer asked. */
  revalidate(id: bigint, answer: (valid: boolean) => void): void {
    const { end, master } = this;
    const relay = (valid: boolean): void => {
      if (valid && master instanceof Learner) master.touch(id);
      end.other.send(() => answer(valid));
    };
    end.send(() => master.revalidate(id, relay, end.other));
  }

  submit(job: Job): void {
    const { op } = job.order;
    const { intake } = this.server;
    const proposed = isWrite(job.order) || op === 'createSession' || op === 'closeSession';
    job.awaitsLeader = proposed || op === 'sync';
    intake.enqueue(job);
    if (proposed) this.propose(job);
    else if (op === 'sync') this.sync(() => intake.complete(job, {}));
  }

  sync(answer: () => void): void {
    const { end, master } = this;
    end.send(() => master.sync(() => end.other.send(answer)));
  }

  propose(job: Job): void {
    const { end, master } = this;
    end.send(() => master.propose(job, end.other));
  }

  applied(txn: Txn): void {
    if (txn.job.order.op === 'createSession') {
      this.upgrades.delete(txn.job.sessionId);
      this.touched.add(txn.job.sessionId);
    }
    for (const [{ server }, end] of this.observers) {
      end.send(() => server.applyUpTo(server.log.push(txn)));
    }
  }

  tick(): void {
    const { runtime, config } = this.server;
    const since = runtime.now() - SYNC_LIMIT * config.tickTime;
    for (const [observer, end] of this.observers) {
      if (end.heardAt >= since) continue;
      end.close();
      this.observers.delete(observer);
    }
    if (this.end.heardAt < since) this.server.resign();
  }

  stop(): void {
    this.pinging?.cancel();
  }

  private acknowledge(): void {
    const { master, server, end } = this;
    if (!(master instanceof Leader)) return;
    const { length } = server.log;
    server.flush(() => end.send(() => master.acknowledge(this, length)));
  }
}

/** The server that `server` sends its writes to, unless it leads or has no role. */
export function masterOf({ role }: Server): Server | undefined {
  return role instanceof Learner ? role.master.server : undefined;
}
