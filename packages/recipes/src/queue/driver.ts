import { type Client, Retry, type Runtime, type Stat, type Timer } from '@zk-docent/core';
import {
  childOf,
  type Context,
  nameOf,
  type OrderedConnection,
  type RequestFailure,
  type Session,
  type SessionAccess,
  type Watch,
} from '@zk-docent/core/internal';
import { type Created, Folder, type Folders } from '../folders/folder';
import type { Home, LockNode, Tried } from './lock-node';
import { type Effect, type Event, FOLDER, type Setback, type Until } from './messages';
import { isKazoo, type Marker, namePrefix, REVOKE, type Rule } from './names';
import { Queue } from './queue';

/** How long a queue rests after the server has turned a request away for now. */
const REST = 100;
/** After this long without a change, one more round trip adds little to a wait. */
const QUIET = 50;

/** What the queues of one client share. */
export interface Surroundings extends Folders {
  readonly client: Client;
  readonly context: Context;
  /** How many queues there are. */
  readonly size: number;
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

function setbackOf(failure: RequestFailure): Setback {
  return Retry.codes.includes(failure.code) ? 'later' : failure;
}

function createFailed(
  connection: OrderedConnection,
  id: LockNode,
  prefix: string,
  failure: RequestFailure | 'again',
): Event<LockNode> {
  if (failure !== 'again' && failure.inDoubt) return { type: 'create in doubt', id, prefix };
  const passing = failure === 'again' || (connection.failure && failure.code !== 'AUTH_FAILED');
  return { type: 'create failed', id, setback: passing ? 'again' : setbackOf(failure) };
}

/** Carries out what a {@link Queue} decides, and tells it answers and events in the server's order. */
export class Driver implements Home {
  readonly client: Client;
  readonly runtime: Runtime;
  readonly queue: Queue<LockNode>;
  private readonly access: SessionAccess;
  private readonly sent = new WeakMap<LockNode, Sent>();
  private readonly watches = new Map<string, Watch>();
  private readonly todo: Effect<LockNode>[] = [];
  private rest: Timer | undefined;
  private movedAt = 0;
  /** That of the latest node. */
  private marker: Marker = 'lock-';
  private readonly folder: Folder;
  /** Whether a listing is owed that the folder's founding may make needless. */
  private listingOwed = false;

  constructor(
    private readonly around: Surroundings,
    readonly path: string,
    readonly rule: Rule,
    private connection: OrderedConnection | undefined,
  ) {
    this.client = around.client;
    this.access = around.access;
    this.runtime = around.context.runtime;
    this.folder = new Folder(around, path);
    this.queue = new Queue(rule, connection?.session.id);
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
  use(connection: OrderedConnection | undefined): void {
    this.connection = connection;
    this.watches.clear();
    this.listingOwed = false;
    this.rest?.cancel();
    this.rest = undefined;
    this.tell(
      connection ? { type: 'connected', session: connection.session.id } : { type: 'disconnected' },
    );
  }

  private step(event: Event<LockNode>): Effect<LockNode>[] {
    return this.queue.step(event, this.connection?.session.fresh ?? false);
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
    const { connection } = this;
    switch (effect.type) {
      case 'create':
        if (connection) return this.create(connection, effect.id);
        return this.tell({ type: 'create failed', id: effect.id, setback: 'again' });
      case 'list':
        return connection && this.list(connection, effect.watch);
      case 'count':
        return connection && this.count(connection);
      case 'watch':
        return connection && this.watch(connection, effect.name);
      case 'probe':
        return connection && this.probe(connection, effect.name);
      case 'pause':
        return connection && this.pause(connection, effect.until);
      case 'unwatch':
        return this.unwatch(effect.name);
      case 'delete':
        return this.delete(effect.id, effect.name);
      case 'sweep': {
        const { session } = this.sent.get(effect.id) as Sent;
        const sweep = effect.listed ? 'removeIfLate' : 'removeByPrefix';
        return this.access[sweep](childOf(this.path, effect.prefix), session);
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

  private create(connection: OrderedConnection, id: LockNode): void {
    const { data, acl, marker } = id.claim;
    const prefix = namePrefix(this.runtime.uuid(), id.claim);
    const path = childOf(this.path, prefix);
    const sent: Sent = { session: connection.session };
    this.sent.set(id, sent);
    this.marker = marker;
    id.revoke(false);
    const answer: Created = (failure, node) => {
      sent.withdraw = undefined;
      const owed = this.listingOwed && !this.folder.founding;
      if (owed) this.listingOwed = false;
      if (failure) {
        this.tell(createFailed(connection, id, prefix, failure));
        if (owed && connection === this.connection) this.list(connection, false);
        return;
      }
      const name = nameOf(node.path);
      this.tell({ type: 'created', id, name, token: node.zxid ?? node.stat?.czxid });
      if (!owed) return;
      this.movedAt = this.runtime.now();
      this.tell({ type: 'listed', names: [name] });
    };
    const request = { op: 'create', path, data, mode: 'ephemeral-sequential', acl } as const;
    sent.withdraw = connection.withdrawable(() =>
      this.folder.create(connection, request, isKazoo(marker), answer),
    );
  }

  private list(connection: OrderedConnection, watch: boolean): void {
    if (this.folder.founding) return void (this.listingOwed = true);
    const answer = (
      failure: RequestFailure | undefined,
      listing: { children: string[]; stat?: Stat },
    ): void => {
      if (connection !== this.connection) return;
      if (failure && failure.code !== 'NO_NODE') return this.failed('list', FOLDER, failure);
      // A missing folder takes no watch.
      if (failure && watch) this.tell({ type: 'changed', name: FOLDER });
      const names = failure ? [] : listing.children;
      this.movedAt = this.runtime.now();
      this.around.listed(this, names, this.marker);
      this.tell({ type: 'listed', names, newest: listing?.stat && newestIn(listing.stat) });
    };
    const { path } = this;
    const request = { op: 'children', path, watch: false } as const;
    if (!watch && this.folder.batched) return connection.sendBatched(path, request, answer);
    if (!watch) return connection.send(request, answer);
    const listener = (): void => this.tell({ type: 'changed', name: FOLDER });
    const options = { listener, durable: false };
    this.watches.set(FOLDER, this.access.watch(connection, 'children', path, options, answer));
  }

  private count(connection: OrderedConnection): void {
    connection.send({ op: 'exists', path: this.path, watch: false }, (failure, stat) => {
      if (connection !== this.connection) return;
      if (failure?.code === 'NO_NODE') this.tell({ type: 'listed', names: [] });
      else if (failure) this.failed('list', FOLDER, failure);
      else this.tell({ type: 'counted', folder: stat });
    });
  }

  /** By `get`, which leaves no watch on a node that has already gone. */
  private watch(connection: OrderedConnection, name: string): void {
    const ended = (type: 'changed' | 'deleted' | 'missing'): void => {
      this.watches.delete(name);
      this.tell({ type, name });
    };
    const listener = ({ type }: { type: string }): void =>
      ended(type === 'deleted' ? type : 'changed');
    const path = childOf(this.path, name);
    const watch = this.access.watch(
      connection,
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
    if (watch) this.access.cancel(watch);
  }

  private probe(connection: OrderedConnection, name: string): void {
    connection.send({ op: 'exists', path: childOf(this.path, name), watch: false }, (failure) => {
      if (connection !== this.connection) return;
      if (failure && failure.code !== 'NO_NODE') this.failed('probe', name, failure);
      else this.tell({ type: 'probed', name, exists: !failure });
    });
  }

  private failed(read: 'list' | 'watch' | 'probe', name: string, failure: RequestFailure): void {
    if (read !== 'probe') this.watches.delete(name);
    this.tell({ type: 'read failed', read, name, setback: setbackOf(failure) });
  }

  private delete(node: LockNode, name: string): void {
    const { session, tried } = this.sent.get(node) as Sent;
    this.access.remove({
      path: childOf(this.path, name),
      session,
      // With no other lock about there is no batch to wait for, and a successor may be waiting.
      folder: this.around.size > 1 ? this.path : undefined,
      tried: (failure) => {
        this.tell({ type: 'delete tried', name, gone: !failure });
        tried?.(failure);
      },
    });
  }

  private pause(connection: OrderedConnection, until: Until): void {
    const resume = (): void =>
      void (connection === this.connection && this.tell({ type: 'resumed', until }));
    if (until === 'tick') return queueMicrotask(resume);
    if (until === 'heartbeat') return connection.session.onConfirmed(resume);
    if (until === 'rest') return void (this.rest = this.runtime.after(REST, resume));
    // A ping is answered behind all of a transaction's events. A busy lock makes do with those read.
    const now = this.runtime.now();
    if (now - this.movedAt > QUIET) connection.send({ op: 'ping' }, resume);
    else this.runtime.defer(resume);
    this.movedAt = now;
  }
}

/**
 * A token for a transport whose creates give no stat. If a listed node is the folder's latest
 * child, then `pzxid` is at least its `czxid`, and less than that of any later node.
 */
function newestIn(stat: Stat): { sequence: number; token: bigint } {
  return { sequence: (stat.cversion + stat.numChildren) / 2 - 1, token: stat.pzxid };
}
