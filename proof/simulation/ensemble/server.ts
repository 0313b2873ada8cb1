import { systemRuntime } from '@zk-docent/core';
import type { VirtualRuntime } from '../world/scheduler';
import { type Config, members } from './config';
import type { Ensemble } from './ensemble';
import { failed, type Outcome, Store, type StoreRequest, type Znode } from './fake';
import { Intake } from './intake';
import type { Job, Txn } from './job';
import type { PeerEnd } from './peer-link';

/** What a server does differently as a leader and as a learner. */
export interface Role {
  /** Notes that a global session is alive. If this is false, its request is dropped. */
  touch(id: bigint): boolean;
  /** A local session is on its way to becoming global. */
  upgrading(id: bigint): void;
  /** Finds out whether a global session lives, and makes this server its owner. */
  revalidate(id: bigint, answer: (valid: boolean) => void): void;
  submit(job: Job): void;
  applied(txn: Txn): void;
  tick(): void;
  stop(): void;
}

/** One server: its log, its copy of the tree, and what is wrong with it. */
export class Server {
  readonly config: Config;
  readonly store: Store;
  log: Txn[] = [];
  /** How much of the log is in the tree. */
  applied = 0;
  /** The global sessions, as of that. */
  readonly sessions = new Set<bigint>();
  /** It follows no leader of an earlier epoch. */
  epoch = 0;
  /** It has none while it is down or looking for a leader. */
  role: Role | undefined;
  intake: Intake;
  readonly ends = new Set<PeerEnd>();
  serving = false;
  down = false;
  /** The share of requests that it answers with THROTTLED. */
  overload = 0;
  /** For each server, how many faults hold back what this one sends to it. */
  private readonly held: number[] = [];
  /** What waits for the disk, while that hangs. */
  private unflushed: (() => void)[] | undefined;
  private time = 0;

  constructor(
    readonly ensemble: Ensemble,
    readonly id: number,
    readonly runtime: VirtualRuntime,
  ) {
    this.config = ensemble.config;
    // A transaction bears the leader's time, whenever it is applied.
    const clock = { ...systemRuntime, now: () => this.time, wallClock: () => this.time };
    this.store = new Store(clock, () => undefined);
    (this.store.tree.nodes.get('/zookeeper/config') as Znode).data = members(this.config);
    this.intake = new Intake(this);
    runtime.every(this.config.tickTime, () => {
      this.intake.tick();
      this.role?.tick();
    });
  }

  get name(): string {
    return `s${this.id}`;
  }

  serve(): void {
    this.serving = true;
    this.ensemble.note('', this, `serves in epoch ${this.epoch}`);
  }

  /** Gives up its role, and with it every connection and local session. */
  resign(): void {
    if (!this.role) return;
    this.ensemble.note('', this, 'looks for a leader');
    this.role.stop();
    this.role = undefined;
    this.serving = false;
    for (const end of this.ends) end.close();
    this.intake.close();
    this.intake = new Intake(this);
    this.ensemble.callElection();
  }

  holds(to: Server): boolean {
    return (this.held[to.id] ?? 0) > 0;
  }

  /** Holds back what it sends to another server, until what this returns is called. */
  hold(to: Server): () => void {
    this.held[to.id] = (this.held[to.id] ?? 0) + 1;
    return () => {
      this.held[to.id] = (this.held[to.id] ?? 0) - 1;
      for (const end of to.ends) end.wake();
    };
  }

  /** Calls `then` once the log is on the disk. */
  flush(then: () => void): void {
    if (this.unflushed) this.unflushed.push(then);
    else then();
  }

  /** Keeps it from acknowledging proposals, until what this returns is called. */
  stallDisk(): () => void {
    if (this.unflushed) return () => undefined;
    const waiting: (() => void)[] = (this.unflushed = []);
    return () =>
      this.runtime.defer(() => {
        for (const then of waiting) then();
        this.unflushed = undefined;
      });
  }

  applyUpTo(length: number): void {
    while (this.applied < length) {
      const txn = this.log[this.applied] as Txn;
      const first = this.ensemble.record(this, txn);
      const outcome = this.apply(txn);
      this.applied++;
      this.role?.applied(txn);
      this.intake.applied(txn, outcome);
      if (first) this.ensemble.onlooker.committed(txn, outcome);
    }
  }

  /** Every server works a write's outcome out for itself, and the same log gives the same. */
  private apply({ zxid, time, job, refusal }: Txn): Outcome {
    const { store } = this;
    const { order, sessionId, link } = job;
    let outcome: Outcome = {};
    this.time = time;
    store.zxid = zxid - 1n;
    if (refusal) {
      outcome = failed(refusal);
    } else if (order.op === 'createSession') {
      this.sessions.add(sessionId);
    } else if (order.op === 'closeSession') {
      this.sessions.delete(sessionId);
      store.transact((txn) => store.tree.ownedBy(sessionId).forEach((node) => txn.remove(node)));
    } else if (order.op === 'edit') {
      order.change(store);
    } else if (link) {
      outcome = store.execute(order as StoreRequest, link);
    }
    store.zxid = zxid;
    return outcome;
  }
}
