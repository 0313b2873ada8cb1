import { isIPv6 } from 'node:net';
import { checkType, refuse } from './arguments';
import { checkPath } from './paths';
import { savedValue } from './text';

/** A server as the user named it. @internal */
export interface Host {
  host: string;
  port: number;
}

const HOST_AND_PORT = /^(?:\[([^\]]+)\]|([\p{L}\p{N}_.-]+))(?:\s*:\s*(\d+))?$/u;
const SCHEME = /^([a-z][a-z0-9+.-]*):\/\//i;
const EXAMPLE = 'write it as host:2181,host2:2181/chroot';
const COMMAS = `separate servers with commas: ${EXAMPLE}`;
const NO_PASSWORD = 'the connection string takes no user or password; use the credentials option';

/** What people put between servers in place of a comma. */
const SEPARATOR = /[\s;|&+\uff0c\uff1b\u3001]+/;
const COMMENT = /\s(?:#|\/\/|--\s)/;
const PARAMETER = /[?;&][\w.-]+=/;

// No message here quotes what it could not read, since that may hold a password.

function parseHost(text: string, place: number): Host {
  const [, bracketed, name, digits = '2181'] = HOST_AND_PORT.exec(text) ?? [];
  const host = bracketed ?? name;
  if (host === undefined || (bracketed !== undefined && !isIPv6(bracketed))) {
    refuse(`server ${place} in the connection string is not a host and port; ${remedyFor(text)}`);
  }
  const port = Number(digits);
  if (port < 1 || port > 65535) refuse(`the port of ${host} must be from 1 to 65535`);
  return { host, port };
}

function remedyFor(text: string): string {
  if (isIPv6(text) || isIPv6(text.replace(/:\d+$/, ''))) return 'put an IPv6 address in brackets';
  if (/["'[\]]/.test(text)) return `leave out quotes and brackets: ${EXAMPLE}`;
  return SEPARATOR.test(text) ? COMMAS : EXAMPLE;
}

/** Whether a chroot has swallowed the next server, as in `a:2181/app;b:2181/app`. */
function holdsServer(chroot: string): boolean {
  const [own = '', ...others] = chroot.split(SEPARATOR);
  if (others.at(-1) === '' && chroot.endsWith(';')) return true;
  const isServer = (text: string): boolean => {
    const [server = ''] = text.split('/', 1);
    if (SCHEME.test(text)) return true;
    if (!HOST_AND_PORT.test(server)) return false;
    const repeats = text.slice(server.length).replace(/\/$/, '') === own.replace(/\/$/, '');
    return (repeats && own !== '/') || /:\d{4,5}$|^\[/.test(server) || server.split('.').length > 2;
  };
  // The last case has a colon, or nothing at all, between the servers.
  const tail = /:\d{4,5}(\/.+)/.exec(chroot)?.[1];
  return others.some(isServer) || (tail !== undefined && chroot.startsWith(tail));
}

/**
 * Refuses text that would be taken for part of the chroot, so that two clients of one lock would
 * not meet. Reading it as meant would move a running fleet's nodes, and split its locks as well.
 */
function checkRest(entry: string, chroot: string): void {
  const escape =
    chroot && '. If that really is part of the chroot, give it as the namespace option';
  if (COMMENT.test(entry)) refuse(`the connection string has a comment; remove it${escape}`);
  if (PARAMETER.test(entry)) {
    refuse(`the connection string takes no parameters; give them as options${escape}`);
  }
  if (holdsServer(chroot) || /[\r\n]/.test(chroot)) {
    refuse(`the connection string goes on after its chroot; ${COMMAS}${escape}`);
  }
}

function withoutScheme(entry: string, scheme: string): string {
  const given = SCHEME.exec(entry)?.[1]?.toLowerCase();
  if (given === undefined) return entry;
  if (given !== scheme) {
    refuse(`this transport connects to ${scheme}:// addresses, not to ${given}://`);
  }
  return entry.slice(given.length + 3);
}

function parse(text: string, scheme: string): { hosts: Host[]; chroot: string } {
  const hosts: Host[] = [];
  const chroots = new Set<string>();
  for (const each of text.split(',')) {
    const entry = withoutScheme(each.trim(), scheme);
    if (entry === '') continue;
    const slash = entry.includes('/') ? entry.indexOf('/') : entry.length;
    const chroot = entry.slice(slash).replace(/(?<!\/)\/+$/, '');
    checkRest(entry, chroot);
    hosts.push(parseHost(entry.slice(0, slash).trim(), hosts.length + 1));
    if (chroot) chroots.add(checkPath(chroot, 'connect'));
  }
  if (hosts.length === 0) refuse(`the connection string names no server; ${EXAMPLE}`);
  if (chroots.size > 1) {
    const [one, another] = chroots;
    refuse(`the connection string has different chroots (${one}, ${another}); give one`);
  }
  return { hosts, chroot: [...chroots][0] ?? '' };
}

/** Splits a connection string, as people type it, into servers and a chroot (or ''). @internal */
export function parseConnectString(text: string, scheme = 'zk'): { hosts: Host[]; chroot: string } {
  checkType('the connection string', text, 'string');
  try {
    return parse(savedValue(text), scheme);
  } catch (error) {
    // A password may hold commas and slashes, and so turn up in any of the messages above.
    if (text.includes('@')) refuse(NO_PASSWORD);
    throw error;
  }
}

const ODDITIES: [RegExp, string][] = [
  [/\$[{(\w]|%\w+%|\{\{/, 'a variable that was not filled in'],
  [/\p{Cf}|[^\S ]| \/|\/ | $/u, 'a character that cannot be seen'],
  [/[;#?"'\\|@]/, 'punctuation'],
  [/:\d{4,5}(?!\d)/, 'a port'],
];

/** What makes a valid chroot look like a slip, if anything does. */
export function oddityOf(chroot: string): string | undefined {
  return ODDITIES.find(([pattern]) => pattern.test(chroot))?.[1];
}
