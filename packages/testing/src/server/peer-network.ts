import type { Link, Tap } from '../proxy/link';
import { Relay, type RelayOptions } from '../proxy/relay';
import type { Settings } from './config';
import { freePort, LOOPBACK } from './ports';

/** A follower may dial its new leader before that listens, and only tries again if refused. */
const LEADER_REDIALS = 80;
/** An election link opens with a version, a server id, and the length of an address that follows. */
const GREETING_HEADER = 20;

/** The links between an ensemble's members: each reaches each other one through its own relays. */
export class PeerNetwork {
  /** The members that are cut off, by index. */
  readonly isolated = new Set<number>();
  readonly #links: { ends: number[]; relay: Relay }[] = [];

  /** Starts the relays, and gives each member's part of zoo.cfg. */
  async open(voters: number, observers: number): Promise<Settings[]> {
    const members: { quorum: number; election: number }[] = [];
    while (members.length < voters + observers) {
      members.push({ quorum: await freePort(), election: await freePort() });
    }
    const role = (index: number): string => (index < voters ? 'participant' : 'observer');
    const electionRelays = new Map<string, number>();
    const views: Settings[] = [];
    for (const from of members.keys()) {
      const view: Record<string, string> = { peerType: role(from) };
      for (const [to, own] of members.entries()) {
        let { quorum, election } = own;
        if (to !== from) {
          const tap = (link: Link): Tap =>
            redirectCallback(link, `${LOOPBACK}:${electionRelays.get(`${to}>${from}`)}`);
          quorum = await this.#relay([from, to], { port: quorum, redials: LEADER_REDIALS });
          election = await this.#relay([from, to], { port: election, tap });
          electionRelays.set(`${from}>${to}`, election);
        }
        view[`server.${to + 1}`] = `${LOOPBACK}:${quorum}:${election}:${role(to)}`;
      }
      views.push(view);
    }
    return views;
  }

  isolate(member: number): void {
    this.isolated.add(member);
    for (const { ends, relay } of this.#links) {
      if (!ends.includes(member)) continue;
      relay.silence('up');
      relay.silence('down');
      // A member that dials the lost leader would otherwise sit out the whole of initLimit.
      relay.refuse();
    }
  }

  heal(member: number): void {
    this.isolated.delete(member);
    for (const { ends, relay } of this.#links) {
      if (!ends.some((end) => this.isolated.has(end))) relay.heal();
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#links.map(({ relay }) => relay.close()));
  }

  #relay(ends: number[], options: Omit<RelayOptions, 'host'>): Promise<number> {
    const relay = new Relay({ host: LOOPBACK, ...options });
    this.#links.push({ ends, relay });
    return relay.listen();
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
