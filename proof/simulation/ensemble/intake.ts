import { type OpenOptions, Perms, type Request } from '@zk-docent/core';
import type { ClientLink } from './client-link';
import { allows, failed, type Outcome, parentOf, type StoreRequest } from './fake';
import { Job, makesEphemeral, type Txn } from './job';
import type { Role, Server } from './server';
import { SessionTracker } from './sessions';

const NEEDS: Partial<Record<Request['op'], number>> = {
  create: Perms.CREATE,
  delete: Perms.DELETE,
  set: Perms.WRITE,
  setAcl: Perms.ADMIN,
};

/** A server's dealings with its clients, for as long as it has one role. */
export class Intake {
  readonly links = new Set<ClientLink>();
  private readonly local: SessionTracker;
  /** For each session, a request that awaits the leader and all that came after it. */
  private readonly queues = new Map<bigint, Job[]>();
  private readonly revalidating = new Map<bigint, ClientLink>();

  constructor(private readonly server: Server) {
    this.local = new SessionTracker(server.runtime, server.config);
  }

  private get role(): Role {
    return this.server.role as Role;
  }

  isLocal(id: bigint): boolean {
    return this.local.has(id);
  }

  handshake(link: ClientLink, { session, lastZxid }: OpenOptions): void {
    const { server, revalidating } = this;
    if (!server.serving || lastZxid > server.store.zxid) return link.hangUp();
    if (session) this.disconnect(session.id);
    const id = (link.sessionId = session?.id ?? server.ensemble.newSessionId(server));
    this.links.add(link);
    if (!session && server.config.localSessions) this.local.track(id);
    if (this.isLocal(id)) return link.greet(this.local.touch(id));
    if (!session) {
      return this.role.submit(new Job(id, { op: 'createSession' }, link, () => link.greet(true)));
    }
    // The leader's answer goes to the session's latest connection, whichever one asked.
    revalidating.set(id, link);
    this.role.revalidate(id, (valid) => {
      revalidating.get(id)?.greet(valid);
      revalidating.delete(id);
    });
  }

  take(link: ClientLink, request: Request, done: Job['done'], throttled: boolean): void {
    const { local, role, server } = this;
    const { sessionId: id } = link;
    if (!local.touch(id) && !role.touch(id)) return;
    const job = new Job(id, request, link, done);
    const { op } = request;
    const shed = throttled || (server.overload > 0 && server.ensemble.chance(server.overload));
    if (server.config.eagerAcl && !this.permits(link, request)) {
      server.ensemble.note('early refusals', server);
      return done?.(failed('NO_AUTH'));
    }
    if (shed && op !== 'ping' && op !== 'closeSession') job.refusal = 'THROTTLED';
    if (job.refusal || (op === 'closeSession' && local.has(id))) return this.enqueue(job);
    if (local.has(id) && makesEphemeral(request)) {
      server.ensemble.note('sessions upgraded', server);
      local.remove(id);
      role.upgrading(id);
      role.submit(new Job(id, { op: 'createSession' }));
    }
    role.submit(job);
  }

  /** A session's requests are answered in order, so even a read waits behind a write. */
  enqueue(job: Job): void {
    const queue = this.queues.get(job.sessionId);
    if (queue) queue.push(job);
    else if (job.awaitsLeader) this.queues.set(job.sessionId, [job]);
    else this.answerAlone(job);
  }

  /** The leader has answered `job`. False if no client of this server waits for that. */
  complete(job: Job, outcome: Outcome): boolean {
    const queue = this.queues.get(job.sessionId);
    if (queue?.[0] !== job) return false;
    job.done?.(outcome);
    let next = 1;
    for (let behind; (behind = queue[next]) && !behind.awaitsLeader; next++) {
      this.answerAlone(behind);
    }
    if (next < queue.length) queue.splice(0, next);
    else this.queues.delete(job.sessionId);
    return true;
  }

  applied({ job }: Txn, outcome: Outcome): void {
    const awaited = this.complete(job, outcome);
    if (!awaited && job.order.op === 'closeSession') this.disconnect(job.sessionId);
  }

  tick(): void {
    this.local.expire((id) => {
      this.local.remove(id);
      this.disconnect(id);
    });
  }

  close(): void {
    for (const link of this.links) link.hangUp();
  }

  private disconnect(id: bigint): void {
    for (const link of this.links) if (link.sessionId === id) link.hangUp();
  }

  private answerAlone({ order, sessionId, refusal, link, done }: Job): void {
    if (order.op === 'closeSession') this.local.remove(sessionId);
    if (!link?.serverOpen) return;
    if (refusal) done?.(failed(refusal));
    else if (order.op === 'closeSession' || order.op === 'auth') done?.({});
    else done?.(this.server.store.execute(order as StoreRequest, link));
  }

  /** The eager check knows single writes only, and of the creates only the plain kind. */
  private permits({ identities }: ClientLink, request: Request): boolean {
    const needs = NEEDS[request.op];
    if (!needs || !('path' in request)) return true;
    if (request.op === 'create' && request.mode === 'container') return true;
    const ofParent = request.op === 'create' || request.op === 'delete';
    const node = this.server.store.tree.nodes.get(ofParent ? parentOf(request.path) : request.path);
    return !node || allows(node.acl, needs, identities);
  }
}
