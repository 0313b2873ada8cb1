import { type WaitOptions, ZkError } from '@zk-docent/core';
import { callOptions, type Context, Deadline, refuse } from '@zk-docent/core/internal';

const waitOptions = callOptions<WaitOptions>('a call');

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

/** The start and the end of a recipe that works in the background, and the calls that await it. */
export class Lifetime {
  started = false;
  closed = false;
  private readonly waiters = new Set<Waiter>();
  private unobserve: (() => void) | undefined;

  /** `stop` runs once, if the recipe was started: at its own end or at its client's. */
  constructor(
    private readonly context: Context,
    private readonly path: string,
    private readonly stop: () => void,
  ) {}

  /** Begins the work and waits for `reached`. If that wait fails, the recipe ends. */
  async start(options: WaitOptions, begin: () => void, why: () => string): Promise<void> {
    const deadline = this.deadline('start', options);
    if (this.started) refuse('start() has already been called');
    this.started = true;
    this.unobserve = this.context.onClose(() => this.end());
    try {
      await this.wait(deadline, begin, why);
    } catch (error) {
      this.end();
      throw error;
    }
  }

  /** The deadline of a call. Throws if the call cannot begin. */
  deadline(operation: string, options: WaitOptions): Deadline {
    const deadline = new Deadline(
      this.context,
      operation,
      this.path,
      waitOptions(options, operation),
    );
    deadline.check();
    if (this.closed) throw new ZkError('CLOSED', { operation, path: this.path });
    return deadline;
  }

  wait(deadline: Deadline, begin: () => void, why: () => string): Promise<void> {
    return deadline.race<void>((resolve, reject) => {
      if (deadline.once && !this.context.connected) return reject(deadline.timeoutError());
      const waiter = { resolve, reject };
      this.waiters.add(waiter);
      begin();
      return () => void this.waiters.delete(waiter);
    }, why);
  }

  reached(): void {
    for (const waiter of [...this.waiters]) waiter.resolve();
  }

  fail(error: unknown): void {
    for (const waiter of [...this.waiters]) waiter.reject(error);
  }

  end(): void {
    if (this.closed) return;
    this.closed = true;
    this.unobserve?.();
    this.fail(new ZkError('CLOSED', { path: this.path }));
    if (this.started) this.stop();
  }
}
