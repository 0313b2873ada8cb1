import { ZkError, type Failure, type OpenOptions, type SaslOptions } from '@zk-docent/core';
import { type Exchange, hopeless, LoginFailed, NO_ANSWER_TO_SASL } from './exchange';
import { isUnknownServer, kerberosFailure, principalOf } from './kerberos-advice';
import { KerberosProcess, type Method } from './kerberos-process';

type Options = Extract<SaslOptions, { mechanism: 'GSSAPI' }>;

/** The bit for "no security layer", and no buffer size: ZooKeeper wraps nothing after the login. */
const NO_LAYER = Buffer.from([1, 0, 0, 0]);
const MOST_SERVERS = 64;

/**
 * For each client, what each server may be called, the likeliest first. It outlasts a connection,
 * so that reconnecting needs neither DNS nor the KDC while the ticket for that name is good.
 */
const knownNames = new WeakMap<object, Map<string, Promise<string[]>>>();

/** The library takes `service@host` and finds the realm itself. The JVM's client drops it too. */
function nameOf(principal: string): string {
  const [, service, host] = /^([^/@]+)\/([^/@]+)(?:@[^/@]+)?$/.exec(principal) ?? [];
  if (host) return `${service}@${host}`;
  const detail =
    "sasl.principal is the server's, such as zookeeper/zk1.example.com; " +
    "the client's own comes from its ticket or keytab";
  throw new ZkError('BAD_ARGUMENTS', { operation: 'connect', detail });
}

/** GSSAPI (RFC 4752): our ticket, the server's proof, and then an agreement to wrap nothing. */
export class GssapiExchange implements Exchange {
  private readonly fixedName: string | undefined;
  private readonly process: KerberosProcess;
  private readonly login: number;
  private names: string[] = [];
  private name = '';
  private awaited: 'proof' | 'offer' | 'acceptance' = 'proof';
  private closed = false;

  constructor(
    private readonly options: Options,
    private readonly target: Pick<OpenOptions, 'host' | 'address' | 'owner'>,
  ) {
    this.fixedName = options.principal === undefined ? undefined : nameOf(options.principal);
    this.process = KerberosProcess.shared();
    this.login = this.process.enter();
  }

  async start(): Promise<Buffer> {
    this.names = this.fixedName ? [this.fixedName] : await this.serverNames();
    const names = [...this.names];
    const errors: Error[] = [];
    for (const name of names) {
      try {
        const token = await this.process.inTurn(name, () => this.ticketFor(name));
        this.name = name;
        this.names.sort((a, b) => Number(b === name) - Number(a === name));
        return token;
      } catch (error) {
        if (error instanceof LoginFailed) throw error;
        errors.push(error as Error);
      }
    }
    const other = errors.find((error) => !isUnknownServer(error));
    // DNS may have a better answer next time.
    if (!other) this.memory.delete(this.key);
    throw new LoginFailed(kerberosFailure(names, other ?? (errors[0] as Error)));
  }

  async answer(token: Buffer): Promise<Buffer | undefined> {
    if (this.awaited === 'acceptance') return undefined;
    if (token.length === 0) {
      // A server with allowSaslFailedClients also answers so when it refuses the ticket.
      const { detail } = this.refused();
      throw new LoginFailed({ code: 'AUTH_FAILED', detail: `${NO_ANSWER_TO_SASL}. Or ${detail}` });
    }
    if (this.awaited === 'proof') {
      this.awaited = 'offer';
      return this.call('step', token);
    }
    const [layers = 0] = await this.call('unwrap', token);
    if ((layers & 1) === 0) {
      throw new LoginFailed(hopeless('the server insists on SASL encryption; use TLS instead'));
    }
    this.awaited = 'acceptance';
    return this.call('wrap', NO_LAYER);
  }

  refused(): Failure {
    // The KDC may know the host by both names, and the server only by the other.
    this.names.sort((a, b) => Number(a === this.name) - Number(b === this.name));
    const detail =
      `the server refused the Kerberos ticket for ${principalOf(this.name)}; check that it uses ` +
      'Kerberos under that principal (or set sasl.principal), that its keytab is current, and ' +
      'that the clocks agree. Its log has the reason';
    return { code: 'AUTH_FAILED', detail };
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.process.leave(this.login);
  }

  private async ticketFor(name: string): Promise<Buffer> {
    if (this.closed) throw new LoginFailed({ code: 'CLOSED' });
    const token = await this.process.call(this.login, 'start', name);
    // Too late for this connection, but the ticket is now in the cache for the next.
    if (this.closed) this.process.forget(this.login);
    return Buffer.from(token, 'base64');
  }

  private async call(method: Method, token: Buffer): Promise<Buffer> {
    try {
      const answer = await this.process.call(this.login, method, token.toString('base64'));
      return Buffer.from(answer, 'base64');
    } catch (error) {
      if (error instanceof LoginFailed) throw error;
      throw new LoginFailed(kerberosFailure([this.name], error as Error));
    }
  }

  private get memory(): Map<string, Promise<string[]>> {
    const { owner } = this.target;
    const memory = knownNames.get(owner) ?? new Map<string, Promise<string[]>>();
    knownNames.set(owner, memory);
    return memory;
  }

  private get key(): string {
    return `${this.target.host} ${this.target.address}`;
  }

  /** The name that DNS gives the address, which is the JVM client's choice, and the host as given. */
  private serverNames(): Promise<string[]> {
    const { memory, key, target } = this;
    const known = memory.get(key);
    if (known) return known;
    const { service = 'zookeeper' } = this.options;
    const names = this.process
      .call(this.login, 'canonicalName', target.address)
      .catch(() => '')
      .then((canonical) => {
        const hosts = [canonical || target.host, target.host];
        return [
          ...new Set(hosts.map((host) => `${service}@${host.toLowerCase().replace(/\.$/, '')}`)),
        ];
      });
    if (memory.size >= MOST_SERVERS) memory.clear();
    memory.set(key, names);
    return names;
  }
}
