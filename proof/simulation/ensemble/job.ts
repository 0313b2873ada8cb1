import type { ErrorCode, Request } from '@zk-docent/core';
import type { ClientLink } from './client-link';
import type { Outcome, Store } from './fake';

/** What a server can be asked: by a client, by another server or by an operator. */
export type Order =
  | Request
  | { op: 'createSession' }
  /** A change that needs no session. It must do the same on every server. */
  | { op: 'edit'; change: (store: Store) => void };

/** An order on its way through the servers. */
export class Job {
  /** Set when it is to fail without being looked at. */
  refusal: ErrorCode | undefined = undefined;
  /** Whether it holds up its session's queue until the leader has answered. */
  awaitsLeader = false;
  /** Called just before the first server applies it. */
  committing: (() => void) | undefined = undefined;

  constructor(
    readonly sessionId: bigint,
    readonly order: Order,
    readonly link?: ClientLink,
    readonly done?: (outcome: Outcome) => void,
  ) {}
}

/** An entry of the log. One that was refused takes a zxid like any other. */
export interface Txn {
  readonly zxid: bigint;
  readonly time: number;
  readonly job: Job;
  readonly refusal: ErrorCode | undefined;
}

const WRITES = new Set<string>(['create', 'set', 'delete', 'setAcl', 'multi']);

/** Any other request, known here or not, is a read that one server's store answers. */
export const isWrite = ({ op }: Order): boolean => WRITES.has(op);

export function makesEphemeral(order: Order): boolean {
  const parts = order.op === 'multi' ? order.requests : [order];
  return parts.some((part) => part.op === 'create' && part.mode.startsWith('ephemeral'));
}
