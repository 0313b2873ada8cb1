import type { CallOptions } from './calls/call';
import type { DeleteOptions, VersionOptions } from './calls/change';
import type { CreateOptions } from './calls/create';
import type { ReadOptions } from './calls/read';
import type { Operation, TransactionOptions } from './calls/transaction';
import { callOptions, type OptionsReader, settingOptions, WRITES } from './options';
import type { WatchOptions } from './watches/watcher';

const UNFENCED = { fence: WRITES.fence };
const ONE_NODE = {
  recursive: 'use deleteRecursive',
  deletingChildrenIfNeeded: 'use deleteRecursive',
};

/** The options of each call of a client. @internal */
export const OPTIONS = {
  plain: callOptions<CallOptions>('this call', ['retry']),
  read: callOptions<ReadOptions>('a read', ['watch', 'retry']),
  create: callOptions<CreateOptions>(
    'create',
    ['mode', 'ttl', 'acl', 'parents', 'protected', 'retry'],
    UNFENCED,
  ),
  set: callOptions<VersionOptions>('set', ['version', 'retry'], UNFENCED),
  delete: callOptions<DeleteOptions>('delete', ['version', 'guaranteed', 'retry'], {
    ...UNFENCED,
    ...ONE_NODE,
  }),
  setAcl: callOptions<VersionOptions>('setAcl', ['version', 'retry'], {
    ...UNFENCED,
    recursive: 'walk the tree, and call it for each node',
  }),
  transaction: callOptions<TransactionOptions>('transaction', ['fence', 'retry'], {
    acl: 'give it to each create step',
  }),
  watch: callOptions<WatchOptions>('watch', ['children', 'persistent', 'recursive']),
};

function step(
  op: string,
  keys: string[],
  instead = {},
): [string, OptionsReader<Record<string, unknown>>] {
  const read = settingOptions<Record<string, unknown>>(`a ${op} step`, ['op', 'path', ...keys], {
    fence: 'give it to the transaction, after the steps',
    options: 'write them in the step itself',
    ...instead,
  });
  return [op, read];
}

const STEPS = new Map([
  step('create', ['data', 'mode', 'ttl', 'acl'], {
    value: 'use data',
    parents: 'call ensurePath first, or add a step for each parent',
    protected: 'only client.create takes it',
  }),
  step('set', ['data', 'version']),
  step('delete', ['version'], ONE_NODE),
  step('check', ['version'], { data: 'a check compares the version alone' }),
]);

/** Checks the keys of a transaction's steps. What is no step at all is left to the transaction. */
export function checkSteps(operations: readonly Operation[]): void {
  if (!Array.isArray(operations)) return;
  for (const each of operations as readonly Operation[]) STEPS.get(each?.op)?.(each as never);
}
