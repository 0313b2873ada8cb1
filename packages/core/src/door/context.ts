import type { WaitOptions } from '../calls/deadline';
import { Deadline as CoreDeadline } from '../calls/deadline';
import { read, type ReadOptions } from '../calls/read';
import { checkSize, createRequest, type NodeOptions } from '../calls/requests';
import { type Core, coreOf } from '../core';
import type { Log } from '../log';
import type { Runtime } from '../runtime';
import type { CreateRequest, Request, Results } from '../transport';
import type { ReadOp, WatchListener } from '../watches/watches';
import type { Data } from '../znode';

const contexts = new WeakMap<object, Context>();

/** What any recipe may have of its client beyond the public calls. It tells nothing of sessions. */
export class Context {
  /** The one source of time and randomness. */
  readonly runtime: Runtime;
  readonly log: Log;
  /** The chroot and the namespace together, or ''. */
  readonly root: string;
  readonly connectTimeout: number;
  readonly #core: Core;

  constructor(readonly client: object) {
    const { settings } = (this.#core = coreOf(client));
    this.runtime = settings.runtime;
    this.log = settings.log;
    this.root = settings.root;
    this.connectTimeout = settings.connectTimeout;
  }

  get connected(): boolean {
    return this.#core.connector.link !== undefined;
  }

  get closed(): boolean {
    return this.#core.connector.closed;
  }

  /** Whether `close({ drain })` has been called, and the client is not closed yet. */
  get draining(): boolean {
    return this.#core.closing.draining;
  }

  /** Calls `task` when draining begins, before any user hears of it. Returns what ends that. */
  onDrain(task: () => void): () => void {
    return this.#core.closing.onDrain(task);
  }

  /** Keeps a drain waiting until the function that it returns is called. */
  beginWork(): () => void {
    return this.#core.closing.beginWork();
  }

  /** Calls `task` for each new connection, before any user hears of it. Returns what ends that. */
  onConnect(task: () => void): () => void {
    return this.#core.connector.observe({ up: () => task() });
  }

  /** Like {@link onConnect}, for the client's close. */
  onClose(task: () => void): () => void {
    return this.#core.connector.observe({ closed: task });
  }

  /** Reads as the client does, but gives null for a missing node, and a stat with the children. */
  find<Op extends ReadOp>(op: Op, path: string, options: ReadOptions): Promise<Results[Op] | null> {
    return read(this.#core, op, path, options, true);
  }

  unwatch(path: string, listener: WatchListener): void {
    this.#core.watches.unwatch(path, listener);
  }

  /** Checks a node to be made, and gives it the client's default ACL if it has none. */
  createRequest(path: string, data: Data, options: NodeOptions): CreateRequest {
    return createRequest(this.#core.settings, path, data, options);
  }

  /** Throws `TOO_LARGE` for a request that the client would never send. */
  checkSize<R extends Request>(request: R): R {
    return checkSize(this.#core.settings, request);
  }
}

/** Throws `BAD_ARGUMENTS` if `client` is none. */
export function contextOf(client: object): Context {
  let context = contexts.get(client);
  if (!context) contexts.set(client, (context = new Context(client)));
  return context;
}

/** The one time limit and signal of a recipe's call. */
export class Deadline extends CoreDeadline {
  constructor(
    readonly context: Context,
    operation: string,
    path: string | undefined,
    options?: WaitOptions,
  ) {
    super(coreOf(context.client), operation, path, options);
  }
}
