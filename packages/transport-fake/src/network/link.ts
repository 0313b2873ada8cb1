import type { Capabilities, Connection, ConnectionListener, Failure } from '@zk-docent/core';
import type { Identity, NodeEvent, OpenOptions, Reply, Request, Results } from '@zk-docent/core';
import { requestSize } from '../server/request-size';
import { connectionLoss, VERSION } from '../server/server';
import { showIdentities } from '../store/access';
import { failed, type Outcome } from '../store/store';
import { Channel, type Surroundings } from './channel';
import type { Route } from './route';

function isSupported(request: Request, can: Capabilities): boolean {
  switch (request.op) {
    case 'multi':
    case 'multiRead':
      return can.transactions;
    case 'create':
      return can.aclAtCreation || !request.acl;
    case 'addWatch':
      return can.persistentWatches;
    case 'getAcl':
    case 'removeWatches':
    case 'restoreWatches':
      return can[request.op];
    default:
      return true;
  }
}

/** A connection of the fake transport. */
export class Link extends Channel implements Connection {
  lastZxid: bigint;

  constructor(
    network: Surroundings,
    route: Route,
    private readonly capabilities: Capabilities,
    options: OpenOptions,
    private readonly listener: ConnectionListener,
  ) {
    super(network, route);
    this.lastZxid = options.lastZxid;
    const readOnly = options.readOnly && capabilities.readOnly;
    this.up(() => this.handshake({ ...options, readOnly }));
  }

  send<R extends Request>(request: R, reply: Reply<R>): void {
    if (this.clientOpen) this.up(() => this.receive(request, reply as Reply));
  }

  askVersion(answer: (version: string) => void): () => void {
    let wanted = true;
    this.server.settings.runtime.defer(() => wanted && answer(VERSION));
    return () => (wanted = false);
  }

  whoAmI(reply: (failure: Failure | undefined, identities?: Identity[]) => void): void {
    const execute = (): Outcome => this.server.turnAway(this) ?? {};
    const answer = ({ failure }: Outcome): void => {
      const identities = failure ? undefined : showIdentities(this.identities);
      this.down(() => reply(failure, identities));
    };
    if (this.clientOpen) this.up(() => this.serve(undefined, execute, answer));
  }

  notify(event: NodeEvent): void {
    this.down(() => this.listener.event(event));
  }

  protected ended(failure: Failure): void {
    this.listener.ended(failure);
  }

  private handshake(options: OpenOptions): void {
    const answer = this.join(options);
    if ('code' in answer) return this.hangUp(answer);
    const refusal = options.sasl && this.server.users.logIn(options.sasl, this.identities);
    if (refusal) return this.hangUp(refusal);
    this.down(() => this.listener.connected(answer));
  }

  private receive(request: Request, reply: Reply): void {
    if (!isSupported(request, this.capabilities)) return this.answer(failed('UNSUPPORTED'), reply);
    if (requestSize(request) > this.server.settings.maxRequestSize) {
      return this.hangUp(connectionLoss('the server closed the connection'));
    }
    this.serve(
      request,
      () => this.server.execute(this, request),
      (outcome, zxid) => {
        if (request.op === 'create' && outcome.result && !this.capabilities.restoreWatches) {
          outcome.result = { path: (outcome.result as Results['create']).path };
        }
        this.answer(outcome, reply, zxid);
      },
    );
  }

  private answer({ failure, result }: Outcome, reply: Reply, zxid = 0n): void {
    this.down(() => {
      if (zxid > this.lastZxid) this.lastZxid = zxid;
      reply(failure, result);
    });
  }
}
