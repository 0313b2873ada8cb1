import { posix } from 'node:path';
import { type AclEntry, type Client, isZkError } from '@zk-docent/core';
import { defaultAclOf, letsAnyoneDelete } from '../connection/acl';
import { hasIdentity, type Login } from '../connection/credentials';
import type { GlobalOptions } from '../connection/options';
import { note } from '../terminal/output';

const ACCEPT = 'or accept that with --default-acl world:anyone:cdrwa';

/**
 * Warns someone who has given credentials or an ACL, and so takes the lock for protected, if anyone
 * can delete its `node`. Protecting it unasked would shut out those who share it under another name.
 */
export async function warnIfExposed(
  client: Client,
  options: GlobalOptions & { login: Login },
  node: string,
): Promise<void> {
  const wanted = defaultAclOf(options);
  if (wanted ? letsAnyoneDelete(wanted) : !hasIdentity(options.login)) return;
  const folder = posix.dirname(node);
  let acl: AclEntry[];
  try {
    ({ acl } = await client.getAcl(folder));
  } catch (error) {
    // Any other failure is the lease's business, and no reason to hold the command back.
    if (!isZkError(error, 'UNSUPPORTED')) return;
    return note(`the native transport makes open locks; use --transport wire, ${ACCEPT}`);
  }
  if (!letsAnyoneDelete(acl)) return;
  const remedy = wanted
    ? `it was made open before this run, so close it with docent acl set`
    : `protect it with --default-acl auth::cdrwa, ${ACCEPT}`;
  note(`anyone can clear the lock in ${folder}; ${remedy}`);
}
