import {
  type Failure,
  type Kit,
  type Link,
  type LinkFailure,
  type Results,
  Retry,
  type Timer,
} from '@zk-docent/core';
import { Entrance } from './entrance';
import type { Lines } from './lines';
import type { Lookout } from './lookout';
import { parseName, REVOKE } from './names';
import { Permits } from './permits';
import type { Ticket } from './ticket';
import { Turns } from './turns';

/** How long a line rests after the server has turned a request away for now. */
const PAUSE = 100;
/** After this long without a change, one more round trip adds little to a wait. */
const QUIET = 50;

/**
 * This client's contenders at one path. They join a line of ephemeral sequential nodes, wait until
 * nothing blocks them, and leave.
 *
 * Only the first waiter is looked after, since whatever blocks it blocks the rest, or it does.
 * Everything runs in the callbacks of answers and events, and so in the server's order. A grant
 * needs proof that the ticket's own node is there: a listing just received, or a silent watch.
 */
export class Line {
  readonly kit: Kit;
  /** Whether a listing is in flight. */
  listing = false;

  /** In the order of arrival, which {@link Entrance} makes the order of their nodes. */
  private readonly waiting = new Set<Ticket>();
  private readonly holding = new Set<Ticket>();
  /** Waiters that want to be told if they have to wait. */
  private readonly undecided = new Set<Ticket>();
  /** This client's nodes whose deletion the line will hear of without the lookout. */
  private readonly own = new Map<string, Ticket>();
  private readonly entrance = new Entrance(this);
  private readonly lookout: Lookout;
  private pause: Timer | undefined;
  private awaitsHeartbeat = false;
  /** How many deletions may have more of their transaction's events behind them. */
  private unsettled = 0;
  private movedAt = 0;

  constructor(
    readonly lines: Lines,
    readonly path: string,
    readonly rule: 'turns' | 'permits',
  ) {
    this.kit = lines.kit;
    this.lookout = rule === 'turns' ? new Turns(this) : new Permits(this);
  }

  /** The link, if nodes can be made on it. */
  get link(): Link | undefined {
    const { link } = this.kit.uplink;
    return link?.session.readOnly ? undefined : link;
  }

  /** Call {@link advance} once all have joined, so that one listing goes behind their creates. */
  join(ticket: Ticket): void {
    this.waiting.add(ticket);
    if (ticket.waiter.blocked) this.undecided.add(ticket);
    this.entrance.admit(ticket);
  }

  /** Takes a ticket that already has its node and its right to hold: a downgraded reader. */
  adopt(ticket: Ticket): void {
    this.register(ticket);
    this.hold(ticket);
  }

  /** Ends a ticket in any state. `tried` hears how the first try at removing its node went. */
  leave(ticket: Ticket, tried?: (failure: Failure | undefined) => void): void {
    const { state } = ticket;
    if (state === 'left') return tried?.(undefined);
    if (state === 'doubt') this.entrance.withdraw(ticket);
    ticket.state = 'left';
    ticket.session?.letGo(ticket);
    this.waiting.delete(ticket);
    this.undecided.delete(ticket);
    this.holding.delete(ticket);
    if (state === 'queued' || state === 'holding') this.discard(ticket, tried);
    else tried?.(undefined);
    this.later();
  }

  fail(ticket: Ticket, failure: Failure): void {
    this.leave(ticket);
    ticket.waiter.failed(failure);
  }

  /** Grants what can be granted, and sets in motion what the first waiter needs. */
  advance(justListed = false): void {
    const { link } = this;
    if (link && !this.pause && this.entrance.recover(link, this.waiting)) {
      this.serve(link, justListed);
    }
    if (this.waiting.size > 0) return;
    this.lookout.reset();
    if (this.holding.size + this.own.size > 0) return;
    this.pause?.cancel();
    this.lines.remove(this);
  }

  private serve(link: Link, justListed: boolean): void {
    let first = true;
    for (const ticket of this.waiting) {
      const verdict = this.lookout.judge(link, ticket);
      if (verdict === 'blocked' && first) return this.park(link, ticket);
      if (verdict !== 'clear') return;
      if (ticket.token === undefined || !(justListed || ticket.watched)) {
        if (ticket.watch) return;
        // The walk goes on, without granting, so that a run of readers is checked in one trip.
        this.watchOwn(ticket);
        first = false;
      } else if (first) {
        if (this.unsettled > 0) return;
        if (!link.session.fresh) return this.awaitHeartbeat(link);
        this.waiting.delete(ticket);
        this.undecided.delete(ticket);
        this.hold(ticket);
        ticket.waiter.granted();
      }
    }
  }

  private park(link: Link, first: Ticket): void {
    for (const ticket of this.undecided) {
      if (ticket.state !== 'queued') break;
      this.undecided.delete(ticket);
      ticket.waiter.blocked?.();
    }
    if (first.state !== 'queued') return;
    this.watchOwn(first);
    this.lookout.follow(link, first);
  }

  private hold(ticket: Ticket): void {
    ticket.state = 'holding';
    this.holding.add(ticket);
    ticket.session?.hold(ticket);
    if (!ticket.watch) this.lines.schedule(ticket);
  }

  /** Holds grants back until the events of the same transaction, which may delete more, are in. */
  deleted(link: Link): void {
    const { runtime } = this.kit;
    const settled = (): void => {
      this.unsettled--;
      this.advance();
    };
    this.unsettled++;
    if (runtime.now() - this.movedAt > QUIET) link.send({ op: 'ping' }, settled);
    else runtime.defer(settled);
    this.movedAt = runtime.now();
  }

  private awaitHeartbeat({ session }: Link): void {
    if (this.awaitsHeartbeat) return;
    this.awaitsHeartbeat = true;
    session.onConfirmed(() => {
      this.awaitsHeartbeat = false;
      this.later();
    });
  }

  /** Advances after whatever is running now, which may itself be an advance. */
  private later(): void {
    queueMicrotask(() => this.advance());
  }

  list(link: Link): void {
    if (this.listing) return;
    this.listing = true;
    link.send({ op: 'children', path: this.path, watch: false }, (failure, listing) => {
      this.listing = false;
      this.listed(link, failure, listing);
    });
  }

  /** Takes a listing. It has the node of every create that was answered before it. */
  listed(link: Link, failure: LinkFailure | undefined, listing: Results['children']): void {
    if (failure && failure.code !== 'NO_NODE') return this.trouble(link, failure);
    const names = failure ? [] : listing.children;
    const present = new Set(names);
    const tickets = [...this.waiting];
    this.lookout.listed(names);
    this.movedAt = this.kit.runtime.now();
    const marker = this.rule === 'turns' && tickets[0]?.claim.marker;
    if (marker) this.lines.strangers.among(this.path, names, marker);
    this.entrance.search(names, tickets);
    for (const ticket of tickets) {
      if (ticket.state !== 'queued') continue;
      if (present.has(ticket.name)) ticket.token ??= tokenFrom(listing, ticket.name);
      else this.vanished(ticket);
    }
    this.advance(true);
  }

  /** Deals with a request that failed, on behalf of a ticket or else of the first waiter. */
  trouble(link: Link, failure: LinkFailure, ticket?: Ticket): void {
    // The end of a link is dealt with when the next comes up, which may have happened already.
    if (link.failure) return this.later();
    if (Retry.codes.includes(failure.code)) {
      this.pause ??= this.kit.runtime.after(PAUSE, () => {
        this.pause = undefined;
        this.resume();
      });
      return;
    }
    const [victim] = ticket ? [ticket] : this.waiting;
    if (victim?.state === 'holding') {
      this.own.delete(victim.name);
      victim.lose(`its node cannot be watched (${failure.code})`);
    } else if (victim) {
      this.fail(victim, failure);
    }
    this.later();
  }

  register(ticket: Ticket): void {
    this.own.set(ticket.name, ticket);
  }

  /** Tells the holder of a node, if it is one of this client's, that the node has gone. */
  lose(name: string): void {
    this.own.get(name)?.lose('its node was deleted');
  }

  owns(name: string): boolean {
    return this.own.has(name);
  }

  /** Has a ticket's node removed, for as long as that takes. */
  discard(ticket: Ticket, tried?: (failure: Failure | undefined) => void): void {
    const { name, path, session, watch } = ticket;
    ticket.watch = undefined;
    this.kit.sweeper.remove({
      path,
      session,
      tried: (failure) => {
        // Cancelled only now, as the deletion uses the watch up and saves a request to remove it.
        if (watch) this.kit.watches.cancel(watch);
        this.own.delete(name);
        if (!failure) this.lookout.gone(name);
        tried?.(failure);
        this.later();
      },
    });
  }

  /** Watches a ticket's own node, to hear of its deletion or of a request to let go. */
  watchOwn(ticket: Ticket): void {
    const { link } = this;
    if (!link || ticket.watch || ticket.session !== link.session || !this.owns(ticket.name)) return;
    const listener = ({ type }: { type: string }): void => {
      if (ticket.watch !== watch) return;
      ticket.watch = undefined;
      if (type === 'deleted' && ticket.state !== 'left') this.deleted(link);
      if (type === 'deleted') this.vanished(ticket);
      else this.watchOwn(ticket);
      this.advance();
    };
    const options = { listener, durable: false };
    const watch = this.kit.watches.read(link, 'get', ticket.path, options, (failure, node) => {
      if (ticket.watch !== watch) return;
      if (failure) {
        ticket.watch = undefined;
        if (failure.code !== 'NO_NODE') return this.trouble(link, failure, ticket);
        this.vanished(ticket);
      } else {
        ticket.token ??= node.stat.czxid;
        if (node.data.equals(REVOKE)) ticket.revoke();
      }
      this.advance();
    });
    ticket.watch = watch;
  }

  /** Someone else deleted a ticket's node. A waiter goes to the back of the line. */
  private vanished(ticket: Ticket): void {
    if (ticket.watch) this.kit.watches.cancel(ticket.watch);
    ticket.watch = undefined;
    this.own.delete(ticket.name);
    this.lookout.gone(ticket.name);
    if (ticket.state === 'holding') return ticket.lose('its node was deleted');
    ticket.state = 'new';
    this.waiting.delete(ticket);
    this.waiting.add(ticket);
    this.entrance.admit(ticket);
  }

  /** The link has ended, and its watches with it. Nothing known so far may lead to a grant. */
  suspend(): void {
    this.awaitsHeartbeat = false;
    this.entrance.interrupt();
    this.lookout.reset();
    for (const ticket of this.own.values()) ticket.watch = undefined;
    for (const ticket of [...this.holding]) {
      if (ticket.claim.giveUpOnSuspend) ticket.lose('the connection was suspended');
    }
  }

  resume(): void {
    for (const ticket of this.holding) {
      // The node of a session that we gave up may linger. It is now a blocker like any other.
      if (ticket.session?.state !== 'alive') this.own.delete(ticket.name);
      this.watchOwn(ticket);
    }
    this.advance();
  }

  close(): void {
    this.pause?.cancel();
    for (const ticket of [...this.waiting]) this.fail(ticket, { code: 'CLOSED' });
  }
}

/**
 * A token for a transport whose creates give no stat. If the listed node is the parent's latest
 * child, then `pzxid` is at least its `czxid`, and less than that of any later node.
 */
function tokenFrom({ stat }: Results['children'], name: string): bigint | undefined {
  const everCreated = (stat.cversion + stat.numChildren) / 2;
  return parseName(name)?.sequence === everCreated - 1 ? stat.pzxid : undefined;
}
