import type { Runtime, Timer } from '@zk-docent/core';
import type { Dice } from './dice';

/** A timer or a deferred call. */
class Task implements Timer {
  done = false;

  constructor(
    readonly owner: VirtualRuntime,
    readonly at: number,
    readonly run: () => void,
  ) {
    owner.pending++;
  }

  cancel(): void {
    if (!this.done) this.owner.pending--;
    this.done = true;
  }
}

/** The virtual clock, and the one order in which everything happens. */
export class Scheduler {
  now = 0;
  steps = 0;
  readonly deferred: Task[] = [];
  /** The latest first. There are a few dozen, so a heap would gain nothing. */
  private readonly timers: Task[] = [];

  add(task: Task): void {
    const { timers } = this;
    let index = timers.length;
    for (; index > 0 && (timers[index - 1] as Task).at <= task.at; index--) {
      timers[index] = timers[index - 1] as Task;
    }
    timers[index] = task;
  }

  /**
   * Runs one task after another, each with all the promise callbacks that it sets off, for as long
   * as `goOn` says. Rejects if a task or `goOn` throws. Resolves early if nothing is left to run.
   */
  run(goOn: () => boolean): Promise<void> {
    return new Promise((resolve, reject) => {
      const settled = Promise.resolve();
      // A tick asked for by a microtask comes once there are no more microtasks.
      const queue = (): void => process.nextTick(step);
      const step = (): void => {
        try {
          if (!goOn()) return resolve();
          // Servers make no promises, so their tasks run back to back, which is much cheaper.
          for (let left = 1000, more = true; more;) {
            const task = this.next();
            if (!task) return resolve();
            this.steps++;
            task.cancel();
            task.run();
            more = task.owner.kind === 'server' && --left > 0;
          }
          void settled.then(queue);
        } catch (error) {
          reject(error);
        }
      };
      void settled.then(queue);
    });
  }

  clear(): void {
    this.timers.length = this.deferred.length = 0;
  }

  private next(): Task | undefined {
    for (;;) {
      const task = this.deferred.shift() ?? this.timers.pop();
      if (!task) return undefined;
      if (task.done) continue;
      if (task.owner.stalled) {
        task.owner.overdue.push(task);
        continue;
      }
      this.now = Math.max(this.now, task.at);
      return task;
    }
  }
}

/** The time and randomness of one process. */
export class VirtualRuntime implements Runtime {
  /** How many timers and deferred calls it has. */
  pending = 0;
  stalled = false;
  readonly overdue: Task[] = [];

  constructor(
    private readonly scheduler: Scheduler,
    private readonly dice: Dice,
    /** A client's timers are as rough as Node's: whole milliseconds, and a little off. */
    readonly kind: 'client' | 'server' | 'director',
  ) {}

  now(): number {
    return this.scheduler.now;
  }

  wallClock(): number {
    return 1_700_000_000_000 + Math.floor(this.scheduler.now);
  }

  after(delay: number, run: () => void): Timer {
    const rough = this.kind === 'client';
    const wait = rough ? Math.max(1, Math.ceil(delay)) + this.dice.random() - 0.5 : delay;
    const task = new Task(this, this.scheduler.now + wait, run);
    this.scheduler.add(task);
    return task;
  }

  /** Calls `run` after each `interval`. After a stall it calls it once, not once for each. */
  every(interval: number, run: () => void): Timer {
    const beat = (): void => {
      timer = this.after(interval, beat);
      run();
    };
    let timer = this.after(interval, beat);
    return { cancel: () => timer.cancel() };
  }

  defer(run: () => void): void {
    this.scheduler.deferred.push(new Task(this, 0, run));
  }

  random(): number {
    return this.dice.random();
  }

  uuid(): string {
    return this.dice.uuid();
  }

  sleep(delay: number): Promise<void> {
    return new Promise((resolve) => this.after(delay, resolve));
  }

  /** Ends a stall. An event loop may wake at its timers or at its sockets. */
  resume(): void {
    this.stalled = false;
    const overdue = this.overdue.splice(0);
    const timers = overdue.filter(({ at }) => at > 0);
    const deferred = overdue.filter(({ at }) => at === 0);
    const order = this.dice.oneIn(2) ? [timers, deferred] : [deferred, timers];
    this.scheduler.deferred.push(...order.flat());
  }
}
