import { type Client, type Kit, kitOf, type Link, type Timer } from '@zk-docent/core';
import { Driver, type Surroundings } from './driver';
import type { LockNode } from './lock-node';
import type { Marker, Rule } from './names';
import { Strangers } from './strangers';

/** A holder's node is watched after once to twice this long. Most are released before that. */
const WATCH_DELAY = 20;

const tables = new WeakMap<Client, Queues>();

/** The queues that one client is in. Each is kept only while it has something to do. */
export class Queues implements Surroundings {
  readonly kit: Kit;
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
    this.kit = kitOf(client);
    this.strangers = new Strangers(client, this.kit);
    this.kit.uplink.observe({
      up: () => this.all().forEach((driver) => driver.use(this.link)),
      down: () =>
        this.stop(
          (node) => node.claim.giveUpOnSuspend && node.lose('the connection was suspended'),
        ),
      closed: () => {
        this.timer?.cancel();
        this.stop((node) => node.granted || node.waiter?.failed({ code: 'CLOSED' }));
      },
    });
  }

  static of(client: Client): Queues {
    const queues = tables.get(client) ?? new Queues(client);
    tables.set(client, queues);
    return queues;
  }

  /** The queue at `path`. Join it at once. */
  at(path: string, rule: Rule): Driver {
    let driver = this.byPath[rule].get(path);
    if (!driver) {
      this.byPath[rule].set(path, (driver = new Driver(this, path, rule, this.link)));
      this.kit.uplink.contenders++;
    }
    return driver;
  }

  idle(driver: Driver): void {
    if (this.byPath[driver.rule].get(driver.path) !== driver) return;
    this.byPath[driver.rule].delete(driver.path);
    this.kit.uplink.contenders--;
  }

  listed({ path, rule }: Driver, names: readonly string[], marker: Marker): void {
    if (names.length > 1 && rule === 'turns') this.strangers.among(path, names, marker);
  }

  held(driver: Driver, node: LockNode): void {
    this.young.push([driver, node]);
    this.timer ??= this.arm();
  }

  /** The connection, if nodes can be made on it. */
  private get link(): Link | undefined {
    const { link } = this.kit.uplink;
    return link?.session.readOnly ? undefined : link;
  }

  private stop(tell: (node: LockNode) => unknown): void {
    const drivers = this.all();
    for (const driver of drivers) driver.use(undefined);
    for (const { queue } of drivers) [...queue.ids].forEach(tell);
  }

  private arm(): Timer {
    return this.kit.runtime.after(WATCH_DELAY, () => {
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
