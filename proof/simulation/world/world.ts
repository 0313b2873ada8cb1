import type { Request } from '@zk-docent/core';
import { type Config, STOCK_TICKS } from '../ensemble/config';
import { Ensemble, type Onlooker } from '../ensemble/ensemble';
import type { Outcome } from '../ensemble/fake';
import type { Txn } from '../ensemble/job';
import { masterOf } from '../ensemble/learner';
import type { Server } from '../ensemble/server';
import { Dice } from './dice';
import type { Host } from './host';
import { Scheduler, VirtualRuntime } from './scheduler';
import { Tree } from './tree';

/** A broken guarantee. */
export interface Violation {
  check: string;
  detail: string;
}

/** Takes each line of a run's story. */
export type Trace = (line: string) => void;

function chooseConfig(dice: Dice): Config {
  const sessionTimeout = dice.pick([900, 900, 1500, 1500, 4000, 15_000]);
  const voters = dice.pick([1, 3, 3, 3, 3, 3, 3, 5]);
  const observer = voters === 3 && dice.oneIn(5);
  return {
    voters,
    observer,
    sessionTimeout,
    // A server agrees to no timeout below two ticks. Behind an observer master a lease needs four.
    tickTime: sessionTimeout / dice.pick([observer ? 4 : 2, 4, STOCK_TICKS, STOCK_TICKS]),
    localSessions: voters > 1 && dice.oneIn(4),
    eagerAcl: dice.oneIn(8),
    old: dice.oneIn(12),
    reapInterval: sessionTimeout / dice.pick([1, 3, 30]),
    latency: dice.pick([0, 0.5, 2]),
  };
}

/** Everything in one run. */
export class World implements Onlooker {
  readonly dice: Dice;
  readonly scheduler = new Scheduler();
  /** Of the faults and the checks. It never stalls. */
  readonly runtime: VirtualRuntime;
  readonly ensemble: Ensemble;
  readonly tree: Tree;
  readonly sessionTimeout: number;
  /** Every client that has connected, closed ones too. */
  readonly hosts: Host[] = [];
  /** What is checked after every step of a client, and after every commit. */
  readonly invariants: (() => void)[] = [];
  /** Each hears of every request that a client hands to its transport. */
  readonly onSend = new Set<(host: Host, request: Request) => void>();
  /** Each hears of every transaction, once. */
  readonly onCommit: ((txn: Txn, outcome: Outcome) => void)[] = [];
  /** Nodes that were taken from their owner by hand, when, and whether the owner has been told. */
  readonly seized = new Map<string, { at: number; noticed: boolean }>();
  readonly counts = new Map<string, number>();
  /** Set when the faults have stopped. No new work starts then. */
  calm = false;
  disturbedUntil = 0;
  /** Until when holders do not let go, so that a slow fault has a lease to bear on. */
  holdUntil = 0;
  violation: Violation | undefined;

  constructor(
    seed: number,
    readonly trace: Trace | undefined,
    fixed?: Config,
  ) {
    this.dice = new Dice(seed);
    this.runtime = new VirtualRuntime(this.scheduler, this.dice, 'director');
    const config = fixed ?? chooseConfig(this.dice);
    this.sessionTimeout = config.sessionTimeout;
    if (trace) this.log(undefined, JSON.stringify(config));
    this.ensemble = new Ensemble(config, this.scheduler, this.dice, this);
    // Permissions are checked early where they bite: `/` is read-only, and the chroot is not.
    this.tree = new Tree(this.ensemble, config.eagerAcl ? '/app' : '');
  }

  get now(): number {
    return this.scheduler.now;
  }

  /** By when the leader has expired a session that went silent now, if nothing is wrong. */
  get expiry(): number {
    return this.sessionTimeout + 2 * this.ensemble.config.tickTime + 50;
  }

  /** Something is wrong that any client may feel, for `duration`. */
  disturb(duration: number): void {
    this.disturbedUntil = Math.max(this.disturbedUntil, this.now + duration);
  }

  check(): void {
    for (const invariant of this.invariants) invariant();
  }

  /** With local sessions, the guarantees assume that a session outlasts a write that is held up. */
  get mayEndSessions(): boolean {
    const { config, servers } = this.ensemble;
    const holdsWrites = (server: Server): boolean => {
      const master = masterOf(server);
      return master !== undefined && server.holds(master);
    };
    return !config.localSessions || !servers.some(holdsWrites);
  }

  committed(txn: Txn, outcome: Outcome): void {
    for (const listener of this.onCommit) listener(txn, outcome);
    this.check();
    // A lone server commits its first edit while the ensemble is still being made.
    if (!this.trace || !this.ensemble) return;
    const { order, sessionId } = txn.job;
    const what = `${order.op}${'path' in order ? ` ${order.path}` : ''}`;
    const how = outcome.failure?.code ?? 'ok';
    this.log(
      this.ensemble.foremost,
      `commits #${txn.zxid} of ${sessionId & 0xffffn}: ${what}: ${how}`,
    );
  }

  /** Counts an event, and puts it in the trace. */
  note(event: string, who?: { name: string }, detail = ''): void {
    if (event) this.counts.set(event, (this.counts.get(event) ?? 0) + 1);
    if (this.trace) this.log(who, `${event} ${detail}`.trim());
  }

  log(who: { name: string } | undefined, text: string): void {
    this.trace?.(`${this.now.toFixed(2).padStart(9)} ${who?.name ?? '--'} ${text}`);
  }

  /** Ends the run after this step. */
  fail(check: string, detail: string): void {
    this.violation ??= { check, detail: `${detail}, at ${this.now.toFixed(2)} ms` };
  }

  /**
   * Lets go of what the run has piled up. The library's weak maps keep a finished world from dying
   * young, and copying all of it would be a sixth of a seed's cost.
   */
  clear(): void {
    for (const { signals, aborts, links, nodes } of this.hosts) {
      signals.length = aborts.length = 0;
      links.clear();
      nodes.clear();
    }
    this.invariants.length = this.onCommit.length = this.hosts.length = 0;
    this.onSend.clear();
    this.scheduler.clear();
    this.ensemble.clear();
  }

  /** Resolves once `condition` holds. It looks every `interval`. */
  async until(condition: () => boolean, interval = this.sessionTimeout / 10): Promise<void> {
    while (!condition()) await this.runtime.sleep(interval);
  }
}
