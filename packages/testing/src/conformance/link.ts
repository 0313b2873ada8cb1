import assert from 'node:assert/strict';
import {
  type Connection,
  type ErrorCode,
  type Failure,
  type Handshake,
  type NodeEvent,
  type OpenOptions,
  type Request,
  type Results,
  systemRuntime,
  type Timer,
  type Transport,
} from '@zk-docent/core';

/** What became of a request. */
export interface Outcome<R extends Request> {
  failure: Failure | undefined;
  result: Results[R['op']] | undefined;
}

/** A connection under test. It keeps the session alive, and checks every call that it gets. */
export class Link {
  /** Every breach of the rules on when, and in what order, a transport may call back. */
  readonly breaches: string[] = [];
  /** Events as `changed /a` and replies as `get`, in the order that they came. */
  readonly log: string[] = [];
  readonly events: NodeEvent[] = [];
  readonly connection: Connection;
  handshake: Handshake | undefined;
  ending: Failure | undefined;
  dropped = false;
  private calling = false;
  private readonly due: object[] = [];
  private readonly waiters = new Set<() => void>();
  private heartbeat: Timer | undefined;

  constructor(transport: Transport, options: OpenOptions) {
    this.connection = this.call(() =>
      transport.open(options, {
        connected: (handshake) =>
          this.receive('connected', () => {
            if (this.handshake) this.breaches.push('connected came twice');
            this.handshake = handshake;
            this.beat(handshake.sessionTimeout / 4);
          }),
        event: (event) =>
          this.receive('an event', () => {
            this.events.push({ type: event.type, path: event.path });
            this.log.push(`${event.type} ${event.path}`);
          }),
        ended: (failure) =>
          this.receive('ended', () => {
            this.ending = failure;
            this.heartbeat?.cancel();
          }),
      }),
    );
  }

  /** What resumes this link's session. */
  get session(): { id: bigint; password: Uint8Array } {
    assert.ok(this.handshake, 'the connection never came up');
    return { id: this.handshake.sessionId, password: this.handshake.password };
  }

  /** Sends `request`, and calls `reply` from inside the transport's own callback. */
  send<R extends Request>(request: R, reply: (outcome: Outcome<R>) => void): void {
    const { op } = request;
    const ticket = {};
    if (op !== 'auth') this.due.push(ticket);
    this.call(() =>
      this.connection.send(request, (failure, result) =>
        this.receive(`the reply to ${op}`, () => {
          if (op !== 'auth' && this.due.shift() !== ticket) {
            this.breaches.push(`the reply to ${op} came out of order, or twice`);
          }
          if (failure && result !== undefined) this.breaches.push(`${op} failed with a result`);
          if (op !== 'ping') this.log.push(op);
          reply({ failure, result });
        }),
      ),
    );
  }

  /** Sends `request` at once, and rejects if the connection ends before the reply. */
  attempt<R extends Request>(request: R): Promise<Outcome<R>> {
    let outcome: Outcome<R> | undefined;
    this.send(request, (given) => (outcome = given));
    return this.until(() => outcome);
  }

  /** The result of a request that has to succeed. */
  async ask<R extends Request>(request: R): Promise<Results[R['op']]> {
    const { failure, result } = await this.attempt(request);
    assert.equal(failure, undefined, `${request.op} failed with ${failure?.code}`);
    return result as Results[R['op']];
  }

  /** Checks that `request` fails with `code`. */
  async refused(request: Request, code: ErrorCode): Promise<void> {
    assert.equal((await this.attempt(request)).failure?.code, code);
  }

  /** The events since the last call, with all that the server has fired up to now. */
  async takeEvents(): Promise<string[]> {
    await this.ask({ op: 'sync', path: '/' });
    return this.events.splice(0).map(({ type, path }) => `${type} ${path}`);
  }

  /** Waits for `probe` to give a value, and rejects if the connection ends first. */
  until<T>(probe: () => T | undefined): Promise<T> {
    return new Promise((resolve, reject) => {
      const check = (): void => {
        const value = probe();
        if (value === undefined && !this.ending) return;
        this.waiters.delete(check);
        if (value !== undefined) resolve(value);
        else reject(new Error(`the connection ended: ${this.ending?.code} ${this.ending?.detail}`));
      };
      this.waiters.add(check);
      check();
    });
  }

  ended(): Promise<Failure> {
    return this.until(() => this.ending);
  }

  drop(): void {
    this.heartbeat?.cancel();
    this.call(() => this.connection.drop());
    this.dropped = true;
  }

  /** Ends the session as a client does, with a drop on the reply. */
  closeSession(): Promise<true> {
    this.heartbeat?.cancel();
    this.send({ op: 'closeSession' }, () => this.drop());
    return this.until(() => this.dropped || undefined);
  }

  private beat(interval: number): void {
    this.heartbeat = systemRuntime.after(interval, () => {
      this.send({ op: 'ping' }, () => {});
      this.beat(interval);
    });
  }

  private call<T>(action: () => T): T {
    this.calling = true;
    try {
      return action();
    } finally {
      this.calling = false;
    }
  }

  private receive(what: string, take: () => void): void {
    if (this.calling) this.breaches.push(`${what} came from inside open, send or drop`);
    if (this.dropped) this.breaches.push(`${what} came after drop`);
    if (this.ending) this.breaches.push(`${what} came after ended`);
    take();
    for (const check of this.waiters) check();
  }
}
