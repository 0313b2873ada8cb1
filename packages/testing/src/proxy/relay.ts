import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { setTimeout } from 'node:timers';
import { LOOPBACK } from '../server/ports';
import { Link, reset, type Conditions, type Direction, type End, type Tap } from './link';

const REDIAL_PAUSE = 25;

export interface RelayOptions {
  host: string;
  port: number;
  tap?: (link: Link) => Tap;
  /** How many more times to dial a target that refuses, before the client is reset. */
  redials?: number;
}

/** A TCP relay on loopback whose network can be made to fail. It knows no protocol. */
export class Relay {
  readonly #conditions: Conditions = { delay: 0, silent: { up: false, down: false } };
  readonly #links = new Set<Link>();
  /** Sockets that are not part of a link yet. */
  readonly #loose = new Set<Socket>();
  /** Clients whose target is down, and whom silence keeps from hearing of it. */
  readonly #stranded = new Set<Socket>();
  readonly #listener = createServer(
    { noDelay: true, allowHalfOpen: true, pauseOnConnect: true },
    (client) => {
      client.on('error', () => undefined);
      if (this.#refusing) return reset(client);
      this.#loose.add(client);
      this.#dial(client, this.options.redials ?? 0);
    },
  );
  #refusing = false;
  #closed: Promise<void> | undefined;

  constructor(private readonly options: RelayOptions) {}

  /** Starts to listen, and gives the port. */
  async listen(port = 0, address = LOOPBACK): Promise<number> {
    await once(this.#listener.listen(port, address), 'listening');
    // A failed accept, as when descriptors run out, costs that one connection.
    this.#listener.on('error', () => undefined);
    return (this.#listener.address() as AddressInfo).port;
  }

  cut(): void {
    for (const link of this.#links) link.cut();
    resetAll(this.#loose);
    resetAll(this.#stranded);
  }

  resetEnds(end: End): void {
    for (const link of this.#links) link.resetEnd(end);
  }

  silence(direction: Direction): void {
    this.#conditions.silent[direction] = true;
  }

  refuse(): void {
    this.#refusing = true;
  }

  delay(ms: number): void {
    this.#conditions.delay = ms;
  }

  heal(): void {
    this.#refusing = false;
    this.#conditions.delay = 0;
    this.#conditions.silent = { up: false, down: false };
    for (const link of this.#links) if (link.damaged) link.cut();
    resetAll(this.#stranded);
  }

  close(): Promise<void> {
    this.#closed ??= new Promise((done) => {
      this.#listener.close(() => done());
      this.cut();
    });
    return this.#closed;
  }

  #dial(client: Socket, redials: number): void {
    if (!this.#loose.has(client)) return;
    const { host, port, tap } = this.options;
    const server = connect({ host, port, noDelay: true, allowHalfOpen: true });
    this.#loose.add(server);
    server.once('connect', () => {
      this.#loose.delete(server);
      this.#loose.delete(client);
      const link: Link = new Link(client, server, this.#conditions, tap, () =>
        this.#links.delete(link),
      );
      this.#links.add(link);
    });
    server.on('error', () => {
      // Once linked, the link sees the socket close.
      if (!this.#loose.delete(server)) return;
      if (redials > 0) return void setTimeout(() => this.#dial(client, redials - 1), REDIAL_PAUSE);
      this.#loose.delete(client);
      if (this.#conditions.silent.down) this.#stranded.add(client);
      else reset(client);
    });
  }
}

function resetAll(sockets: Set<Socket>): void {
  for (const socket of sockets) reset(socket);
  sockets.clear();
}
