import { Deadline, kitOf, onAbort, refuse, type ZkError } from '@zk-docent/core';
import type { Contender } from '../queue/contenders';
import type { Ticket } from '../queue/ticket';
import { Grant, type Subject } from './grant';
import { Lease } from './lease';
import { type HolderAction, Lock } from './lock';

/** Releases in reverse, without letting one failure keep the others. */
async function releaseAll(leases: readonly Lease[]): Promise<void> {
  const outcomes = await Promise.allSettled(leases.toReversed().map((lease) => lease.release()));
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}

class JointGrant extends Grant {
  readonly token: bigint;
  readonly tickets: readonly Ticket[];

  /** `leases` are in the order that they were taken. */
  constructor(
    subject: Subject,
    private readonly leases: readonly Lease[],
  ) {
    super(subject);
    this.token = (leases[0] as Lease).token;
    this.tickets = leases.flatMap(({ grant }) => grant.tickets);
    for (const { signal, revoked } of leases) {
      onAbort(signal, () => this.fail(signal.reason as ZkError));
      onAbort(revoked, () => this.revoked());
      if (revoked.aborted) this.revoked();
    }
  }

  protected free(): Promise<void> {
    return releaseAll(this.leases);
  }
}

/**
 * A lease on several locks, lost as soon as one of them is. Its own `token` is that of the lock
 * whose path sorts first, so fence each resource with the token in {@link MultiLease.leases}.
 */
export class MultiLease extends Lease {
  /** @internal */
  constructor(
    grant: Grant,
    /** One for each lock, in the order that the locks were given. */
    readonly leases: readonly Lease[],
  ) {
    super(grant);
  }
}

/**
 * Several locks, all or none, under one deadline. They are taken one by one in the order of their
 * paths, so two MultiLocks cannot deadlock. Give Curator's `InterProcessMultiLock` that order too.
 */
export class MultiLock extends Lock<MultiLease> {
  readonly #given: readonly Lock[];
  readonly #sorted: readonly Lock[];

  constructor(locks: readonly Lock[]) {
    const given = Array.isArray(locks) ? Array.from<Lock>(locks) : [];
    if (given.length === 0 || !given.every((lock) => lock instanceof Lock)) {
      refuse('a MultiLock takes an array of one or more locks, such as a Mutex or a .write');
    }
    if (given.some((lock) => lock instanceof MultiLock)) {
      refuse('a MultiLock inside another would break their fixed order; list its locks instead');
    }
    const sorted = given.toSorted((a, b) => (a.path < b.path ? -1 : Number(a.path > b.path)));
    const twice = sorted.find(({ path, client }, at) =>
      sorted.slice(0, at).some((other) => other.path === path && other.client === client),
    );
    if (twice) refuse(`${twice.path} is in the MultiLock twice, and could wait for itself`);
    const first = sorted[0] as Lock;
    super(first.client, { kind: 'multi', path: first.path });
    this.#given = given;
    this.#sorted = sorted;
  }

  /** @internal */
  async take(deadline: Deadline, hasty: boolean): Promise<MultiLease | null> {
    const taken = new Map<Lock, Lease>();
    const giveBack = (): Promise<void> => {
      const released = releaseAll([...taken.values()]).catch(() => undefined);
      taken.clear();
      return released;
    };
    try {
      while (taken.size < this.#sorted.length) {
        const lock = this.#sorted[taken.size] as Lock;
        const lease = await lock.take(within(deadline, lock), hasty);
        if (!lease) {
          await deadline.race((resolve) => void giveBack().then(resolve));
          return null;
        }
        taken.set(lock, lease);
        // Taking a lost lock again on its own would break the order.
        if ([...taken.values()].some(({ held }) => !held)) void giveBack();
      }
    } catch (error) {
      void giveBack();
      throw error;
    }
    const leases = this.#given.map((lock) => taken.get(lock) as Lease);
    return new MultiLease(new JointGrant(this.subject, [...taken.values()]), leases);
  }

  /** @internal */
  async inspect(deadline: Deadline, which: 'all' | 'holders'): Promise<Contender[]> {
    return (await this.#each((lock) => lock.inspect(within(deadline, lock), which))).flat();
  }

  /** @internal */
  async isFree(deadline: Deadline): Promise<boolean> {
    return (await this.#each((lock) => lock.isFree(within(deadline, lock)))).every(Boolean);
  }

  /** @internal */
  override async eachHolder(deadline: Deadline, act: HolderAction): Promise<Contender[]> {
    return (await this.#each((lock) => lock.eachHolder(within(deadline, lock), act))).flat();
  }

  #each<T>(ask: (lock: Lock) => Promise<T>): Promise<T[]> {
    return Promise.all(this.#sorted.map(async (lock) => ask(lock)));
  }
}

/** What is left of `deadline`, for one of the locks, which may be on another client. */
function within(deadline: Deadline, { client, path }: Lock): Deadline {
  return new Deadline(kitOf(client), deadline.operation, path, deadline.options);
}
