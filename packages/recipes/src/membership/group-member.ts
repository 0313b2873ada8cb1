import { type Client, type Data, Emitter, type WaitOptions, type ZkError } from '@zk-docent/core';
import {
  callOptions,
  checkPath,
  type Context,
  contextOf,
  Deadline,
  nameOf,
  refuse,
  settingOptions,
  WRITES,
} from '@zk-docent/core/internal';
import { TreeCache } from '../cache';
import { PersistentNode } from './persistent-node';
import { closingDeadline } from './removal';
import { childNamed } from './segment';

/** Options of a {@link GroupMember}. */
export interface GroupMemberOptions {
  /** The name of its node, unique in the group. Default: a random UUID. */
  id?: string;
  /** What the others see. Default: empty. */
  data?: Data;
}

/** The events of a {@link GroupMember}. The first three are about the other members only. */
export interface GroupMemberEvents {
  joined: [id: string, data: Buffer];
  changed: [id: string, data: Buffer];
  left: [id: string];
  /** A member could not be read, and is left out. */
  unreadable: [error: ZkError];
  /** Its own node cannot be kept for now. `NODE_EXISTS`: another client has this id. */
  blocked: [error: ZkError];
}

const memberOptions = settingOptions<GroupMemberOptions>('GroupMember', ['id', 'data'], WRITES);
const startOptions = callOptions<WaitOptions>('start', [], WRITES);

/** Joins a group and sees the others. The view lags, and stands still during an outage. */
export class GroupMember extends Emitter<GroupMemberEvents> implements AsyncDisposable {
  readonly id: string;
  readonly #context: Context;
  readonly #node: PersistentNode;
  readonly #cache: TreeCache;
  #state: 'new' | 'starting' | 'joined' | 'closed' = 'new';

  constructor(client: Client, path: string, options: GroupMemberOptions = {}) {
    const context = contextOf(client);
    super(context.log);
    const { id = context.runtime.uuid(), data } = memberOptions(options);
    const own = childNamed(checkPath(path, 'GroupMember'), 'id', id);
    const other = (at: string): boolean => at !== path && at !== own;
    this.id = id;
    this.#context = context;
    this.#node = new PersistentNode(client, own, { data });
    this.#node.on('blocked', (error) => this.emit('blocked', error));
    this.#cache = new TreeCache(client, path, { depth: 1 })
      .on('created', (at, node) => other(at) && this.emit('joined', nameOf(at), node.data))
      .on('changed', (at, node) => other(at) && this.emit('changed', nameOf(at), node.data))
      .on('deleted', (at) => other(at) && this.emit('left', nameOf(at)))
      .on('unreadable', (error) => this.emit('unreadable', error));
  }

  /** Resolves once it has joined and knows the others. If it fails, the member is closed. */
  async start(options: WaitOptions = {}): Promise<void> {
    const deadline = new Deadline(this.#context, 'start', this.#cache.path, startOptions(options));
    deadline.check();
    if (this.#state === 'new') this.#state = 'starting';
    else if (this.#state !== 'closed') refuse('start() has already been called');
    try {
      await this.#node.start(deadline.options);
      await this.#cache.start(deadline.options);
      if (this.#state === 'starting') this.#state = 'joined';
    } catch (error) {
      void this.close();
      throw error;
    }
  }

  /** Each member's data by id. Between `start` and `close` it always lists itself. */
  members(): Map<string, Buffer> {
    const members = new Map([...this.#cache.children()].map(([id, { data }]) => [id, data]));
    if (this.#state === 'joined' && !this.#context.closed) members.set(this.id, this.#node.data);
    return members;
  }

  /** Changes what the others see, as {@link PersistentNode.setData} does. */
  setData(data: Data, options: WaitOptions = {}): Promise<void> {
    return this.#node.setData(data, options);
  }

  /** Leaves the group, as {@link PersistentNode.close} does. Without options it never rejects. */
  async close(options?: WaitOptions): Promise<void> {
    const deadline = closingDeadline(this.#context, this.#cache.path, options);
    this.#state = 'closed';
    const node = this.#node;
    await Promise.all([this.#cache.close(), deadline ? node.remove(deadline) : node.close()]);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
