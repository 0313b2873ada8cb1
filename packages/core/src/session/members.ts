import { isIPv6, SocketAddress } from 'node:net';
import type { Host } from '../connect-string';

/** Where a member of the ensemble may take clients. */
export interface Member extends Host {
  observer: boolean;
  /** The configuration names no port that the client can use, so this is the present server's. */
  guessed: boolean;
}

/** A `server.N` line of the configuration. An address without a host is on every interface. */
interface Listing {
  /** Where its peers reach it. */
  hosts: string[];
  observer: boolean;
  plain: Partial<Host> | undefined;
  secure: Partial<Host> | undefined;
}

/** What `/zookeeper/config` says. */
export interface Configuration {
  /** The zxid of the change that made it. */
  version: bigint;
  listings: Listing[];
}

/** How the client is connected. */
export interface Way {
  port: number;
  /** Which of a member's ports it can use: TLS may also be served on the one for plain clients. */
  uses: 'plain' | 'secure' | 'either';
}

export const CONFIG_PATH = '/zookeeper/config';

/** Far more than any ensemble has. It bounds the look-ups, and the length of a round. */
const MOST_MEMBERS = 64;
const PEER = /^(.+?):\d+:\d+(?::(\w+))?$/;
const CLIENT = /^(?:(.+):)?(\d+)$/;

/** Undefined for a wildcard, and for what is no host. Java spells IPv6 out, and DNS does not. */
function hostIn(text = ''): string | undefined {
  const bare = text.replace(/^\[(.*)\]$/, '$1');
  // A zone names an interface of the server's machine.
  if (bare.includes('%')) return undefined;
  const ipv6 = isIPv6(bare) && new SocketAddress({ address: bare, family: 'ipv6' }).address;
  if (ipv6) return ipv6 === '::' ? undefined : ipv6;
  return /^[\w.-]{1,253}$/.test(bare) && bare !== '0.0.0.0' ? bare : undefined;
}

function addressIn(text = ''): Partial<Host> | undefined {
  const [, host, digits] = CLIENT.exec(text.trim()) ?? [];
  const port = Number(digits);
  return port >= 1 && port <= 65535 ? { host: hostIn(host), port } : undefined;
}

/** Reads `host:quorum:election[:role][|…][;[host:]port][;[host:]securePort]`. */
function listingIn(text: string): Listing {
  const [peers = '', plain, secure] = text.split(';');
  const addresses = peers.split('|').map((each) => PEER.exec(each.trim()) ?? []);
  return {
    hosts: addresses.flatMap(([, host]) => hostIn(host) ?? []),
    observer: addresses.some(([, , role]) => role === 'observer'),
    plain: addressIn(plain),
    secure: addressIn(secure),
  };
}

/** Passes over whatever it does not understand. A server that runs alone lists nobody. */
export function parseConfiguration(text: string): Configuration {
  const version = BigInt(`0x${/^version=([\da-f]{1,16})\r?$/im.exec(text)?.[1] ?? 0}`);
  const lines = [...text.matchAll(/^server\.\d+=(.{1,2000})$/gm)].slice(0, MOST_MEMBERS);
  return { version, listings: lines.map(([, line = '']) => listingIn(line)) };
}

/** The addresses at which a client that is connected in this `way` may find the members. */
export function membersOf({ listings }: Configuration, { port, uses }: Way): Member[] {
  const members = listings.flatMap(({ hosts, observer, plain, secure }): Member[] => {
    if (uses === 'plain' && secure && !plain) return [];
    const listed = { plain, secure, either: secure ?? plain }[uses];
    const host = (listed ?? plain)?.host;
    const rest = { port: listed?.port ?? port, observer, guessed: !listed };
    return (host === undefined ? hosts : [host]).map((each) => ({ host: each, ...rest }));
  });
  return members.slice(0, MOST_MEMBERS);
}
