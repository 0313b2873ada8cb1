import type { Connection, ConnectionListener, Failure, OpenOptions } from '@zk-docent/core';
import type { Reply, Request, Results, Transport } from '@zk-docent/core';
import type { Host } from './host';

/** A connection to the fake whose deliveries wait while their process is stalled. */
export class Socket implements Connection {
  lastZxid: bigint;
  private readonly inner: Connection;
  private readonly inbox: (() => void)[] = [];

  constructor(
    private readonly host: Host,
    transport: Transport,
    options: OpenOptions,
    listener: ConnectionListener,
  ) {
    const { world } = host;
    this.lastZxid = options.lastZxid;
    this.inner = transport.open(options, {
      connected: (handshake) =>
        this.arrive(() => {
          host.disturb(0);
          world.log(host, `<- session ${handshake.sessionId & 0xffffn}`);
          listener.connected(handshake);
        }),
      event: (event) =>
        this.arrive(() => {
          if (world.trace) world.log(host, `<- ${event.type} ${event.path}`);
          if (event.type === 'deleted') host.toldGone(event.path);
          listener.event(event);
        }),
      ended: (failure) =>
        this.arrive(() => {
          host.disturb(0);
          world.log(host, `<- ended ${failure.code}`);
          listener.ended(failure);
        }),
    });
  }

  send<R extends Request>(request: R, reply: Reply<R>): void {
    const { host } = this;
    const { world } = host;
    if (world.trace) world.log(host, `-> ${describe(request)}`);
    if (request.op !== 'ping' && request.op !== 'sync') world.onRequest?.(host);
    this.inner.send(request, (failure, result) => {
      const zxid = host.native ? zxidIn(result) : this.inner.lastZxid;
      this.arrive(() => {
        if (zxid > this.lastZxid) this.lastZxid = zxid;
        if (world.trace) world.log(host, `<- ${describe(request)}: ${outcome(failure, result)}`);
        const watching = request.op === 'get' && request.watch;
        if (watching && failure?.code === 'NO_NODE') host.toldGone(request.path);
        // A line rests for a tenth of a second after this, and a removal for a whole one.
        if (failure?.code === 'THROTTLED') host.disturb(1000);
        reply(failure, result);
      });
    });
  }

  drop(): void {
    this.host.disturb(0);
    this.inbox.length = 0;
    this.inner.drop();
  }

  private arrive(delivery: () => void): void {
    if (this.inbox.push(delivery) === 1) this.host.runtime.defer(this.read);
  }

  /** Messages that share a packet are delivered with no promise callback between them. */
  private readonly read = (): void => {
    const { runtime, world } = this.host;
    do this.inbox.shift()?.();
    while (this.inbox.length > 0 && !world.dice.oneIn(3));
    if (this.inbox.length > 0) runtime.defer(this.read);
  };
}

type Result = Results[keyof Results];

/** The native binding shows a zxid only inside a stat. */
function zxidIn(result: Result): bigint {
  const stat = result && ('mzxid' in result ? result : 'stat' in result && result.stat);
  if (!stat) return 0n;
  return stat.mzxid > stat.pzxid ? stat.mzxid : stat.pzxid;
}

function describe(request: Request): string {
  const watch = 'watch' in request && request.watch ? ' +watch' : '';
  return 'path' in request ? `${request.op} ${request.path}${watch}` : request.op;
}

function outcome(failure: Failure | undefined, result: Result): string {
  if (!result) return failure?.code ?? 'ok';
  if ('children' in result) return `[${result.children.join(' ')}]`;
  return 'path' in result ? result.path.slice(-10) : 'ok';
}
