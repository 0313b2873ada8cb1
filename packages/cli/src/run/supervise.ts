import type { ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { write } from 'node:fs';
import { constants } from 'node:os';
import type { Client } from '@zk-docent/core';
import type { Lease } from '@zk-docent/recipes';
import { ExitCode } from '../exit-code';
import { Failure } from '../failure';
import { Family, type Lineage, MARK } from './family';
import type { Guard } from './guard';
import { launch } from './launch';
import { hasTerminal, processRow } from './processes';

const FORWARDED = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2'] as const;
const REVOKED = 'docent: the lock was revoked, so the command was sent SIGTERM\n';

// In parts of the session timeout. While a lease is held, the session has a sixth left at least.
// While the connection is up too, it has about a half, or the server would count as silent.
const GRACE = 1 / 10;
const PATIENCE = { connected: 1 / 3, suspended: 1 / 8 };
const CHECK_INTERVAL = 1 / 60;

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
  #onLoss = (): void => undefined;
  readonly #received = new Set<NodeJS.Signals>();

  constructor(
    private readonly client: Client,
    private readonly lease: Lease,
    private readonly guard: Guard,
  ) {}

  /** Resolves when the command has ended. Rejects if it cannot start, or if the lease is lost. */
  async run(argv: readonly string[]): Promise<Ending> {
    const forward = (signal: NodeJS.Signals): void => this.#forward(signal);
    const timer = setInterval(() => this.#check(), this.client.sessionTimeout * CHECK_INTERVAL);
    for (const signal of FORWARDED) process.on(signal, forward);
    try {
      if (this.#check()) return await this.#follow(await this.#start(argv));
      const message = 'the lock was lost before the command could start; run it again';
      throw new Failure(message, ExitCode.RUN_FAILED);
    } finally {
      clearInterval(timer);
      for (const signal of FORWARDED) process.off(signal, forward);
    }
  }

  async #start(argv: readonly string[]): Promise<ChildProcess> {
    const marks = [process.env[MARK], this.#lineage.mark].filter(Boolean).join(',');
    const env = { ...process.env, DOCENT_TOKEN: String(this.lease.token), [MARK]: marks };
    try {
      const detached = !this.#sharesGroup;
      const child = launch(argv, ['inherit', 'inherit', 'inherit'], { env, detached });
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
      this.#onLoss = resolve;
      child.once('exit', () => resolve());
      if (!this.#check()) resolve();
    });

    const { exitCode, signalCode } = child;
    // A shell that is told to end leaves its children running, and they must not outlast the lock.
    const cutShort = signalCode ?? (this.#received.has('SIGTERM') || this.#received.has('SIGHUP'));
    const survivors = !this.#check() || cutShort ? await this.#endFamily() : [];
    if (this.#loss !== undefined) {
      const outcome = survivors.length
        ? `processes ${survivors.join(', ')} could not be killed; end them now`
        : 'the command was ended; check what it left undone';
      throw new Failure(`the lock was lost (${this.#loss}), and ${outcome}`, ExitCode.LOST);
    }
    return {
      code: signalCode ? 128 + constants.signals[signalCode] : (exitCode ?? 0),
      interrupted: signalCode === 'SIGINT' && this.#received.has('SIGINT'),
    };
  }

  /** The grace runs from when the lease was last seen held, so after a stall there is none left. */
  #endFamily(): Promise<number[]> {
    const since = performance.now();
    const grace = this.client.sessionTimeout * GRACE;
    return new Family(this.#lineage).end(() => Math.min(since, this.#heldAt) + grace);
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
      this.#onLoss();
      return false;
    }
    const timeout = client.sessionTimeout;
    this.#heldAt = now;
    this.#patience = timeout * PATIENCE[client.state === 'suspended' ? 'suspended' : 'connected'];
    this.guard.assure({ lineage: this.#lineage, patience: this.#patience, grace: timeout * GRACE });
    return true;
  }

  #forward(signal: NodeJS.Signals): void {
    this.#received.add(signal);
    if (this.#sharesGroup && (signal === 'SIGINT' || signal === 'SIGQUIT')) {
      // The terminal sends Ctrl-C to its whole foreground group, so the command has it already.
      const self = processRow(process.pid);
      if (self && self.foreground === self.group) return;
    }
    this.#child?.kill(signal);
  }
}
