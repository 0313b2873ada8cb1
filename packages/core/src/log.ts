import { stoppedBy } from './calls/abort';
import { type Logger, type NestLogger, type Write, writerFor } from './logger';
import { currentScope } from './scope';

export type { Logger, NestLogger };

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
    // A leader's listener is given a term, and is meant to stop when that ends.
    if (args.some((arg) => stoppedBy((arg as { signal?: AbortSignal } | undefined)?.signal, error)))
      return;
    const message = 'a listener given to Docent failed';
    if (this.logger) return this.write('error', { err: error }, message);
    const stack = (error as Partial<Error> | undefined)?.stack;
    const detail = typeof stack === 'string' ? stack : undefined;
    process.emitWarning(message, { type: 'DocentWarning', detail });
  }
}
