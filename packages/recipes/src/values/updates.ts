import { type Client, isZkError, type NodeData, ZkError } from '@zk-docent/core';
import {
  type Context,
  contextOf,
  type Deadline,
  sessionAccess,
  UNTIL_ANSWERED,
} from '@zk-docent/core/internal';
import { orCode } from '../trees/conflicts';
import { decodeInteger, encodeInteger } from './integers';
import { type Pace, Paces } from './pace';
import { swap } from './swap';
import { refuseText } from './text';

/** Gives the next value, or undefined to leave the counter alone. */
export type Change = (value: bigint) => bigint | undefined;

interface Update {
  readonly change: Change;
  /** When it stops giving way to other clients, so as to keep most of its time for itself. */
  readonly dueAt: number;
  /** Whether it is part of a write whose outcome is not known yet. */
  inDoubt: boolean;
  resolve(value: bigint | undefined): void;
  reject(error: unknown): void;
}

const tables = new WeakMap<Client, { table: Map<string, Updates>; paces: Paces }>();

/**
 * One client's pending updates of one counter. They are folded, in order, into one conditional
 * write at a time, so they never conflict with each other.
 */
export class Updates {
  private readonly context: Context;
  private readonly pending = new Set<Update>();
  private readonly unwanted = new AbortController();
  private contended = false;
  private written: NodeData | undefined;
  /** Ends a rest early if the given time is before its end. */
  private hurry: ((dueAt: number) => void) | undefined;

  private constructor(
    private readonly client: Client,
    private readonly path: string,
    private readonly bits: 32 | 64,
    private readonly paces: Paces,
    private readonly retire: () => void,
  ) {
    this.context = contextOf(client);
  }

  /** Applies `change` once, and gives the value that it made. */
  static async apply(
    { client, path, bits }: { client: Client; path: string; bits: 32 | 64 },
    deadline: Deadline,
    change: Change,
  ): Promise<bigint | undefined> {
    deadline.check();
    if (deadline.once && !deadline.context.connected) throw deadline.timeoutError();
    const own = tables.get(client) ?? { table: new Map<string, Updates>(), paces: new Paces() };
    tables.set(client, own);
    const { table, paces } = own;
    const key = `${bits}${path}`;
    let updates = table.get(key);
    if (!updates) {
      const made: Updates = new Updates(client, path, bits, paces, () => {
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
      const dueAt = this.context.runtime.now() + (deadline.options.timeout ?? Infinity) / 4;
      return await deadline.race<bigint | undefined>(
        (resolve, reject) => {
          const mine: Update = (update = { change, dueAt, inDoubt: false, resolve, reject });
          this.pending.add(mine);
          this.hurry?.(dueAt);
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
        for (const update of this.pending) update.reject(error);
      }
      // A caller that goes straight on to its next update saves the read.
      if (this.pending.size === 0)
        await new Promise<void>((next) => this.context.runtime.defer(next));
    }
    this.retire();
  }

  /** Tries all pending updates on `known`, or on what it reads. Gives the node if it is known now. */
  private async write(known: NodeData | undefined): Promise<NodeData | undefined> {
    const { client, path, bits } = this;
    // Only those that came before the read may be answered from it without a write.
    const earlier = known ? [] : [...this.pending];
    const node = known ?? (await this.read());
    const { runtime } = this.context;
    const { connection } = sessionAccess(client);
    if (!connection) return undefined;

    let value = decodeInteger(node.data, bits, path);
    if (node !== this.written) refuseText(client, path, node);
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

    const sentAt = runtime.now();
    const pace = this.paces.of(path, sentAt);
    const restsUntil = this.restsUntil(pace, node);
    if (restsUntil > sentAt) {
      await this.rest(restsUntil);
      // If another client has used the gap, a write on this fails, and shows until when to go on resting.
      return node;
    }

    for (const update of results.keys()) update.inDoubt = true;
    const data = encodeInteger(value, bits);
    const { signal } = this.unwanted;
    const swapped = swap(connection.session, { client, path, before: node.stat, data, signal });
    // Sent right behind the write, so that a conflict costs one round trip and not two.
    const reread = this.contended ? this.read().catch(() => undefined) : undefined;
    const outcome = await swapped.catch((error: unknown) => {
      // Those that came later had no part in it, and get a write of their own.
      for (const update of results.keys()) update.reject(error);
      return 'failed' as const;
    });
    const won = typeof outcome !== 'string';
    pace.tried(sentAt, runtime.now(), (won ? outcome : node).stat.mtime, won);
    this.contended ||= outcome === 'conflict';
    if (won) {
      for (const [update, result] of results) update.resolve(result);
      return (this.written = outcome);
    }
    if (outcome === 'failed') return undefined;
    for (const update of results.keys()) update.inDoubt = false;
    return outcome === 'conflict' ? reread : undefined;
  }

  private restsUntil(pace: Pace, { stat }: NodeData): number {
    let until = pace.restsUntil(stat.mtime);
    for (const { dueAt } of this.pending) until = Math.min(until, dueAt);
    return until;
  }

  /** Leaves the counter to other clients for a while. */
  private rest(until: number): Promise<void> {
    const { runtime } = this.context;
    const { signal } = this.unwanted;
    return new Promise((resolve) => {
      const end = (): void => {
        timer.cancel();
        unobserve();
        signal.removeEventListener('abort', end);
        this.hurry = undefined;
        resolve();
      };
      const timer = runtime.after(until - runtime.now(), end);
      const unobserve = this.context.onClose(end);
      signal.addEventListener('abort', end);
      this.hurry = (dueAt) => void (dueAt < until && end());
    });
  }

  private async read(): Promise<NodeData> {
    const { client, path, bits } = this;
    const options = { retry: UNTIL_ANSWERED, signal: this.unwanted.signal };
    for (;;) {
      const node = await orCode(client.get(path, options), 'NO_NODE');
      if (node !== 'NO_NODE') return node;
      const create = client.create(path, encodeInteger(0n, bits), { ...options, parents: true });
      await orCode(create, 'NODE_EXISTS', 'OUTCOME_UNKNOWN');
    }
  }
}
