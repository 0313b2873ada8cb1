import type { Request } from '@zk-docent/core';
import type { Outcome } from '../ensemble/fake';
import type { Order, Txn } from '../ensemble/job';
import type { Host } from '../world/host';
import type { World } from '../world/world';

/** One call that writes. */
export class Entry {
  /** Each time that it took effect. */
  readonly applied: { sessionId: bigint; result: unknown }[] = [];
  /** What its caller was told, once the call has ended. */
  verdict: 'applied' | 'not applied' | 'unknown' | undefined;

  constructor(
    readonly label: string,
    readonly signal: AbortSignal | undefined,
    /** An ephemeral node goes with its session, so it may be made again in the next. */
    readonly perSession: boolean,
  ) {}
}

/** Follows each write from the call to the transport and on to the log. */
export class Journal {
  /** By the data that they write, which is theirs alone, or else by what they delete. */
  private readonly entries = new Map<string, Entry>();
  private readonly sent = new Map<Order, Entry>();

  constructor(private readonly world: World) {
    world.onSend.add((host, request) => this.sending(host, request));
    world.onCommit.push((txn, outcome) => this.committed(txn, outcome));
  }

  /** How a delete is known, since it has no data. */
  static deletion(host: Host, path: string, version: number): string {
    return `${host.name}'s delete of ${path} at version ${version}`;
  }

  /** Whether requests with this label may still be another call's. */
  isTaken(label: string): boolean {
    const entry = this.entries.get(label);
    return entry !== undefined && (entry.verdict ?? 'unknown') === 'unknown';
  }

  begin(label: string, signal?: AbortSignal, perSession = false): Entry {
    const entry = new Entry(label, signal, perSession);
    this.entries.set(label, entry);
    return entry;
  }

  end(entry: Entry, verdict: NonNullable<Entry['verdict']>): void {
    entry.verdict = verdict;
    this.world.note(`writes ${verdict}`, undefined, entry.label);
    this.check(entry);
  }

  private find(host: Host, request: Request): Entry | undefined {
    for (const part of request.op === 'multi' ? request.requests : [request]) {
      let label = '';
      if (part.op === 'create' || part.op === 'set') label = part.data.toString();
      if (part.op === 'delete') {
        label = Journal.deletion(host, this.world.tree.relative(part.path), part.version);
      }
      if (this.entries.has(label)) return this.entries.get(label);
    }
    return undefined;
  }

  private sending(host: Host, request: Request): void {
    const entry = this.find(host, request);
    if (!entry) return;
    this.sent.set(request, entry);
    if (entry.verdict || entry.signal?.aborted) {
      this.world.fail('an ended call sends nothing', `${entry.label} was sent after its end`);
    }
  }

  private committed({ job }: Txn, outcome: Outcome): void {
    const entry = this.sent.get(job.order);
    if (!entry || outcome.failure) return;
    // A copy, since the client rewrites the path in what it is given.
    entry.applied.push({ sessionId: job.sessionId, result: { ...outcome.result } });
    this.check(entry);
  }

  private check({ label, applied, verdict, perSession }: Entry): void {
    const { world } = this;
    const allowed = perSession ? new Set(applied.map(({ sessionId }) => sessionId)).size : 1;
    if (applied.length > allowed) world.fail('applied at most once', `${label} was applied twice`);
    if (verdict === (applied.length > 0 ? 'not applied' : 'applied')) {
      world.fail('reported truly', `${label} was wrongly reported as ${verdict}`);
    }
  }
}
