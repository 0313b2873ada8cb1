import {
  type Client,
  Emitter,
  type NodeData,
  type WaitOptions,
  type ZkError,
} from '@zk-docent/core';
import {
  checkInteger,
  checkPath,
  contextOf,
  nameOf,
  settingOptions,
} from '@zk-docent/core/internal';
import { Lifetime } from './lifetime';
import { Mirror } from './mirror';

/** Options of a {@link TreeCache}. */
export interface TreeCacheOptions {
  /** Levels below the root: 0 is the node alone, 1 adds its children. Default `Infinity`. */
  depth?: number;
}

const cacheOptions = settingOptions<TreeCacheOptions>('TreeCache', ['depth']);

/** The events of a {@link TreeCache}. The cache has already changed when they come. */
export interface TreeCacheEvents {
  created: [path: string, node: NodeData];
  changed: [path: string, node: NodeData, previous: NodeData];
  deleted: [path: string, previous: NodeData];
  /** A node or its list of children could not be read, and is left out. */
  unreadable: [error: ZkError];
}

/**
 * A local copy of a node, its children or its subtree. It lags behind the server, may skip values
 * that were quickly replaced, and keeps its last state during an outage. The root need not exist.
 */
export class TreeCache extends Emitter<TreeCacheEvents> implements AsyncDisposable {
  readonly path: string;
  readonly #mirror: Mirror;
  readonly #life: Lifetime;
  #size = 0;

  constructor(client: Client, path: string, options: TreeCacheOptions = {}) {
    const context = contextOf(client);
    super(context.log);
    const { depth = Infinity } = cacheOptions(options);
    if (depth !== Infinity) checkInteger('depth', depth, 0);
    this.path = checkPath(path, 'TreeCache');
    context.checkSize({ op: 'get', path, watch: true });
    this.#life = new Lifetime(context, path, () => this.#mirror.stop());
    this.#mirror = new Mirror(client, path, depth, {
      created: (...args) => this.#tell(1, 'created', ...args),
      changed: (...args) => this.#tell(0, 'changed', ...args),
      deleted: (...args) => this.#tell(-1, 'deleted', ...args),
      unreadable: (error) => {
        context.log.write('warn', { path: error.path, code: error.code }, 'could not cache a node');
        this.#tell(0, 'unreadable', error);
      },
      loaded: () => this.#life.reached(),
    });
  }

  /** How many nodes it holds. */
  get size(): number {
    return this.#life.closed ? 0 : this.#size;
  }

  /** Resolves once loaded, after a `created` for each node. A timeout or abort closes the cache. */
  start(options: WaitOptions = {}): Promise<void> {
    const why = (): string => 'the tree was still loading';
    return this.#life.start(options, () => this.#mirror.start(), why);
  }

  /** The node at a full path. Its stat is as of the last read of its data. Do not modify either. */
  get(path: string): NodeData | undefined {
    return this.#mirror.entries.byPath.get(checkPath(path, 'get'))?.node;
  }

  /** The cached children of a node by name, in no order. */
  children(path: string = this.path): Map<string, NodeData> {
    const children = new Map<string, NodeData>();
    for (const child of this.#mirror.entries.byPath.get(checkPath(path, 'children'))?.children ??
      []) {
      if (child.node) children.set(nameOf(child.path), child.node);
    }
    return children;
  }

  /** Every path with its node, parents first. */
  *entries(): IterableIterator<[path: string, node: NodeData]> {
    for (const { path, node } of this.#mirror.entries.byPath.values()) if (node) yield [path, node];
  }

  /** Empties the cache, without events, and removes its watches. Closing the client does too. */
  async close(): Promise<void> {
    this.#life.end();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #tell<E extends keyof TreeCacheEvents>(
    grown: number,
    event: E,
    ...args: TreeCacheEvents[E]
  ): void {
    this.#size += grown;
    if (!this.#life.closed) this.emit(event, ...args);
  }
}
