import type { Member } from './members';

/** What is known of one address, when the ensemble is followed. */
export interface Standing {
  /** Whether the connection string leads to it, and whether it does so by the name in question. */
  given: boolean;
  byGivenName: boolean;
  /** The member that is at this address now. */
  member: Member | undefined;
  loopback: boolean;
  /** If the last link was to this address, how it ended. */
  last: 'ended' | 'went silent' | undefined;
}

/** What is known of the way to the ensemble. */
export interface Reach {
  /** Whether the client has been seen to use a member's own address, and not a proxy's. */
  direct: boolean;
  /** Whether its last link was over loopback. */
  local: boolean;
}

/** Addresses are dialled in this order. Each one that stays silent uses up time that leases need. */
export const Rank = { PROVEN: 0, VOTER: 1, OBSERVER: 2, FALLBACK: 3 } as const;

/**
 * When to dial an address, or undefined for never. Another ensemble could be listening at an
 * address that is never dialled, and would give the client a session with other locks.
 */
export function rankOf(standing: Standing, { direct, local }: Reach): number | undefined {
  const { given, byGivenName, member, loopback, last } = standing;
  if (!given && loopback && !local) return undefined;
  if (!direct && byGivenName) return Rank.PROVEN;
  if (!direct && member?.guessed) return undefined;
  if (!member || last === 'went silent' || (given && !byGivenName)) return Rank.FALLBACK;
  if (given || last) return Rank.PROVEN;
  // Observers are often in another data centre, and behind its firewall.
  return member.observer ? Rank.OBSERVER : Rank.VOTER;
}
