import type { Handshake, NodeEvent, Request, Transport } from '@zk-docent/core';

/** What passed through one client's transport. */
export interface Recording {
  requests: Request[];
  events: NodeEvent[];
  /** The latest one. */
  handshake?: Handshake;
}

/** Whether the client sent this by itself, as a heartbeat or to catch up on a new connection. */
export function isHousekeeping(request: Request): boolean {
  if (request.op === 'multi') return request.requests.length === 0;
  if (request.op === 'ping' || request.op === 'sync') return true;
  return 'path' in request && /^\/zookeeper\/(docent-barrier|config)$/.test(request.path);
}

/** A transport that behaves like `inner`, and notes everything in `recording`. */
export function recorded(inner: Transport, recording: Recording): Transport {
  return {
    name: inner.name,
    capabilities: inner.capabilities,
    scheme: inner.scheme,
    encrypted: inner.encrypted,
    resolve: inner.resolve?.bind(inner),
    open(options, listener) {
      const connection = inner.open(options, {
        connected(handshake) {
          recording.handshake = handshake;
          listener.connected(handshake);
        },
        event(event) {
          recording.events.push(event);
          listener.event(event);
        },
        ended: (failure) => listener.ended(failure),
      });
      return {
        get lastZxid() {
          return connection.lastZxid;
        },
        send(request, reply) {
          recording.requests.push(request);
          connection.send(request, reply);
        },
        askVersion: connection.askVersion?.bind(connection),
        whoAmI: connection.whoAmI?.bind(connection),
        get awaiting() {
          return connection.awaiting;
        },
        drop: () => connection.drop(),
      };
    },
  };
}
