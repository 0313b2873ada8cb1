import type { ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { write } from 'node:fs';
import { constants } from 'node:os';
import type { Client } from '@zk-docent/core';
import type { Lease } from '@zk-docent/recipes';
import { ExitCode } from '../exit-code';
import { Failure } from '../failure';
import { note } from '../terminal/output';
import { Family, type Lineage, MARK } from './family';
import type { Guard } from './guard';
import { launch } from './launch';
import { hasTerminal, processRow } from './processes';
import { FORWARDED, FROM_TERMINAL } from './signals';

const REVOKED = 'docent: the lock was revoked, so the command was sent SIGTERM\n';
const OVERDUE = 'the command did not end in time after SIGTERM, and was killed; see --kill-after';

// In parts of the session timeout. While a lease is held, the session has a sixth left at least.
// While the connection is up too, it has about a half, or the server would count as silent.
const GRACE = 1 / 10;
const PATIENCE = { connected: 1 / 3, suspended: 1 / 8 };
const CHECK_INTERVAL = 1 / 60;

/** How long what a command leaves behind may take to end, without --kill-after. */
const LEFTOVERS_GRACE = 5 * 60_000;

/** What to run, and how. */
export interface Job {
  argv: readonly string[];
  /** Those that it gets beyond the standard three. */
  descriptors: readonly number[];
  /** Signals that are passed on, but are no request to end. */
  ignored: readonly NodeJS.Signals[];
  /** How long it may take after SIGTERM, while the lock is held. */
  killAfter: number | undefined;
}

/** How a command ended. */
export interface Ending {
  code: number;
  /** Whether Ctrl-C, or the like, killed it. */
  interrupted: boolean;
}

function startFailure(file: string, { code }: NodeJS.ErrnoException): Failure {
  if (code !== 'ENOENT') {
    const message = `${file} cannot be executed (${code}); check that it is an executable file`;
    return new Failure(message, ExitCode.CANNOT_EXECUTE);
  }
  const message = `${file} was not found; check PATH, and put a shell line after -- sh -c`;
  return new Failure(message, ExitCode.NO_SUCH_COMMAND);
}

/** One command under one lease. */
export class Supervisor {
  readonly #lineage: Lineage = { mark: randomUUID() };
  /** Only a process in the terminal's own session and group can read it, and Node cannot hand it over. */
  readonly #sharesGroup = hasTerminal();
  #child: ChildProcess | undefined;
  /** When the lease was last seen to be held, and how long the guard waits from then. */
  #heldAt = performance.now();
  #patience = Infinity;
  #loss: string | undefined;
  /** Ends the wait for the command, because the lease is lost or its time is up. */
  #stopWaiting = (): void => undefined;
  /** When --kill-after runs out. */
  #killAt = Infinity;
  /** What the command has left behind, while that is being ended. */
  #leftovers: Family | undefined;
  readonly #received = new Set<NodeJS.Signals>();

  constructor(
    private readonly client: Client,
    private readonly lease: Lease,
    private readonly guard: Guard,
    private readonly job: Job,
  ) {}

  /** Resolves when the command has ended. Rejects if it cannot start, or if the lease is lost. */
  async run(): Promise<Ending> {
    const forward = (signal: NodeJS.Signals): void => this.#forward(signal);
    const timer = setInterval(() => this.#check(), this.client.sessionTimeout * CHECK_INTERVAL);
    for (const signal of FORWARDED) process.on(signal, forward);
    try {
      if (this.#check()) return await this.#follow(await this.#start());
      const message = 'the lock was lost before the command could start; run it again';
      throw new Failure(message, ExitCode.RUN_FAILED);
    } finally {
      clearInterval(timer);
      for (const signal of FORWARDED) process.off(signal, forward);
    }
  }

  async #start(): Promise<ChildProcess> {
    const { argv, descriptors } = this.job;
    const marks = [process.env[MARK], this.#lineage.mark].filter(Boolean).join(',');
    const env = { ...process.env, DOCENT_TOKEN: String(this.lease.token), [MARK]: marks };
    try {
      const detached = !this.#sharesGroup;
      const options = { env, detached, descriptors };
      const child = launch(argv, ['inherit', 'inherit', 'inherit'], options);
      this.#child = child;
      if (child.pid !== undefined) {
        this.#lineage.root = processRow(child.pid);
        if (detached) this.#lineage.group = child.pid;
        this.#check();
      }
      await once(child, 'spawn');
      // A signal that may not be sent, as to sudo, is reported here.
      return child.on('error', () => undefined);
    } catch (error) {
      throw startFailure(argv[0] ?? '', error as NodeJS.ErrnoException);
    }
  }

  async #follow(child: ChildProcess): Promise<Ending> {
    const { signal: lost, revoked } = this.lease;
    const revoke = (): void => {
      this.#forward('SIGTERM');
      write(2, REVOKED, () => undefined);
    };
    if (revoked.aborted) revoke();
    revoked.addEventListener('abort', revoke);
    lost.addEventListener('abort', () => this.#check());
    await new Promise<void>((resolve) => {
      this.#stopWaiting = resolve;
      child.once('exit', () => resolve());
      if (!this.#check()) resolve();
    });

    const running = child.exitCode === null && child.signalCode === null;
    // A shell that is told to end leaves its children running, and they must not outlast the lock.
    const told = this.#received.has('SIGTERM') || this.#received.has('SIGHUP');
    const cutShort = running || child.signalCode !== null || told;
    const survivors = !this.#check() || cutShort ? await this.#endFamily() : [];
    if (this.#loss !== undefined) {
      const outcome = survivors.length
        ? `processes ${survivors.join(', ')} could not be killed; end them now`
        : 'the command was ended; check what it left undone';
      throw new Failure(`the lock was lost (${this.#loss}), and ${outcome}`, ExitCode.LOST);
    }
    const { exitCode } = child;
    // It may have been killed a moment ago, and not been reaped yet.
    const signalCode = exitCode === null ? (child.signalCode ?? 'SIGKILL') : null;
    return {
      code: signalCode ? 128 + constants.signals[signalCode] : (exitCode ?? 0),
      interrupted: signalCode === 'SIGINT' && this.#received.has('SIGINT'),
    };
  }

  /** Gives the processes that could not be ended. */
  async #endFamily(): Promise<number[]> {
    const family = (this.#leftovers = new Family(this.#lineage));
    const { killAfter = LEFTOVERS_GRACE } = this.job;
    const killAt = Math.min(this.#killAt, performance.now() + killAfter);
    const grace = this.client.sessionTimeout * GRACE;
    const ended = await family.dismiss(() => {
      // The grace runs from when the lease was last seen held: it moves on for as long as that
      // lasts, and after a stall there is none left.
      this.#check();
      return Math.min(killAt, this.#heldAt + grace);
    });
    const survivors = await family.kill();
    if (!ended && this.#loss === undefined) note(OVERDUE);
    return survivors;
  }

  /** Whether the command may go on. If so, the guard is told. */
  #check(): boolean {
    const { client, lease } = this;
    const now = performance.now();
    // The lease may have lasted, but the guard has killed the command by now.
    if (now - this.#heldAt >= this.#patience) this.#loss ??= 'docent was stopped or stalled';
    if (!lease.held) {
      const told = /no longer held: (.*); stop/.exec(String(lease.signal.reason))?.[1];
      this.#loss ??= told ?? 'ZooKeeper has not confirmed the session in time';
    }
    if (this.#loss !== undefined) {
      this.#stopWaiting();
      return false;
    }
    if (now >= this.#killAt) this.#stopWaiting();
    const timeout = client.sessionTimeout;
    this.#heldAt = now;
    this.#patience = timeout * PATIENCE[client.state === 'suspended' ? 'suspended' : 'connected'];
    this.guard.assure({ lineage: this.#lineage, patience: this.#patience, grace: timeout * GRACE });
    return true;
  }

  #forward(signal: NodeJS.Signals): void {
    const { ignored, killAfter = Infinity } = this.job;
    if (!ignored.includes(signal)) {
      this.#received.add(signal);
      if (signal === 'SIGTERM')
        this.#killAt = Math.min(this.#killAt, performance.now() + killAfter);
    }
    if (this.#sharesGroup && FROM_TERMINAL.includes(signal)) {
      // The terminal sends Ctrl-C to its whole foreground group, so the command has it already.
      const self = processRow(process.pid);
      if (self && self.foreground === self.group) return;
    }
    if (this.#leftovers) this.#leftovers.signal(signal);
    else this.#child?.kill(signal);
  }
}
