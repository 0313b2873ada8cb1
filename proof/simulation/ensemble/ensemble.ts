import type { Dice } from '../world/dice';
import { type Scheduler, VirtualRuntime } from '../world/scheduler';
import type { Config } from './config';
import type { Outcome, Store } from './fake';
import { Job, type Order, type Txn } from './job';
import { Leader } from './leader';
import { Learner } from './learner';
import { Server } from './server';

/** Who looks on. */
export interface Onlooker {
  /** A transaction has been applied for the first time, anywhere. */
  committed(txn: Txn, outcome: Outcome): void;
  /** `event` is counted unless it is empty. */
  note(event: string, who?: { name: string }, detail?: string): void;
}

const lastZxid = ({ log }: Server): bigint => log.at(-1)?.zxid ?? 0n;
const isAwake = ({ down, runtime }: Server): boolean => !down && !runtime.stalled;
const inTouch = (a: Server, b: Server): boolean =>
  isAwake(a) && isAwake(b) && !a.holds(b) && !b.holds(a);

/** The servers, their elections, and the one history that they agree on. */
export class Ensemble {
  readonly servers: Server[];
  readonly voters: Server[];
  readonly quorum: number;
  /** Of the network and of elections. It never stalls. */
  readonly runtime: VirtualRuntime;
  /** A server that has applied all that is committed. */
  foremost: Server;
  private readonly history: Txn[] = [];
  private epoch = 0;
  private sessionsMade = 0n;
  private electing = false;

  constructor(
    readonly config: Config,
    scheduler: Scheduler,
    private readonly dice: Dice,
    readonly onlooker: Onlooker,
  ) {
    const runtime = (): VirtualRuntime => new VirtualRuntime(scheduler, dice, 'server');
    this.runtime = runtime();
    const length = config.voters + Number(config.observer);
    this.servers = Array.from({ length }, (_, index) => new Server(this, index + 1, runtime()));
    this.voters = this.servers.slice(0, config.voters);
    this.quorum = Math.floor(config.voters / 2) + 1;
    this.foremost = this.servers[0] as Server;
    this.elect();
  }

  /** The latest to be elected, if it serves. An earlier one may still think that it leads. */
  get leader(): Leader | undefined {
    const server = this.voters.find(
      ({ role }) => role instanceof Leader && role.epoch === this.epoch,
    );
    return server?.serving ? (server.role as Leader) : undefined;
  }

  /** Whether every server serves, and under the same leader. */
  get whole(): boolean {
    return this.servers.every((server) => server.serving && server.epoch === this.epoch);
  }

  /** Whether some server hears nothing from another. */
  get isSplit(): boolean {
    return this.servers.some((a) => this.servers.some((b) => a.holds(b)));
  }

  /** No server that takes clients is behind this zxid. */
  get everywhere(): bigint {
    let least = this.foremost.store.zxid;
    for (const { serving, store } of this.servers) {
      if (serving && store.zxid < least) least = store.zxid;
    }
    return least;
  }

  latency(): number {
    return 0.01 + this.dice.random() * this.config.latency;
  }

  chance(share: number): boolean {
    return this.dice.random() < share;
  }

  note(event: string, server: Server, detail?: string): void {
    this.onlooker.note(event, server, detail);
  }

  newSessionId({ id }: Server): bigint {
    return (BigInt(id) << 56n) | ++this.sessionsMade;
  }

  /** Changes the tree as an operator would. It may never be committed, as any write. */
  edit(change: (store: Store) => void, committing?: () => void): void {
    this.order(0n, { op: 'edit', change }, committing);
  }

  /** Ends a global session before its time. */
  expire(sessionId: bigint, committing?: () => void): void {
    this.order(sessionId, { op: 'closeSession' }, committing);
  }

  /** Notes that `server` is about to apply `txn`, and says whether it is the first to. */
  record(server: Server, txn: Txn): boolean {
    const agreed = this.history[server.applied];
    if (agreed && agreed !== txn) throw new Error(`${server.name} has left the agreed history`);
    if (agreed) return false;
    this.history.push(txn);
    this.foremost = server;
    txn.job.committing?.();
    return true;
  }

  /** A vote takes about a tenth of a stock tick, and is repeated while anybody has no leader. */
  callElection(): void {
    if (this.electing) return;
    this.electing = true;
    this.runtime.after((this.config.sessionTimeout / 75) * (0.5 + this.dice.random()), () => {
      this.electing = false;
      this.elect();
    });
  }

  clear(): void {
    this.history.length = 0;
    for (const { log, store } of this.servers) {
      log.length = 0;
      store.tree.nodes.clear();
    }
  }

  private order(sessionId: bigint, order: Order, committing: Job['committing']): void {
    const { leader } = this;
    const job = Object.assign(new Job(sessionId, order), { committing });
    if (leader && isAwake(leader.server)) leader.propose(job, leader);
  }

  private elect(): void {
    const looking = this.voters.filter((server) => !server.role && isAwake(server));
    // The longest log wins, and then the highest id.
    looking.sort((a, b) => Number(lastZxid(b) - lastZxid(a)) || b.id - a.id);
    for (const [rank, candidate] of looking.entries()) {
      const party = looking.slice(rank).filter((voter) => inTouch(voter, candidate));
      if (party.length < this.quorum) continue;
      this.note('elections', candidate);
      const leader = (candidate.role = new Leader(candidate, (candidate.epoch = ++this.epoch)));
      leader.open();
      break;
    }
    for (const server of this.servers) if (!server.role) this.findMaster(server);
    if (this.servers.some(({ role }) => !role)) this.callElection();
  }

  private findMaster(server: Server): void {
    const votes = this.voters.includes(server);
    const masters = this.voters.filter((master) => {
      if (master.epoch < server.epoch || !inTouch(server, master)) return false;
      if (votes) return master.role instanceof Leader && master.epoch === this.epoch;
      return master.role instanceof Learner && master.serving && master.applied >= server.applied;
    });
    if (masters.length === 0) return;
    const master = this.dice.pick(masters);
    server.epoch = master.epoch;
    server.role = new Learner(server, master.role as Leader | Learner);
  }
}
