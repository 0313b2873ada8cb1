import type { Link, Watch } from '@zk-docent/core';
import type { Line } from './line';
import type { Lookout } from './lookout';
import { inOrder, statedMax } from './names';
import type { Ticket } from './ticket';

/**
 * The rule of a semaphore's permits: a node holds once fewer than `max` are ahead of it. So the
 * newest holder has counted all the others. As in Curator, a child that is no permit counts too.
 */
export class Permits implements Lookout {
  private ahead = new Map<string, number>();
  /** Each `max` that a name states, with the position of the first to state it. */
  private stated = new Map<number, number>();
  private watch: Watch | undefined;

  constructor(private readonly line: Line) {}

  listed(names: readonly string[]): void {
    const entries = inOrder(names, 'permits');
    this.ahead = new Map();
    this.stated = new Map();
    let position = names.length - entries.length;
    for (const { name } of entries) {
      const max = statedMax(name);
      if (max !== undefined && !this.stated.has(max)) this.stated.set(max, position);
      this.ahead.set(name, position++);
    }
  }

  gone(): void {
    // The watch on the children tells of this client's nodes as of any other.
  }

  judge(link: Link, ticket: Ticket): 'clear' | 'blocked' | 'unsure' {
    const ahead = this.ahead.get(ticket.name);
    const { value, fixed } = ticket.claim.limit ?? { value: 1, fixed: false };
    if (ahead === undefined) {
      this.line.list(link);
      return 'unsure';
    }
    for (const [theirs, position] of fixed ? this.stated : []) {
      if (theirs === value || position > ahead) continue;
      const detail =
        `this semaphore has a max of ${value}, but another client uses it with a max of ${theirs}; ` +
        'give all the same number, or a SharedCount';
      this.line.fail(ticket, { code: 'BAD_ARGUMENTS', detail });
      return 'unsure';
    }
    return ahead < value ? 'clear' : 'blocked';
  }

  follow(link: Link): void {
    if (this.watch) return;
    const { kit, path } = this.line;
    const listener = (): void => {
      this.watch = undefined;
      this.line.advance();
    };
    const watch = kit.watches.read(
      link,
      'children',
      path,
      { listener, durable: false },
      (failure, listing) => {
        if (watch.cancelled) return;
        if (failure) this.watch = undefined;
        this.line.listed(link, failure, listing);
      },
    );
    this.watch = watch;
  }

  reset(): void {
    if (this.watch) this.line.kit.watches.cancel(this.watch);
    this.watch = undefined;
    this.ahead.clear();
  }
}
