import { isIPv6 } from 'node:net';
import { checkType, refuse } from './arguments';
import { checkPath } from './paths';

/** A server as the user named it. @internal */
export interface Host {
  host: string;
  port: number;
}

const HOST_AND_PORT = /^(?:\[([^\]]+)\]|([\p{L}\p{N}_.-]+))(?:\s*:\s*(\d+))?$/u;
const SCHEME = /^([a-z][a-z0-9+.-]*):\/\//i;
const EXAMPLE = 'write it as host:2181,host2:2181/chroot';

function parseHost(text: string): Host {
  const [, bracketed, name, digits = '2181'] = HOST_AND_PORT.exec(text) ?? [];
  const host = bracketed ?? name;
  if (host === undefined || (bracketed !== undefined && !isIPv6(bracketed))) {
    const hint = text.split(':').length > 2 ? 'put an IPv6 address in brackets' : EXAMPLE;
    refuse(`${JSON.stringify(text)} in the connection string is not a host and port; ${hint}`);
  }
  const port = Number(digits);
  if (port < 1 || port > 65535) refuse(`the port of ${host} must be from 1 to 65535`);
  return { host, port };
}

/** Splits a connection string, as people type it, into servers and a chroot (or ''). @internal */
export function parseConnectString(text: string, scheme = 'zk'): { hosts: Host[]; chroot: string } {
  checkType('the connection string', text, 'string');
  // Checked first, so that no later message quotes a password.
  if (/(?:^|,)[^/,]*@/.test(text.replace(/[a-z]+:\/\//gi, ''))) {
    refuse('the connection string takes no user or password; use the credentials option');
  }
  const hosts: Host[] = [];
  const chroots = new Set<string>();
  for (const entry of text.split(',')) {
    let rest = entry.trim();
    const given = SCHEME.exec(rest)?.[1]?.toLowerCase();
    if (given !== undefined) {
      if (given !== scheme) {
        refuse(`this transport connects to ${scheme}:// addresses, not to ${given}://`);
      }
      rest = rest.slice(given.length + 3);
    }
    if (rest === '') continue;
    const slash = rest.includes('/') ? rest.indexOf('/') : rest.length;
    hosts.push(parseHost(rest.slice(0, slash).trim()));
    const chroot = rest.slice(slash).replace(/\/+$/, '');
    if (chroot) chroots.add(checkPath(chroot, 'connect'));
  }
  if (hosts.length === 0) refuse(`the connection string names no server; ${EXAMPLE}`);
  if (chroots.size > 1) {
    refuse(`the connection string has different chroots (${[...chroots].join(', ')}); give one`);
  }
  return { hosts, chroot: [...chroots][0] ?? '' };
}
