import { randomUUID } from 'node:crypto';
import { connect } from '@zk-docent/core';
import type { Capabilities, Client, ConnectOptions, NodeEvent, Request } from '@zk-docent/core';
import type { FakeZooKeeper } from '@zk-docent/transport-fake';
import { transportFor, type Backend } from './backends';
import { recorded, type Recording } from './recording';
import { fakeStage, realStage, type Faults, type Route, type Stage } from './stage';

type WorldConnectOptions = Partial<ConnectOptions> & {
  /** Appended to the connection string. */
  chroot?: string;
};

/** One backend, fresh for each test. Only `backend` and `capabilities` work outside a test. */
export interface World {
  readonly backend: Backend;
  readonly capabilities: Capabilities;
  /** A path that no other test uses, one level below `/`. It has not been created. */
  readonly root: string;
  /** Leads straight to the server, for peers and child processes. */
  readonly connectString: string;
  /** This test's FakeZooKeeper. It throws on a real backend. */
  readonly fake: FakeZooKeeper;
  /** A client with a network of its own and a 10 s session. It is closed after the test. */
  connect(options?: WorldConnectOptions): Promise<Client>;
  faults(client: Client): Faults;
  /** Every request that the client's transport was given, pings too. The array is live. */
  requests(client: Client): Request[];
  /** How often it has read `/zookeeper/config`, which `requests` leaves out. */
  configReads(client: Client): number;
  /** Every watch event that its transport delivered. The array is live. */
  events(client: Client): NodeEvent[];
  /** Its watches on the server. A real server tells of data watches only, not of child watches. */
  watchCount(client: Client): Promise<number>;
}

interface Scene {
  root: string;
  stage: Stage;
  clients: Map<Client, { route: Route; recording: Recording }>;
}

/** Call it inside `describe.each(backends)`. It registers the hooks that set up and tear down. */
export function useWorld(backend: Backend): World {
  let current: Scene | undefined;

  const scene = (): Scene => {
    if (!current) throw new Error('The world exists only during a test and its beforeEach hooks');
    return current;
  };
  const lookUp = (client: Client) => {
    const entry = scene().clients.get(client);
    if (!entry) throw new Error("That client did not come from this test's world.connect()");
    return entry;
  };

  beforeEach(() => {
    const stage = backend === 'fake' ? fakeStage() : realStage();
    current = { root: `/test-${randomUUID()}`, stage, clients: new Map() };
  });

  afterEach(async () => {
    if (!current) return;
    const { stage, clients } = current;
    try {
      for (const [client, { route }] of clients) route.clear(client);
      await Promise.all([...clients.keys()].map((client) => client.close()));
    } finally {
      current = undefined;
      await stage.close();
    }
  });

  return {
    backend,
    get capabilities() {
      return transportFor(backend).capabilities;
    },
    get root() {
      return scene().root;
    },
    get connectString() {
      return scene().stage.connectString;
    },
    get fake() {
      const { fake } = scene().stage;
      if (!fake) throw new Error(`There is no FakeZooKeeper behind the ${backend} backend`);
      return fake;
    },
    async connect({ chroot = '', transport = transportFor(backend), ...options } = {}) {
      const own = scene();
      const recording: Recording = { requests: [], configReads: 0, events: [] };
      const route = await own.stage.route(recording);
      const client = await connect(route.connectString + chroot, {
        sessionTimeout: 10_000,
        ...options,
        transport: recorded(transport, recording),
      });
      own.clients.set(client, { route, recording });
      // The test ended while this was connecting, so no hook is left to close it.
      if (current !== own) await client.close();
      return client;
    },
    faults: (client) => lookUp(client).route.faults(client),
    requests: (client) => lookUp(client).recording.requests,
    configReads: (client) => lookUp(client).recording.configReads,
    events: (client) => lookUp(client).recording.events,
    watchCount: (client) => lookUp(client).route.watchCount(client),
  };
}
