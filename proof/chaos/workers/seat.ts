import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FaultProxy } from 'zk-docent/testing';
import { findJava, QUICK_JVM, TetheredProcess } from '../../../test/peers';
import type { Journal } from '../history/journal';
import { type Cue, type Orders, PERMITS, SEATS, unitOf } from '../plan';
import type { Profile } from '../profiles';

/** What all seats of a run share. */
export interface Venue extends Pick<Orders, 'seed' | 'resourcePort' | 'counterRest'> {
  profile: Profile;
  folder: string;
  journal: Journal;
  classPath: string;
}

/** A place for one worker process at a time, with its own proxy to each server. */
export class Seat {
  /** The name of the worker that sits here now. */
  worker = '';
  #process: TetheredProcess | undefined;
  #generation = 0;
  #closed = false;

  constructor(
    readonly index: number,
    readonly proxies: readonly FaultProxy[],
    private readonly venue: Venue,
  ) {}

  /** Kills the worker, if there is one, and starts its successor. */
  async replace(): Promise<void> {
    await this.#kill();
    if (this.#closed) return;
    const { folder, journal, classPath, profile, ...shared } = this.venue;
    const seat = this.index;
    const worker = `${SEATS[seat]}${seat}.${++this.#generation}`;
    const orders: Orders = {
      ...shared,
      worker,
      seat,
      connectString: this.proxies.map((proxy) => proxy.connectString).join(','),
      sessionTimeout: profile.sessionTimeout,
      asks: profile.asks,
      throttled: profile.servers.throttle !== undefined,
      file: join(folder, `${worker}.jsonl`),
      permits: PERMITS,
      unit: String(unitOf(seat)),
    };
    const program =
      SEATS[seat] === 'curator'
        ? [findJava(), ...QUICK_JVM, '-cp', classPath, 'CuratorWorker']
        : [process.execPath, '--import', 'tsx', join(__dirname, 'docent.ts')];
    journal.write({ type: 'started', worker, seat });
    const child = new TetheredProcess([...program, JSON.stringify(orders)]);
    this.worker = worker;
    this.#process = child;
    void child.exited.then(() => {
      writeFileSync(join(folder, `${worker}.log`), child.log);
      if (this.#process !== child) return;
      const log = `with ${child.ending}\n${child.log.slice(-1500)}`;
      journal.write({ type: 'crashed', worker, log });
    });
  }

  signal(signal: 'SIGSTOP' | 'SIGCONT'): void {
    this.#process?.signal(signal);
  }

  tell(cue: Cue): void {
    this.#process?.stdin.write(`${cue}\n`);
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#kill();
    await Promise.all(this.proxies.map((proxy) => proxy.close()));
  }

  /** SIGKILL ends a stopped process too. */
  async #kill(): Promise<void> {
    const child = this.#process;
    this.#process = undefined;
    await child?.kill();
  }
}
