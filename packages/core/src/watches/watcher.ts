import { checkType } from '../arguments';
import { checkSignal, onAbort } from '../calls/abort';
import { Deadline } from '../calls/deadline';
import { read } from '../calls/read';
import { checkSize } from '../calls/requests';
import { failureError, ZkError } from '../errors';
import type { Core } from '../core';
import { checkPath } from '../paths';
import { UNTIL_ANSWERED } from '../retry';
import { need } from '../settings';
import type { NodeEvent, Stat } from '../znode';
import { changesBetween } from './changes';

/** Options of {@link Client.watch}. */
export interface WatchOptions {
  /** Also reports `children` when a child is added or removed. */
  children?: boolean;
  /** Has the server keep the watch, so that quick changes are not merged. Not on native. */
  persistent?: boolean;
  /** A persistent watch on the node and all below it. It reports no `children`. Not on native. */
  recursive?: boolean;
  /** Aborting it makes the iteration throw the signal's reason. */
  signal?: AbortSignal;
}

/** A change, or `resync`: changes may have been missed, so read what you follow again. */
export type WatchEvent = NodeEvent | { type: 'resync'; path: string };

/** A node's stat as `exists` gave it, and as its listing did. */
type Sight = [node: Stat | null, list: Stat | null];

/** A consumer this far behind gets one `resync` in place of its backlog. */
const MAX_BACKLOG = 100_000;

/**
 * The changes of a node, as an async iterable. It outlives connections and sessions, and ends
 * when it or its client is closed, or when a loop over it is left.
 */
export class Watcher implements AsyncIterable<WatchEvent>, AsyncDisposable {
  /** Resolves once changes are being followed. Read the node after that, and none is missed. */
  readonly ready: Promise<void>;

  #backlog: WatchEvent[] = [];
  #taken = 0;
  #sleepers: (() => void)[] = [];
  #end: { error?: unknown } | undefined;
  #settleReady: (error?: { reason: unknown }) => void = () => undefined;
  readonly #path: string;
  readonly #cleanUps: (() => void)[] = [];

  /** @internal */
  constructor(core: Core, path: string, options: WatchOptions) {
    const { children = false, recursive = false, persistent = recursive } = options;
    const signal = checkSignal(options.signal);
    for (const [name, flag] of Object.entries({ children, recursive, persistent })) {
      checkType(name, flag, 'boolean');
    }
    this.#path = checkPath(path, 'watch');
    checkSize(core.settings, { op: 'addWatch', path, recursive });
    if (persistent || recursive) need(core.settings.transport, 'persistentWatches', 'watch', path);
    new Deadline(core, 'watch', path, { signal }).check();

    this.ready = new Promise((resolve, reject) => {
      this.#settleReady = (error) => (error ? reject(error.reason) : resolve());
    });
    // The iteration reports the same error, so nobody has to await this.
    this.ready.catch(() => undefined);
    this.#cleanUps.push(core.connector.observe({ closed: () => this.#finish({}) }));
    if (signal) this.#cleanUps.push(onAbort(signal, () => this.#finish({ error: signal.reason })));
    if (persistent || recursive) this.#subscribe(core, recursive, children);
    else this.#renew(core, children).catch((error: unknown) => this.#finish({ error }));
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<WatchEvent, void> {
    try {
      while (!this.#end) {
        const event = this.#backlog[this.#taken];
        if (event) {
          if (++this.#taken * 2 >= this.#backlog.length) {
            this.#backlog.splice(0, this.#taken);
            this.#taken = 0;
          }
          yield event;
        } else {
          await new Promise<void>((wake) => this.#sleepers.push(wake));
        }
      }
      if ('error' in this.#end) throw this.#end.error;
    } finally {
      this.#finish({});
    }
  }

  /** Ends the iteration and removes the watch. */
  async close(): Promise<void> {
    this.#finish({});
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #push(event: WatchEvent): void {
    if (this.#end) return;
    if (this.#backlog.push(event) - this.#taken > MAX_BACKLOG) {
      this.#backlog = [{ type: 'resync', path: this.#path }];
      this.#taken = 0;
    }
    for (const wake of this.#sleepers.splice(0)) wake();
  }

  #finish(end: { error?: unknown }): void {
    if (this.#end) return;
    this.#end = end;
    this.#backlog = [];
    const closed = (): ZkError => new ZkError('CLOSED', { operation: 'watch', path: this.#path });
    this.#settleReady({ reason: 'error' in end ? end.error : closed() });
    for (const task of [...this.#cleanUps, ...this.#sleepers.splice(0)]) task();
  }

  #subscribe(core: Core, recursive: boolean, children: boolean): void {
    const path = this.#path;
    let armed = false;
    const unsubscribe = core.watches.subscribe(path, {
      recursive,
      children: children && !recursive,
      // A write that its caller makes next is to be seen. After a gap, `resync` says to read again.
      get urgent() {
        return !armed;
      },
      armed: () => {
        if (armed) this.#push({ type: 'resync', path });
        armed = true;
        this.#settleReady();
      },
      event: (event) => this.#push(event),
      refused: (failure) => this.#finish({ error: failureError(failure, 'watch', path) }),
    });
    this.#cleanUps.push(unsubscribe);
  }

  /** Sets the watch again after each event, and only then reports, so that no state goes unseen. */
  async #renew(core: Core, children: boolean): Promise<void> {
    const path = this.#path;
    const stop = new AbortController();
    let fired: NodeEvent | undefined;
    let wake = (): void => undefined;
    const watch = (event: NodeEvent): void => {
      fired = event;
      wake();
    };
    this.#cleanUps.push(() => {
      stop.abort();
      core.watches.unwatch(path, watch);
      wake();
    });
    const options = { watch, retry: UNTIL_ANSWERED, signal: stop.signal };
    const look = async (): Promise<Sight> => {
      const [node, listing] = await Promise.all([
        read(core, 'exists', path, options, true),
        children ? read(core, 'children', path, options, true) : null,
      ]);
      // A retried `exists` can find a node that came after the listing, which left no watch.
      return children && node && !listing ? look() : [node, listing?.stat ?? null];
    };

    for (let before: Sight | undefined; !this.#end;) {
      const cause = fired?.type;
      fired = undefined;
      const [node, list] = await look();
      if (before) {
        const types = changesBetween('data', before[0], node);
        if (cause === 'created' && !before[0] && !node) types.push('created', 'deleted');
        const sameNode = list?.czxid === before[1]?.czxid;
        if (list && (sameNode ? list.pzxid !== before[1]?.pzxid : list.numChildren > 0)) {
          types.push('children');
        }
        for (const type of types) this.#push({ type, path });
      }
      before = [node, list];
      this.#settleReady();
      if (!fired && !this.#end) await new Promise<void>((resolve) => (wake = resolve));
    }
  }
}
