import type { Ensemble } from './ensemble';
import { Pipe } from './fake';
import type { Server } from './server';

/** One server's end of its TCP connection to another. A message is what to do on arrival. */
export class PeerEnd {
  open = true;
  heardAt: number;
  /** Called when the other end's close arrives. */
  onClose: () => void = () => undefined;
  other!: PeerEnd;
  private readonly inbox: Pipe;

  constructor(
    private readonly ensemble: Ensemble,
    readonly server: Server,
    from: Server,
  ) {
    const { runtime } = server;
    this.heardAt = runtime.now();
    const isHeld = (): boolean => from.holds(server);
    this.inbox = new Pipe(runtime, isHeld, () => {
      if (!isHeld()) this.heardAt = runtime.now();
      this.inbox.drain();
    });
    server.ends.add(this);
  }

  send(message: () => void): void {
    if (this.open && this.other.open) this.other.inbox.push(this.ensemble.latency(), message);
  }

  /** Takes in what was held back. */
  wake(): void {
    this.server.runtime.defer(() => {
      if (!this.other.server.holds(this.server)) this.inbox.drain();
    });
  }

  close(): void {
    const { other } = this;
    this.send(() => {
      other.close();
      other.onClose();
    });
    this.open = false;
    this.inbox.clear();
    this.server.ends.delete(this);
  }
}

/** Connects two servers, and gives the end of each. */
export function connectPeers(ensemble: Ensemble, a: Server, b: Server): [PeerEnd, PeerEnd] {
  const ends: [PeerEnd, PeerEnd] = [new PeerEnd(ensemble, a, b), new PeerEnd(ensemble, b, a)];
  [ends[1].other, ends[0].other] = ends;
  return ends;
}
