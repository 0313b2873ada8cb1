import type { Failure } from '@zk-docent/core';
import { Blockers } from './blockers';
import { type Effect, type Event, FOLDER, type Limit, type Setback, type Until } from './messages';
import { LAST_SEQUENCE, parseName, prefixOf, type Rule } from './names';
import { judgePermit, judgeTurn, type Verdict } from './rules';

const CROWD = 64;

/** docs/architecture.md has the table of these states. */
type State = 'new' | 'creating' | 'in doubt' | 'waiting' | 'holding' | 'lost' | 'abandoned';

type On<Id, Type> = Extract<Event<Id>, { type: Type }>;

interface Contender<Id> {
  readonly id: Id;
  readonly hasty: boolean;
  limit: Limit | undefined;
  state: State;
  /** Its node's name or, while it is in doubt, how that starts. */
  name: string;
  /** The session that made the node. It counts in no other. */
  session?: bigint;
  token?: bigint;
  /** The watch on its own node. Once that is `set`, a deletion is heard of before anything later. */
  watch: 'none' | 'asked' | 'set';
}

/**
 * One client's contenders at one path. Each makes an ephemeral sequential node, waits until nothing
 * blocks it, and leaves. The queue only decides: events go in, and what to do comes out.
 *
 * Only the first waiter is looked after, since whatever blocks it blocks the rest, or it does.
 * A grant needs proof that the waiter's own node is there: a listing just received, or a silent watch.
 */
export class Queue<Id> {
  private readonly effects: Effect<Id>[] = [];
  private readonly contenders = new Map<Id, Contender<Id>>();
  /** Those not yet granted, in the order that they came, which is made the order of their nodes. */
  private readonly waiters = new Set<Contender<Id>>();
  /** The waiters that have not been told that they are blocked. */
  private readonly untold = new Set<Contender<Id>>();
  /** The holders that are due a watch on their nodes. */
  private readonly unwatched = new Set<Contender<Id>>();
  /** This session's nodes by name. One that is being deleted has no contender. */
  private readonly nodes = new Map<string, Contender<Id> | undefined>();
  private blockers: Blockers<Id>;
  /** Some create must be made again. Until then no new one is sent, as it would get ahead. */
  private setBack = false;
  private creating = 0;
  private readonly pauses = new Set<Until>();

  constructor(
    private readonly rule: Rule,
    /** Undefined while there is no connection. */
    private session: bigint | undefined,
    private readonly crowd = CROWD,
  ) {
    this.blockers = new Blockers(this.effects, crowd);
  }

  /** Whether nothing is left to do, so that the queue can be dropped. */
  get idle(): boolean {
    return this.contenders.size + this.nodes.size === 0;
  }

  get ids(): Iterable<Id> {
    return this.contenders.keys();
  }

  /** Takes an event. `fresh` is whether the session's clock has enough time left for a new lease. */
  step(event: Event<Id>, fresh: boolean): Effect<Id>[] {
    const justListed = event.type === 'counted' ? this.counted(event) : event.type === 'listed';
    this.take(event);
    if (this.session !== undefined && this.pauses.size === 0) {
      for (const holder of this.unwatched) this.watch(holder);
      if (this.recover()) this.serve(justListed, fresh);
    }
    if (this.waiters.size === 0) this.blockers.forget();
    return this.effects.splice(0);
  }

  private take(event: Event<Id>): void {
    switch (event.type) {
      case 'joined':
        for (const id of event.ids) this.enqueue(this.add(id, event.hasty, event.limit));
        return;
      case 'adopted':
        return this.adopt(event);
      case 'limit changed':
        for (const id of event.ids) this.with(id, (each) => (each.limit = event.limit));
        return;
      case 'aged':
        return this.with(event.id, (each) => each.state === 'holding' && this.unwatched.add(each));
      case 'left':
        return this.with(event.id, (each) => this.leave(each));
      case 'created':
      case 'create failed':
      case 'create in doubt':
        this.creating--;
        return this.with(event.id, (each) => this.answered(each, event));
      case 'listed':
        return this.listed(event);
      case 'watched':
        return this.watched(event);
      case 'probed':
        this.blockers.probed();
        return event.exists ? undefined : this.gone(event.name);
      case 'read failed':
        return this.readFailed(event);
      case 'changed':
        return this.watchEnded(event.name);
      case 'deleted':
      case 'missing':
        this.watchEnded(event.name, event.type);
        // The answer to our own delete tells more, as it comes behind every event of its transaction.
        if (this.nodes.has(event.name) && !this.nodes.get(event.name)) return;
        // The same transaction may have deleted a waiter's node, and that event is yet to come.
        if (event.type === 'deleted' && this.waiters.size > 0) this.pause('news');
        return this.gone(event.name);
      case 'delete tried':
        this.nodes.delete(event.name);
        this.blockers.watchEnded(event.name);
        // Only now, as the deletion uses a watch up, which saves the request that removes it.
        this.effects.push({ type: 'unwatch', name: event.name });
        return event.gone ? this.gone(event.name) : undefined;
      case 'connected':
        return this.connected(event.session);
      case 'disconnected':
        return this.disconnected();
      case 'resumed':
        this.pauses.delete(event.until);
    }
  }

  // Getting one node for each waiter, in order, whatever happens to the creates.

  private add(id: Id, hasty: boolean, limit: Limit | undefined): Contender<Id> {
    const contender: Contender<Id> = { id, hasty, limit, state: 'new', name: '', watch: 'none' };
    this.contenders.set(id, contender);
    return contender;
  }

  private enqueue(waiter: Contender<Id>): void {
    waiter.state = 'new';
    this.waiters.delete(waiter);
    this.waiters.add(waiter);
    this.untold.delete(waiter);
    this.untold.add(waiter);
    if (this.session === undefined || this.setBack) this.setBack = true;
    else this.create(waiter);
  }

  private create(waiter: Contender<Id>): void {
    waiter.state = 'creating';
    waiter.session = this.session;
    this.creating++;
    this.effects.push({ type: 'create', id: waiter.id });
  }

  private answered(waiter: Contender<Id>, answer: On<Id, `create${string}`>): void {
    const abandoned = waiter.state === 'abandoned';
    if (answer.type === 'created') {
      this.place(waiter, answer.name, answer.token);
    } else if (answer.type === 'create in doubt') {
      waiter.state = 'in doubt';
      waiter.name = answer.prefix;
    } else {
      waiter.state = 'new';
    }
    if (abandoned) return this.leave(waiter);
    this.setBack ||= answer.type !== 'created';
    if (answer.type === 'create failed') this.suffer(answer.setback, waiter);
    else if (answer.type === 'created') this.checkOrder(waiter);
  }

  private place(waiter: Contender<Id>, name: string, token: bigint | undefined): void {
    waiter.state = 'waiting';
    waiter.name = name;
    waiter.token = token;
    this.nodes.set(name, waiter);
  }

  private checkOrder(waiter: Contender<Id>): void {
    const sequence = parseName(waiter.name)?.sequence ?? LAST_SEQUENCE;
    if (sequence >= LAST_SEQUENCE) this.fail(waiter, { code: 'SEQUENCE_OVERFLOW' });
  }

  /** Makes up for a setback, a step at a time. Says whether every waiter has a node, or soon will. */
  private recover(): boolean {
    if (!this.setBack) return true;
    if (this.creating > 0 || this.blockers.listingAsked) return false;
    const waiters = [...this.waiters];
    for (const waiter of waiters) if (waiter.session !== this.session) this.discardNode(waiter);
    if (waiters.some(({ state }) => state === 'in doubt')) {
      this.blockers.list();
      return false;
    }
    this.setBack = false;
    const first = waiters.findIndex(({ state }) => state === 'new');
    for (const waiter of first < 0 ? [] : waiters.slice(first)) {
      this.discardNode(waiter);
      this.create(waiter);
    }
    return true;
  }

  /** A listing has the node of every create that was answered before it, or is in doubt and came. */
  private listed({ names, newest }: On<Id, 'listed'>): void {
    this.blockers.listed(names, this.rule);
    let byPrefix: Map<string, string> | undefined;
    for (const waiter of [...this.waiters]) {
      if (waiter.state === 'in doubt') {
        byPrefix ??= new Map(names.map((name) => [prefixOf(name), name]));
        this.found(waiter, byPrefix.get(waiter.name));
      }
      if (waiter.state !== 'waiting') continue;
      const entry = this.blockers.listing?.find(waiter.name)?.entry;
      if (!entry) this.gone(waiter.name);
      else if (entry.sequence === newest?.sequence) waiter.token ??= newest.token;
    }
  }

  /** Says whether the count is as good as a listing: nothing has changed since the waiter's create. */
  private counted({ folder }: On<Id, 'counted'>): boolean {
    const [first] = this.waiters;
    const name = first?.state === 'waiting' && this.waiters.size === 1 ? first.name : '';
    return (
      this.blockers.counted(folder, name, first?.limit, this.rule) && folder.pzxid === first?.token
    );
  }

  private found(waiter: Contender<Id>, name: string | undefined): void {
    if (name === undefined) {
      this.effects.push({ type: 'sweep', id: waiter.id, prefix: waiter.name, listed: true });
      waiter.state = 'new';
    } else {
      this.place(waiter, name, undefined);
      this.checkOrder(waiter);
    }
  }

  // Granting.

  private serve(justListed: boolean, fresh: boolean): void {
    let first = true;
    for (const waiter of this.waiters) {
      const verdict = this.judge(waiter);
      if (verdict === 'unsure')
        return this.waiters.size > 1 ? this.blockers.list() : this.blockers.locate();
      if (verdict === 'blocked') return first ? this.park(waiter) : undefined;
      if (verdict !== 'clear') return this.fail(waiter, verdict);
      const { id, name, token } = waiter;
      if (token === undefined || !(justListed || waiter.watch === 'set')) {
        if (waiter.watch === 'asked') return;
        // The walk goes on, without granting, so that a run of readers is checked in one trip.
        this.watch(waiter);
        first = false;
      } else if (first) {
        if (!fresh) return this.pause('heartbeat');
        waiter.state = 'holding';
        this.waiters.delete(waiter);
        this.untold.delete(waiter);
        this.blockers.passed(name, token, waiter.limit);
        this.effects.push({ type: 'grant', id, name, token });
      }
    }
  }

  private judge({ state, name, limit }: Contender<Id>): Verdict {
    const { listing } = this.blockers;
    if (!listing || state !== 'waiting') return 'unsure';
    return limit ? judgePermit(listing, name, limit) : judgeTurn(listing, name);
  }

  private park(first: Contender<Id>): void {
    for (const waiter of this.untold) {
      if (waiter.state !== 'waiting') break;
      this.untold.delete(waiter);
      this.effects.push({ type: 'blocked', id: waiter.id });
    }
    if (first.hasty) return;
    this.watch(first);
    if (first.limit) this.blockers.followFolder();
    else this.blockers.follow(first.name, (name) => this.nodes.has(name));
  }

  private adopt({ id, name, session }: On<Id, 'adopted'>): void {
    const holder = this.add(id, false, undefined);
    holder.session = session;
    // Until now, a waiter may have watched this node as it would anybody's.
    this.blockers.unwatch(name);
    this.place(holder, name, undefined);
    holder.state = 'holding';
  }

  // Watching.

  /** Watches a contender's own node, to hear of its deletion or of a request to let go. */
  private watch(contender: Contender<Id>): void {
    this.unwatched.delete(contender);
    if (contender.watch !== 'none') return;
    contender.watch = 'asked';
    this.effects.push({ type: 'watch', name: contender.name });
  }

  private watched({ name, token, revoked }: On<Id, 'watched'>): void {
    const contender = this.nodes.get(name);
    if (!contender) return;
    contender.watch = 'set';
    contender.token ??= token;
    if (revoked) this.effects.push({ type: 'revoked', id: contender.id });
  }

  private watchEnded(name: string, gone?: 'deleted' | 'missing'): void {
    this.blockers.watchEnded(name, gone);
    const contender = this.nodes.get(name);
    if (!contender) return;
    contender.watch = 'none';
    if (!gone) this.unwatched.add(contender);
  }

  private readFailed({ read, name, setback }: On<Id, 'read failed'>): void {
    if (read === 'probe') this.blockers.probed();
    else this.watchEnded(name);
    if (name === FOLDER) this.blockers.listingAsked = false;
    const [first] = this.waiters;
    this.suffer(setback, this.nodes.has(name) ? this.nodes.get(name) : first);
  }

  // Leaving, willingly or not.

  private leave(contender: Contender<Id>): void {
    this.waiters.delete(contender);
    this.untold.delete(contender);
    if (contender.state === 'creating') {
      contender.state = 'abandoned';
    } else if (contender.state !== 'abandoned') {
      this.discardNode(contender);
      this.contenders.delete(contender.id);
    }
    // Others may be about to leave too, as when they share a signal, and need no watches first.
    if (this.waiters.size > 0) this.pause('tick');
  }

  /** Has a contender's node deleted, if it may have one. */
  private discardNode(contender: Contender<Id>): void {
    const { id, name, state } = contender;
    if (state === 'in doubt') {
      this.effects.push({ type: 'sweep', id, prefix: name, listed: false });
    } else if (state !== 'new') {
      this.nodes.set(name, undefined);
      this.effects.push({ type: 'delete', id, name });
    }
    this.unwatched.delete(contender);
    contender.state = 'new';
    contender.watch = 'none';
  }

  /** A node is known to have been deleted. If it was a waiter's, that goes to the back. */
  private gone(name: string): void {
    this.blockers.listing?.remove(name);
    const contender = this.nodes.get(name);
    if (contender?.state === 'holding') return this.lose(contender, 'its node was deleted');
    if (!contender) return;
    this.disown(contender);
    this.enqueue(contender);
  }

  /** A lost holder keeps its node until it leaves. That node now blocks as anybody's would. */
  private lose(holder: Contender<Id>, reason: string): void {
    this.disown(holder);
    holder.state = 'lost';
    this.effects.push({ type: 'lost', id: holder.id, reason });
  }

  private disown(contender: Contender<Id>): void {
    if (contender.watch !== 'none') this.effects.push({ type: 'unwatch', name: contender.name });
    contender.watch = 'none';
    this.nodes.delete(contender.name);
    this.unwatched.delete(contender);
  }

  private suffer(setback: Setback, victim: Contender<Id> | undefined): void {
    if (setback === 'later') return this.pause('rest');
    if (setback === 'again' || !victim) return;
    if (victim.state !== 'holding') return this.fail(victim, setback);
    this.lose(victim, `its node cannot be watched (${setback.code})`);
  }

  private fail(waiter: Contender<Id>, failure: Failure): void {
    this.leave(waiter);
    this.effects.push({ type: 'fail', id: waiter.id, failure });
  }

  // The connection.

  /** Nothing known so far may lead to a grant: events that are replayed have lost their order. */
  private disconnected(): void {
    this.session = undefined;
    this.blockers = new Blockers(this.effects, this.crowd);
    this.setBack = true;
    this.pauses.clear();
    this.unwatched.clear();
    for (const contender of this.contenders.values()) contender.watch = 'none';
  }

  private connected(session: bigint): void {
    this.session = session;
    const allQueueAgain = [...this.waiters].every((waiter) => waiter.session !== session);
    for (const each of this.contenders.values()) {
      // An expiring session's deletions may have sent some to the back. They get their places back.
      if (allQueueAgain && this.waiters.delete(each)) this.waiters.add(each);
      if (each.state !== 'holding') continue;
      if (each.session === session) this.unwatched.add(each);
      else this.lose(each, 'the session ended');
    }
  }

  private pause(until: Until): void {
    if (this.session === undefined || this.pauses.has(until)) return;
    this.pauses.add(until);
    this.effects.push({ type: 'pause', until });
  }

  private with(id: Id, act: (contender: Contender<Id>) => unknown): void {
    const contender = this.contenders.get(id);
    if (contender) act(contender);
  }
}
