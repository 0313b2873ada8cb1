import { inspect } from 'node:util';
import { refuse } from './arguments';

/** Where the client says what it does. `console`, pino and winston fit as they are. */
export interface Logger {
  debug(fields: object, message: string): void;
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
  error(fields: object, message: string): void;
}

/** A logger like Nest's, which has `log` in place of `info` and takes the message first. */
export interface NestLogger {
  debug?(message: string): unknown;
  log(message: string): unknown;
  warn(message: string): unknown;
  error(message: string): unknown;
}

/** @internal */
export type Write = (level: keyof Logger, fields: object, message: string) => unknown;

type Winston = Record<keyof Logger, (message: string, fields: object) => unknown>;

function has(logger: unknown, methods: readonly string[]): boolean {
  return methods.every((name) => typeof (logger as Record<string, unknown>)?.[name] === 'function');
}

/** JSON has nothing of an error but the fields that were added to it, and cannot hold a bigint. */
function plain(fields: object): object {
  const entries = Object.entries(fields).map(([name, value]: [string, unknown]) => {
    if (typeof value === 'bigint') return [name, String(value)];
    const { message, stack } = (value ?? {}) as Partial<Error>;
    return [name, typeof stack === 'string' ? { ...(value as Error), message, stack } : value];
  });
  return Object.fromEntries(entries) as object;
}

/** How to write to the user's logger, in the order of arguments that it expects. @internal */
export function writerFor(logger: Logger | NestLogger): Write {
  if (has(logger, ['debug', 'info', 'warn', 'error'])) {
    // Given the fields first, winston drops the message.
    if ('transports' in logger && has(logger, ['add'])) {
      return (level, fields, message) =>
        (logger as unknown as Winston)[level](message, plain(fields));
    }
    return (level, fields, message) => (logger as Logger)[level](fields, message);
  }
  if (!has(logger, ['log', 'warn', 'error'])) {
    refuse(
      'logger must have debug, info, warn and error methods, as console, pino and winston do, ' +
        "or be Nest's",
    );
  }
  // One argument, since Nest reads a second as a stack, a context or another message.
  return (level, fields, message) =>
    (logger as NestLogger)[level === 'info' ? 'log' : level]?.(
      `${message} ${inspect(fields, { breakLength: Infinity })}`,
    );
}
