import { createHash } from 'node:crypto';
import { isIP } from 'node:net';
import { refuse } from './arguments';
import type { AclEntry } from './znode';

/** The permission bits of an {@link AclEntry}. Combine them with `|`. */
export const Perms = { READ: 1, WRITE: 2, CREATE: 4, DELETE: 8, ADMIN: 16, ALL: 31 } as const;

/** Builds access control lists. Join several with a spread: `[...Acl.creator(), ...Acl.readOnly()]`. */
export const Acl = {
  /** Anyone may do anything. */
  open: (): AclEntry[] => [{ scheme: 'world', id: 'anyone', perms: Perms.ALL }],

  /** Anyone may read. */
  readOnly: (): AclEntry[] => [{ scheme: 'world', id: 'anyone', perms: Perms.READ }],

  /** Whoever the client has authenticated as. Without credentials the server says `INVALID_ACL`. */
  creator: (perms: number = Perms.ALL): AclEntry[] => [{ scheme: 'auth', id: '', perms }],

  /** Clients with the credentials `{ scheme: 'digest', auth: 'user:password' }`. */
  digest(user: string, password: string, perms: number = Perms.ALL): AclEntry[] {
    if (typeof user !== 'string' || user.includes(':') || typeof password !== 'string') {
      refuse('a digest ACL takes a user without a colon and a password, both strings');
    }
    const hash = createHash('sha1').update(`${user}:${password}`).digest('base64');
    return [{ scheme: 'digest', id: `${user}:${hash}`, perms }];
  },

  /** Clients that SASL has shown to be `id`: a DIGEST-MD5 user, or a Kerberos principal. */
  sasl(id: string, perms: number = Perms.ALL): AclEntry[] {
    if (typeof id !== 'string' || id === '') {
      refuse("a sasl ACL takes a user's name or a Kerberos principal, as client.whoAmI() gives it");
    }
    if (typeof perms !== 'number') refuse('a sasl ACL takes a name and Perms, and no password');
    return [{ scheme: 'sasl', id, perms }];
  },

  /** Clients at an address such as `10.1.2.3`, or in a range such as `10.0.0.0/8`. */
  ip(range: string, perms: number = Perms.ALL): AclEntry[] {
    const [, address = '', bits = '0'] = /^([^/]+)(?:\/(\d+))?$/.exec(range) ?? [];
    const family = isIP(address);
    if (!family || Number(bits) > (family === 4 ? 32 : 128)) {
      refuse('an ip ACL takes an address such as 10.1.2.3 or a range such as 10.0.0.0/8');
    }
    return [{ scheme: 'ip', id: range, perms }];
  },
};

/** Checks an ACL that a user gave, and copies it so that later changes do not reach a retry. */
export function checkAcl(acl: readonly AclEntry[]): AclEntry[] {
  const valid = (entry: Partial<AclEntry> | null): boolean =>
    typeof entry?.scheme === 'string' &&
    typeof entry.id === 'string' &&
    typeof entry.perms === 'number' &&
    (entry.perms & Perms.ALL) === entry.perms;
  if (!(Array.isArray(acl) && acl.length > 0 && acl.every(valid))) {
    refuse('an ACL is a non-empty array of { scheme, id, perms }; build one with Acl');
  }
  return acl.map(({ scheme, id, perms }: AclEntry) => ({ scheme, id, perms }));
}

/** Whether `acl` is what a node gets anyway. */
export function isOpenAcl(acl: readonly AclEntry[]): boolean {
  return acl.every((e) => e.scheme === 'world' && e.id === 'anyone' && e.perms === Perms.ALL);
}
