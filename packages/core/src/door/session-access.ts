import { sendParents } from '../calls/parents';
import type { Removal } from '../calls/sweeper';
import { coreOf } from '../core';
import type { Goodbye } from '../session/goodbye';
import type { Answer, Link, LinkFailure, Made } from '../session/link';
import type { Session as CoreSession } from '../session/session';
import type { Subscriber } from '../watches/standing';
import type { ReadOp, ReadRequest, Watch } from '../watches/watches';

/** One ZooKeeper session, and its clock. */
export type Session = Pick<
  CoreSession,
  'id' | 'state' | 'readOnly' | 'fenced' | 'validUntil' | 'fresh' | 'onConfirmed' | 'hold' | 'letGo'
>;

/** A session's connection. Requests run and are answered in order, and none is sent again. */
export interface OrderedConnection extends Pick<
  Link,
  'send' | 'sendBatched' | 'withdrawable' | 'failure'
> {
  readonly session: Session;
}

/** Observers are told in the order that they came, before any user. */
export interface Observer {
  /** What is sent from here on sees every earlier write of the session. */
  up?(connection: OrderedConnection): void;
  /** Comes before the connection's unanswered requests fail. */
  down?(): void;
  closed?(): void;
}

/**
 * For the few recipes where order matters: answers and events reach their callbacks exactly as the
 * server sent them, which promises do not keep to. The linter lists the files that may use it.
 */
export interface SessionAccess {
  readonly connection: OrderedConnection | undefined;
  /** Returns the function that stops observing. */
  observe(observer: Observer): () => void;
  /** Has `task` run when the client closes with a connection, before the session ends. */
  beforeGoodbye(task: (goodbye: Goodbye<OrderedConnection>) => Promise<void> | undefined): void;
  /** Counts what is held or awaited. While there is any, heartbeats are writes that renew the clock. */
  contend(change: 1 | -1): void;

  /** Reads a node and leaves a one-shot watch, unless the read fails. */
  watch<Op extends ReadOp>(
    connection: OrderedConnection,
    op: Op,
    path: string,
    options: Pick<Watch, 'listener' | 'durable'>,
    answer: Answer<ReadRequest<Op>>,
  ): Watch;
  cancel(watch: Watch): void;
  /** Sets a persistent watch, now and on every later connection. Returns the function that ends it. */
  subscribe(path: string, subscriber: Subscriber): () => void;

  /** Sends what makes the ancestors of `path`. Repeat it while a create behind it finds no parent. */
  makeParents(
    connection: OrderedConnection,
    path: string,
    mode: 'persistent' | 'container',
    refused: (failure: LinkFailure) => void,
    made?: (path: string, node: Made) => void,
  ): void;

  /** Deletes a node in the background, through outages, until the client closes. */
  remove(removal: Omit<Removal, 'session'> & { session?: Session }): void;
  /** Likewise for whatever a create in doubt made, whose path starts with `prefix`. */
  removeByPrefix(prefix: string, session: Session | undefined): void;
  /** Likewise, for one that a listing did not show. It costs nothing unless that can come late. */
  removeIfLate(prefix: string, session: Session): void;
}

export function sessionAccess(client: object): SessionAccess {
  const { connector, watches, sweeper } = coreOf(client);
  return {
    get connection() {
      return connector.link;
    },
    observe: (observer) => connector.observe(observer),
    beforeGoodbye: (task) => void connector.lastTasks.push(task),
    contend: (change) => void (connector.contenders += change),
    watch: watches.read.bind(watches),
    cancel: (watch) => watches.cancel(watch),
    subscribe: (path, subscriber) => watches.subscribe(path, subscriber),
    makeParents: sendParents,
    remove: (removal: Removal) => sweeper.remove(removal),
    removeByPrefix: sweeper.removeByPrefix.bind(sweeper),
    removeIfLate: sweeper.removeIfLate.bind(sweeper),
  };
}
