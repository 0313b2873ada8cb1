import { hostname } from 'node:os';
import {
  checkOptions,
  checkPath,
  checkSize,
  checkType,
  childOf,
  type Kit,
  refuse,
} from '@zk-docent/core';
import { type Marker, REVOKE } from './names';
import type { Claim } from './ticket';

/** Options of every lock, semaphore and election. */
export interface ContenderOptions {
  /** What others see of this contender: its node's data. Default `<hostname>:<pid>`. */
  id?: string;
  /** Counts a lease or a term as lost once the connection is, even if it might be back in time. */
  giveUpOnSuspend?: boolean;
}

/** Room for the unique prefix and the marker, and for a semaphore's folder. */
const LONGEST_NAME = 'x'.repeat(64);

let defaultId: Buffer | undefined;

/** Checks the arguments of a recipe that stands in a line at `path`. */
export function claimFor(kit: Kit, path: string, marker: Marker, options: ContenderOptions): Claim {
  const { id, giveUpOnSuspend = false } = checkOptions(options);
  checkPath(path);
  checkType('giveUpOnSuspend', giveUpOnSuspend, 'boolean');
  const data =
    id === undefined
      ? (defaultId ??= Buffer.from(`${hostname()}:${process.pid}`))
      : Buffer.from(checkType('id', id, 'string'));
  if (data.equals(REVOKE)) refuse('an id of __REVOKE__ would read as a request to let go');
  checkSize(kit.settings, {
    op: 'create',
    path: childOf(path, LONGEST_NAME),
    data,
    mode: 'ephemeral-sequential',
    acl: kit.settings.defaultAcl,
  });
  return { marker, data, giveUpOnSuspend };
}
