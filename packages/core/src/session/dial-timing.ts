/** Where dialling stands. All times are milliseconds. */
export interface Progress {
  /** The timeout of the session to resume, or undefined when dialling for a new one. */
  resuming: number | undefined;
  sessionTimeout: number;
  connectTimeout: number;
  /** How many servers the connection string names, and how many addresses they have. */
  names: number;
  addresses: number;
  /** How many rounds have ended, and how many of those had an address to dial. */
  rounds: number;
  roundsDialled: number;
  /** How long it was before there was an address to dial. */
  lookingUp: number;
}

/** With a smaller share of `connectTimeout`, a healthy server might not finish its handshake. */
const MOST_SHARES = 5;

/** How long one attempt may take. */
export function patience(at: Progress): number {
  const growth = Math.min(at.roundsDialled + 1, 3);
  // A resume is in a hurry at first, to save what the session holds.
  if (at.resuming !== undefined) return (at.resuming / 6) * growth;
  const left = Math.max(at.connectTimeout - at.lookingUp, at.connectTimeout / 4);
  const share = (left / Math.min(at.addresses, MOST_SHARES)) * growth;
  return Math.min(Math.max(at.sessionTimeout / 3, 1000), at.connectTimeout / at.names, share);
}

/** How long a slow look-up may keep other addresses waiting. Its answer counts whenever it comes. */
export function lookUpGrace(at: Progress): number {
  return Math.min(patience(at) / 4, 250);
}

/** The pause after a round. `random` is from 0 up to 1. */
export function pauseAfter(at: Progress, random: number): number {
  const timeout = at.resuming ?? at.sessionTimeout;
  return Math.min(10 * 2 ** at.rounds, 1000, Math.max(timeout / 12, 10)) * (1 - random / 2);
}
