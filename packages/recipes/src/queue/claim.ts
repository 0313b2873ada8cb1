import { hostname } from 'node:os';
import type { AclEntry, WaitOptions } from '@zk-docent/core';
import {
  callOptions,
  checkPath,
  checkType,
  childOf,
  type Context,
  refuse,
  verbatim,
  WRITES,
} from '@zk-docent/core/internal';
import { isKazoo, type Marker, type Naming, REVOKE } from './names';

/** Options of every lock, semaphore and election. */
export interface ContenderOptions {
  /** What others see of this contender: its node's data. Default `<hostname>:<pid>`. */
  id?: string;
  /** Counts a lease or a term as lost once the connection is, even if it might be back in time. */
  giveUpOnSuspend?: boolean;
}

/** What a recipe asks of a queue. */
export interface Claim extends Naming {
  readonly data: Buffer;
  readonly acl: readonly AclEntry[] | undefined;
  readonly giveUpOnSuspend: boolean;
}

export const CONTENDER_KEYS = ['id', 'giveUpOnSuspend'] as const;

const LASTS = 'a lock is held until it is released, or its session ends; see sessionTimeout';

/** Options that a contender must not ignore, with what to do instead. */
export const NOT_FOR_CONTENDERS = { ...WRITES, ttl: LASTS, leaseTime: LASTS };

export const waitOptions = callOptions<WaitOptions>('a call', [], NOT_FOR_CONTENDERS);

const MARKERS = {
  mutex: { curator: 'lock-', kazoo: '__lock__' },
  write: { curator: '__WRIT__', kazoo: '__lock__' },
  read: { curator: '__READ__', kazoo: '__rlock__' },
} as const;

/** The marker of a kind of lock in a layout. */
export function markerFor(kind: keyof typeof MARKERS, layout = 'curator'): Marker {
  if (layout !== 'curator' && layout !== 'kazoo') refuse("layout must be 'curator' or 'kazoo'");
  return MARKERS[kind][layout];
}

/** Room for the unique prefix and the marker, and for a semaphore's folder. */
const LONGEST_NAME = 'x'.repeat(64);

let defaultId: Buffer | undefined;

/** Checks the arguments of a recipe that queues at `path`. */
export function claimFor(
  context: Context,
  path: string,
  marker: Marker,
  options: ContenderOptions,
): Claim {
  const { id, giveUpOnSuspend = false } = options;
  // A semaphore's nodes are two levels down.
  checkPath(childOf(checkPath(path), marker === 'lease-' ? 'leases/node' : 'node'), 'create');
  checkType('giveUpOnSuspend', giveUpOnSuspend, 'boolean');
  const text =
    id === undefined
      ? (defaultId ??= Buffer.from(`${hostname()}:${process.pid}`))
      : Buffer.from(checkType('id', id, 'string'));
  // kazoo knows no compression, and throws on an id that is not UTF-8.
  const data = isKazoo(marker) ? verbatim(Buffer.from(text)) : text;
  if (data.equals(REVOKE)) refuse('an id of __REVOKE__ would read as a request to let go');
  const node = context.createRequest(childOf(path, LONGEST_NAME), data, {
    mode: 'ephemeral-sequential',
  });
  return { marker, data, acl: context.checkSize(node).acl, giveUpOnSuspend };
}
