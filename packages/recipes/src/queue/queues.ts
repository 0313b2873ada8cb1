import type { Client, Timer } from '@zk-docent/core';
import {
  type Context,
  contextOf,
  type OrderedConnection,
  sessionAccess,
  type SessionAccess,
} from '@zk-docent/core/internal';
import { Cleaner } from '../folders/cleaner';
import { Forecast } from '../folders/forecast';
import { Driver, type Surroundings } from './driver';
import type { LockNode } from './lock-node';
import type { Marker, Rule } from './names';
import { Strangers } from './strangers';

/** A holder's node is watched after once to twice this long. Most are released before that. */
const WATCH_DELAY = 20;

const tables = new WeakMap<Client, Queues>();

/** The queues that one client is in. Each is kept only while it has something to do. */
export class Queues implements Surroundings {
  readonly context: Context;
  readonly access: SessionAccess;
  readonly transactions: boolean;
  readonly forecast = new Forecast();
  readonly cleaner: Cleaner;
  readonly strangers: Strangers;
  private readonly byPath = {
    turns: new Map<string, Driver>(),
    permits: new Map<string, Driver>(),
  };
  /** Holders without a watch, granted since the timer last fired and in the period before. */
  private young: [Driver, LockNode][] = [];
  private due: [Driver, LockNode][] = [];
  private timer: Timer | undefined;

  private constructor(readonly client: Client) {
    this.context = contextOf(client);
    this.access = sessionAccess(client);
    this.transactions = client.capabilities.transactions;
    const { turns, permits } = this.byPath;
    const inUse = (path: string): boolean => turns.has(path) || permits.has(path);
    this.cleaner = new Cleaner(this.context.runtime, this.access, inUse);
    this.access.beforeGoodbye((goodbye) =>
      this.cleaner.size + this.size > 0 ? this.cleaner.finish(goodbye) : undefined,
    );
    this.strangers = new Strangers(client, this.context);
    this.access.observe({
      up: () => this.all().forEach((driver) => driver.use(this.connection)),
      down: () =>
        this.stop(
          (node) => node.claim.giveUpOnSuspend && node.lose('the connection was suspended'),
        ),
      closed: () => {
        this.timer?.cancel();
        this.cleaner.stop();
        this.stop((node) => node.granted || node.waiter?.failed({ code: 'CLOSED' }));
      },
    });
  }

  static of(client: Client): Queues {
    const queues = tables.get(client) ?? new Queues(client);
    tables.set(client, queues);
    return queues;
  }

  get size(): number {
    return this.byPath.turns.size + this.byPath.permits.size;
  }

  /** The queue at `path`. Join it at once. */
  at(path: string, rule: Rule): Driver {
    let driver = this.byPath[rule].get(path);
    if (!driver) {
      this.byPath[rule].set(path, (driver = new Driver(this, path, rule, this.connection)));
      this.access.contend(1);
    }
    return driver;
  }

  /** Deletes a node that this session has just made, and that is in no queue. */
  discard(path: string): void {
    this.access.remove({ path, session: this.access.connection?.session });
  }

  /** Resolves once all that was sent so far is answered, or at once without a connection. */
  async answered(): Promise<void> {
    const { connection } = this.access;
    if (connection) await new Promise((done) => connection.send({ op: 'ping' }, done));
  }

  idle(driver: Driver): void {
    if (this.byPath[driver.rule].get(driver.path) !== driver) return;
    this.byPath[driver.rule].delete(driver.path);
    this.access.contend(-1);
    this.cleaner.idle(driver.path);
  }

  listed({ path, rule }: Driver, names: readonly string[], marker: Marker): void {
    if (names.length > 1 && rule === 'turns') this.strangers.among(path, names, marker);
  }

  held(driver: Driver, node: LockNode): void {
    this.young.push([driver, node]);
    this.timer ??= this.arm();
  }

  /** The connection, if nodes can be made on it. */
  private get connection(): OrderedConnection | undefined {
    const { connection } = this.access;
    return connection?.session.readOnly ? undefined : connection;
  }

  private stop(tell: (node: LockNode) => unknown): void {
    const drivers = this.all();
    for (const driver of drivers) driver.use(undefined);
    for (const { queue } of drivers) [...queue.ids].forEach(tell);
  }

  private arm(): Timer {
    return this.context.runtime.after(WATCH_DELAY, () => {
      for (const [driver, id] of this.due) if (id.granted) driver.tell({ type: 'aged', id });
      this.due = this.young.filter(([, node]) => node.granted);
      this.young = [];
      this.timer = this.due.length > 0 ? this.arm() : undefined;
    });
  }

  private all(): Driver[] {
    return [...this.byPath.turns.values(), ...this.byPath.permits.values()];
  }
}
