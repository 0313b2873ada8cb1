import { contextOf, Deadline, refuse } from '@zk-docent/core/internal';
import type { Contender } from '../queue/contenders';
import type { LockNode } from '../queue/lock-node';
import { Grant, type Subject } from './grant';
import { Lease } from './lease';
import { type HolderAction, Lock } from './lock';
import { compare, mayWaitFor, serverPath } from './lock-order';
import { firstOf } from './signals';

const LONGEST_PAUSE = 20;

/** Releases in reverse, without letting one failure keep the others. */
async function releaseAll(leases: readonly Lease[]): Promise<void> {
  const outcomes = await Promise.allSettled(leases.toReversed().map((lease) => lease.release()));
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}

class JointGrant extends Grant {
  /** `leases` are in the order that they were taken. */
  constructor(
    subject: Subject,
    readonly token: bigint,
    private readonly leases: readonly Lease[],
  ) {
    super(subject);
    for (const { grant } of leases) this.follow(grant);
  }

  get nodes(): readonly LockNode[] {
    return this.leases.flatMap(({ current }) => current.grant.nodes);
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

  /** @internal */
  override async abandon(): Promise<void> {
    const parts = this.leases.filter((lease) => lease.current !== lease);
    await Promise.all([super.abandon(), ...parts.map((lease) => lease.abandon())]);
  }

  /** @internal */
  protected override sibling(): MultiLease {
    return new MultiLease(this.grant, this.leases);
  }
}

/**
 * Several locks, all or none, under one deadline. They are taken one by one in the order of their
 * paths on the server, so two MultiLocks cannot deadlock. Give Curator's `InterProcessMultiLock` that order too.
 */
export class MultiLock extends Lock<MultiLease> {
  readonly #given: readonly Lock[];
  readonly #sorted: readonly Lock[];
  readonly #first: Lock;

  constructor(locks: readonly Lock[]) {
    const given = Array.isArray(locks) ? Array.from<Lock>(locks) : [];
    if (given.length === 0 || !given.every((lock) => lock instanceof Lock)) {
      refuse('a MultiLock takes an array of one or more locks, such as a Mutex or a .write');
    }
    if (given.some((lock) => lock instanceof MultiLock)) {
      refuse('a MultiLock inside another would break their fixed order; list its locks instead');
    }
    const sorted = given.toSorted((a, b) => compare(serverPath(a), serverPath(b)));
    const twice = sorted.find(({ path, client }, at) =>
      sorted.slice(0, at).some((other) => other.path === path && other.client === client),
    );
    if (twice) refuse(`${twice.path} is in the MultiLock twice, and could wait for itself`);
    const first = given.reduce((a, b) => (b.path < a.path ? b : a));
    super(first.client, { kind: 'multi', path: first.path });
    this.#given = given;
    this.#first = first;
    this.#sorted = sorted;
  }

  /** @internal */
  async take(deadline: Deadline, hasty: boolean): Promise<MultiLease | null> {
    if (this.#given.every(({ client }) => client === this.client)) {
      return await this.#takeAll(deadline, hasty);
    }
    // A client that closes must get its lock back, though the wait is for another client's.
    const closings = this.#given.map(({ client }) => client.closing);
    const { context, operation, path, options } = deadline;
    const [signal, unfollow] = firstOf([deadline.signal, ...closings]);
    try {
      return await this.#takeAll(
        new Deadline(context, operation, path, { ...options, signal }),
        hasty,
      );
    } finally {
      unfollow();
    }
  }

  async #takeAll(deadline: Deadline, hasty: boolean): Promise<MultiLease | null> {
    const taken = new Map<Lock, Lease>();
    const giveBack = (): Promise<void> => {
      const released = releaseAll([...taken.values()]).catch(() => undefined);
      taken.clear();
      return released;
    };
    const order = [...this.#sorted];
    try {
      while (taken.size < order.length) {
        const lock = order[taken.size] as Lock;
        const namesakes = [...taken].filter(([other]) => serverPath(other) === serverPath(lock));
        let lease = await lock.take(within(deadline, lock), hasty || namesakes.length > 0);
        if (!lease && !hasty) {
          if (!(await mayWaitFor(deadline, lock, namesakes))) {
            order.splice(taken.size, 1);
            order.splice(taken.size - namesakes.length, 0, lock);
            void giveBack();
            // Two who both give way must not keep meeting.
            await deadline.sleep(deadline.context.runtime.random() * LONGEST_PAUSE);
            continue;
          }
          lease = await lock.take(within(deadline, lock), false);
        }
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
    const { token } = taken.get(this.#first) as Lease;
    return new MultiLease(new JointGrant(this.subject, token, [...taken.values()]), leases);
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
  return new Deadline(contextOf(client), deadline.operation, path, deadline.options);
}
