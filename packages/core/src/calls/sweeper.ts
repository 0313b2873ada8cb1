import type { ErrorCode, Failure } from '../errors';
import { childOf, nameOf, parentOf } from '../paths';
import { Retry } from '../retry';
import type { Timer } from '../runtime';
import type { Link, LinkFailure } from '../session/link';
import type { Session } from '../session/session';
import type { Connector } from '../session/connector';
import type { Settings } from '../settings';

/** A node to remove. @internal */
export interface Removal {
  path: string;
  version?: number;
  /** Set once a versioned delete is in doubt. A node made after this zxid is another one. */
  floor?: bigint;
  /** The owner of an ephemeral node. While it lives, even a refusal is tried again. */
  session?: Session;
  /** The lock that the node is of, so that it goes with other lock traffic. */
  folder?: string;
  /** Hears how the first try ended, at once if there is no connection to try on. */
  tried?: (failure: Failure | undefined) => void;
}

interface Job extends Removal {
  /** Whether `path` is only how the node's path starts. */
  search?: boolean;
  /** When a search first found nothing. It is repeated while the create may be on its way. */
  missedAt?: number;
}

const RETRY_DELAY = 1000;
const PASSING: readonly ErrorCode[] = [...Retry.codes, 'NOT_READ_ONLY'];

/** Removes nodes in the background, across outages, until the client closes. @internal */
export class Sweeper {
  private readonly waiting = new Set<Job>();
  private timer: Timer | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly connector: Connector,
  ) {
    connector.observe({ up: () => this.resume(), closed: () => this.timer?.cancel() });
  }

  remove(job: Removal): void {
    this.start(job);
  }

  /** Takes the answer to a delete of the job's node, whoever sent it, and goes on if need be. */
  answered(job: Removal, failure: LinkFailure | undefined): void {
    if ((job.version ?? -1) !== -1) job.floor ??= failure?.floor;
    this.ended(job, failure);
  }

  /** Removes whatever a create of `path` made, if it made anything. */
  removeByPrefix(path: string, session: Session | undefined): void {
    this.start({ path, session, search: true });
  }

  /** For a create in doubt that a listing did not show: removes its node, should it still come. */
  removeIfLate(path: string, session: Session): void {
    if (!session.fenced) this.removeByPrefix(path, session);
  }

  private resume(): void {
    this.timer?.cancel();
    this.timer = undefined;
    const jobs = [...this.waiting];
    this.waiting.clear();
    // One listing serves every search of a folder.
    const searches = new Map<string, Job[]>();
    const { link } = this.connector;
    for (const job of jobs) {
      if (!link || !job.search) this.start(job);
      else if (!searches.get(parentOf(job.path))?.push(job))
        searches.set(parentOf(job.path), [job]);
    }
    if (link) for (const [parent, each] of searches) this.search(link, parent, each);
  }

  private start(job: Job): void {
    const { link } = this.connector;
    // An expired session is no reason to stop: a deposed leader says so of one whose nodes remain.
    if (this.connector.closed) return this.ended(job, undefined);
    if (!link) return this.ended(job, { code: 'CONNECTION_LOSS' });
    if (job.search) return this.search(link, parentOf(job.path), [job]);
    const { path, floor } = job;
    if (floor === undefined) return this.delete(link, job);
    link.send({ op: 'exists', path, watch: false }, (failure, stat) => {
      if (failure) return this.ended(job, failure);
      if (stat.czxid <= floor) return this.delete(link, job);
      this.settings.log.write('warn', { path }, 'did not remove a node that may be a newer one');
      this.ended(job, undefined);
    });
  }

  private delete(link: Link, job: Job): void {
    const { path, version = -1, folder } = job;
    const request = { op: 'delete', path, version } as const;
    const answer = (failure: LinkFailure | undefined): void => this.answered(job, failure);
    if (folder === undefined) link.send(request, answer);
    else link.sendBatched(folder, request, answer);
  }

  private search(link: Link, parent: string, jobs: readonly Job[]): void {
    link.send({ op: 'children', path: parent, watch: false }, (failure, result) => {
      for (const job of jobs) {
        if (failure && failure.code !== 'NO_NODE') this.ended(job, failure);
        else this.searched(link, job, failure ? [] : result.children);
      }
    });
  }

  private searched(link: Link, job: Job, children: readonly string[]): void {
    const [parent, prefix] = [parentOf(job.path), nameOf(job.path)];
    const names = children.filter((name) => name.startsWith(prefix));
    for (const name of names) this.start({ path: childOf(parent, name), session: job.session });
    if (names.length === 0) this.searchAgain(link, job);
  }

  private searchAgain(link: Link, job: Job): void {
    const { session = link.session } = job;
    job.missedAt ??= this.settings.runtime.now();
    if (session.mayStillApply(job.missedAt) && !this.connector.closed) this.postpone(job);
  }

  private ended(job: Job, answer: Failure | undefined): void {
    const failure = answer?.code === 'NO_NODE' || this.connector.closed ? undefined : answer;
    const { tried } = job;
    job.tried = undefined;
    if (failure) {
      const passing = PASSING.includes(failure.code);
      if (!passing) {
        const fields = { path: job.path, code: failure.code };
        this.settings.log.write('warn', fields, 'could not remove a node');
      }
      if (passing || job.session?.state === 'alive') this.postpone(job);
    }
    tried?.(failure);
  }

  private postpone(job: Job): void {
    this.waiting.add(job);
    if (this.connector.link)
      this.timer ??= this.settings.runtime.after(RETRY_DELAY, () => this.resume());
  }
}
