import {
  childOf,
  type Client,
  type Kit,
  type Link,
  type LinkFailure,
  nameOf,
  type Results,
  Retry,
  type Runtime,
  sendParents,
  type Session,
  type Timer,
  type Watch,
} from '@zk-docent/core';
import type { Home, LockNode, Tried } from './lock-node';
import { type Effect, type Event, FOLDER, type Setback, type Until } from './messages';
import { isKazoo, type Marker, namePrefix, REVOKE, type Rule } from './names';
import { Queue } from './queue';

/** How long a queue rests after the server has turned a request away for now. */
const REST = 100;
/** After this long without a change, one more round trip adds little to a wait. */
const QUIET = 50;

/** What the queues of one client share. */
export interface Surroundings {
  readonly client: Client;
  readonly kit: Kit;
  listed(driver: Driver, names: readonly string[], marker: Marker): void;
  held(driver: Driver, node: LockNode): void;
  idle(driver: Driver): void;
}

/** A contender's dealings with the server. */
interface Sent {
  session: Session;
  withdraw?: () => unknown;
  tried?: Tried;
}

function setbackOf(failure: LinkFailure): Setback {
  return Retry.codes.includes(failure.code) ? 'later' : failure;
}

/** Carries out what a {@link Queue} decides, and tells it answers and events in the server's order. */
export class Driver implements Home {
  readonly client: Client;
  readonly runtime: Runtime;
  readonly queue: Queue<LockNode>;
  private readonly kit: Kit;
  private readonly sent = new WeakMap<LockNode, Sent>();
  private readonly watches = new Map<string, Watch>();
  private readonly todo: Effect<LockNode>[] = [];
  private rest: Timer | undefined;
  private movedAt = 0;
  /** That of the latest node. */
  private marker: Marker = 'lock-';
  private parentMissing = false;
  private parentRefusal: LinkFailure | undefined;

  constructor(
    private readonly around: Surroundings,
    readonly path: string,
    readonly rule: Rule,
    private link: Link | undefined,
  ) {
    this.client = around.client;
    this.kit = around.kit;
    this.runtime = around.kit.runtime;
    this.queue = new Queue(rule, link?.session.id);
  }

  tell(event: Event<LockNode>): void {
    this.run(this.step(event));
  }

  /** Takes in a downgraded reader, whose node `name` stands in for that of `writer`. */
  adopt(reader: LockNode, name: string, writer: LockNode): void {
    const { session } = this.sent.get(writer) as Sent;
    this.sent.set(reader, { session });
    this.tell({ type: 'adopted', id: reader, name, session: session.id });
    this.perform({ type: 'grant', id: reader, name, token: writer.title.token });
  }

  leave(node: LockNode, tried: Tried | undefined): void {
    const sent = this.sent.get(node);
    sent?.session.letGo(node);
    const effects = this.step({ type: 'left', id: node });
    const deleting = sent && effects.some((each) => each.type === 'delete' && each.id === node);
    if (deleting) sent.tried = tried;
    this.run(effects);
    sent?.withdraw?.();
    if (!deleting) tried?.(undefined);
  }

  /** Takes the connection that has come up, or undefined for the end of the last. */
  use(link: Link | undefined): void {
    this.link = link;
    this.watches.clear();
    this.rest?.cancel();
    this.rest = undefined;
    this.tell(link ? { type: 'connected', session: link.session.id } : { type: 'disconnected' });
  }

  private step(event: Event<LockNode>): Effect<LockNode>[] {
    return this.queue.step(event, this.link?.session.fresh ?? false);
  }

  /** An effect may call the user's code, and that the queue. What follows from it waits its turn. */
  private run(effects: readonly Effect<LockNode>[]): void {
    const running = this.todo.length > 0;
    for (const effect of effects) this.todo.push(effect);
    if (running) return;
    for (const effect of this.todo) this.perform(effect);
    this.todo.length = 0;
    if (!this.queue.idle) return;
    this.rest?.cancel();
    this.around.idle(this);
  }

  private perform(effect: Effect<LockNode>): void {
    const { link } = this;
    switch (effect.type) {
      case 'create':
        if (link) return this.create(link, effect.id);
        return this.tell({ type: 'create failed', id: effect.id, setback: 'again' });
      case 'list':
        return link && this.list(link, effect.watch);
      case 'watch':
        return link && this.watch(link, effect.name);
      case 'probe':
        return link && this.probe(link, effect.name);
      case 'pause':
        return link && this.pause(link, effect.until);
      case 'unwatch':
        return this.unwatch(effect.name);
      case 'delete':
        return this.delete(effect.id, effect.name);
      case 'sweep': {
        const { session } = this.sent.get(effect.id) as Sent;
        const sweep = effect.listed ? 'removeIfLate' : 'removeByPrefix';
        return this.kit.sweeper[sweep](childOf(this.path, effect.prefix), session);
      }
      case 'grant': {
        const { id: node, name, token } = effect;
        const { session } = this.sent.get(node) as Sent;
        if (!node.grant({ name, token, session })) return;
        session.hold(node);
        if (!this.watches.has(name)) this.around.held(this, node);
        return node.waiter?.granted();
      }
      case 'blocked':
        return effect.id.waiter?.blocked?.();
      case 'revoked':
        return effect.id.revoke();
      case 'lost':
        return effect.id.lose(effect.reason);
      case 'fail':
        return effect.id.waiter?.failed(effect.failure);
    }
  }

  private create(link: Link, id: LockNode): void {
    const { claim } = id;
    this.marker = claim.marker;
    const prefix = namePrefix(this.runtime.uuid(), claim);
    const path = childOf(this.path, prefix);
    if (this.parentMissing) {
      this.parentMissing = false;
      this.parentRefusal = undefined;
      // kazoo makes a lock's parent only once, so the server must not reap it.
      const mode = isKazoo(claim.marker) ? 'persistent' : 'container';
      sendParents(link, path, mode, (failure) => (this.parentRefusal = failure));
    }
    const sent: Sent = { session: link.session };
    this.sent.set(id, sent);
    id.revoke(false);
    const acl = this.kit.settings.defaultAcl;
    const request = {
      op: 'create',
      path,
      data: claim.data,
      mode: 'ephemeral-sequential',
      acl,
    } as const;
    const answer = (failure: LinkFailure | undefined, made: Results['create']): void => {
      sent.withdraw = undefined;
      if (failure?.inDoubt) return this.tell({ type: 'create in doubt', id, prefix });
      if (failure)
        return this.tell({ type: 'create failed', id, setback: this.refusal(link, failure) });
      this.tell({ type: 'created', id, name: nameOf(made.path), token: made.stat?.czxid });
    };
    sent.withdraw = link.withdrawable(() => link.send(request, answer));
  }

  private refusal(link: Link, failure: LinkFailure): Setback {
    if (link.failure && failure.code !== 'AUTH_FAILED') return 'again';
    if (failure.code !== 'NO_NODE') return setbackOf(failure);
    this.parentMissing = true;
    return this.parentRefusal ? setbackOf(this.parentRefusal) : 'again';
  }

  private list(link: Link, watch: boolean): void {
    const answer = (failure: LinkFailure | undefined, listing: Results['children']): void => {
      if (link !== this.link) return;
      if (failure && failure.code !== 'NO_NODE') return this.failed('list', FOLDER, failure);
      // A missing folder takes no watch.
      if (failure && watch) this.tell({ type: 'changed', name: FOLDER });
      const names = failure ? [] : listing.children;
      this.movedAt = this.runtime.now();
      this.around.listed(this, names, this.marker);
      this.tell({ type: 'listed', names, newest: failure ? undefined : newestIn(listing) });
    };
    if (!watch) return link.send({ op: 'children', path: this.path, watch }, answer);
    const listener = (): void => this.tell({ type: 'changed', name: FOLDER });
    const options = { listener, durable: false };
    this.watches.set(FOLDER, this.kit.watches.read(link, 'children', this.path, options, answer));
  }

  /** By `get`, which leaves no watch on a node that has already gone. */
  private watch(link: Link, name: string): void {
    const ended = (type: 'changed' | 'deleted' | 'missing'): void => {
      this.watches.delete(name);
      this.tell({ type, name });
    };
    const listener = ({ type }: { type: string }): void =>
      ended(type === 'deleted' ? type : 'changed');
    const path = childOf(this.path, name);
    const watch = this.kit.watches.read(
      link,
      'get',
      path,
      { listener, durable: false },
      (failure, node) => {
        if (this.watches.get(name) !== watch) return;
        if (failure?.code === 'NO_NODE') return ended('missing');
        if (failure) return this.failed('watch', name, failure);
        this.tell({
          type: 'watched',
          name,
          token: node.stat.czxid,
          revoked: node.data.equals(REVOKE),
        });
      },
    );
    this.watches.set(name, watch);
  }

  private unwatch(name: string): void {
    const watch = this.watches.get(name);
    this.watches.delete(name);
    if (watch) this.kit.watches.cancel(watch);
  }

  private probe(link: Link, name: string): void {
    link.send({ op: 'exists', path: childOf(this.path, name), watch: false }, (failure) => {
      if (link !== this.link) return;
      if (failure && failure.code !== 'NO_NODE') this.failed('probe', name, failure);
      else this.tell({ type: 'probed', name, exists: !failure });
    });
  }

  private failed(read: 'list' | 'watch' | 'probe', name: string, failure: LinkFailure): void {
    if (read !== 'probe') this.watches.delete(name);
    this.tell({ type: 'read failed', read, name, setback: setbackOf(failure) });
  }

  private delete(node: LockNode, name: string): void {
    const { session, tried } = this.sent.get(node) as Sent;
    this.kit.sweeper.remove({
      path: childOf(this.path, name),
      session,
      tried: (failure) => {
        this.tell({ type: 'delete tried', name, gone: !failure });
        tried?.(failure);
      },
    });
  }

  private pause(link: Link, until: Until): void {
    const resume = (): void => void (link === this.link && this.tell({ type: 'resumed', until }));
    if (until === 'tick') return queueMicrotask(resume);
    if (until === 'heartbeat') return link.session.onConfirmed(resume);
    if (until === 'rest') return void (this.rest = this.runtime.after(REST, resume));
    // A ping is answered behind all of a transaction's events. A busy lock makes do with those read.
    const now = this.runtime.now();
    if (now - this.movedAt > QUIET) link.send({ op: 'ping' }, resume);
    else this.runtime.defer(resume);
    this.movedAt = now;
  }
}

/**
 * A token for a transport whose creates give no stat. If a listed node is the folder's latest
 * child, then `pzxid` is at least its `czxid`, and less than that of any later node.
 */
function newestIn({ stat }: Results['children']): { sequence: number; token: bigint } {
  return { sequence: (stat.cversion + stat.numChildren) / 2 - 1, token: stat.pzxid };
}
