import {
  type Client,
  type Deadline,
  isZkError,
  type Kit,
  kitOf,
  type NodeData,
  read,
  Retry,
  ZkError,
} from '@zk-docent/core';
import { orCode } from '../trees/conflicts';
import { decodeInteger, encodeInteger } from './integers';
import { swap } from './swap';

/** Gives the next value, or undefined to leave the counter alone. */
export type Change = (value: bigint) => bigint | undefined;

interface Update {
  readonly change: Change;
  /** Whether it is part of a write whose outcome is not known yet. */
  inDoubt: boolean;
  resolve(value: bigint | undefined): void;
  reject(error: unknown): void;
}

const UNTIL_ANSWERED = Retry.forever();
const tables = new WeakMap<Client, Map<string, Updates>>();

/**
 * One client's pending updates of one counter. They are folded, in order, into one conditional
 * write at a time, so they never conflict with each other.
 */
export class Updates {
  private readonly kit: Kit;
  private readonly pending = new Set<Update>();
  private readonly unwanted = new AbortController();
  private contended = false;

  private constructor(
    private readonly client: Client,
    private readonly path: string,
    private readonly bits: 32 | 64,
    private readonly retire: () => void,
  ) {
    this.kit = kitOf(client);
  }

  /** Applies `change` once, and gives the value that it made. */
  static async apply(
    { client, path, bits }: { client: Client; path: string; bits: 32 | 64 },
    deadline: Deadline,
    change: Change,
  ): Promise<bigint | undefined> {
    deadline.check();
    if (deadline.once && !deadline.kit.uplink.link) throw deadline.timeoutError();
    const table = tables.get(client) ?? new Map<string, Updates>();
    tables.set(client, table);
    const key = `${bits}${path}`;
    let updates = table.get(key);
    if (!updates) {
      const made: Updates = new Updates(client, path, bits, () => {
        if (table.get(key) === made) table.delete(key);
      });
      table.set(key, (updates = made));
      queueMicrotask(() => void made.run());
    }
    return updates.enqueue(deadline, change);
  }

  private async enqueue(deadline: Deadline, change: Change): Promise<bigint | undefined> {
    let update: Update | undefined;
    try {
      return await deadline.race<bigint | undefined>(
        (resolve, reject) => {
          const mine: Update = (update = { change, inDoubt: false, resolve, reject });
          this.pending.add(mine);
          return () => this.pending.delete(mine);
        },
        () => 'other writers kept coming first',
      );
    } catch (cause) {
      if (this.pending.size === 0) {
        // Nobody is left for whom to sit out an outage.
        this.retire();
        this.unwanted.abort();
      }
      if (!update?.inDoubt || !isZkError(cause, 'TIMEOUT')) throw cause;
      throw new ZkError('OUTCOME_UNKNOWN', {
        operation: deadline.operation,
        path: this.path,
        cause,
      });
    }
  }

  private async run(): Promise<void> {
    let node: NodeData | undefined;
    while (this.pending.size > 0) {
      try {
        node = await this.write(node);
      } catch (error) {
        node = undefined;
        const sent = [...this.pending].filter(({ inDoubt }) => inDoubt);
        for (const update of sent.length > 0 ? sent : this.pending) update.reject(error);
      }
      // A caller that goes straight on to its next update saves the read.
      if (this.pending.size === 0) await new Promise<void>((next) => this.kit.runtime.defer(next));
    }
    this.retire();
  }

  /** Tries all pending updates on `known`, or on what it reads. Gives the node if it is known now. */
  private async write(known: NodeData | undefined): Promise<NodeData | undefined> {
    const { client, path, bits } = this;
    // Only those that came before the read may be answered from it without a write.
    const earlier = known ? [] : [...this.pending];
    const node = known ?? (await this.read());
    const { link } = this.kit.uplink;
    if (!link) return undefined;

    let value = decodeInteger(node.data, bits, path);
    const results = new Map<Update, bigint | undefined>();
    for (const update of this.pending) {
      const next = update.change(value);
      if (next !== undefined) value = BigInt.asIntN(bits, next);
      results.set(update, next === undefined ? undefined : value);
    }
    if ([...results.values()].every((result) => result === undefined)) {
      for (const update of earlier) update.resolve(undefined);
      return undefined;
    }

    for (const update of results.keys()) update.inDoubt = true;
    const data = encodeInteger(value, bits);
    const { signal } = this.unwanted;
    const swapped = swap(link, { client, path, before: node.stat, data, signal });
    // Sent right behind the write, so that a conflict costs one round trip and not two.
    const reread = this.contended ? this.read().catch(() => undefined) : undefined;
    const outcome = await swapped;
    this.contended ||= outcome === 'conflict';
    if (typeof outcome !== 'string') {
      for (const [update, result] of results) update.resolve(result);
      return outcome;
    }
    for (const update of results.keys()) update.inDoubt = false;
    return outcome === 'conflict' ? reread : undefined;
  }

  private async read(): Promise<NodeData> {
    const { client, path, bits } = this;
    const options = { retry: UNTIL_ANSWERED, signal: this.unwanted.signal };
    for (;;) {
      const node = await read(this.kit, 'get', path, options, true);
      if (node) return node;
      const create = client.create(path, encodeInteger(0n, bits), { ...options, parents: true });
      await orCode(create, 'NODE_EXISTS', 'OUTCOME_UNKNOWN');
    }
  }
}
