import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { ZkError } from '@zk-docent/core';
import { callOptions, refuse, settingOptions } from '@zk-docent/core/internal';
import { checkDelay } from '../proxy/delay-line';
import { checkOptions, checkSwitches, SERVER_KEYS, type ServerOptions } from './config';
import { LocalServer, retryPortRace } from './local-server';
import { PeerNetwork, type Layout } from './peer-network';
import { wantsDocker } from './server';
import type { TestServer } from './test-server';

/** How to run an ensemble. The options of a server apply to every member. */
export interface EnsembleOptions extends ServerOptions {
  /** How many members vote. Default 3. */
  size?: number;
  /** How many more members follow without a vote. Default 0. */
  observers?: number;
  /** Observers follow a follower rather than the leader. It needs ZooKeeper 3.6. */
  observerMasters?: boolean;
}

/** How long to wait for an election. The default is a minute. */
export interface ElectionWait {
  timeout?: number;
  signal?: AbortSignal;
}

/** Several real servers on loopback that form one ZooKeeper. */
export interface TestEnsemble extends AsyncDisposable {
  /** The voters, then the observers. */
  readonly servers: readonly TestServer[];
  /** Names every member. */
  readonly connectString: string;
  /** Waits until a member that is neither isolated nor frozen leads. Rejects with `TIMEOUT` if none does. */
  leader(options?: ElectionWait): Promise<TestServer>;
  /** Waits until there is a leader, and all that run, but the isolated and the frozen, have joined it. */
  ready(options?: ElectionWait): Promise<void>;
  /**
   * Silences the links between a member and its peers. Its clients still reach it, and it goes on
   * answering their reads and pings until it notices, after `syncLimit` ticks (4 s by default).
   * With `resetPeers`, the peers see their connections reset and act at once, while it hears silence.
   */
  isolate(server: TestServer, options?: { resetPeers?: boolean }): void;
  /** Holds back what a member and its peers send each other for `ms` each way, in order. */
  delay(server: TestServer, ms: number): void;
  /** Ends a member's isolation and delay; with no argument, everybody's. */
  heal(server?: TestServer): void;
  /** Kills every member and deletes the data. */
  close(): Promise<void>;
}

const ensembleOptions = settingOptions<EnsembleOptions>('startEnsemble', [
  ...SERVER_KEYS,
  'size',
  'observers',
  'observerMasters',
]);
const isolateOptions = settingOptions<{ resetPeers?: boolean }>('isolate', ['resetPeers']);
const waitOptions = callOptions<ElectionWait>('a wait');

const IN_QUORUM = ['leader', 'follower', 'observer'];

/** Starts an ensemble, and resolves once every member has joined. It fails as `startServer` does. */
export async function startEnsemble(options: EnsembleOptions = {}): Promise<TestEnsemble> {
  const { size = 3, observers = 0, observerMasters = false } = ensembleOptions(options);
  checkOptions(options);
  checkSwitches({ observerMasters });
  if (!Number.isInteger(size) || size < 2) refuse('size is 2 or more; for one, use startServer');
  if (!Number.isInteger(observers) || observers < 0) refuse('observers is a count, 0 or more');
  if (observerMasters && observers === 0) refuse('observerMasters needs observers, 1 or more');
  if (wantsDocker()) {
    const detail = 'an ensemble needs a local JVM; unset DOCENT_TEST_BACKEND';
    throw new ZkError('UNSUPPORTED', { detail });
  }
  return retryPortRace(async () => {
    const ensemble = new Ensemble();
    try {
      await ensemble.start({ size, observers, observerMasters }, options);
      return ensemble;
    } catch (error) {
      await ensemble.close();
      throw error;
    }
  });
}

class Ensemble implements TestEnsemble {
  readonly servers: LocalServer[] = [];
  readonly #network = new PeerNetwork();
  #closed = false;

  get connectString(): string {
    return this.servers.map((server) => server.connectString).join(',');
  }

  async start(layout: Layout, options: ServerOptions): Promise<void> {
    const views = await this.#network.open(layout);
    for (const [index, config] of views.entries()) {
      this.servers.push(await LocalServer.prepare(options, { id: index + 1, config }));
    }
    await Promise.all(
      this.servers.map(async (server) => {
        await server.restart();
        await server.serving(...IN_QUORUM);
      }),
    );
  }

  leader(options?: ElectionWait): Promise<TestServer> {
    return this.#poll('leader', options, (members, modes) => members[modes.indexOf('leader')]);
  }

  async ready(options?: ElectionWait): Promise<void> {
    const settled = (modes: string[]): boolean =>
      modes.filter((mode) => mode === 'leader').length === 1 &&
      modes.every((mode) => IN_QUORUM.includes(mode));
    await this.#poll('ready', options, (_, modes) => settled(modes) || undefined);
  }

  isolate(server: TestServer, options?: { resetPeers?: boolean }): void {
    const { resetPeers = false } = isolateOptions(options);
    checkSwitches({ resetPeers });
    this.#network.isolate(this.#indexOf(server), resetPeers);
  }

  delay(server: TestServer, ms: number): void {
    this.#network.delay(this.#indexOf(server), checkDelay(ms));
  }

  heal(server?: TestServer): void {
    for (const member of server ? [server] : this.servers)
      this.#network.heal(this.#indexOf(member));
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all(this.servers.map((server) => server.close()));
    await this.#network.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #indexOf(server: TestServer): number {
    const index = this.servers.findIndex((member) => member === server);
    return index >= 0 ? index : refuse("that is not one of this ensemble's servers");
  }

  async #poll<T>(
    operation: string,
    options: ElectionWait | undefined,
    pick: (members: LocalServer[], modes: string[]) => T | undefined,
  ): Promise<T> {
    const { timeout = 60_000, signal } = waitOptions(options, operation);
    if (typeof timeout !== 'number' || !(timeout >= 0)) refuse('timeout is 0 or more milliseconds');
    const deadline = performance.now() + timeout;
    for (;;) {
      signal?.throwIfAborted();
      if (this.#closed) throw new ZkError('CLOSED', { operation });
      const members = this.servers.filter((s, i) => s.awake && !this.#network.isolated.has(i));
      const modes = await Promise.all(members.map(async (s) => (await s.mode()) ?? 'not serving'));
      const picked = pick(members, modes);
      if (picked !== undefined) return picked;
      if (performance.now() >= deadline) {
        const states = members.map((member, i) => `${member.connectString} is ${modes[i]}`);
        const detail = `the ensemble did not settle (${states.join(', ') || 'no member is up'}); restart, thaw or heal its members`;
        throw new ZkError('TIMEOUT', { operation, detail });
      }
      await sleep(50);
    }
  }
}
