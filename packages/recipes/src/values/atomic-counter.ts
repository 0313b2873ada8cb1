import type { Client, WaitOptions } from '@zk-docent/core';
import {
  callOptions,
  checkPath,
  contextOf,
  Deadline,
  refuse,
  settingOptions,
  WRITES,
} from '@zk-docent/core/internal';
import { orCode } from '../trees/conflicts';
import { decodeInteger } from './integers';
import { warnOfText } from './text';
import { type Change, Updates } from './updates';

/** Options of an {@link AtomicCounter}. */
export interface CounterOptions {
  /** 64, the default, for Curator's `DistributedAtomicLong`; 32 for `DistributedAtomicInteger`. */
  bits?: 32 | 64;
}

const counterOptions = settingOptions<CounterOptions>('AtomicCounter', ['bits'], {
  ...WRITES,
  initial: 'a missing counter is 0; compareAndSet(0, value) starts it elsewhere',
});
const getOptions = callOptions<WaitOptions>('get');
const updateOptions = callOptions<WaitOptions>('an update', [], {
  ...WRITES,
  version: 'use compareAndSet for a conditional update',
});

/**
 * A signed number that many processes update. A missing node counts as 0, and sums wrap as in Java.
 * An update waits through outages and is never applied twice. If its reply is lost and its outcome
 * cannot be found in time, it rejects with `OUTCOME_UNKNOWN`.
 */
export class AtomicCounter {
  readonly #target: { client: Client; path: string; bits: 32 | 64 };

  constructor(
    client: Client,
    readonly path: string,
    options: CounterOptions = {},
  ) {
    const { bits = 64 } = counterOptions(options);
    contextOf(client);
    if (bits !== 32 && bits !== 64) refuse('bits must be 32 or 64');
    this.#target = { client, path: checkPath(path), bits };
  }

  async get(options?: WaitOptions): Promise<bigint> {
    const { client, path, bits } = this.#target;
    const deadline = this.#deadline('get', getOptions(options));
    const node = await orCode(client.get(path, deadline.options), 'NO_NODE');
    if (node === 'NO_NODE') return 0n;
    const value = decodeInteger(node.data, bits, path);
    warnOfText(client, path, node.data);
    return value;
  }

  /** Gives the new value. */
  async add(delta: bigint | number, options?: WaitOptions): Promise<bigint> {
    const checked = this.#check('delta', delta);
    return (await this.#update('add', options, (value) => value + checked)) as bigint;
  }

  increment(options?: WaitOptions): Promise<bigint> {
    return this.add(1n, options);
  }

  decrement(options?: WaitOptions): Promise<bigint> {
    return this.add(-1n, options);
  }

  async set(value: bigint | number, options?: WaitOptions): Promise<void> {
    const checked = this.#check('value', value);
    await this.#update('set', options, () => checked);
  }

  /** Sets it to `value` if it is `expected`, and says whether it was. */
  async compareAndSet(
    expected: bigint | number,
    value: bigint | number,
    options?: WaitOptions,
  ): Promise<boolean> {
    const [from, to] = [this.#check('expected', expected), this.#check('value', value)];
    const change: Change = (current) => (current === from ? to : undefined);
    return (await this.#update('compareAndSet', options, change)) !== undefined;
  }

  #check(name: string, value: bigint | number): bigint {
    const { bits } = this.#target;
    const whole = typeof value === 'bigint' || Number.isSafeInteger(value);
    if (!whole || BigInt.asIntN(bits, BigInt(value)) !== BigInt(value)) {
      refuse(`${name} must be a bigint or a safe integer that fits ${bits} signed bits`);
    }
    return BigInt(value);
  }

  #deadline(operation: string, options: WaitOptions): Deadline {
    return new Deadline(contextOf(this.#target.client), operation, this.path, options);
  }

  #update(
    operation: string,
    options: WaitOptions | undefined,
    change: Change,
  ): Promise<bigint | undefined> {
    const deadline = this.#deadline(operation, updateOptions(options, operation));
    return Updates.apply(this.#target, deadline, change);
  }
}
