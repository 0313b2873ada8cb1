import { checkVersion, refuse, toBuffer } from '../arguments';
import { ADVICE } from '../errors';
import type { Core } from '../core';
import { checkPath } from '../paths';
import type { LinkFailure } from '../session/link';
import { need } from '../settings';
import type { WriteRequest } from '../transport';
import type { Data, Stat } from '../znode';
import { Call, type CallOptions } from './call';
import { isFinal, provenUnapplied } from './evidence';
import { checkSize, createRequest, type NodeOptions } from './requests';
import { write } from './write';

/** One step of a transaction. A `check` without a version only needs the node to exist. */
export type Operation =
  | ({ op: 'create'; path: string; data?: Data } & NodeOptions)
  | { op: 'set'; path: string; data: Data; version?: number }
  | { op: 'delete'; path: string; version?: number }
  | { op: 'check'; path: string; version?: number };

/** What a step gives: the new node's path for a create, the new stat for a set. */
export type OperationResult<O extends Operation = Operation> = O extends { op: 'set' }
  ? { op: 'set'; path: string; stat: Stat }
  : { op: O['op']; path: string };

/** What a transaction can be fenced by. Every lease is one. */
export interface Fence {
  readonly held: boolean;
  /** The nodes that must exist for the transaction to commit. */
  readonly paths: readonly string[];
}

/** Options of {@link Client.transaction}. */
export interface TransactionOptions extends CallOptions {
  /** A lease of this client. Once its node is gone, the transaction fails with `LOCK_LOST`. */
  fence?: Fence;
}

function toRequest(core: Core, step: Operation): WriteRequest {
  switch (step?.op) {
    case 'create':
      return createRequest(core.settings, step.path, step.data ?? '', step);
    case 'set':
    case 'delete':
    case 'check': {
      const target = { path: checkPath(step.path, step.op), version: checkVersion(step.version) };
      return step.op === 'set'
        ? { op: 'set', ...target, data: toBuffer(step.data) }
        : { op: step.op, ...target };
    }
    default:
      return refuse("each operation needs an op of 'create', 'set', 'delete' or 'check'");
  }
}

export async function transaction(
  core: Core,
  operations: readonly Operation[],
  options: TransactionOptions,
): Promise<OperationResult[]> {
  const operation = 'transaction';
  const call = new Call(core, operation, undefined, options);
  const { fence } = options;
  need(core.settings.transport, 'transactions', operation);
  if (!Array.isArray(operations)) refuse('a transaction takes an array of operations');
  if (fence !== undefined && !Array.isArray(fence?.paths)) refuse('fence must be a lease');
  const guards = (fence?.paths ?? []).map((path) => toRequest(core, { op: 'check', path }));
  const steps = Array.from(operations, (step: Operation) => toRequest(core, step));
  const request = checkSize(core.settings, { op: 'multi', requests: [...guards, ...steps] });
  call.check();
  if (request.requests.length === 0) return [];

  /** Has a failure name its operation, counted as the caller does. */
  const named = (failure: LinkFailure): LinkFailure => {
    if (failure.index === undefined) return failure;
    const index = failure.index - guards.length;
    const step = steps[index];
    if (!step) {
      const code = failure.code === 'NO_NODE' ? 'LOCK_LOST' : failure.code;
      return { code, path: guards[failure.index]?.path };
    }
    const advice = failure.detail ?? ADVICE[failure.code];
    const detail = `operation ${index} (${step.op}) failed, so none was applied: ${advice}`;
    return { ...failure, index, detail, path: step.path };
  };

  const results = await write<typeof request>(call, {
    async send(link) {
      if (fence && !fence.held) {
        return { failure: { code: 'LOCK_LOST', path: fence.paths[0] }, result: [] };
      }
      const { failure, result } = await call.exchange(link, request);
      return { failure: failure && named(failure), result };
    },
    async settle(link, doubt) {
      if (steps.every(({ op }) => op === 'check')) return 'not applied';
      if (!isFinal(link, doubt)) return 'unknown';
      // It is all or nothing, so one step that left no trace speaks for the rest.
      const proofs = steps.map((step) => provenUnapplied(call, link, step, doubt));
      return (await Promise.all(proofs)).includes(true) ? 'not applied' : 'unknown';
    },
  });
  return steps.map(({ op, path }, index) => {
    const result = results[guards.length + index];
    return op === 'set'
      ? { op, path, stat: result?.stat as Stat }
      : { op, path: result?.path ?? path };
  });
}
