import { EventEmitter } from 'eventemitter3';
import { checkType } from './arguments';
import type { Log } from './log';

/** Typed events. A listener that throws or rejects is reported, and the others still run. */
export class Emitter<Events extends { [E in keyof Events]: unknown[] }> {
  readonly #events = new EventEmitter();
  // eventemitter3 tells registrations apart by context, so each listener is the context of this.
  readonly #invoke: (this: (...args: unknown[]) => unknown, ...args: unknown[]) => void;

  /** @internal */
  constructor(log: Log) {
    this.#invoke = function (...args) {
      log.guard(this, ...args);
    };
  }

  on<E extends keyof Events & string>(event: E, listener: (...args: Events[E]) => unknown): this {
    this.#events.on(event, this.#invoke, checkType('a listener', listener, 'function'));
    return this;
  }

  once<E extends keyof Events & string>(event: E, listener: (...args: Events[E]) => unknown): this {
    this.#events.once(event, this.#invoke, checkType('a listener', listener, 'function'));
    return this;
  }

  off<E extends keyof Events & string>(event: E, listener: (...args: Events[E]) => unknown): this {
    this.#events.off(event, this.#invoke, checkType('a listener', listener, 'function'));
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
}
