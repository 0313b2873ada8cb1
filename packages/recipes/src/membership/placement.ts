import type {
  CreateMode,
  CreateRequest,
  ErrorCode,
  NodeData,
  Request,
  Results,
  Stat,
} from '@zk-docent/core';
import {
  childOf,
  type Context,
  failureError,
  nameOf,
  type OrderedConnection,
  parentOf,
  type RequestFailure,
  type Session,
  sessionAccess,
  type SessionAccess,
} from '@zk-docent/core/internal';

type Outcome<T> = [failure: RequestFailure | undefined, result: T];

/** `again`: something was written or had moved, so look once more. `taken`: it is another's. */
export type Finding = 'in place' | 'again' | 'taken';

const ask = <R extends Request>(
  connection: OrderedConnection,
  request: R,
): Promise<Outcome<Results[R['op']]>> =>
  new Promise((resolve) => connection.send(request, (...outcome) => resolve(outcome)));

/** The steps that put one node in place and take it away. Each looks first, so any can be repeated. */
export class Placement {
  /** Unknown for a sequential node until it has been made. */
  path: string | undefined;
  data: Buffer;
  /** Whether `data` has to be compared. Others' writes are left alone, or two owners would fight. */
  dirty = true;
  readonly ephemeral: boolean;
  private readonly sequential: boolean;
  private readonly access: SessionAccess;
  /** The sessions in which the node may have been made. */
  private readonly sessions = new Set<bigint>();
  /** Whether a node that no session owns counts as ours. */
  private claimed = false;
  /** A sequential create whose reply was lost. */
  private doubt: { floor: bigint; data: Buffer; session: Session } | undefined;
  /** Creates of a known path whose replies were lost. One may arrive even after the removal. */
  private unanswered: { path: string; session: Session }[] = [];

  constructor(
    private readonly context: Context,
    private readonly request: CreateRequest,
    private readonly changed: () => void,
    private readonly created: (path: string) => void,
    /** For a protected node: gives its path with a new UUID. */
    private readonly rename?: () => string,
  ) {
    this.access = sessionAccess(context.client);
    this.data = request.data;
    this.ephemeral = request.mode.startsWith('ephemeral');
    this.sequential = request.mode.endsWith('sequential');
    if (!this.sequential) this.path = request.path;
  }

  /** Whether there may be something to remove. */
  get used(): boolean {
    return this.claimed || this.sessions.size > 0;
  }

  /** Leaves a watch unless it gives `again`. Once `wanted` is false it starts no write. */
  async place(connection: OrderedConnection, wanted: () => boolean): Promise<Finding> {
    await this.settleDoubt(connection);
    const { path } = this;
    const node = path === undefined ? undefined : await this.look(connection, path);
    if (!wanted()) return 'again';
    if (!node || path === undefined) return this.create(connection);
    const { ephemeralOwner: owner, version } = node.stat;
    if (owner !== (this.ephemeral ? connection.session.id : 0n)) {
      // An abandoned session's node would vanish under us when the server gives that session up.
      if (this.sessions.has(owner)) await this.delete(connection, path, node.stat);
      // Numbers start again under a new parent, so another node can have got ours.
      else if (this.sequential) this.giveUpName();
      else return 'taken';
      return 'again';
    }
    this.sessions.clear();
    if (this.ephemeral) this.claim(connection);
    if (this.dirty && !node.data.equals(this.data)) {
      const { data } = this;
      const [failure] = await ask(connection, { op: 'set', path, data, version });
      this.check(failure, 'set', 'NO_NODE', 'BAD_VERSION');
      // Newer data may have been given while this was on its way.
      if (!failure && data === this.data) this.dirty = false;
      return 'again';
    }
    // Only now, so that a start that was refused the write deletes nothing that was there before.
    this.claim(connection);
    this.dirty = false;
    return 'in place';
  }

  /** Keeps a TTL node alive through a child, as Curator does, so its watchers are not woken. */
  async touch(connection: OrderedConnection): Promise<void> {
    const path = childOf(this.path as string, 'touch');
    const data = Buffer.alloc(0);
    let [failure]: Outcome<unknown> = await ask(connection, { op: 'set', path, data, version: -1 });
    if (failure?.code === 'NO_NODE') {
      [failure] = await ask(connection, { ...this.request, path, data, mode: 'ttl' });
    }
    this.check(failure, 'touch', 'NO_NODE', 'NODE_EXISTS');
  }

  /** Deletes the node, unless it has become somebody else's. */
  async remove(connection: OrderedConnection): Promise<void> {
    await this.settleDoubt(connection);
    for (const { path } = this; path !== undefined;) {
      const [failure, stat] = await ask(connection, { op: 'exists', path, watch: false });
      this.check(failure, 'exists', 'NO_NODE');
      if (failure || !this.owns(stat) || (await this.delete(connection, path, stat))) break;
    }
    for (const { path, session } of this.unanswered) this.access.removeIfLate(path, session);
  }

  unwatch(): void {
    if (this.path !== undefined) this.context.unwatch(this.path, this.changed);
  }

  private noteUnanswered(path: string, session: Session): void {
    const others = this.unanswered.filter(
      (each) => each.session !== session && !each.session.fenced,
    );
    this.unanswered = [...others, { path, session }];
  }

  private giveUpName(): void {
    this.unwatch();
    this.path = undefined;
  }

  private owns({ ephemeralOwner }: Stat): boolean {
    return ephemeralOwner === 0n ? this.claimed : this.sessions.has(ephemeralOwner);
  }

  private claim(connection: OrderedConnection): void {
    if (this.ephemeral) this.sessions.add(connection.session.id);
    else this.claimed = true;
  }

  private async look(connection: OrderedConnection, path: string): Promise<NodeData | undefined> {
    const watch = { listener: this.changed, durable: false };
    const [failure, node] = await new Promise<Outcome<NodeData>>((resolve) => {
      this.access.watch(connection, 'get', path, watch, (...outcome) => resolve(outcome));
    });
    this.check(failure, 'get', 'NO_NODE');
    return failure ? undefined : node;
  }

  private async create(connection: OrderedConnection): Promise<Finding> {
    const { path, data } = this;
    // A sequential node that is made again keeps its number.
    const mode = this.request.mode.replace('-sequential', '') as CreateMode;
    const request = { ...this.request, data, ...(path !== undefined && { path, mode }) };
    const { claimed } = this;
    this.claim(connection);
    let [failure, result] = await ask(connection, request);
    if (failure?.code === 'NO_NODE') {
      let refusal: RequestFailure | undefined;
      this.access.makeParents(
        connection,
        request.path,
        'container',
        (reason) => (refusal = reason),
      );
      [failure, result] = await ask(connection, request);
      if (failure?.code === 'NO_NODE') failure = refusal ?? failure;
    }
    if (!failure) {
      this.path = result.path;
      this.created(result.path);
    } else if (!failure.inDoubt) this.claimed = claimed;
    else if (path === undefined)
      this.doubt = { floor: failure.floor ?? 0n, data, session: connection.session };
    // Only a protected name is sure to be nobody else's when it turns up.
    else if (this.rename) this.noteUnanswered(path, connection.session);
    this.check(failure, 'create', 'NO_NODE', 'NODE_EXISTS');
    return 'again';
  }

  private async settleDoubt(connection: OrderedConnection): Promise<void> {
    if (!this.doubt) return;
    const { floor, data, session } = this.doubt;
    // The server appends the number to the path as it is, also after a trailing slash.
    const sample = `${this.request.path}0`;
    const [parent, prefix] = [parentOf(sample), nameOf(sample).slice(0, -1)];
    const [failure, listing] = await ask(connection, {
      op: 'children',
      path: parent,
      watch: false,
    });
    this.check(failure, 'children', 'NO_NODE');
    for (const name of failure ? [] : listing.children) {
      if (!name.startsWith(prefix) || !/^-?\d{9,10}$/.test(name.slice(prefix.length))) continue;
      const path = childOf(parent, name);
      const [missing, node] = await ask(connection, { op: 'get', path, watch: false });
      this.check(missing, 'get', 'NO_NODE', 'NO_AUTH');
      if (missing || node.stat.czxid <= floor) continue;
      if (!this.owns(node.stat) || !node.data.equals(data)) continue;
      this.path = path;
      this.created(path);
      break;
    }
    if (this.path === undefined && this.rename && !session.fenced) {
      // The create may yet arrive. A new name keeps its node apart from the next.
      this.access.removeIfLate(this.request.path, session);
      this.request.path = this.rename();
    }
    this.doubt = undefined;
  }

  private async delete(
    connection: OrderedConnection,
    path: string,
    { version }: Stat,
  ): Promise<boolean> {
    const [failure] = await ask(connection, { op: 'delete', path, version });
    this.check(failure, 'delete', 'NO_NODE', 'BAD_VERSION');
    return failure?.code !== 'BAD_VERSION';
  }

  private check(
    failure: RequestFailure | undefined,
    operation: string,
    ...fine: ErrorCode[]
  ): void {
    if (!failure || fine.includes(failure.code)) return;
    throw failureError(failure, operation, this.path ?? this.request.path);
  }
}
