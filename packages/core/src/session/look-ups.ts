import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import type { Host } from '../connect-string';
import type { Failure } from '../errors';
import type { Settings } from '../settings';

/** How a look-up ended. Without `addresses`, the resolver failed and said nothing of the name. */
export interface Found {
  addresses?: string[];
  failure?: Failure;
}

/** When a look-up that has not ended is first asked again. Each further one waits twice as long. */
const OVERDUE = 2000;
const NO_ADDRESS = { name: 'Error', message: 'it has no address', code: 'ENODATA' };

async function resolveName(host: string): Promise<string[]> {
  if (isIP(host)) return [host];
  return (await lookup(host, { all: true })).map(({ address }) => address);
}

function unresolved(cause: NodeJS.ErrnoException | undefined): Found {
  const detail = `the name does not resolve: ${cause?.code ?? cause?.message}`;
  const gone = cause?.code === 'ENOTFOUND' || cause?.code === 'ENODATA';
  return { addresses: gone ? [] : undefined, failure: { code: 'CONNECTION_LOSS', detail, cause } };
}

/**
 * Looks names up, and reports an answer however late it comes. It rarely asks for a name twice at
 * once: a look-up cannot be cancelled, and takes up one of the few threads that the process has.
 */
export class LookUps {
  /** For each name, the look-ups under way that no later one has overtaken, oldest first. */
  private readonly open = new WeakMap<Host, { askedAt: number }[]>();

  constructor(
    private readonly settings: Settings,
    private readonly report: (host: Host, found: Found) => void,
  ) {}

  ask(host: Host): void {
    const { runtime, transport } = this.settings;
    const open = this.open.get(host) ?? [];
    const mine = { askedAt: runtime.now() };
    const latest = open.at(-1);
    if (latest && mine.askedAt - latest.askedAt < OVERDUE * 2 ** (open.length - 1)) return;
    open.push(mine);
    this.open.set(host, open);
    const ended = (found: Found): void => {
      const place = open.indexOf(mine);
      if (place < 0) return;
      // An answer outdates those asked before it. A failure does not: they may still succeed.
      if (found.addresses) open.splice(0, place + 1);
      else open.splice(place, 1);
      this.report(host, found);
    };
    void (async (): Promise<Found> => {
      const addresses = [...(await (transport.resolve?.(host.host) ?? resolveName(host.host)))];
      return addresses.length > 0 ? { addresses } : unresolved(NO_ADDRESS);
    })().then(ended, (cause: NodeJS.ErrnoException | undefined) => ended(unresolved(cause)));
  }
}
