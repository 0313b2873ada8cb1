import {
  childOf,
  type Link,
  type LinkFailure,
  nameOf,
  type Results,
  sendParents,
} from '@zk-docent/core';
import type { Line } from './line';
import { isKazoo, LAST_SEQUENCE, namePrefix, parseName, prefixOf } from './names';
import type { Ticket } from './ticket';

/**
 * Gets each waiting ticket exactly one node in the current session, numbered in the order that
 * the tickets came, whatever happens to the creates on the way.
 */
export class Entrance {
  /** Some create must be made again. Until then no new one is sent, as it would get ahead. */
  private setBack = false;
  private creating = 0;
  private parentMissing = false;
  private parentRefusal: LinkFailure | undefined;

  constructor(private readonly line: Line) {}

  admit(ticket: Ticket): void {
    const { link } = this.line;
    if (link && !this.setBack) this.create(link, ticket);
    else this.setBack = true;
  }

  interrupt(): void {
    this.setBack = true;
  }

  /** Makes up for a setback, a step at a time. Says whether every ticket has a node, or soon will. */
  recover(link: Link, waiting: ReadonlySet<Ticket>): boolean {
    if (!this.setBack) return true;
    if (this.creating > 0 || this.line.listing) return false;
    const tickets = [...waiting];
    for (const ticket of tickets) if (ticket.session !== link.session) this.withdraw(ticket);
    if (tickets.some(({ state }) => state === 'doubt')) {
      this.line.list(link);
      return false;
    }
    this.setBack = false;
    const first = tickets.findIndex(({ state }) => state === 'new');
    for (const ticket of first < 0 ? [] : tickets.slice(first)) {
      this.withdraw(ticket);
      this.create(link, ticket);
    }
    return true;
  }

  /** Looks in a listing for the nodes of creates whose replies were lost. */
  search(names: readonly string[], tickets: readonly Ticket[]): void {
    const doubtful = tickets.filter(({ state }) => state === 'doubt');
    if (doubtful.length === 0) return;
    const byPrefix = new Map(names.map((name) => [prefixOf(name), name]));
    for (const ticket of doubtful) {
      const name = byPrefix.get(ticket.prefix);
      if (name !== undefined) {
        this.placed(ticket, name);
        continue;
      }
      ticket.state = 'new';
      const path = childOf(this.line.path, ticket.prefix);
      if (ticket.session) this.line.kit.sweeper.removeIfLate(path, ticket.session);
    }
  }

  /** Has the node of a waiting ticket removed, if it may have one, so that it can start again. */
  withdraw(ticket: Ticket): void {
    if (ticket.state === 'queued') this.line.discard(ticket);
    if (ticket.state === 'doubt') this.sweep(ticket);
    ticket.state = 'new';
  }

  private sweep({ prefix, session }: Ticket): void {
    this.line.kit.sweeper.removeByPrefix(childOf(this.line.path, prefix), session);
  }

  private create(link: Link, ticket: Ticket): void {
    const { runtime, settings } = this.line.kit;
    const { marker, data, limit, tag } = ticket.claim;
    const uuid = tag ? runtime.uuid().slice(0, -tag.length) + tag : runtime.uuid();
    ticket.prefix = namePrefix(uuid, marker, limit?.fixed ? limit.value : undefined);
    ticket.name = '';
    ticket.state = 'sent';
    ticket.session = link.session;
    ticket.token = undefined;
    ticket.revoked = false;
    const path = childOf(this.line.path, ticket.prefix);
    if (this.parentMissing) {
      this.parentMissing = false;
      this.parentRefusal = undefined;
      // kazoo makes a lock's parent only once, so the server must not reap it.
      const mode = isKazoo(marker) ? 'persistent' : 'container';
      sendParents(link, path, mode, (failure) => (this.parentRefusal = failure));
    }
    this.creating++;
    link.send(
      { op: 'create', path, data, mode: 'ephemeral-sequential', acl: settings.defaultAcl },
      (failure, result) => {
        this.creating--;
        if (ticket.state === 'left') this.unwanted(ticket, failure, result);
        else if (failure) this.failed(link, ticket, failure);
        else this.placed(ticket, nameOf(result.path), result.stat?.czxid);
        this.line.advance();
      },
    );
  }

  private placed(ticket: Ticket, name: string, token?: bigint): void {
    ticket.name = name;
    ticket.token = token;
    ticket.state = 'queued';
    this.line.register(ticket);
    const sequence = parseName(name)?.sequence ?? LAST_SEQUENCE;
    if (sequence >= LAST_SEQUENCE) this.line.fail(ticket, { code: 'SEQUENCE_OVERFLOW' });
  }

  private failed(link: Link, ticket: Ticket, failure: LinkFailure): void {
    this.setBack = true;
    ticket.state = failure.inDoubt ? 'doubt' : 'new';
    this.parentMissing ||= failure.code === 'NO_NODE';
    const cause = failure.code === 'NO_NODE' ? this.parentRefusal : failure;
    if (cause) this.line.trouble(link, cause, ticket);
  }

  /** The ticket left while its create was in flight. */
  private unwanted(
    ticket: Ticket,
    failure: LinkFailure | undefined,
    made: Results['create'],
  ): void {
    if (!failure) this.line.kit.sweeper.remove({ path: made.path, session: ticket.session });
    else if (failure.inDoubt) this.sweep(ticket);
  }
}
