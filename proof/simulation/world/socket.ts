import type { Connection, ConnectionListener, Failure, OpenOptions } from '@zk-docent/core';
import type { Reply, Request, Results, WriteRequest } from '@zk-docent/core';
import { ClientLink } from '../ensemble/client-link';
import type { Host } from './host';

/** A connection to a server whose deliveries wait while their process is stalled. */
export class Socket implements Connection {
  lastZxid: bigint;
  private readonly inner: Connection | undefined;
  private readonly inbox: (() => void)[] = [];

  constructor(
    private readonly host: Host,
    options: OpenOptions,
    listener: ConnectionListener,
  ) {
    const { world } = host;
    this.lastZxid = options.lastZxid;
    const server = host.reach.find(({ name }) => name === options.address);
    if (!server) {
      this.arrive(() => listener.ended({ code: 'CONNECTION_LOSS', detail: 'refused' }));
      return;
    }
    host.server = server;
    this.inner = new ClientLink(server, host, options, {
      connected: (handshake) =>
        this.arrive(() => {
          host.disturb(0);
          world.log(host, `<- session ${handshake.sessionId & 0xffffn} at ${server.name}`);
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
          world.log(host, `<- ${server.name} ended ${failure.code}`);
          listener.ended(failure);
        }),
    });
  }

  send<R extends Request>(request: R, reply: Reply<R>): void {
    const { host, inner } = this;
    const { world } = host;
    if (world.trace) world.log(host, `-> ${describe(request)}`);
    for (const listener of world.onSend) listener(host, request);
    inner?.send(request, (failure, result) => {
      const zxid = host.native ? zxidIn(result) : inner.lastZxid;
      this.arrive(() => {
        if (zxid > this.lastZxid) this.lastZxid = zxid;
        if (world.trace) world.log(host, `<- ${describe(request)}: ${outcome(failure, result)}`);
        if (request.op === 'multiRead') world.note('batches of reads');
        if (isBatch(request)) world.note(failure ? 'batches undone' : 'batches of writes');
        const watching = request.op === 'get' && request.watch;
        if (watching && failure?.code === 'NO_NODE') host.toldGone(request.path);
        // A queue rests for a tenth of a second after this, and a removal for a whole one.
        if (failure?.code === 'THROTTLED') host.disturb(1000);
        reply(failure, result);
      });
    });
  }

  /** Now and then the server's operator has turned the question off. */
  askVersion(answer: (version: string | undefined) => void): () => void {
    const { dice, ensemble } = this.host.world;
    const version = ensemble.config.old ? '3.5.10' : '3.8.0';
    const told = dice.oneIn(4) ? undefined : version;
    const timer = this.host.runtime.after(dice.span(10), () => answer(told));
    return () => timer.cancel();
  }

  drop(): void {
    this.host.disturb(0);
    this.inbox.length = 0;
    this.inner?.drop();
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

/** Whether it is a transaction with the nodes of more than one lock. */
function isBatch(request: Request): boolean {
  if (request.op !== 'multi' || request.requests.length < 2) return false;
  const nodes = request.requests.filter((part) =>
    part.op === 'create' ? part.mode === 'ephemeral-sequential' : /\d{10}$/.test(part.path),
  );
  return new Set(nodes.map(({ path }) => path.slice(0, path.lastIndexOf('/')))).size > 1;
}

/** The native binding shows a zxid only inside a stat. */
function zxidIn(result: Result): bigint {
  const stat = result && ('mzxid' in result ? result : 'stat' in result && result.stat);
  if (!stat) return 0n;
  return stat.mzxid > stat.pzxid ? stat.mzxid : stat.pzxid;
}

function describe(request: Request | WriteRequest): string {
  const watch = 'watch' in request && request.watch ? ' +watch' : '';
  if ('requests' in request) return `${request.op}(${request.requests.map(describe).join(', ')})`;
  return 'path' in request ? `${request.op} ${request.path}${watch}` : request.op;
}

function outcome(failure: Failure | undefined, result: Result): string {
  if (!result) return failure?.code ?? 'ok';
  if ('children' in result) return `[${result.children.join(' ')}]`;
  return 'path' in result ? result.path.slice(-10) : 'ok';
}
