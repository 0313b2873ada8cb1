import { ZkError } from '@zk-docent/core';
import type { Link, Tap } from '../proxy/link';
import { Relay, type RelayOptions } from '../proxy/relay';
import type { Settings } from './config';
import { freePort, LOOPBACK } from './ports';

/** A follower may dial its new leader before that listens, and only tries again if refused. */
const LEADER_REDIALS = 80;
/** An election link opens with a version, a server id, and the length of an address that follows. */
const GREETING_HEADER = 20;

/** Who is in an ensemble. Members go by their index, the voters first. */
export interface Layout {
  size: number;
  observers: number;
  observerMasters: boolean;
}

/** The ports that a member listens on for its peers. */
interface Ports {
  quorum: number;
  election: number;
  master: number;
}

/** Who dials, and whom. */
type Ends = readonly [from: number, to: number];

/** The links between an ensemble's members: each reaches each other one through its own relays. */
export class PeerNetwork {
  /** The members that are cut off. */
  readonly isolated = new Set<number>();
  readonly #delays = new Map<number, number>();
  readonly #links: { ends: Ends; relay: Relay }[] = [];

  /** Starts the relays, and gives each member's part of zoo.cfg. */
  async open({ size, observers, observerMasters }: Layout): Promise<Settings[]> {
    const members: Ports[] = [];
    while (members.length < size + observers) {
      const [quorum, election, master] = [await freePort(), await freePort(), await freePort()];
      members.push({ quorum, election, master });
    }
    const role = (index: number): string => (index < size ? 'participant' : 'observer');
    const electionRelays = new Map<string, string>();
    const views: Settings[] = [];
    for (const [from, { master }] of members.entries()) {
      const view: Record<string, string | number> = { peerType: role(from) };
      if (observerMasters) view.observerMasterPort = master;
      for (const [to, own] of members.entries()) {
        let { quorum, election } = own;
        // An observer dials every master on the same port, so each needs an address of its own.
        const toMaster = observerMasters && from >= size && to < size;
        const address = toMaster ? `127.0.0.${to + 2}` : LOOPBACK;
        if (to !== from) {
          const ends = [from, to] as const;
          const tap = (link: Link): Tap =>
            redirectCallback(link, String(electionRelays.get(`${to}>${from}`)));
          quorum = await this.#relay(ends, { port: quorum, redials: LEADER_REDIALS }, address);
          election = await this.#relay(ends, { port: election, tap }, address);
          electionRelays.set(`${from}>${to}`, `${address}:${election}`);
          if (toMaster) await this.#relay(ends, { port: own.master }, address, master);
        }
        view[`server.${to + 1}`] = `${address}:${quorum}:${election}:${role(to)}`;
      }
      views.push(view);
    }
    return views;
  }

  isolate(member: number, resetPeers: boolean): void {
    this.isolated.add(member);
    for (const { ends, relay } of this.#linksOf(member)) {
      relay.silence('up');
      relay.silence('down');
      // A member that dials the lost leader would otherwise sit out the whole of initLimit.
      relay.refuse();
      if (resetPeers) relay.resetEnds(ends[0] === member ? 'server' : 'client');
    }
  }

  delay(member: number, ms: number): void {
    this.#delays.set(member, ms);
    for (const { ends, relay } of this.#linksOf(member)) {
      relay.delay(Math.max(...ends.map((end) => this.#delays.get(end) ?? 0)));
    }
  }

  heal(member: number): void {
    this.isolated.delete(member);
    for (const { ends, relay } of this.#linksOf(member)) {
      if (!ends.some((end) => this.isolated.has(end))) relay.heal();
    }
    this.delay(member, 0);
  }

  async close(): Promise<void> {
    await Promise.all(this.#links.map(({ relay }) => relay.close()));
  }

  #linksOf(member: number): { ends: Ends; relay: Relay }[] {
    return this.#links.filter(({ ends }) => ends.includes(member));
  }

  async #relay(
    ends: Ends,
    target: Omit<RelayOptions, 'host'>,
    address: string,
    port = 0,
  ): Promise<number> {
    const relay = new Relay({ host: LOOPBACK, ...target });
    this.#links.push({ ends, relay });
    return relay.listen(port, address).catch((cause: NodeJS.ErrnoException) => {
      if (cause.code !== 'EADDRNOTAVAIL') throw cause;
      const detail = `observerMasters needs ${address} on loopback, as Linux has it; add that alias`;
      throw new ZkError('UNSUPPORTED', { detail, cause });
    });
  }
}

/**
 * A member with a higher id hangs up on a caller and dials the address in its greeting, which would
 * go around the relays. This puts the relay's `address` there instead.
 */
function redirectCallback(link: Link, address: string): Tap {
  let greeting: Buffer | undefined = Buffer.alloc(0);
  return {
    data(direction, chunk) {
      if (direction === 'down' || !greeting) return link.forward(direction, chunk);
      greeting = Buffer.concat([greeting, chunk]);
      if (greeting.length < GREETING_HEADER) return;
      const end = GREETING_HEADER + greeting.readUInt32BE(GREETING_HEADER - 4);
      if (greeting.length < end) return;
      const header = greeting.subarray(0, GREETING_HEADER);
      header.writeUInt32BE(address.length, GREETING_HEADER - 4);
      link.forward('up', Buffer.concat([header, Buffer.from(address), greeting.subarray(end)]));
      greeting = undefined;
    },
  };
}
