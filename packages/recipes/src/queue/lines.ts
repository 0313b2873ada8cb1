import { type Client, type Kit, kitOf, type Timer } from '@zk-docent/core';
import { Line } from './line';
import { Strangers } from './strangers';
import type { Ticket } from './ticket';

/** A holder's node is watched after once to twice this long. Most are released before that. */
const WATCH_DELAY = 20;

const tables = new WeakMap<Client, Lines>();

/** The lines that one client stands in. A line is kept only while it has a ticket. */
export class Lines {
  readonly kit: Kit;
  readonly strangers: Strangers;
  private readonly byPath = { turns: new Map<string, Line>(), permits: new Map<string, Line>() };
  /** Holders without a watch, granted since the timer last fired and in the period before. */
  private young: Ticket[] = [];
  private due: Ticket[] = [];
  private timer: Timer | undefined;

  private constructor(readonly client: Client) {
    this.kit = kitOf(client);
    this.strangers = new Strangers(client, this.kit);
    this.kit.uplink.observe({
      up: () => this.all().forEach((line) => line.resume()),
      down: () => this.all().forEach((line) => line.suspend()),
      closed: () => {
        this.timer?.cancel();
        this.all().forEach((line) => line.close());
      },
    });
  }

  static of(client: Client): Lines {
    const lines = tables.get(client) ?? new Lines(client);
    tables.set(client, lines);
    return lines;
  }

  /** The line at `path`. Join it at once. */
  at(path: string, rule: Line['rule']): Line {
    let line = this.byPath[rule].get(path);
    if (!line) {
      this.byPath[rule].set(path, (line = new Line(this, path, rule)));
      this.kit.uplink.contenders++;
    }
    return line;
  }

  remove(line: Line): void {
    if (this.byPath[line.rule].get(line.path) !== line) return;
    this.byPath[line.rule].delete(line.path);
    this.kit.uplink.contenders--;
  }

  /** Has a holder's node watched if it is still held in a moment. */
  schedule(ticket: Ticket): void {
    this.young.push(ticket);
    this.timer ??= this.arm();
  }

  private arm(): Timer {
    return this.kit.runtime.after(WATCH_DELAY, () => {
      const holds = ({ state }: Ticket): boolean => state === 'holding';
      for (const ticket of this.due.filter(holds)) ticket.line.watchOwn(ticket);
      this.due = this.young.filter(holds);
      this.young = [];
      this.timer = this.due.length > 0 ? this.arm() : undefined;
    });
  }

  private all(): Line[] {
    return [...this.byPath.turns.values(), ...this.byPath.permits.values()];
  }
}
