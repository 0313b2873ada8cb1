import { EventEmitter } from 'eventemitter3';
import { checkType } from './arguments';
import type { Log } from './log';
import { currentScope } from './scope';

type Listener = (...args: never[]) => unknown;
type Registration = ((...args: unknown[]) => void) & { listener?: Listener };

/**
 * Typed events. A listener runs in the `AsyncLocalStorage` context of the call that added it. One
 * that throws or rejects is reported, and the others still run.
 */
export class Emitter<Events extends { [E in keyof Events]: unknown[] }> {
  readonly #events = new EventEmitter();
  readonly #log: Log;

  /** @internal */
  constructor(log: Log) {
    this.#log = log;
  }

  on<E extends keyof Events & string>(event: E, listener: (...args: Events[E]) => unknown): this {
    this.#events.on(event, this.#register(listener));
    return this;
  }

  once<E extends keyof Events & string>(event: E, listener: (...args: Events[E]) => unknown): this {
    this.#events.once(event, this.#register(listener));
    return this;
  }

  off<E extends keyof Events & string>(event: E, listener: (...args: Events[E]) => unknown): this {
    checkType('a listener', listener, 'function');
    for (const each of this.#events.listeners(event) as Registration[]) {
      if (each.listener === listener) this.#events.off(event, each);
    }
    return this;
  }

  /** The same as `off`, under the name that `once` and `on` of `node:events` call. */
  removeListener<E extends keyof Events & string>(
    event: E,
    listener: (...args: Events[E]) => unknown,
  ): this {
    return this.off(event, listener);
  }

  listenerCount(event: keyof Events & string): number {
    return this.#events.listenerCount(event);
  }

  protected emit<E extends keyof Events & string>(event: E, ...args: Events[E]): void {
    this.#events.emit(event, ...args);
  }

  #register(listener: Listener): Registration {
    checkType('a listener', listener, 'function');
    const [log, scope] = [this.#log, currentScope()];
    const invoke = (...args: unknown[]): void =>
      scope.runInAsyncScope(() => log.guard(listener, ...(args as never[])));
    return Object.assign(invoke, { listener });
  }
}
