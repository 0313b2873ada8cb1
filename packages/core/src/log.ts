import { refuse } from './arguments';

/** Where the client says what it does. `console` and pino fit as they are. */
export interface Logger {
  debug(fields: object, message: string): void;
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
  error(fields: object, message: string): void;
}

const LEVELS = ['debug', 'info', 'warn', 'error'] as const;

/** Calls the user's logger and listeners, so that neither can break the client. @internal */
export class Log {
  constructor(private readonly logger?: Logger) {
    if (logger !== undefined && !LEVELS.every((level) => typeof logger?.[level] === 'function')) {
      refuse('logger must have debug, info, warn and error methods, as console and pino do');
    }
  }

  write(level: keyof Logger, fields: object, message: string): void {
    try {
      const result: unknown = this.logger?.[level](fields, message);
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
      if (typeof result?.then === 'function') result.then(undefined, (e) => this.report(e));
    } catch (error) {
      this.report(error);
    }
  }

  private report(error: unknown): void {
    const message = 'a listener given to Docent failed';
    if (this.logger) return this.write('error', { err: error }, message);
    const stack = (error as Partial<Error> | undefined)?.stack;
    const detail = typeof stack === 'string' ? stack : undefined;
    process.emitWarning(message, { type: 'DocentWarning', detail });
  }
}
