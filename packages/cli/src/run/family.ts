import { setTimeout as sleep } from 'node:timers/promises';
import { processes, variableOf } from './processes';

/** Lists the runs that a process is part of, so that it is found after its parent has gone. */
export const MARK = 'DOCENT_RUN';

/** How to know the processes of one run. */
export interface Lineage {
  mark: string;
  /** The command's own process, once it has been started. */
  root?: { pid: number; started: string };
  /** Its process group, if it has one to itself. */
  group?: number;
}

const POLL_INTERVAL = 20;
/** A search reads the whole process table, which is too much to do often for minutes. */
const SLOWEST_POLL = 250;
/** A process in uninterruptible sleep outlasts SIGKILL, but runs none of its own code again. */
const KILL_ROUNDS = 50;

function send(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has gone, or is another user's. A survivor shows in the next search.
  }
}

/** A command and all that it started. On a terminal it shares our process group, so that is no guide. */
export class Family {
  /** Start times by pid. A member stays one after the parent that led to it has died. */
  readonly #known = new Map<number, string>();
  readonly #mark: string;
  #group: number | undefined;

  constructor({ mark, root, group }: Lineage) {
    this.#mark = mark;
    this.#group = group;
    if (root) this.#known.set(root.pid, root.started);
  }

  signal(signal: NodeJS.Signals): void {
    for (const pid of this.#members()) send(pid, signal);
  }

  /** SIGTERM, and at `killAt` SIGKILL, or only that if it is already late. Gives the survivors. */
  async end(killAt: () => number): Promise<number[]> {
    await this.dismiss(killAt);
    return this.kill();
  }

  /** SIGTERM, unless it is already late. Gives whether all had ended by `deadline`, which may move. */
  async dismiss(deadline: () => number): Promise<boolean> {
    const left = (): number => deadline() - performance.now();
    if (left() > 0) this.signal('SIGTERM');
    for (let pause = POLL_INTERVAL; this.#members().length > 0; pause++) {
      const time = left();
      if (time <= 0) return false;
      await sleep(Math.min(pause, SLOWEST_POLL, time));
    }
    return true;
  }

  /** Gives the survivors. */
  async kill(): Promise<number[]> {
    // Again and again, since a member may fork between the search and the signal.
    for (let round = 0; ; round++) {
      const members = this.#members();
      if (members.length === 0 || round === KILL_ROUNDS) return members;
      if (this.#group) send(-this.#group, 'SIGKILL');
      for (const pid of members) send(pid, 'SIGKILL');
      await sleep(Math.min(round, POLL_INTERVAL));
    }
  }

  #members(): number[] {
    const table = processes();
    // The number of a group that has emptied may be given to a stranger.
    if (!table.some(({ group }) => group === this.#group)) this.#group = undefined;
    const members = new Set(
      table.filter(
        ({ pid, group, started }) =>
          this.#known.get(pid) === started ||
          group === this.#group ||
          variableOf(pid, MARK)?.split(',').includes(this.#mark),
      ),
    );
    for (const { pid, started } of members) {
      this.#known.set(pid, started);
      for (const child of table) if (child.parent === pid) members.add(child);
    }
    return [...members].map(({ pid }) => pid);
  }
}
