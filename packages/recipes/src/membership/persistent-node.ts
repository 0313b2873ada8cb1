import {
  type AclEntry,
  type Client,
  type CreateMode,
  type CreateRequest,
  type Data,
  Emitter,
  isZkError,
  Retry,
  type Timer,
  type WaitOptions,
  ZkError,
} from '@zk-docent/core';
import {
  callOptions,
  checkType,
  childOf,
  type Context,
  contextOf,
  type Deadline,
  type OrderedConnection,
  refuse,
  sessionAccess,
  settingOptions,
  toBuffer,
  WRITES,
} from '@zk-docent/core/internal';
import { Lifetime } from '../cache/lifetime';
import { Placement } from './placement';
import { closingDeadline, Removal } from './removal';

/** Options of a {@link PersistentNode}. */
export interface PersistentNodeOptions {
  /** Default: empty. */
  data?: Data;
  /** Default `ephemeral`, or `ttl` if a `ttl` is given. */
  mode?: CreateMode;
  /** For the TTL modes: how long the node outlives the last sign of life. */
  ttl?: number;
  /** Default: the client's `defaultAcl`. */
  acl?: readonly AclEntry[];
  /** Puts `_c_<uuid>-` before the name. Default: true for the sequential modes. */
  protected?: boolean;
}

/** The events of a {@link PersistentNode}. */
export interface PersistentNodeEvents {
  /** The node was made, for the first time or again. */
  created: [path: string];
  /** It cannot be kept for now, and is still being tried. `NODE_EXISTS`: another owner has it. */
  blocked: [error: ZkError];
}

const RETRY_DELAY = 1000;
/** So many steps in a row mean that something undoes them. The next then waits a little. */
const BURST = 20;
const BURST_DELAY = 250;
const TAKEN = 'the path has another owner; use another name, or wait until its node has gone';

const KEYS = ['data', 'mode', 'ttl', 'acl', 'protected'] as const;
const nodeOptions = settingOptions<PersistentNodeOptions>('PersistentNode', KEYS, WRITES);
const writeOptions = callOptions<WaitOptions>('a call', [], WRITES);

/**
 * Keeps a node in place through deletions, outages and lost sessions. It never takes an ephemeral
 * node from another client: it waits until that has gone.
 */
export class PersistentNode extends Emitter<PersistentNodeEvents> implements AsyncDisposable {
  readonly #context: Context;
  readonly #request: CreateRequest;
  readonly #placement: Placement;
  readonly #life: Lifetime;
  readonly #removal: Removal;
  #unobserve: (() => void) | undefined;
  #timer: Timer | undefined;
  #busy = false;
  #due = false;
  #finished = false;
  #burst = { since: -Infinity, steps: 0 };
  #touchAt = -Infinity;
  #obstacle: ZkError | undefined;
  #oneTry = false;

  constructor(client: Client, path: string, options: PersistentNodeOptions = {}) {
    const context = contextOf(client);
    super(context.log);
    const { data = '', ttl, acl } = nodeOptions(options);
    const { mode = ttl === undefined ? 'ephemeral' : 'ttl' } = options;
    const request = context.createRequest(path, data, { mode, ttl, acl });
    const { protected: protect = mode.endsWith('sequential') } = options;
    if (path === '/' && !mode.endsWith('sequential'))
      refuse('the root cannot be kept; name a node');
    const at = path.lastIndexOf('/');
    const rename = (): string =>
      childOf(path.slice(0, at), `_c_${context.runtime.uuid()}-${path.slice(at + 1)}`);
    if (checkType('protected', protect, 'boolean')) request.path = rename();
    this.#context = context;
    this.#request = context.checkSize(request);
    this.#life = new Lifetime(context, path, () => this.#withdraw());
    this.#removal = new Removal(context, request.path);
    this.#placement = new Placement(
      context,
      request,
      () => this.#wake(),
      (made) => {
        this.#touchAt = -Infinity;
        if (!this.#life.closed) this.emit('created', made);
      },
      protect ? rename : undefined,
    );
  }

  /** The node's full path. For a sequential node it is undefined until that has been made. */
  get path(): string | undefined {
    return this.#placement.path;
  }

  /** A copy of the data that it was last given. */
  get data(): Buffer {
    return Buffer.from(this.#placement.data);
  }

  /** Resolves once the node is in place. A timeout, an abort or a refusal closes it. */
  async start(options: WaitOptions = {}): Promise<void> {
    writeOptions(options, 'start');
    const begin = (): void => {
      this.#oneTry = options.timeout === 0;
      this.#observe();
      this.#wake();
    };
    await this.#life.start(options, begin, () => this.#why());
  }

  /** Resolves once the node holds `data`. After a timeout or a refusal it is still being tried. */
  async setData(data: Data, options: WaitOptions = {}): Promise<void> {
    const deadline = this.#life.deadline('setData', writeOptions(options, 'setData'));
    const request = this.#context.checkSize({ ...this.#request, data: toBuffer(data) });
    if (!this.#life.started) refuse('call start() before setData()');
    const begin = (): void => {
      this.#oneTry ||= deadline.once;
      this.#placement.data = request.data;
      this.#placement.dirty = true;
      this.#wake();
    };
    await this.#life.wait(deadline, begin, () => this.#why());
  }

  /**
   * Deletes the node; a TTL node is left to expire. Given a `timeout` or a `signal`, it resolves
   * only once the node has gone, and rejects if that is refused. Otherwise it waits two seconds at
   * most and never rejects. Either way the delete goes on in the background until the client closes.
   */
  async close(options?: WaitOptions): Promise<void> {
    const deadline = closingDeadline(this.#context, this.#request.path, options);
    this.#life.end();
    await (deadline ? this.remove(deadline) : this.#removal.grace);
  }

  /** Closes it, and waits until the node has gone. A refused delete is tried anew. @internal */
  remove(deadline: Deadline): Promise<void> {
    const again = this.#life.closed && this.#removal.refused;
    this.#life.end();
    if (again && !this.#context.closed) {
      if (this.#finished) this.#observe();
      this.#finished = false;
      this.#withdraw();
    }
    return this.#removal.wait(deadline);
  }

  /** Stops trying to remove a closed node, which another now takes over. @internal */
  abandon(): void {
    this.#finish();
  }

  /** After `close`, resolves once nothing is left to remove. It never rejects. @internal */
  get removed(): Promise<void> {
    return this.#removal.done;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #why(): string {
    if (this.#obstacle?.code === 'NODE_EXISTS') return 'the path still had another owner';
    return `the node could not be written${this.#obstacle ? ` (${this.#obstacle.code})` : ''}`;
  }

  #observe(): void {
    this.#unobserve = sessionAccess(this.#context.client).observe({
      up: () => {
        this.#placement.dirty = true;
        this.#wake();
      },
      down: () => this.#hurry(),
      closed: () => void (this.#finished || this.#lostClient()),
    });
  }

  #withdraw(): void {
    const leave = this.#request.ttl !== undefined || !this.#placement.used;
    if (leave) return this.#finish();
    if (this.#context.closed) return this.#lostClient();
    this.#removal.begin();
    if (!this.#context.connected) this.#hurry();
    this.#wake();
  }

  /** An outage holds up the close of a persistent node only, since that would stay for good. */
  #hurry(): void {
    if (this.#placement.ephemeral) this.#removal.endGrace();
  }

  /** An ephemeral node goes with the session, and a TTL node by itself. */
  #lostClient(): void {
    const stays = !this.#placement.ephemeral && this.#request.ttl === undefined;
    this.#finish(stays && this.#placement.used ? this.#removal.cutShort() : undefined);
  }

  #finish(failure?: ZkError): void {
    this.#finished = true;
    this.#timer?.cancel();
    this.#unobserve?.();
    this.#placement.unwatch();
    this.#removal.end(failure);
  }

  #wake(): void {
    this.#due = true;
    if (!this.#busy) void this.#run();
  }

  #wakeIn(delay: number): void {
    this.#timer?.cancel();
    if (!this.#finished) this.#timer = this.#context.runtime.after(delay, () => this.#wake());
  }

  /** One step at a time, so that a removal always comes behind the create that it must undo. */
  async #run(): Promise<void> {
    const access = sessionAccess(this.#context.client);
    this.#busy = true;
    while (this.#due && !this.#finished && access.connection) {
      const { connection } = access;
      this.#due = false;
      const removing = this.#life.closed;
      try {
        await (removing ? this.#placement.remove(connection) : this.#keep(connection));
        if (removing) this.#finish();
      } catch (error) {
        // The next connection starts over.
        if (!connection.failure) this.#refused(error as ZkError, removing);
      }
    }
    if (this.#finished) this.#placement.unwatch();
    this.#busy = false;
  }

  async #keep(connection: OrderedConnection): Promise<void> {
    const { runtime } = this.#context;
    const now = runtime.now();
    if (now - this.#burst.since >= BURST_DELAY) this.#burst = { since: now, steps: 0 };
    if (++this.#burst.steps > BURST) return this.#wakeIn(this.#burst.since + BURST_DELAY - now);
    const finding = await this.#placement.place(connection, () => !this.#life.closed);
    if (finding === 'again') return this.#wake();
    if (finding === 'taken') {
      const error = new ZkError('NODE_EXISTS', { path: this.path, detail: TAKEN });
      if (this.#oneTry) this.#life.fail(new ZkError('TIMEOUT', { path: this.path, detail: TAKEN }));
      this.#oneTry = false;
      return this.#report(error);
    }
    const { ttl } = this.#request;
    if (ttl !== undefined && !this.#life.closed) {
      if (now >= this.#touchAt) {
        await this.#placement.touch(connection);
        this.#touchAt = now + ttl / 2;
      }
      this.#wakeIn(Math.max(this.#touchAt - runtime.now(), 1));
    }
    this.#obstacle = undefined;
    if (this.#placement.dirty) return;
    this.#oneTry = false;
    this.#life.reached();
  }

  #refused(error: ZkError, removing: boolean): void {
    const passing = isZkError(error, ...Retry.codes, 'NOT_READ_ONLY');
    this.#report(error);
    if (!passing || this.#oneTry) this.#life.fail(error);
    this.#oneTry = false;
    if (removing && !passing) {
      if (this.#placement.ephemeral) this.#removal.end(error);
      else this.#finish(error);
    }
    this.#wakeIn(Math.min(RETRY_DELAY, Math.max((this.#request.ttl ?? Infinity) / 4, 50)));
  }

  #report(error: ZkError): void {
    if (this.#obstacle?.code === error.code) return;
    this.#obstacle = error;
    const message = `could not ${this.#life.closed ? 'remove' : 'keep'} a node`;
    this.#context.log.write('warn', { path: error.path, code: error.code }, message);
    if (!this.#life.closed) this.emit('blocked', error);
  }
}
