import type { Runtime, Timer } from '@zk-docent/core';

interface Message {
  /** When it arrives, if it is delayed. */
  due: number | undefined;
  readonly arrive: () => void;
  next: Message | undefined;
}

/** One direction of a connection. Like TCP, it may hold messages back but keeps their order. */
export class Pipe {
  private first: Message | undefined;
  private last: Message | undefined;
  private timer: Timer | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly isBlocked: () => boolean,
    /** Asks for a call of `drain`, now that a delay has passed. */
    private readonly ready: () => void,
  ) {}

  push(delay: number, arrive: () => void): void {
    const due = delay > 0 ? this.runtime.now() + delay : undefined;
    const message = { due, arrive, next: undefined };
    if (this.last) this.last.next = message;
    else this.first = message;
    this.last = message;
    if (message === this.first && due !== undefined) this.wait(message, delay);
  }

  /** Hands over the messages that have arrived. */
  drain(): void {
    for (let message = this.first; message; message = this.first) {
      if (this.timer || this.isBlocked()) return;
      const left = message.due === undefined ? 0 : message.due - this.runtime.now();
      if (left > 0) return this.wait(message, left);
      this.first = message.next;
      if (!this.first) this.last = undefined;
      message.arrive();
    }
  }

  clear(): void {
    this.timer?.cancel();
    this.first = this.last = this.timer = undefined;
  }

  private wait(message: Message, delay: number): void {
    this.timer = this.runtime.after(delay, () => {
      // The timer has the last word, for the clock may be a fraction behind it.
      message.due = undefined;
      this.timer = undefined;
      this.ready();
    });
  }
}
