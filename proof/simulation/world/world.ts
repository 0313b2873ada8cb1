import { FakeZooKeeper } from '@zk-docent/transport-fake';
import { Dice } from './dice';
import type { Host } from './host';
import { Scheduler, VirtualRuntime } from './scheduler';

/** A broken guarantee. */
export interface Violation {
  check: string;
  detail: string;
}

/** Everything in one run. */
export class World {
  readonly dice: Dice;
  readonly scheduler = new Scheduler();
  /** Of the server and of the faults. It never stalls. */
  readonly runtime: VirtualRuntime;
  readonly fake: FakeZooKeeper;
  readonly sessionTimeout: number;
  /** Every client that has connected, closed ones too. */
  readonly hosts: Host[] = [];
  /** What is checked after every step. */
  readonly invariants: (() => void)[] = [];
  /** Nodes that were taken from their owner by hand, when, and whether the owner has been told. */
  readonly seized = new Map<string, { at: number; noticed: boolean }>();
  readonly counts: Record<string, number> = {};
  /** Set when the faults have stopped. No new work starts then. */
  calm = false;
  violation: Violation | undefined;
  /** Hears of each request that reads or writes a node. */
  onRequest: ((host: Host) => void) | undefined;

  constructor(
    seed: number,
    readonly trace: ((line: string) => void) | undefined,
  ) {
    this.dice = new Dice(seed);
    this.runtime = new VirtualRuntime(this.scheduler, this.dice);
    this.sessionTimeout = this.dice.pick([600, 900, 1500]);
    const reapInterval = this.dice.pick([20, 300, 1000]);
    this.fake = new FakeZooKeeper({ name: 'simulation', runtime: this.runtime, reapInterval });
  }

  get now(): number {
    return this.scheduler.now;
  }

  /** Counts an event, and puts it in the trace. */
  note(event: string, host?: Host, detail = ''): void {
    this.counts[event] = (this.counts[event] ?? 0) + 1;
    if (this.trace) this.log(host, `${event} ${detail}`);
  }

  log(host: Host | undefined, text: string): void {
    this.trace?.(`${this.now.toFixed(2).padStart(9)} ${host?.name ?? '--'} ${text}`);
  }

  /** Ends the run after this step. */
  fail(check: string, detail: string): void {
    this.violation ??= { check, detail: `${detail}, at ${this.now.toFixed(2)} ms` };
  }

  /** The nodes that belong to a session. */
  ephemerals(): { path: string; owner: bigint }[] {
    return this.fake
      .paths()
      .map((path) => ({ path, owner: this.fake.get(path)?.stat.ephemeralOwner ?? 0n }))
      .filter(({ owner }) => owner !== 0n);
  }
}
