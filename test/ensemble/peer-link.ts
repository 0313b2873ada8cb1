import type { Socket } from 'node:net';
import type { TestServer } from '@zk-docent/testing';
import { type Direction, Link } from '../../packages/testing/src/proxy/link';

/** A server's link to its leader or master. `up` is towards the leader. */
export interface PeerLink extends Disposable {
  /** Holds back one direction from now on, and delivers what was held so far. */
  hold(direction: Direction | undefined): void;
}

/** The link of a follower to its leader. */
export async function holdPeerLink(follower: TestServer): Promise<PeerLink> {
  const members = (await follower.command('conf')).matchAll(/^server\.\d+=[^:]+:(\d+)/gm);
  const ports = new Set([...members].map(([, port]) => Number(port)));
  if (ports.size === 0) throw new Error(`${follower.connectString} names no peers`);
  return holdLinks(({ localPort = 0 }) => ports.has(localPort));
}

/** The links of observers to their masters, whose relays alone have addresses of their own. */
export function holdObserverLinks(): PeerLink {
  return holdLinks(({ localAddress }) => localAddress !== '127.0.0.1');
}

/** The test kit delays both directions alike, so this reaches into its relays. */
function holdLinks(isMeant: (accepted: Socket) => boolean): PeerLink {
  const forward = Reflect.get(Link.prototype, 'forward');
  const waiting: (() => void)[] = [];
  let held: Direction | undefined;
  Link.prototype.forward = function (direction, bytes): void {
    const accepted = Reflect.get(this, 'client') as Socket;
    const deliver = (): void => forward.call(this, direction, bytes);
    if (direction === held && isMeant(accepted)) waiting.push(deliver);
    else deliver();
  };
  const hold: PeerLink['hold'] = (direction) => {
    held = direction;
    for (const deliver of waiting.splice(0)) deliver();
  };
  return {
    hold,
    [Symbol.dispose](): void {
      hold(undefined);
      Link.prototype.forward = forward;
    },
  };
}
