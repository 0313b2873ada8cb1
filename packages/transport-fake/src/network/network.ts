import type { Capabilities, Connection, ConnectionListener, OpenOptions } from '@zk-docent/core';
import { ZkError } from '@zk-docent/core';
import type { Server } from '../server/server';
import { Link, type Surroundings } from './link';
import { Route } from './route';

/** A client of the fake, known by its current or last session. */
export interface SessionHolder {
  readonly sessionId: bigint | undefined;
}

/** The fakes that can be dialled, by name. */
export const networks = new Map<string, Network>();

/** The connections to one fake, and whose they are. */
export class Network implements Surroundings {
  readonly links = new Set<Link>();
  private readonly byClient = new WeakMap<object, Route>();
  /** Ended sessions stay, because a client that is cut off knows no newer id. */
  private readonly bySession = new Map<bigint | undefined, Route>();

  constructor(readonly server: Server) {}

  open(can: Capabilities, options: OpenOptions, listener: ConnectionListener): Connection {
    const route = this.byClient.get(options.owner) ?? new Route();
    this.byClient.set(options.owner, route);
    const link = new Link(this, route, can, options, listener);
    this.links.add(link);
    return link;
  }

  joined(link: Link): void {
    this.bySession.set(link.sessionId, link.route);
  }

  finished(link: Link): void {
    this.links.delete(link);
  }

  routeOf(client: SessionHolder): Route {
    const route = this.bySession.get(client?.sessionId) ?? this.byClient.get(client);
    if (!route) {
      throw new ZkError('BAD_ARGUMENTS', {
        detail: 'expected a client that has connected to this FakeZooKeeper',
      });
    }
    // Between two sessions the client may have no id to show.
    if (!this.byClient.has(client)) this.byClient.set(client, route);
    return route;
  }

  linksOf(client: SessionHolder): Link[] {
    const route = this.routeOf(client);
    return [...this.links].filter((link) => link.route === route);
  }
}
