import type { Failure } from '@zk-docent/core';

/** Stands for the queue's folder where a child's name is expected. */
export const FOLDER = '';

/** How many permits may be out. `fixed` if every client must agree on that number. */
export interface Limit {
  readonly value: number;
  readonly fixed: boolean;
}

/** What a folder's stat tells. */
export interface Census {
  readonly czxid: bigint;
  readonly pzxid: bigint;
  readonly numChildren: number;
}

/** Why a request came to nothing: the queue tries `again` at once, or `later`, or gives up. */
export type Setback = 'again' | 'later' | Failure;

/** What can happen to a queue. `Id` is whatever its driver tells contenders apart by. */
export type Event<Id> =
  /** A `hasty` contender leaves as soon as it is told that it is blocked. */
  | { type: 'joined'; ids: readonly Id[]; hasty: boolean; limit: Limit | undefined }
  /** A contender that has its node and its right to hold already: a downgraded reader. */
  | { type: 'adopted'; id: Id; name: string; session: bigint }
  | { type: 'limit changed'; ids: readonly Id[]; limit: Limit }
  /** A holder has held for long enough to be worth a watch. */
  | { type: 'aged'; id: Id }
  | { type: 'left'; id: Id }
  | { type: 'created'; id: Id; name: string; token: bigint | undefined }
  | { type: 'create failed'; id: Id; setback: Setback }
  /** The reply was lost. If there is a node, its name starts with `prefix`. */
  | { type: 'create in doubt'; id: Id; prefix: string }
  /** `newest` is the sequence number of the folder's latest child, and a token for that child. */
  | { type: 'listed'; names: readonly string[]; newest?: { sequence: number; token: bigint } }
  | { type: 'counted'; folder: Census }
  | { type: 'watched'; name: string; token: bigint; revoked: boolean }
  | { type: 'probed'; name: string; exists: boolean }
  | { type: 'read failed'; read: 'list' | 'watch' | 'probe'; name: string; setback: Setback }
  /** A watch has fired, or found no node to be set on. Either way it is over. */
  | { type: 'changed' | 'deleted' | 'missing'; name: string }
  /** The first try at a `delete` has ended. If it failed, more follow in the background. */
  | { type: 'delete tried'; name: string; gone: boolean }
  | { type: 'connected'; session: bigint }
  /** Watches, reads and pauses end with the connection, unanswered. Creates are still answered. */
  | { type: 'disconnected' }
  | { type: 'resumed'; until: Until };

/**
 * What ends a pause: the end of the code that is running, the last event of the transaction that
 * was just heard of, a commit that renews the session's clock, or a rest for a busy server.
 */
export type Until = 'tick' | 'news' | 'heartbeat' | 'rest';

/** What a queue asks its driver to do, in order. */
export type Effect<Id> =
  | { type: 'create'; id: Id }
  | { type: 'list'; watch: boolean }
  /** Reads the folder's stat, which in a crowd can spare a listing. */
  | { type: 'count' }
  | { type: 'watch' | 'unwatch' | 'probe'; name: string }
  | { type: 'delete'; id: Id; name: string }
  /** Deletes whatever a create in doubt made. If `listed`, only a late one can have made anything. */
  | { type: 'sweep'; id: Id; prefix: string; listed: boolean }
  | { type: 'pause'; until: Until }
  | { type: 'grant'; id: Id; name: string; token: bigint }
  | { type: 'blocked' | 'revoked'; id: Id }
  | { type: 'lost'; id: Id; reason: string }
  /** The contender is out of the queue. */
  | { type: 'fail'; id: Id; failure: Failure };
