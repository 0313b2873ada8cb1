import { childOf, nameOf, parentOf } from '../paths';
import type { Settings } from '../settings';
import type { Request, Results } from '../transport';
import type { LinkFailure } from './backlog';
import { type DoubtfulCreate, SEQUENCE_DIGITS } from './ephemerals';
import type { Session } from './session';

/** Sends a read with the server's path, ahead of the requests that wait. */
export type Ask = <R extends Request>(
  request: R,
  answer: (failure: LinkFailure | undefined, result: Results[R['op']]) => void,
) => void;

const SHORTEST_REST = 1000;
const recounts = new WeakMap<Session, Recount>();
const unclear = (failure: LinkFailure | undefined): boolean =>
  failure !== undefined && failure.code !== 'NO_NODE';

/**
 * Checks a session's count of ephemeral nodes against the server before a warning or a refusal
 * rests on it, since nobody tells a client when others delete its nodes.
 */
export class Recount {
  /** Up to this count, creates go out unchecked. */
  private mark: number;
  /** After a recount that freed nothing: when to look again, or after how many nodes made. */
  private rest = { until: -Infinity, made: 0 };
  private warned = false;

  private constructor(
    private readonly settings: Settings,
    private readonly session: Session,
  ) {
    this.mark = session.ephemerals.limit / 2;
  }

  /** The session's own, which outlasts its links. */
  static of(settings: Settings, session: Session): Recount {
    const recount = recounts.get(session) ?? new Recount(settings, session);
    recounts.set(session, recount);
    return recount;
  }

  admits(bytes: number): boolean {
    return bytes === 0 || this.session.ephemerals.bytes + bytes <= this.mark;
  }

  /** Whether to count again for a create that is not admitted. If not, it is to be refused. */
  get due(): boolean {
    const { limit, made } = this.session.ephemerals;
    const { rest } = this;
    return this.mark < limit || made >= rest.made || this.settings.runtime.now() >= rest.until;
  }

  /** Counts, for the sake of a create of `wanted` bytes. */
  start(ask: Ask, wanted: number): void {
    const { ephemerals, id } = this.session;
    const startedAt = this.settings.runtime.now();
    const before = ephemerals.bytes;
    const doubtful = [...ephemerals.doubtful];
    const clear = new Set(doubtful.filter(({ lostAt }) => !this.session.mayStillApply(lostAt)));
    let open = 1;
    let cutShort = false;
    const closeOne = (failure?: LinkFailure): void => {
      cutShort ||= failure?.inDoubt === true || failure?.code === 'CONNECTION_LOSS';
      if (--open > 0 || cutShort) return;
      for (const create of clear) ephemerals.settle(create);
      this.conclude(wanted, before, startedAt);
    };
    const look = (path: string, creates: readonly DoubtfulCreate[]): void => {
      open++;
      ask({ op: 'exists', path, watch: false }, (failure, stat) => {
        if (unclear(failure)) for (const create of creates) clear.delete(create);
        else if (!failure && stat.ephemeralOwner === id) ephemerals.add(path);
        else ephemerals.delete(path);
        closeOne(failure);
      });
    };
    const search = (folder: string, byPrefix: Map<string, DoubtfulCreate[]>): void => {
      open++;
      ask({ op: 'children', path: folder, watch: false }, (failure, listing) => {
        if (unclear(failure)) for (const each of [...byPrefix.values()].flat()) clear.delete(each);
        for (const name of failure ? [] : listing.children) {
          const creates = byPrefix.get(name.slice(0, -SEQUENCE_DIGITS));
          if (creates) look(childOf(folder, name), creates);
        }
        closeOne(failure);
      });
    };

    for (const path of ephemerals.paths) look(path, []);
    for (const create of doubtful) if (!create.sequential) look(create.path, [create]);
    for (const [folder, byPrefix] of byFolder(doubtful)) search(folder, byPrefix);
    closeOne();
  }

  private conclude(wanted: number, before: number, startedAt: number): void {
    const { limit, bytes, made, paths } = this.session.ephemerals;
    const now = this.settings.runtime.now();
    // A client that stays at the limit spends a tenth of its time counting, at most.
    const until = now + Math.max(SHORTEST_REST, 10 * (now - startedAt));
    this.rest = { until, made: bytes < before ? made : made + 1 + paths.size / 16 };
    const overHalf = bytes + wanted > limit / 2;
    this.mark = overHalf ? limit : Math.max(limit / 2, bytes + wanted + limit / 16);
    if (!overHalf || this.warned) return;
    this.warned = true;
    this.settings.log.alert(
      { nodes: paths.size, bytes, limit },
      "the paths of this session's ephemeral nodes take half of what ZooKeeper can log, and at " +
        'the limit creates fail with TOO_LARGE; hold fewer, or use shorter paths or more clients',
    );
  }
}

/** The sequential creates, by their folder and then by how their names start. */
function byFolder(creates: readonly DoubtfulCreate[]): Map<string, Map<string, DoubtfulCreate[]>> {
  const folders = new Map<string, Map<string, DoubtfulCreate[]>>();
  for (const create of creates.filter(({ sequential }) => sequential)) {
    const [folder, prefix] = [parentOf(create.path), nameOf(create.path)];
    const byPrefix = folders.get(folder) ?? new Map<string, DoubtfulCreate[]>();
    folders.set(folder, byPrefix);
    if (!byPrefix.get(prefix)?.push(create)) byPrefix.set(prefix, [create]);
  }
  return folders;
}
