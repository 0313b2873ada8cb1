import { type Capabilities, type Client, connect, isZkError } from '@zk-docent/core';
import { fakeTransport } from '@zk-docent/transport-fake';
import { VirtualRuntime } from './scheduler';
import { Socket } from './socket';
import type { World } from './world';

const LIKE_NATIVE: Capabilities = {
  transactions: false,
  aclAtCreation: false,
  getAcl: false,
  persistentWatches: false,
  removeWatches: false,
  restoreWatches: false,
  readOnly: false,
};

/** One process with one client. */
export class Host {
  readonly runtime: VirtualRuntime;
  readonly native: boolean;
  client!: Client;
  /** Until when a fault may have kept it from hearing or acting. */
  disturbedUntil = 0;
  /** When its latest stall ends, or ended. */
  stalledUntil = 0;
  /** The longest that a message takes now, beyond the usual. */
  lag = 0;
  partitioned = false;
  /** The signals that its calls were given. */
  readonly signals: AbortSignal[] = [];
  /** The nodes of its leases. */
  readonly nodes = new Set<string>();

  constructor(
    readonly world: World,
    readonly name: string,
  ) {
    this.runtime = new VirtualRuntime(world.scheduler, world.dice, true);
    this.native = world.dice.oneIn(3);
  }

  get closed(): boolean {
    return this.client.state === 'closed';
  }

  get connected(): boolean {
    return this.client.state === 'connected' || this.client.state === 'reconnected';
  }

  async start(): Promise<this> {
    const { world, runtime } = this;
    const { dice, fake, sessionTimeout } = world;
    const inner = fakeTransport({ runtime, capabilities: this.native ? LIKE_NATIVE : {} });
    const ignore = (): void => undefined;
    const error = ({ err }: { err?: unknown }, message: string): void => {
      if (!isZkError(err)) world.fail('no stray error', `${message}: ${String(err)}`);
    };
    this.client = await connect(fake.connectString, {
      transport: { ...inner, open: (options, to) => new Socket(this, inner, options, to) },
      logger: { debug: ignore, info: ignore, warn: ignore, error },
      runtime,
      sessionTimeout,
    });
    const usual = dice.pick([0, 1, 5]);
    fake.delay(this.client, () => dice.random() * (usual + this.lag));
    this.client.on('state', (state) => world.note(`state ${state}`, this));
    world.hosts.push(this);
    world.note(this.native ? 'clients like native' : 'clients like wire', this);
    return this;
  }

  disturb(duration: number): void {
    this.disturbedUntil = Math.max(this.disturbedUntil, this.world.now + duration);
  }

  /** The server has told it that there is no node at `path`. */
  toldGone(path: string): void {
    const seized = this.world.seized.get(path);
    if (seized && this.nodes.has(path)) seized.noticed = true;
  }
}
