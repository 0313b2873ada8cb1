// Access control lists as they are typed.
import { type AclEntry, Perms } from '@zk-docent/core';
import { misuse } from '../failure';
import type { GlobalOptions } from './options';
import { setting } from './variables';

/** The letters of zkCli, in its order. */
const LETTERS = Object.entries({
  c: Perms.CREATE,
  d: Perms.DELETE,
  r: Perms.READ,
  w: Perms.WRITE,
  a: Perms.ADMIN,
});

/** Reads `scheme:id:permissions`. The id may hold colons, and by mistake a password. */
function parseEntry(text: string): AclEntry {
  const [, scheme, id = '', letters = ''] = /^([^:]+):(.*):([cdrwa]+)$/.exec(text) ?? [];
  if (!scheme) misuse('an ACL entry is scheme:id:permissions, such as world:anyone:cdrwa');
  // After a slip in one entry, the next would be taken for the rest of its id.
  if (/[\s,;](?:world|auth|digest|sasl|ip|x509):/.test(id)) {
    misuse('each ACL entry ends with letters from cdrwa, and several have commas between them');
  }
  // The server would store a password as if it were the hash, and then let nobody in.
  if (scheme === 'digest' && !/^[^:]*:[A-Za-z0-9+/]{27,}={0,2}$/.test(id)) {
    misuse('a digest entry takes user:hash, not a password; use auth::cdrwa for your credentials');
  }
  const perms = LETTERS.reduce((sum, [l, bit]) => (letters.includes(l) ? sum | bit : sum), 0);
  return { scheme, id, perms };
}

export const lettersOf = (perms: number): string =>
  LETTERS.map(([letter, bit]) => (perms & bit ? letter : '')).join('');

/** Reads entries with commas between them. An id may hold commas too, as that of a certificate does. */
export function parseEntries(text: string): AclEntry[] {
  return text.split(/(?<=:[cdrwa]+)\s*,\s*(?=[\w-]+:)/).map(parseEntry);
}

export function defaultAclOf({ defaultAcl }: GlobalOptions): AclEntry[] | undefined {
  const given = setting(defaultAcl, '--default-acl', 'ZK_DEFAULT_ACL');
  try {
    return given && parseEntries(given.value);
  } catch (error) {
    misuse(`in ${given?.source}, ${(error as Error).message}`);
  }
}

/** Whether a stranger can delete the children of a node with this ACL, or give itself the right. */
export function letsAnyoneDelete(acl: readonly AclEntry[]): boolean {
  return acl.some(
    ({ scheme, perms }) => scheme === 'world' && perms & (Perms.DELETE | Perms.ADMIN),
  );
}
