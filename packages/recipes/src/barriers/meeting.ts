import {
  type CallOptions,
  type Client,
  type Operation,
  type ReadOptions,
  Retry,
  type Stat,
} from '@zk-docent/core';
import { childOf, type Deadline, UNTIL_ANSWERED } from '@zk-docent/core/internal';
import { orCode } from '../trees/conflicts';

/** A double barrier's nodes at one moment. */
export interface View {
  ready: Stat | null;
  /** The members' paths, in Curator's order. */
  members: string[];
  /** The last arrival or departure. */
  zxid: bigint;
}

const READY = 'ready';

/** A conditional write cannot ask for a version that has wrapped to -1. */
const versionOf = ({ version }: Stat): number | undefined => (version === -1 ? undefined : version);

/** One call's reads, writes and watches of the nodes of a double barrier. */
export class Meeting {
  private readonly ready: string;
  private readonly watched = new Set<string>();
  private woken = false;
  private resume: (() => void) | undefined;

  constructor(
    private readonly client: Client,
    private readonly path: string,
    readonly deadline: Deadline,
  ) {
    this.ready = childOf(path, READY);
  }

  /**
   * What is left of the deadline, for a request that outlasts any outage within it. It throws if
   * nothing is, so requests that go together read it once: else nobody would await the first.
   */
  get patiently(): CallOptions {
    return { ...this.deadline.options, retry: UNTIL_ANSWERED };
  }

  /** Ends the current or the next wait in `changed`. */
  readonly wake = (): undefined => {
    this.woken = true;
    this.resume?.();
  };

  /** Waits until a watch has fired, or the connection has changed. */
  async changed(why: string): Promise<void> {
    if (!this.woken) {
      await this.deadline.wait<void>((resolve) => {
        this.resume = resolve;
        // The node of a session that we gave up may linger, and then no watch would fire.
        return this.deadline.context.onConnect(() => resolve());
      }, why);
    }
    this.woken = false;
  }

  async look(watch: { ready?: boolean; members?: boolean } = {}): Promise<View> {
    const { client, path, patiently } = this;
    const [ready, names, folder] = await Promise.all([
      client.exists(this.ready, watch.ready ? this.watching(this.ready, patiently) : patiently),
      orCode(
        client.children(path, watch.members ? this.watching(path, patiently) : patiently),
        'NO_NODE',
      ),
      // Only one who enters needs the zxid.
      watch.ready ? client.exists(path, patiently) : null,
    ]);
    const members = names === 'NO_NODE' ? [] : names.filter((name) => name !== READY).sort();
    return {
      ready,
      members: members.map((name) => childOf(path, name)),
      zxid: folder?.pzxid ?? 0n,
    };
  }

  /** The zxid at which each member came, or undefined for one that has gone. */
  async arrivals(members: string[]): Promise<(bigint | undefined)[]> {
    const { client, patiently } = this;
    const stats = members.map((member) => client.exists(member, patiently));
    return (await Promise.all(stats)).map((stat) => stat?.czxid);
  }

  /** Watches a member, unless it has gone. `exists` would leave a watch even then. */
  async watch(member: string): Promise<Stat | undefined> {
    const options = this.watching(member, this.patiently);
    const node = await orCode(this.client.get(member, options), 'NO_NODE');
    return node === 'NO_NODE' ? undefined : node.stat;
  }

  /** Takes back the watch on `path`, or else all of them. */
  unwatch(path?: string): void {
    for (const each of path === undefined ? this.watched : [path]) {
      this.client.unwatch(each, this.wake);
      this.watched.delete(each);
    }
  }

  /**
   * Lets in all who have come. False if `ready` may no longer have been as it was read, or if the
   * member's `node` or `session` may have gone: the next round may then have begun.
   */
  async announce(ready: Stat | null, node: string, session: bigint): Promise<boolean> {
    const { client, deadline } = this;
    if (!deadline.context.connected || client.sessionId !== session) return false;
    // Without a transaction, only the watch on the node can tell.
    if (!client.capabilities.transactions && this.woken) return false;
    const done = this.writeReady(ready, node).then(() => true);
    const passing = deadline.once ? [] : Retry.codes;
    const stale = ['NODE_EXISTS', 'NO_NODE', 'BAD_VERSION', 'OUTCOME_UNKNOWN'] as const;
    return (await orCode(done, ...stale, ...passing)) === true;
  }

  /** Removes `ready`, unless another round has been let in since it was read. */
  async clear(ready: Stat): Promise<void> {
    const options = { ...this.patiently, version: versionOf(ready) };
    await orCode(
      this.client.delete(this.ready, options),
      'NO_NODE',
      'BAD_VERSION',
      'OUTCOME_UNKNOWN',
    );
  }

  private writeReady(ready: Stat | null, node: string): Promise<unknown> {
    const { client, ready: path } = this;
    const options = { ...this.deadline.options, retry: Retry.never() };
    const version = ready ? versionOf(ready) : undefined;
    if (client.capabilities.transactions) {
      const write: Operation = ready
        ? { op: 'set', path, data: '', version }
        : { op: 'create', path, data: '' };
      return client.transaction([{ op: 'check', path: node }, write], options);
    }
    return ready ? client.set(path, '', { ...options, version }) : client.create(path, '', options);
  }

  private watching(path: string, options: CallOptions): ReadOptions {
    this.watched.add(path);
    return { ...options, watch: this.wake };
  }
}
