import { Call, type CallOptions } from './calls/call';
import { type DeleteOptions, remove, set, setAcl, type VersionOptions } from './calls/change';
import { create, type CreateOptions } from './calls/create';
import { read, type ReadOptions } from './calls/read';
import { checkSize } from './calls/requests';
import {
  type Operation,
  type OperationResult,
  transaction,
  type TransactionOptions,
} from './calls/transaction';
import { whoAmI } from './calls/who-am-i';
import { checkSteps, OPTIONS } from './client-options';
import { type CloseOptions, drainOf } from './closing';
import { Emitter } from './emitter';
import { type Core, cores } from './core';
import type { Logger } from './log';
import { checkPath } from './paths';
import type { Runtime } from './runtime';
import type { ConnectionState } from './session/state';
import { authRequest, type Credential, need } from './settings';
import type { Capabilities, Identity, Request, Results } from './transport';
import { Watcher, type WatchOptions } from './watches/watcher';
import type { WatchListener } from './watches/watches';
import type { AclEntry, Data, NodeData, Stat } from './znode';

/** The events of a {@link Client}. */
export interface ClientEvents {
  state: [state: ConnectionState];
}

/**
 * A connection to ZooKeeper that outlives servers and sessions. Get one from {@link connect}.
 * Calls reject with a `ZkError`, or with the reason of their signal.
 */
export class Client extends Emitter<ClientEvents> implements AsyncDisposable {
  readonly #core: Core;

  /** @internal */
  constructor(core: Core) {
    super(core.log);
    this.#core = core;
    cores.set(this, core);
    core.connector.onState = (state) => this.emit('state', state);
  }

  get state(): ConnectionState {
    return this.#core.connector.state;
  }

  /** The id of the current session or, between two, of the last. */
  get sessionId(): bigint {
    return this.#core.connector.session?.id ?? 0n;
  }

  /** The session timeout that the server agreed to. */
  get sessionTimeout(): number {
    return this.#core.connector.session?.timeout ?? this.#core.settings.sessionTimeout;
  }

  /**
   * Aborts, with `CLOSED` as its reason, as soon as `close` is called. With `drain`, that is the
   * time for work to wind up: its leases still hold, and `state` is not yet `closed`.
   */
  get closing(): AbortSignal {
    return this.#core.closing.signal;
  }

  /** For a recipe of your own: the client's time and randomness, which a simulation replaces. */
  get runtime(): Runtime {
    return this.#core.runtime;
  }

  /** For a recipe of your own: writes to the `logger` given to `connect`, and never throws. */
  get logger(): Logger | undefined {
    return this.#core.settings.logger;
  }

  /** What the transport can do. */
  get capabilities(): Capabilities {
    return this.#core.capabilities;
  }

  /**
   * Creates a node and gives its path. If the reply is lost and the tree does not show whether
   * this call made the node, it rejects with `OUTCOME_UNKNOWN`; `protected` lets it find
   * the node.
   */
  async create(path: string, data: Data = '', options?: CreateOptions): Promise<string> {
    return create(this.#core, path, data, OPTIONS.create(options));
  }

  /** Reads a node. Rejects with `NO_NODE` if there is none. */
  async get(path: string, options?: ReadOptions): Promise<NodeData> {
    return (await read(this.#core, 'get', path, OPTIONS.read(options, 'get'), false)) as NodeData;
  }

  /** Reads a node's stat, or null if there is no node. Its `watch` is left either way. */
  async exists(path: string, options?: ReadOptions): Promise<Stat | null> {
    return await read(this.#core, 'exists', path, OPTIONS.read(options, 'exists'), true);
  }

  /** The names of a node's children, in no order. Rejects with `NO_NODE` if there is no node. */
  async children(path: string, options?: ReadOptions): Promise<string[]> {
    const checked = OPTIONS.read(options, 'children');
    const listing = await read(this.#core, 'children', path, checked, false);
    return (listing as Results['children']).children;
  }

  /**
   * Replaces a node's data. After a lost reply a set without `version` is sent again; one with it
   * is not applied twice, and may reject with `OUTCOME_UNKNOWN`.
   */
  async set(path: string, data: Data, options?: VersionOptions): Promise<Stat> {
    return await set(this.#core, path, data, OPTIONS.set(options));
  }

  /** Deletes a node without children. A lost reply is treated as for {@link Client.set}. */
  async delete(path: string, options?: DeleteOptions): Promise<void> {
    return remove(this.#core, path, OPTIONS.delete(options));
  }

  /** Reads a node's ACL. `UNSUPPORTED` on native. */
  async getAcl(path: string, options?: CallOptions): Promise<{ acl: AclEntry[]; stat: Stat }> {
    need(this.#core.settings.transport, 'getAcl', 'getAcl', checkPath(path, 'getAcl'));
    return this.#send('getAcl', path, { op: 'getAcl', path }, options);
  }

  /** Replaces a node's ACL. `version` is compared with the node's `aversion`. */
  async setAcl(path: string, acl: readonly AclEntry[], options?: VersionOptions): Promise<void> {
    return setAcl(this.#core, path, acl, OPTIONS.setAcl(options));
  }

  /** Adds a credential to this and every later connection. One that is refused is not kept. */
  async addAuth(credential: Credential, options?: CallOptions): Promise<void> {
    const { settings } = this.#core;
    const request = checkSize(settings, authRequest(credential, settings.log));
    const call = new Call(this.#core, 'addAuth', undefined, OPTIONS.plain(options, 'addAuth'));
    await call.run((link) =>
      call.race<void>((resolve, reject) => {
        link.send(request, (failure) => {
          if (failure) return reject(call.error(failure));
          // Kept within the answer, so that no new link can come up without it.
          const known = settings.credentials.some(
            ({ scheme, auth }) => scheme === request.scheme && auth.equals(request.auth),
          );
          if (!known) settings.credentials.push(request);
          resolve();
        });
      }),
    );
  }

  /** Who the server takes this client to be. `UNSUPPORTED` on native, and before ZooKeeper 3.7. */
  async whoAmI(options?: CallOptions): Promise<Identity[]> {
    return await whoAmI(this.#core, OPTIONS.plain(options, 'whoAmI'));
  }

  /** Lets the server catch up with its leader, so that later reads see all earlier writes. */
  async sync(path: string = '/', options?: CallOptions): Promise<void> {
    await this.#send('sync', path, { op: 'sync', path: checkPath(path, 'sync') }, options);
  }

  /**
   * Applies all of the operations or none. The error's `index` and `path` name the one that
   * failed. It is never applied twice, and may reject with `OUTCOME_UNKNOWN` after a lost reply.
   * `UNSUPPORTED` on native.
   */
  async transaction<const Operations extends readonly Operation[]>(
    operations: Operations,
    options?: TransactionOptions,
  ): Promise<{ -readonly [I in keyof Operations]: OperationResult<Operations[I]> }> {
    checkSteps(operations);
    const results: unknown = await transaction(
      this.#core,
      operations,
      OPTIONS.transaction(options),
    );
    return results as { -readonly [I in keyof Operations]: OperationResult<Operations[I]> };
  }

  /** Follows the changes of a node, whether or not it exists yet. Throws on bad arguments. */
  watch(path: string, options?: WatchOptions): Watcher {
    return new Watcher(this.#core, path, OPTIONS.watch(options));
  }

  /** Takes back the one-shot watches that reads of `path` left for `listener`. */
  unwatch(path: string, listener: WatchListener): void {
    this.#core.watches.unwatch(checkPath(path, 'unwatch'), listener);
  }

  /**
   * Takes no new locks, waits up to `drain` ms for the work under `withLock` and its kin, and then
   * closes. Other calls work meanwhile. It rejects only for a bad `drain`, and then does nothing.
   */
  close(options: CloseOptions | undefined): Promise<void>;
  /**
   * Ends the session, and with it every lease. Requests in flight get two seconds to finish; the
   * rest, and all later calls, reject with `CLOSED`. It never rejects. Removing very many locks'
   * folders first can take up to eight seconds more. It cuts a drain short.
   */
  close(): Promise<void>;
  close(options?: unknown): Promise<void> {
    const { closing, connector, log } = this.#core;
    if (connector.closed) return connector.close();
    try {
      return closing.close(drainOf(options, log));
    } catch (error) {
      return Promise.reject(error as Error);
    }
  }

  /** Closes, but lets a drain that is under way run its course. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.#core.closing.draining ? this.close({ drain: Infinity }) : this.close();
  }

  #send<R extends Request>(
    operation: string,
    path: string,
    request: R,
    options: CallOptions | undefined,
  ): Promise<Results[R['op']]> {
    const call = new Call(this.#core, operation, path, OPTIONS.plain(options, operation));
    checkSize(this.#core.settings, request);
    return call.run((link) => call.send(link, request));
  }
}
