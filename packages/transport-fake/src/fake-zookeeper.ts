import {
  type ErrorCode,
  type NodeData,
  type Runtime,
  systemRuntime,
  ZkError,
} from '@zk-docent/core';
import { settingOptions } from '@zk-docent/core/internal';
import { checkMatch, type RequestMatch } from './network/match';
import { Network, networks, type SessionHolder } from './network/network';
import type { Mishap, PartitionDirection } from './network/route';
import { connectionLoss, Server } from './server/server';
import { type FakeSasl, Users } from './server/users';
import { BUILT_IN, childOf, statOf, type Tree, type Znode } from './store/tree';

/** Options of {@link FakeZooKeeper}. */
export interface FakeZooKeeperOptions {
  /** The `name` in `fake://name`: letters, digits and hyphens. By default, one that is not in use. */
  name?: string;
  /** The source of time and randomness. */
  runtime?: Runtime;
  /** The shortest session timeout that is granted. Default 100. */
  minSessionTimeout?: number;
  /** The longest session timeout that is granted. Default 40,000. */
  maxSessionTimeout?: number;
  /** A request of more bytes ends its connection, as with `jute.maxbuffer`. Default 1,048,575. */
  maxRequestSize?: number;
  /** The time between two sweeps for emptied containers and expired TTL nodes. Default 1,000. */
  reapInterval?: number;
  /** Lets clients log in by SASL, and with `required`, turns away those that do not. */
  sasl?: FakeSasl;
}

/** @internal */
export const FAKE_KEYS: readonly (keyof FakeZooKeeperOptions)[] = [
  'name',
  'runtime',
  'minSessionTimeout',
  'maxSessionTimeout',
  'maxRequestSize',
  'reapInterval',
  'sasl',
];
const fakeOptions = settingOptions<FakeZooKeeperOptions>('FakeZooKeeper', FAKE_KEYS);

const DIRECTIONS: readonly PartitionDirection[] = ['both', 'to-server', 'to-client'];

let unnamed = 0;

function freeName(): string {
  while (networks.has(`zk-${++unnamed}`));
  return `zk-${unnamed}`;
}

function demand(valid: boolean, detail: string): void {
  if (!valid) throw new ZkError('BAD_ARGUMENTS', { detail });
}

/**
 * An in-memory ZooKeeper with faults on demand. Connect to {@link connectString} with
 * `fakeTransport()`. Its methods take paths as the server sees them, with any chroot and namespace,
 * and throw `BAD_ARGUMENTS` for a client that has never connected to it.
 */
export class FakeZooKeeper implements AsyncDisposable {
  /** `fake://name`. A chroot can be appended. */
  readonly connectString: string;
  /** @internal */
  readonly network: Network;
  private readonly name: string;
  private readonly server: Server;

  /** Throws `BAD_ARGUMENTS` if an option is invalid, or if an open fake has the name. */
  constructor(options: FakeZooKeeperOptions = {}) {
    const {
      name = freeName(),
      runtime = systemRuntime,
      minSessionTimeout = 100,
      maxSessionTimeout = 40_000,
      maxRequestSize = 0xfffff,
      reapInterval = 1000,
      sasl,
    } = fakeOptions(options);
    demand(
      typeof name === 'string' && /^[a-z\d][a-z\d-]*$/i.test(name),
      'name must consist of letters, digits and hyphens',
    );
    this.name = name.toLowerCase();
    demand(!networks.has(this.name), `a FakeZooKeeper named ${name} is open; close it first`);
    const limits = { minSessionTimeout, maxSessionTimeout, maxRequestSize, reapInterval };
    for (const [option, value] of Object.entries(limits)) {
      demand(Number.isFinite(value) && value > 0, `${option} must be a positive number`);
    }
    demand(minSessionTimeout <= maxSessionTimeout, 'minSessionTimeout exceeds maxSessionTimeout');
    this.connectString = `fake://${name}`;
    this.server = new Server({ runtime, ...limits }, new Users(sasl));
    this.network = new Network(this.server);
    networks.set(this.name, this.network);
  }

  /** Resets the client's connection, losing whatever is on its way. The session can be resumed. */
  disconnect(client: SessionHolder): void {
    for (const link of this.network.linksOf(client)) {
      link.reset(connectionLoss('the connection was reset'));
    }
  }

  /** Silently holds back the client's messages until {@link heal}, in later sessions too. */
  partition(client: SessionHolder, direction: PartitionDirection = 'both'): void {
    demand(DIRECTIONS.includes(direction), `direction must be one of ${DIRECTIONS.join(', ')}`);
    this.setPartition(client, direction);
  }

  /** Ends a partition. What it held back arrives, unless the receiving end has closed since. */
  heal(client: SessionHolder): void {
    this.setPartition(client, undefined);
  }

  /** Ends the client's session now, if it still lives. The client finds out when it reconnects. */
  expire(client: SessionHolder): void {
    this.network.routeOf(client);
    if (client.sessionId !== undefined) this.server.expire(client.sessionId);
  }

  /**
   * Delays each later message, in either direction and in later sessions too, keeping their order.
   * `0` ends the delay. A function is asked for each message; if it throws or gives no finite
   * number, that message is not delayed.
   */
  delay(client: SessionHolder, ms: number | (() => number)): void {
    demand(
      typeof ms === 'function' || (Number.isFinite(ms) && ms >= 0),
      'a delay must be 0 or more milliseconds, or a function that gives them',
    );
    this.network.routeOf(client).delay = ms;
  }

  /** Answers the next matching request with `code`, without applying it. Resolves when it has. */
  failNext(client: SessionHolder, match: RequestMatch, code: ErrorCode): Promise<void> {
    demand(typeof code === 'string', 'code must be an error code, such as NO_AUTH');
    return this.trap(client, match, { code });
  }

  /** Applies the next matching request, then resets the connection. Resolves when it has. */
  loseReply(client: SessionHolder, match: RequestMatch = {}): Promise<void> {
    return this.trap(client, match, 'lose-reply');
  }

  /** Resets the connection in place of applying the next matching request. Resolves when it has. */
  loseRequest(client: SessionHolder, match: RequestMatch = {}): Promise<void> {
    return this.trap(client, match, 'lose-request');
  }

  /**
   * Ends the client's partition and delay, and withdraws the faults that still wait for a request.
   * Their promises stay pending.
   */
  clearFaults(client: SessionHolder): void {
    this.network.routeOf(client).traps = [];
    this.delay(client, 0);
    this.heal(client);
  }

  /** An outage: ends every connection and refuses new ones. Nodes stay, and no session expires. */
  stop(): void {
    this.server.stop();
  }

  /**
   * Ends an outage, and gives every session a fresh timeout. With `readOnly` it comes up like a
   * server without a quorum. A change between the two modes ends every connection.
   */
  start({ readOnly = false }: { readOnly?: boolean } = {}): void {
    if (!this.isOpen()) throw new ZkError('CLOSED', { operation: 'start' });
    this.server.start(readOnly);
  }

  /** Deletes a node and all below it, as an operator would, whatever the ACLs. Throws `NO_NODE`. */
  delete(path: string): void {
    demand(!BUILT_IN.includes(path), `${path} cannot be deleted`);
    const doomed = [this.existing('delete', path)];
    for (const { path: parent, children = [] } of doomed) {
      for (const name of children) doomed.push(this.existing('delete', childOf(parent, name)));
    }
    for (const node of doomed.reverse()) {
      this.server.store.transact((transaction) => transaction.remove(node));
    }
  }

  /** Sets the number that the next sequential child of `path` gets. Throws `NO_NODE`. */
  setSequence(path: string, sequence: number): void {
    demand(sequence === (sequence | 0), 'a sequence number must be a signed 32-bit integer');
    const node = this.existing('setSequence', path);
    node.sequence = sequence;
    this.server.reaper.consider(node);
  }

  /** Sets a node's data version, firing no watch. Throws `NO_NODE`. */
  setVersion(path: string, version: number): void {
    demand(version === (version | 0), 'a version must be a signed 32-bit integer');
    this.existing('setVersion', path).version = version;
  }

  /** A node's data and stat, or `null` if there is no such node. */
  get(path: string): NodeData | null {
    const node = this.tree().nodes.get(path);
    return node ? { data: Buffer.from(node.data), stat: statOf(node) } : null;
  }

  /** The sorted names of a node's children. A missing node has none. */
  children(path: string): string[] {
    return [...(this.tree().nodes.get(path)?.children ?? [])].sort();
  }

  /** The sorted paths of all nodes, but for `/` and the three of `/zookeeper`. */
  paths(): string[] {
    return [...this.tree().nodes.keys()].filter((path) => !BUILT_IN.includes(path)).sort();
  }

  /** The ids of the live sessions, oldest first. */
  sessions(): bigint[] {
    return [...this.server.sessions.keys()];
  }

  /** How many watches the server holds, for one client or for all. A persistent one counts twice. */
  watchCount(client?: SessionHolder): number {
    const links = client ? this.network.linksOf(client) : [...this.network.links];
    return links.reduce((sum, link) => sum + this.server.store.watches.count(link), 0);
  }

  /** Ends every connection and session, cancels every timer and frees the name. It acts at once. */
  async close(): Promise<void> {
    if (!this.isOpen()) return;
    networks.delete(this.name);
    for (const link of this.network.links) {
      link.route.partition = undefined;
      link.reset(connectionLoss('the FakeZooKeeper was closed'));
    }
    this.server.stop();
    this.server.sessions.clear();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  private isOpen(): boolean {
    return networks.get(this.name) === this.network;
  }

  private tree(): Tree {
    this.server.reaper.catchUp();
    return this.server.store.tree;
  }

  private existing(operation: string, path: string): Znode {
    const node = this.tree().nodes.get(path);
    if (!node) throw new ZkError('NO_NODE', { operation, path });
    return node;
  }

  private setPartition(client: SessionHolder, direction: PartitionDirection | undefined): void {
    this.network.routeOf(client).partition = direction;
    for (const link of this.network.linksOf(client)) link.wake();
  }

  private trap(client: SessionHolder, match: RequestMatch, mishap: Mishap): Promise<void> {
    const checked = checkMatch(match);
    const { traps } = this.network.routeOf(client);
    return new Promise((sprung) => traps.push({ match: checked, mishap, sprung }));
  }
}
