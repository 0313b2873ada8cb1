import { setMaxListeners } from 'node:events';
import { checkDuration } from './arguments';
import { ZkError } from './errors';
import type { Log } from './log';
import { meantBy } from './option-names';
import { settingOptions } from './options';
import type { Timer } from './runtime';
import type { Connector } from './session/connector';
import type { Settings } from './settings';

/** Options of {@link Client.close}. */
export interface CloseOptions {
  /** How long work under `withLock` and its kin may go on before the session ends. Default 0. */
  drain?: number;
}

const closeOptions = settingOptions<CloseOptions>('close', ['drain']);

/**
 * How long to drain. `close` is often a callback, and is then handed a signal's name, an event or
 * some result. So an argument counts as options only if it speaks of draining.
 */
export function drainOf(given: unknown, log: Log): number {
  if (typeof given !== 'object' || given === null || Symbol.iterator in given) return 0;
  const keys = Object.keys(given);
  if (keys.length === 1 && keys[0] === 'timeout') {
    log.alert({}, 'close has no option "timeout", and closes at once; use drain');
  }
  // A work queue may have a `drain` method of its own.
  const meant = keys.some((key) => meantBy(key, ['drain']));
  if (!meant || typeof (given as { drain?: unknown }).drain === 'function') return 0;
  const { drain = 0 } = closeOptions(given);
  return checkDuration('drain', drain);
}

/** The time from the first `close` to the end of the session, in which work may finish. @internal */
export class Closing {
  readonly signal: AbortSignal;
  private readonly controller = new AbortController();
  private readonly tasks = new Set<() => void>();
  private running = 0;
  private begun = false;
  private limit: { at: number; timer: Timer } | undefined;
  private readonly closed: Promise<void>;

  constructor(
    private readonly settings: Settings,
    private readonly connector: Connector,
  ) {
    this.signal = this.controller.signal;
    // Every recipe of the client may listen, and Node warns of a leak at the eleventh.
    setMaxListeners(0, this.signal);
    this.closed = new Promise<void>((resolve) => {
      connector.observe({
        closed: () => {
          this.limit?.timer.cancel();
          this.abort('the client has been closed; connect again');
          resolve(connector.close());
        },
      });
    });
  }

  get draining(): boolean {
    return this.begun && !this.connector.closed;
  }

  /** Calls `task` when draining begins, before any user hears of it. Returns what ends that. */
  onDrain(task: () => void): () => void {
    this.tasks.add(task);
    return () => void this.tasks.delete(task);
  }

  /** Keeps a drain waiting until the function that it returns is called. */
  beginWork(): () => void {
    let ended = false;
    this.running++;
    return () => {
      if (ended) return;
      ended = true;
      this.running--;
      this.closeIfIdle();
    };
  }

  /** Closes once no work is left, or after `drain` ms. Of several limits the earliest counts. */
  close(drain: number): Promise<void> {
    const { connector, settings } = this;
    if (drain === 0 || connector.closed) return connector.close();
    const at = settings.runtime.now() + drain;
    if (at < (this.limit?.at ?? Infinity)) {
      this.limit?.timer.cancel();
      this.limit = { at, timer: settings.runtime.after(drain, () => this.giveUp()) };
    }
    if (!this.begun) {
      this.begun = true;
      for (const task of [...this.tasks]) if (this.tasks.delete(task)) task();
      this.abort('the client is closing, and takes no new locks');
      this.closeIfIdle();
    }
    return this.closed;
  }

  private abort(detail: string): void {
    if (!this.signal.aborted) this.controller.abort(new ZkError('CLOSED', { detail }));
  }

  private closeIfIdle(): void {
    if (this.running > 0 || !this.draining) return;
    // A turn later, so that what follows the work's `await` can still send its last request.
    this.settings.runtime.defer(() => void (this.running === 0 && this.connector.close()));
  }

  private giveUp(): void {
    const { running } = this;
    void this.connector.close();
    if (running === 0) return;
    const message = 'the time to drain ran out, and locks were freed under running work';
    this.settings.log.write('warn', { running }, message);
  }
}
