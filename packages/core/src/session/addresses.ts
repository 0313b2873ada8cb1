import type { Host } from '../connect-string';
import type { Member } from './members';
import { Rank, rankOf } from './preference';

/** One address of a server, with the name that gave it. */
export interface Target extends Host {
  address: string;
}

/** Dial this address, wait for a look-up that may give a better one, or end the round. */
export type Choice = Target | 'wait' | 'round over';

interface Entry {
  readonly host: Host;
  /** Whether it is in the connection string, and so stays whatever the ensemble does. */
  readonly given: boolean;
  member?: Member;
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

function isLoopback(address: string): boolean {
  return address === '::1' || /^(?:::ffff:)?127\./.test(address);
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
 * When the ensemble is followed, that holds within each {@link Rank}.
 */
export class Addresses {
  private readonly entries = new Map<Host, Entry>();
  /** The number of each endpoint's latest dial. */
  private readonly dialled = new Map<string, number>();
  private dials = 0;
  private readonly thisRound = new Set<string>();
  /** Where the last link was to. */
  private last: { target: Target; silent: boolean } | undefined;
  /** The members by endpoint, and the endpoints that the connection string leads to. */
  private readonly members = new Map<string, Member>();
  private readonly given = new Set<string>();
  private direct = false;

  constructor(
    hosts: readonly Host[],
    private readonly random: () => number,
  ) {
    // Shuffled, so that a fleet with one connection string spreads over the servers.
    for (const host of shuffled(hosts, random)) this.add(host, true);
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

  /** The port of the last link. */
  get port(): number {
    return this.last?.target.port ?? 0;
  }

  linked(target: Target): void {
    this.last = { target, silent: false };
    this.survey();
  }

  wentSilent(): void {
    if (this.last) this.last.silent = true;
  }

  /** Takes the ensemble's members in place of the last ones. Gives the names that are new. */
  follow(members: readonly Member[]): Host[] {
    const unknown = new Map(members.map((member) => [label(member), member]));
    for (const [host, entry] of this.entries) {
      entry.member = unknown.get(label(host));
      if (!entry.member && !entry.given) this.entries.delete(host);
    }
    for (const host of this.entries.keys()) unknown.delete(label(host));
    const added = shuffled([...unknown.values()], this.random).map((member) =>
      this.add({ host: member.host, port: member.port }, false, member),
    );
    this.survey();
    return added;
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
    this.survey();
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
    let best: { choice: Choice; rank: number; age: number; index: number } | undefined;
    const offer = (choice: Choice, rank: number, age: number, index: number): void => {
      // By index last, so that one address of each name comes before the second of any.
      if (!best || (rank - best.rank || age - best.age || index - best.index) < 0) {
        best = { choice, rank, age, index };
      }
    };
    for (const entry of this.entries.values()) {
      const { host, addresses, state } = entry;
      const awaited = patient && state === 'due';
      if (!awaited && state !== 'answered' && !remembered) continue;
      if (awaited && addresses.length === 0) {
        offer('wait', entry.given ? Rank.PROVEN : Rank.VOTER, 0, 0);
      } else if (awaited) {
        // Also if it is never dialled: an answer after the round's end would cut the pause short.
        offer('wait', Rank.FALLBACK + 1, 0, 0);
      }
      for (const [index, address] of addresses.entries()) {
        const rank = this.rank(entry, address);
        if (rank === undefined || this.thisRound.has(label(host, address))) continue;
        const age = this.dialled.get(endpoint(host, address)) ?? 0;
        offer(awaited ? 'wait' : { ...host, address }, rank, age, index);
      }
    }
    const choice = best?.choice ?? 'round over';
    if (typeof choice !== 'string') {
      this.thisRound.add(label(choice, choice.address));
      this.dialled.set(endpoint(choice, choice.address), ++this.dials);
    }
    return choice;
  }

  private add(host: Host, given: boolean, member?: Member): Host {
    this.entries.set(host, { host, given, member, addresses: [], state: 'due' });
    return host;
  }

  private get lastEndpoint(): string | undefined {
    return this.last && endpoint(this.last.target, this.last.target.address);
  }

  /** Works out what follows from the names' addresses. */
  private survey(): void {
    const { members, given, dialled } = this;
    members.clear();
    given.clear();
    for (const entry of this.entries.values()) {
      for (const address of entry.addresses) {
        const at = endpoint(entry.host, address);
        if (entry.given) given.add(at);
        if (entry.member) members.set(at, entry.member);
      }
    }
    for (const at of dialled.keys()) if (!given.has(at) && !members.has(at)) dialled.delete(at);
    this.direct ||= [...members.keys()].some((at) => given.has(at) || at === this.lastEndpoint);
  }

  private rank(entry: Entry, address: string): number | undefined {
    const { last, direct } = this;
    const at = endpoint(entry.host, address);
    const ending = last?.silent ? 'went silent' : 'ended';
    return rankOf(
      {
        given: this.given.has(at),
        byGivenName: entry.given,
        member: this.members.get(at),
        loopback: isLoopback(address),
        last: at === this.lastEndpoint ? ending : undefined,
      },
      { direct, local: isLoopback(last?.target.address ?? '') },
    );
  }
}
