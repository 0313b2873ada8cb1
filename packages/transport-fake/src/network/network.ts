import { ZkError } from '@zk-docent/core';
import type { Server } from '../server/server';
import type { Channel, Surroundings } from './channel';
import { Route } from './route';

/** A client of the fake, known by its current or last session. */
export interface SessionHolder {
  readonly sessionId: bigint | undefined;
}

/** The fakes that can be dialled, by name. */
export const networks = new Map<string, Network>();

/** Bounds the memory of a fake that is served for days. */
const MOST_ENDED_SESSIONS = 10_000;

/** The connections to one fake, and whose they are. */
export class Network implements Surroundings {
  readonly links = new Set<Channel>();
  private readonly byOwner = new WeakMap<object, Route>();
  private readonly byClient = new WeakMap<object, Route>();
  /** Ended sessions stay, because a client that is cut off knows no newer id. */
  private readonly bySession = new Map<bigint, Route>();

  constructor(readonly server: Server) {}

  /** The route of every connection that `owner` makes. */
  routeFor(owner: object): Route {
    const route = this.byOwner.get(owner) ?? new Route();
    this.byOwner.set(owner, route);
    return route;
  }

  /** The route of a connection that is known only by the session that it asks for. */
  routeForSession(id: bigint | undefined): Route {
    return this.bySession.get(id ?? 0n) ?? new Route();
  }

  opened(link: Channel): void {
    this.links.add(link);
  }

  joined({ sessionId, route }: Channel): void {
    route.sessionId = sessionId;
    this.bySession.set(sessionId, route);
    const { sessions } = this.server;
    for (const id of this.bySession.keys()) {
      if (this.bySession.size <= sessions.size + MOST_ENDED_SESSIONS) break;
      if (!sessions.has(id)) this.bySession.delete(id);
    }
  }

  finished(link: Channel): void {
    this.links.delete(link);
  }

  routeOf(client: SessionHolder): Route {
    // An endpoint keeps its route, though its last session may have moved to another.
    const route =
      this.byOwner.get(client) ??
      this.bySession.get(client?.sessionId ?? 0n) ??
      this.byClient.get(client);
    if (!route) {
      throw new ZkError('BAD_ARGUMENTS', {
        detail: 'expected a client that has connected to this FakeZooKeeper',
      });
    }
    // Between two sessions the client may have no id to show.
    this.byClient.set(client, route);
    return route;
  }

  linksOf(client: SessionHolder): Channel[] {
    const route = this.routeOf(client);
    return [...this.links].filter((link) => link.route === route);
  }
}
