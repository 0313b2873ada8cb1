import {
  type CallOptions,
  type Client,
  type Data,
  Emitter,
  isZkError,
  type NodeData,
  type Stat,
  type WaitOptions,
  type Watcher,
  ZkError,
} from '@zk-docent/core';
import {
  callOptions,
  checkInteger,
  checkPath,
  contextOf,
  Deadline,
  refuse,
  settingOptions,
  toBuffer,
  UNTIL_ANSWERED,
  WRITES,
} from '@zk-docent/core/internal';
import { orCode } from '../trees/conflicts';
import { decodeInteger, encodeInteger } from './integers';
import { warnOfText } from './text';

/** The events of a shared value. */
export interface SharedEvents<T> {
  /** Someone has set it, perhaps to the same value. Quick changes may come as one. */
  changed: [value: T];
  /** The node cannot be read. The last value stays. */
  unreadable: [error: ZkError];
}

/** Options of setting a shared value. */
export interface SharedSetOptions extends WaitOptions {
  /** Fails with `BAD_VERSION` unless the node is still at this version. */
  version?: number;
}

/** How a value is stored. @internal */
export interface Codec<T, Input> {
  encode(value: Input): Buffer;
  decode(data: Buffer): T;
}

const startOptions = callOptions<WaitOptions>('start', [], WRITES);
const setOptions = callOptions<SharedSetOptions>('set', ['version'], WRITES);
const valueOptions = settingOptions<{ initial?: Data }>('SharedValue', ['initial'], WRITES);
const countOptions = settingOptions<{ initial?: number }>('SharedCount', ['initial'], WRITES);

/** A value in one node, of which this process keeps a copy that follows it through any outage. */
export abstract class Shared<T, Input> extends Emitter<SharedEvents<T>> implements AsyncDisposable {
  readonly #client: Client;
  readonly #codec: Codec<T, Input>;
  readonly #seed: Buffer;
  #watcher: Watcher | undefined;
  #node: NodeData | undefined;
  #closed = false;

  /** @internal */
  constructor(
    client: Client,
    readonly path: string,
    codec: Codec<T, Input>,
    initial: Input,
  ) {
    super(contextOf(client).log);
    checkPath(path);
    this.#client = client;
    this.#codec = codec;
    this.#seed = codec.encode(initial);
  }

  /** Whether there is a value to read. That stays so after `close`. */
  get started(): boolean {
    return this.#node !== undefined;
  }

  /** The last value seen. Throws before `start` has resolved. */
  get value(): T {
    return this.#codec.decode(this.#known.data);
  }

  /** The version that goes with `value`, for a conditional `set`. */
  get version(): number {
    return this.#known.stat.version;
  }

  /** Creates the node if it is missing, reads it, and follows it from then on. */
  async start(options?: WaitOptions): Promise<void> {
    const deadline = this.#deadline('start', startOptions(options));
    if (this.#watcher) refuse('it has been started already');
    // The watch is sent first, so that no change can fall between it and the read.
    const watcher = (this.#watcher = this.#client.watch(this.path));
    try {
      await deadline.race((resolve, reject) => void watcher.ready.then(resolve, reject));
      let node: NodeData | null;
      while (!(node = await this.#read(deadline.options))) {
        await this.#plant(deadline);
      }
      this.#codec.decode(node.data);
      this.#node = node;
    } catch (error) {
      this.#watcher = undefined;
      await watcher.close();
      throw error;
    }
    this.#follow(watcher).catch((error: unknown) => this.#report(error));
  }

  /**
   * Writes the value, and makes the node again if it was deleted. After `BAD_VERSION`, `value` and
   * `version` are up to date for the next try. With a `version` it may reject with `OUTCOME_UNKNOWN`.
   */
  async set(value: Input, options: SharedSetOptions = {}): Promise<void> {
    const deadline = this.#deadline('set', setOptions(options));
    const data = this.#codec.encode(value);
    const { version } = options;
    if (!this.#node) refuse('it has not been started; await start() first');
    for (;;) {
      try {
        const stat = await this.#client.set(this.path, data, { ...deadline.options, version });
        return this.#accept({ data, stat });
      } catch (error) {
        if (!isZkError(error, 'NO_NODE', 'BAD_VERSION')) throw error;
        if (error.code === 'NO_NODE') await this.#plant(deadline);
        if (version === undefined) continue;
        await this.#refresh(deadline.options);
        throw new ZkError('BAD_VERSION', { operation: 'set', path: this.path, cause: error });
      }
    }
  }

  /** Stops following. The node stays. */
  async close(): Promise<void> {
    this.#closed = true;
    await this.#watcher?.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  get #known(): NodeData {
    return this.#node ?? refuse(`${this.path} has not been read yet; await start() first`);
  }

  #deadline(operation: string, options: WaitOptions | undefined): Deadline {
    if (this.#closed) throw new ZkError('CLOSED', { operation, path: this.path });
    return new Deadline(contextOf(this.#client), operation, this.path, options);
  }

  async #plant(deadline: Deadline): Promise<void> {
    const data = this.#node?.data ?? this.#seed;
    const create = this.#client.create(this.path, data, { ...deadline.options, parents: true });
    await orCode(create, 'NODE_EXISTS', 'OUTCOME_UNKNOWN');
  }

  async #follow(watcher: Watcher): Promise<void> {
    for await (const { type } of watcher) {
      if (type === 'deleted') continue;
      await this.#refresh({ retry: UNTIL_ANSWERED }).catch((error: unknown) => this.#report(error));
    }
  }

  async #read(options: CallOptions): Promise<NodeData | null> {
    const node = await orCode(this.#client.get(this.path, options), 'NO_NODE');
    return node === 'NO_NODE' ? null : node;
  }

  async #refresh(options: CallOptions): Promise<void> {
    const node = await this.#read(options);
    if (node) this.#accept(node);
  }

  #accept(node: NodeData): void {
    if (this.#closed || !isNewer(node.stat, this.#known.stat)) return;
    const value = this.#codec.decode(node.data);
    this.#node = node;
    this.emit('changed', value);
  }

  #report(error: unknown): void {
    if (this.#closed || !isZkError(error) || error.code === 'CLOSED') return;
    const fields = { path: this.path, err: error };
    contextOf(this.#client).log.write('warn', fields, 'a shared value could not be read');
    this.emit('unreadable', error);
  }
}

/** By zxid, since versions wrap. A node made again is newer, even if the ensemble was wiped. */
function isNewer(stat: Stat, known: Stat): boolean {
  return stat.czxid !== known.czxid || stat.mzxid > known.mzxid;
}

/** Bytes that many processes follow, on the node of Curator's `SharedValue`. */
export class SharedValue extends Shared<Buffer, Data> {
  /** `initial` is what a missing node is created with. Default empty. */
  constructor(client: Client, path: string, options: { initial?: Data } = {}) {
    const codec = { encode: toBuffer, decode: toBuffer };
    super(client, path, codec, valueOptions(options).initial ?? '');
  }
}

/** A 32-bit number that many processes follow, on the node of Curator's `SharedCount`. */
export class SharedCount extends Shared<number, number> {
  /** `initial` is what a missing node is created with. Default 0. */
  constructor(client: Client, path: string, options: { initial?: number } = {}) {
    const codec: Codec<number, number> = {
      encode: (value) => encodeInteger(BigInt(checkInteger('a count', value, -(2 ** 31))), 32),
      decode(data) {
        const count = Number(decodeInteger(data, 32, path));
        warnOfText(client, path, data);
        return count;
      },
    };
    super(client, path, codec, countOptions(options).initial ?? 0);
  }
}
