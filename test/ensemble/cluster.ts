import { connect, type Client, type ConnectOptions } from '@zk-docent/core';
import { startEnsemble, startProxy } from '@zk-docent/testing';
import type { EnsembleOptions, TestEnsemble, TestServer } from '@zk-docent/testing';
import { transportFor, type Backend } from '../support/backends';

/** A client that can be sent from one member to another. */
export interface Traveller {
  client: Client;
  /** Resets its connection, and lets it reach only these members from now on. */
  moveTo(...servers: TestServer[]): void;
  /** Lets it reach every member, once it has cause to leave the one that it is on. */
  roam(): void;
}

/** One ensemble for a group of tests. Each finds it whole, and its clients are closed after it. */
export interface Cluster {
  readonly ensemble: TestEnsemble;
  roles(): Promise<{ leader: TestServer; followers: TestServer[]; observers: TestServer[] }>;
  /** A client with the default options that knows every member, and first reaches only `server`. */
  connect(
    backend: Backend,
    server: TestServer,
    options?: Partial<ConnectOptions>,
  ): Promise<Traveller>;
}

/** One of the numbers that a server reports about itself. */
export async function metric(server: TestServer, name: string): Promise<number> {
  const value = new RegExp(`^zk_${name}\\t(.+)$`, 'm').exec(await server.command('mntr'))?.[1];
  if (value === undefined) throw new Error(`${server.connectString} reports no ${name}`);
  return Number(value);
}

export function useCluster(options: EnsembleOptions): Cluster {
  let ensemble: TestEnsemble;
  const opened: { close(): Promise<void> }[] = [];

  beforeAll(async () => {
    ensemble = await startEnsemble(options);
  });
  beforeEach(() => ensemble.ready({ timeout: 120_000 }));
  afterEach(async () => {
    ensemble.heal();
    for (const server of ensemble.servers) {
      if (server.pid) server.thaw();
      else await server.restart();
    }
    for (const each of opened.splice(0).reverse()) await each.close();
  });
  afterAll(() => ensemble?.close());

  return {
    get ensemble() {
      return ensemble;
    },
    async roles() {
      const leader = await ensemble.leader();
      const voters = ensemble.servers.slice(0, options.size ?? 3);
      const followers = voters.filter((server) => server !== leader);
      return { leader, followers, observers: ensemble.servers.slice(voters.length) };
    },
    async connect(backend, server, connectOptions) {
      const proxies = await Promise.all(ensemble.servers.map((member) => startProxy(member)));
      opened.push(...proxies);
      const moveTo = (...servers: TestServer[]): void => {
        for (const [index, proxy] of proxies.entries()) {
          proxy.cut();
          if (servers.includes(ensemble.servers[index])) proxy.heal();
          else proxy.refuse();
        }
      };
      moveTo(server);
      const client = await connect(proxies.map((proxy) => proxy.connectString).join(','), {
        transport: transportFor(backend),
        ...connectOptions,
      });
      opened.push(client);
      return { client, moveTo, roam: () => proxies.forEach((proxy) => proxy.heal()) };
    },
  };
}
