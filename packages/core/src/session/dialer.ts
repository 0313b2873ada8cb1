import { lookup } from 'node:dns/promises';
import { isIP, isIPv6 } from 'node:net';
import type { Host } from '../connect-string';
import { type Failure, failureError, isZkError, ZkError } from '../errors';
import type { Timer } from '../runtime';
import type { Settings } from '../settings';
import type { Connection, Handshake } from '../transport';
import type { NodeEvent } from '../znode';
import { Link } from './link';
import { Session } from './session';

/** What to dial for, and who to tell. */
export interface Dial {
  /** The session to resume. Without it a new one is made. */
  session: Session | undefined;
  readOnly: boolean;
  /** The wait before the first attempt. */
  delay: number;
  /** The link is up and has its credentials. This ends the dialling. */
  linked(link: Link): void;
  event(link: Link, event: NodeEvent): void;
  /** The server does not know the session. This ends the dialling. */
  expired(): void;
  /** Trying again is unlikely to help, though it goes on until cancelled. */
  refused(error: ZkError): void;
}

interface Target extends Host {
  address: string;
}

function label({ host, port }: Host, address = host): string {
  const at = `${isIPv6(address) ? `[${address}]` : address}:${port}`;
  return address === host ? at : `${host} at ${at}`;
}

async function resolveName(host: string): Promise<string[]> {
  if (isIP(host)) return [host];
  return (await lookup(host, { all: true })).map(({ address }) => address);
}

/** Tries the servers in turn, resolving names each time, until one takes the session. @internal */
export class Dialer {
  private readonly hosts: Host[];
  private turn = 0;
  private addresses: Target[] = [];
  private readonly failures = new Map<string, ZkError>();
  /** Undoes the step under way. Each step replaces it, which makes earlier callbacks stale. */
  private undo: (() => void) | undefined;

  constructor(private readonly settings: Settings) {
    // Shuffled, so that a fleet with one connection string spreads over the servers.
    this.hosts = settings.hosts
      .map((host) => ({ host, rank: settings.runtime.random() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ host }) => host);
  }

  /** Each address tried since dialling began, with its last error. */
  get report(): string {
    const lines = [...this.failures].map(([at, { message }]) => `${at} (${message})`);
    return lines.join('; ') || this.hosts.map((host) => label(host)).join(', ');
  }

  get errors(): ZkError[] {
    return [...this.failures.values()];
  }

  start(dial: Dial): void {
    this.cancel();
    this.failures.clear();
    this.addresses = [];
    this.pause(dial, 0, dial.delay);
  }

  cancel(): void {
    const undo = this.undo;
    this.undo = undefined;
    undo?.();
  }

  private pause(dial: Dial, tried: number, delay: number): void {
    if (delay === 0) return this.resolve(dial, tried);
    const timer = this.settings.runtime.after(delay, () => this.resolve(dial, tried));
    this.undo = () => timer.cancel();
  }

  /** Goes on to the host's next address, else the next host, with a pause after each round. */
  private next(dial: Dial, tried: number): void {
    this.cancel();
    const target = this.addresses.shift();
    if (target) return this.attempt(dial, tried, target);
    const rounds = (tried + 1) / this.hosts.length;
    if (!Number.isInteger(rounds)) return this.resolve(dial, tried + 1);
    const timeout = dial.session?.timeout ?? this.settings.sessionTimeout;
    const longest = Math.min(10 * 2 ** rounds, 1000, Math.max(timeout / 12, 10));
    this.pause(dial, tried + 1, longest * (1 - this.settings.runtime.random() / 2));
  }

  /** How long a step may take. A resume is in a hurry at first, to save what the session holds. */
  private patience({ session }: Dial, tried: number): number {
    const rounds = 1 + Math.floor(tried / this.hosts.length);
    if (session) return (session.timeout / 6) * Math.min(rounds, 3);
    const { sessionTimeout, connectTimeout } = this.settings;
    return Math.min(Math.max(sessionTimeout / 3, 1000), connectTimeout / this.hosts.length);
  }

  private note(at: string, failure: Failure): void {
    this.failures.set(at, failureError(failure, ''));
    const fields = { server: at, code: failure.code, reason: failure.detail };
    this.settings.log.write('debug', fields, 'could not connect to ZooKeeper');
  }

  /** Starts a step. Until it fails in its own way, the report says that nothing came back. */
  private begin(dial: Dial, tried: number, at: string, detail: string): Timer {
    const failure: Failure = { code: 'TIMEOUT', detail };
    if (!this.failures.has(at)) this.failures.set(at, failureError(failure, ''));
    return this.settings.runtime.after(this.patience(dial, tried), () => {
      this.note(at, failure);
      this.next(dial, tried);
    });
  }

  private resolve(dial: Dial, tried: number): void {
    const host = this.hosts[this.turn++ % this.hosts.length] as Host;
    const { transport } = this.settings;
    const at = label(host);
    const known = this.failures.get(at);
    const timer = this.begin(dial, tried, at, 'the name look-up did not finish');
    const undo = (this.undo = () => timer.cancel());
    (async () => transport.resolve?.(host.host) ?? resolveName(host.host))().then(
      (addresses) => {
        if (this.undo !== undo) return;
        if (!known || !addresses.includes(host.host)) this.failures.delete(at);
        // Rotated, so that a name with several servers behind it does not always give the same.
        const offset = Math.floor(this.settings.runtime.random() * addresses.length);
        const rotated = [...addresses.slice(offset), ...addresses.slice(0, offset)];
        this.addresses = rotated.map((address) => ({ ...host, address }));
        this.next(dial, tried);
      },
      (cause: NodeJS.ErrnoException | undefined) => {
        if (this.undo !== undo) return;
        const detail = `the name does not resolve: ${cause?.code ?? cause?.message}`;
        this.note(at, { code: 'CONNECTION_LOSS', detail, cause });
        this.next(dial, tried);
      },
    );
  }

  private attempt(dial: Dial, tried: number, target: Target): void {
    const { transport, runtime, sessionTimeout } = this.settings;
    const { session, readOnly } = dial;
    const at = label(target, target.address);
    const startedAt = runtime.now();
    const timer = this.begin(dial, tried, at, 'no answer');
    let connection: Connection | undefined;
    let link: Link | undefined;

    const undo = (this.undo = () => {
      timer.cancel();
      if (link) link.end({ code: 'CONNECTION_LOSS' });
      else connection?.drop();
    });
    const failed = (failure: Failure, refusal?: ZkError): void => {
      if (this.undo !== undo) return;
      if (session && failure.code === 'SESSION_EXPIRED') {
        this.cancel();
        return dial.expired();
      }
      this.note(at, failure);
      if (refusal) dial.refused(refusal);
      if (this.undo === undo) this.next(dial, tried);
    };
    const connected = (handshake: Handshake): void => {
      if (session && handshake.sessionId !== session.id) return failed({ code: 'SESSION_EXPIRED' });
      const its = session ?? new Session(runtime, handshake);
      const made = (link = new Link(this.settings, connection as Connection, its, at));
      made.onEnd = failed;
      its.shookHands(startedAt, handshake.sessionTimeout);
      this.authenticate(made, 0, (failure) => {
        if (this.undo !== undo) return;
        if (failure) return failed(failure, failureError(failure, 'connect'));
        timer.cancel();
        this.undo = undefined;
        dial.linked(made);
      });
    };

    try {
      const lastZxid = session?.lastZxid ?? 0n;
      const resume = session && { id: session.id, password: session.password };
      connection = transport.open(
        { ...target, sessionTimeout, session: resume, lastZxid, readOnly, owner: this },
        {
          connected,
          event: (event) => link && dial.event(link, event),
          ended: (failure) => (link ? link.end(failure) : failed(failure)),
        },
      );
    } catch (cause) {
      const detail = `the ${transport.name} transport could not start`;
      const error = isZkError(cause) ? cause : new ZkError('UNSUPPORTED', { detail, cause });
      failed({ code: error.code, detail, cause }, error);
    }
  }

  /** Nothing else is sent until every credential is accepted, so nothing can overtake them. */
  private authenticate(link: Link, index: number, done: (failure?: Failure) => void): void {
    const request = this.settings.credentials[index];
    if (!request) return done();
    link.send(request, (failure) => {
      if (failure) done(failure);
      else this.authenticate(link, index + 1, done);
    });
  }
}
