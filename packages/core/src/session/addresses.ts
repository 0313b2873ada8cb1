import type { Host } from '../connect-string';

/** One address of a server, with the name that gave it. */
export interface Target extends Host {
  address: string;
}

/** Dial this address, wait for a look-up that may give a better one, or end the round. */
export type Choice = Target | 'wait' | 'round over';

interface Entry {
  readonly host: Host;
  /** The last answer for this name. */
  addresses: readonly string[];
  /** `answered` and `failed` last for one round. Then the name is `due` for another look-up. */
  state: 'due' | 'answered' | 'failed';
}

/** A server as errors and logs name it. */
export function label({ host, port }: Host, address = host): string {
  const at = `${address.includes(':') ? `[${address}]` : address}:${port}`;
  return address === host ? at : `${host} at ${at}`;
}

/** Two names for one address are one server. */
function endpoint({ port }: Host, address: string): string {
  return `${address} ${port}`;
}

function shuffled<T>(items: readonly T[], random: () => number): T[] {
  return items
    .map((item) => ({ item, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/**
 * Decides which address to dial next, and does no I/O. A round dials every address once, the least
 * recently dialled first. So the server that has just failed, or whose link has just ended, is last.
 */
export class Addresses {
  private readonly entries: Map<Host, Entry>;
  /** The number of each endpoint's latest dial. */
  private readonly dialled = new Map<string, number>();
  private dials = 0;
  private readonly thisRound = new Set<string>();

  constructor(
    hosts: readonly Host[],
    private readonly random: () => number,
  ) {
    // Shuffled, so that a fleet with one connection string spreads over the servers.
    this.entries = new Map(
      shuffled(hosts, random).map((host) => [host, { host, addresses: [], state: 'due' }]),
    );
  }

  get hosts(): Host[] {
    return [...this.entries.keys()];
  }

  /** The names without an answer in this round. */
  get due(): Host[] {
    return this.hosts.filter((host) => this.entries.get(host)?.state === 'due');
  }

  /** The label of every address, and of every name that has none. */
  get labels(): string[] {
    return [...this.entries.values()].flatMap(({ host, addresses }) =>
      addresses.length > 0 ? addresses.map((address) => label(host, address)) : [label(host)],
    );
  }

  newRound(): void {
    this.thisRound.clear();
    for (const entry of this.entries.values()) entry.state = 'due';
  }

  /** Takes a look-up's answer. No addresses means that the name is gone, and its old ones with it. */
  answered(host: Host, addresses: readonly string[]): void {
    const entry = this.entries.get(host);
    if (!entry) return;
    const distinct = [...new Set(addresses)];
    entry.addresses = distinct.length > 1 ? shuffled(distinct, this.random) : distinct;
    entry.state = 'answered';
    const known = new Set(
      [...this.entries.values()].flatMap((each) =>
        each.addresses.map((address) => endpoint(each.host, address)),
      ),
    );
    for (const key of this.dialled.keys()) if (!known.has(key)) this.dialled.delete(key);
  }

  /** The resolver gave no verdict on this name. */
  unanswered(host: Host): void {
    const entry = this.entries.get(host);
    if (entry?.state === 'due') entry.state = 'failed';
  }

  /**
   * Picks the next address, and counts it as dialled. While `patient`, a name that is being looked
   * up keeps its turn. After that it is passed over or, if `remembered` will do, stands for the
   * addresses that it had before.
   */
  next({ patient, remembered }: { patient: boolean; remembered: boolean }): Choice {
    let best: { choice: Choice; age: number; index: number } | undefined;
    const offer = (choice: Choice, age: number, index: number): void => {
      // By index next, so that one address of each name comes before the second of any.
      if (!best || (age - best.age || index - best.index) < 0) best = { choice, age, index };
    };
    for (const { host, addresses, state } of this.entries.values()) {
      const awaited = patient && state === 'due';
      if (!awaited && state !== 'answered' && !remembered) continue;
      if (awaited && addresses.length === 0) offer('wait', 0, 0);
      for (const [index, address] of addresses.entries()) {
        if (this.thisRound.has(label(host, address))) continue;
        const age = this.dialled.get(endpoint(host, address)) ?? 0;
        offer(awaited ? 'wait' : { ...host, address }, age, index);
      }
    }
    const choice = best?.choice ?? 'round over';
    if (typeof choice !== 'string') {
      this.thisRound.add(label(choice, choice.address));
      this.dialled.set(endpoint(choice, choice.address), ++this.dials);
    }
    return choice;
  }
}
