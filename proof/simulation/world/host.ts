import { type Capabilities, type Client, connect, isZkError } from '@zk-docent/core';
import type { ConnectOptions, Timer, Transport } from '@zk-docent/core';
import { fakeTransport } from '@zk-docent/transport-fake';
import type { Caller, ClientLink } from '../ensemble/client-link';
import { Route } from '../ensemble/fake';
import type { Server } from '../ensemble/server';
import { VirtualRuntime } from './scheduler';
import { Socket } from './socket';
import type { World } from './world';

const { capabilities: LIKE_WIRE } = fakeTransport();
/** The C binding has none of what a transport may lack. */
const LIKE_NATIVE = Object.fromEntries(
  Object.keys(LIKE_WIRE).map((name) => [name, false]),
) as unknown as Capabilities;

const ignore = (): void => undefined;

/** One process with one client. */
export class Host implements Caller {
  readonly runtime: VirtualRuntime;
  readonly route = new Route();
  readonly links = new Set<ClientLink>();
  client!: Client;
  /** The servers that its connections get through to. */
  reach: Server[];
  /** The server that it dialled last. */
  server: Server;
  private troubledUntil = 0;
  /** When its latest stall ends, or ended. */
  stalledUntil = 0;
  /** The longest that a message takes now, beyond the usual. */
  lag = 0;
  /** The signals that its calls were given, and the timers that are to abort them. */
  readonly signals: AbortSignal[] = [];
  readonly aborts: Timer[] = [];
  /** The nodes of its leases. */
  readonly nodes = new Set<string>();

  constructor(
    readonly world: World,
    readonly name: string,
    readonly native = world.dice.oneIn(3),
  ) {
    this.runtime = new VirtualRuntime(world.scheduler, world.dice, 'client');
    this.reach = world.ensemble.servers;
    this.server = world.ensemble.foremost;
  }

  /** Until when a fault, its own or a server's, may have kept it from hearing or acting. */
  get disturbedUntil(): number {
    return Math.max(this.troubledUntil, this.world.disturbedUntil);
  }

  get closed(): boolean {
    return this.client.state === 'closed';
  }

  get connected(): boolean {
    return this.client.state === 'connected' || this.client.state === 'reconnected';
  }

  /** `latency` is the longest that its messages take when nothing is wrong. */
  async start(latency = this.world.dice.pick([0, 1, 5])): Promise<this> {
    const { world, runtime } = this;
    const { dice, ensemble, sessionTimeout, tree } = world;
    const transport: Transport = {
      name: 'simulated',
      capabilities: this.native ? LIKE_NATIVE : LIKE_WIRE,
      resolve: (host) => Promise.resolve([host]),
      open: (options, listener) => new Socket(this, options, listener),
    };
    const error = ({ err }: { err?: unknown }, message: string): void => {
      if (!isZkError(err)) world.fail('no stray error', `${message}: ${String(err)}`);
    };
    const logger = { debug: ignore, info: ignore, warn: ignore, error };
    // Longer than any outage here.
    const connectTimeout = Math.max(15_000, 5 * sessionTimeout);
    const options: ConnectOptions = { transport, logger, runtime, sessionTimeout, connectTimeout };
    this.route.delay = () => dice.random() * (latency + this.lag);
    const servers = ensemble.servers.map(({ name }) => name).join() + tree.root;
    this.client = await connect(servers, options);
    this.client.on('state', (state) => world.note(`state ${state}`, this));
    world.hosts.push(this);
    world.note(this.native ? 'clients like native' : 'clients like wire', this);
    return this;
  }

  disturb(duration: number): void {
    this.troubledUntil = Math.max(this.troubledUntil, this.world.now + duration);
  }

  /** Resets its connections. */
  cut(): void {
    this.disturb(0);
    for (const link of this.links) link.reset();
  }

  /** Ends a partition. */
  heal(): void {
    this.route.partition = undefined;
    for (const link of this.links) link.wake();
  }

  /** The server has told it that there is no node at `path`, which is the server's. */
  toldGone(absolute: string): void {
    const path = this.world.tree.relative(absolute);
    const seized = this.world.seized.get(path);
    if (seized && this.nodes.has(path)) seized.noticed = true;
  }
}
