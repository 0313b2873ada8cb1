import type { Handshake, NodeEvent, Request, Transport } from '@zk-docent/core';
import { intercepted } from './intercepted';

/** What passed through one client's transport. */
export interface Recording {
  requests: Request[];
  /** Kept apart, as each connection makes one a while after it opens, whatever the test does. */
  configReads: number;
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
  return intercepted(
    inner,
    (request, reply, connection) => {
      if (request.op === 'get' && request.path === '/zookeeper/config') recording.configReads++;
      else recording.requests.push(request);
      connection.send(request, reply);
    },
    (listener) => ({
      connected(handshake) {
        recording.handshake = handshake;
        listener.connected(handshake);
      },
      event(event) {
        recording.events.push(event);
        listener.event(event);
      },
      ended: (failure) => listener.ended(failure),
    }),
  );
}
