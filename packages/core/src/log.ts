import { type Logger, type NestLogger, type Write, writerFor } from './logger';
import { currentScope } from './scope';

export type { Logger, NestLogger };

/** Whether a listener stopped because the signal that it was given, such as a term's, has aborted. */
function wasAborted(error: unknown, args: readonly unknown[]): boolean {
  const { name, code, cause } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  // Node and `fetch` throw an `AbortError`, axios and got an error with a code of their own.
  const abort = name === 'AbortError' || code === 'ERR_CANCELED' || code === 'ERR_ABORTED';
  return args.some((arg) => {
    const { signal } = (arg ?? {}) as { signal?: AbortSignal };
    return signal?.aborted === true && (abort || [error, cause].includes(signal.reason));
  });
}

/** Calls the user's logger and listeners, so that neither can break the client. @internal */
export class Log {
  /** That of `connect`, for what the client does for no one call. */
  readonly scope = currentScope();
  private readonly logger: Write | undefined;

  constructor(logger?: Logger | NestLogger) {
    this.logger = logger === undefined ? undefined : writerFor(logger);
  }

  write(level: keyof Logger, fields: object, message: string): void {
    try {
      const result = this.logger?.(level, fields, message);
      // An async logger's failure would be an unhandled rejection.
      (result as Partial<PromiseLike<unknown>> | undefined)?.then?.(undefined, () => undefined);
    } catch {
      // There is nowhere left to report it.
    }
  }

  /** A warning that must not go unseen: without a logger, it is a warning of the process. */
  alert(fields: object, message: string): void {
    if (this.logger) this.write('warn', fields, message);
    else process.emitWarning(message, { type: 'DocentWarning' });
  }

  /** Calls a listener. If it throws or rejects, that is reported and nothing else happens. */
  guard<A extends unknown[]>(listener: (...args: A) => unknown, ...args: A): void {
    try {
      const result = listener(...args) as Partial<PromiseLike<unknown>> | undefined;
      if (typeof result?.then === 'function') result.then(undefined, (e) => this.report(e, args));
    } catch (error) {
      this.report(error, args);
    }
  }

  private report(error: unknown, args: readonly unknown[]): void {
    if (wasAborted(error, args)) return;
    const message = 'a listener given to Docent failed';
    if (this.logger) return this.write('error', { err: error }, message);
    const stack = (error as Partial<Error> | undefined)?.stack;
    const detail = typeof stack === 'string' ? stack : undefined;
    process.emitWarning(message, { type: 'DocentWarning', detail });
  }
}
