import { type WaitOptions, ZkError } from '@zk-docent/core';
import { callOptions, type Context, Deadline } from '@zk-docent/core/internal';

/** How long a `close` without options waits. */
const GRACE = 2000;
const LEFT_BEHIND =
  'the client was closed before the node could be removed, so it may still be there';

const closeOptions = callOptions<WaitOptions>('close');

/** The deadline of a `close`, if it was given one. As a listener, `close` is given anything at all. */
export function closingDeadline(
  context: Context,
  path: string,
  options?: WaitOptions,
): Deadline | undefined {
  if (typeof options !== 'object' || options === null || Symbol.iterator in options)
    return undefined;
  if (options instanceof Error || options instanceof Event) return undefined;
  const { timeout, signal } = closeOptions(options);
  if (timeout === undefined && signal === undefined) return undefined;
  return new Deadline(context, 'close', path, options);
}

/** How far the removal of a closed node has come, and the calls that wait for it. */
export class Removal {
  /** Resolves when the removal succeeds or is refused, or after a short time. */
  grace: Promise<void> = Promise.resolve();
  /** Resolves once nothing is left to remove. */
  done: Promise<void> = Promise.resolve();
  endGrace = (): void => undefined;
  private endDone = (): void => undefined;
  /** Whether a node is yet to be removed. */
  private due = false;
  private failure: ZkError | undefined;
  private readonly waiters = new Set<(failure?: ZkError) => void>();

  constructor(
    private readonly context: Context,
    private readonly path: string,
  ) {}

  get refused(): boolean {
    return this.failure !== undefined;
  }

  begin(): void {
    if (!this.due) this.done = new Promise((resolve) => (this.endDone = resolve));
    this.due = true;
    this.failure = undefined;
    this.grace = new Promise((resolve) => {
      const timer = this.context.runtime.after(GRACE, resolve);
      this.endGrace = () => {
        timer.cancel();
        resolve();
      };
    });
  }

  /** Tells those who wait that the node has gone, or why not. */
  end(failure?: ZkError): void {
    this.failure = failure;
    this.endGrace();
    for (const tell of [...this.waiters]) tell(failure);
    if (failure) return;
    this.due = false;
    this.endDone();
  }

  /** The failure that the client's end amounts to. It warns, if the node was meant to go. */
  cutShort(): ZkError {
    if (this.due) this.context.log.write('warn', { path: this.path }, LEFT_BEHIND);
    return new ZkError('CLOSED', { path: this.path, detail: LEFT_BEHIND });
  }

  async wait(deadline: Deadline): Promise<void> {
    if (this.failure) throw this.failure;
    if (!this.due) return;
    if (deadline.once && !this.context.connected) throw deadline.timeoutError();
    const why = (): string => 'the node was not removed';
    await deadline.race<void>((resolve, reject) => {
      const tell = (failure?: ZkError): void => (failure ? reject(failure) : resolve());
      this.waiters.add(tell);
      return () => void this.waiters.delete(tell);
    }, why);
  }
}
