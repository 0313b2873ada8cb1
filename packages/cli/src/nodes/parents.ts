// It is a parent's ACL that says who may delete a node, so an open one undoes `create -p --acl`.
import { posix } from 'node:path';
import { Acl, type AclEntry, type Client, Perms } from '@zk-docent/core';
import { defaultAclOf, letsAnyoneDelete } from '../connection/acl';
import type { Login } from '../connection/credentials';
import type { GlobalOptions } from '../connection/options';
import { note } from '../terminal/output';
import { inBatches, unless } from './survey';

/**
 * The ACL for the new parents of a node with `acl`. The caller keeps every right, and anyone may
 * still read and create there, as scripts that go on to make siblings expect. Undefined if there is
 * nothing to protect, or if the caller has no identity and so would shut itself out.
 */
export function parentsAcl(acl: readonly AclEntry[], login: Login): AclEntry[] | undefined {
  const known =
    login.sasl !== undefined ||
    login.credentials.some(({ scheme }) => scheme === 'digest') ||
    acl.some(({ scheme }) => scheme === 'auth');
  if (!known || letsAnyoneDelete(acl)) return undefined;
  const named = acl.filter(({ scheme }) => scheme !== 'auth' && scheme !== 'world');
  const anyone = { scheme: 'world', id: 'anyone', perms: Perms.CREATE | Perms.READ };
  return [...Acl.creator(), ...named, anyone];
}

/** For when {@link parentsAcl} has none to give. */
export async function warnOfOpenParents(
  client: Client,
  options: GlobalOptions,
  acl: readonly AclEntry[],
  paths: readonly string[],
): Promise<void> {
  if (defaultAclOf(options) || letsAnyoneDelete(acl)) return;
  // The 0 stands for the number of a sequential node, whose path may end with a slash.
  const found = await inBatches(paths, (path) =>
    unless(client.exists(posix.dirname(`${path}0`)), 'NO_AUTH'),
  );
  if (!found.includes(null)) return;
  note(
    'the new parents are open, so anyone can delete the node; give their ACL with --default-acl',
  );
}
