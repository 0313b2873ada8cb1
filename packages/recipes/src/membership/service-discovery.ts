import {
  type CallOptions,
  type Client,
  type CreateMode,
  Emitter,
  isZkError,
  type WaitOptions,
  ZkError,
} from '@zk-docent/core';
import {
  callOptions,
  checkOptions,
  checkPath,
  childOf,
  type Context,
  contextOf,
  Deadline,
  refuse,
  settingOptions,
  UNTIL_ANSWERED,
  WRITES,
} from '@zk-docent/core/internal';
import { orCode } from '../trees/conflicts';
import { decodeInstance, encodeInstance } from './instance';
import type { ServiceInstance, ServiceRegistration, ServiceType } from './instance';
import { PersistentNode } from './persistent-node';
import { closingDeadline } from './removal';
import { childNamed } from './segment';
import { ServiceWatch, type ServiceWatchOptions } from './service-watch';

/** The events of a {@link ServiceDiscovery}. */
export interface ServiceDiscoveryEvents {
  /** A query or a watch skipped the node at `error.path`. */
  unreadable: [error: ZkError];
  /** A registration cannot be kept for now. `NODE_EXISTS`: another client has its id. */
  blocked: [error: ZkError];
}

type InstanceKey = Pick<ServiceInstance, 'name' | 'id'>;

const MODES: Record<ServiceType, CreateMode> = {
  DYNAMIC: 'ephemeral',
  DYNAMIC_SEQUENTIAL: 'ephemeral-sequential',
  STATIC: 'persistent',
  PERMANENT: 'persistent',
};
const READS_AT_ONCE = 128;

const noOptions = settingOptions<object>('ServiceDiscovery', [], WRITES);
const writeOptions = callOptions<WaitOptions>('a call', [], WRITES);
const readOptions = callOptions<WaitOptions>('a call', [], {
  filter: 'watch takes it; here, filter the result',
});
const watchOptions = callOptions<ServiceWatchOptions>('watch', ['strategy', 'filter']);

/** Registers and finds service instances at `path/<name>/<id>`, in Curator's JSON. */
export class ServiceDiscovery extends Emitter<ServiceDiscoveryEvents> implements AsyncDisposable {
  readonly path: string;
  readonly #client: Client;
  readonly #context: Context;
  readonly #nodes = new Map<string, PersistentNode>();
  /** Those that were unregistered, and whose nodes are still being removed. */
  readonly #leaving = new Map<string, PersistentNode>();
  readonly #watches = new Set<ServiceWatch>();
  #closed = false;

  constructor(client: Client, path: string) {
    const context = contextOf(client);
    super(context.log);
    this.path = checkPath(path, 'ServiceDiscovery');
    // It takes none, and an `acl` must not be dropped in silence.
    // eslint-disable-next-line prefer-rest-params
    noOptions(arguments[2] as object | undefined);
    this.#client = client;
    this.#context = context;
  }

  /**
   * Registers an instance and keeps it registered. While another client's session has the same id,
   * it waits. If it fails, nothing stays behind.
   */
  async register(
    instance: ServiceRegistration,
    options: WaitOptions = {},
  ): Promise<ServiceInstance> {
    const { runtime } = this.#context;
    const { name, id = runtime.uuid() } = checkOptions(instance);
    const { registrationTimeUTC = Math.floor(runtime.wallClock()) } = instance;
    const path = this.#pathOf({ name, id });
    const deadline = this.#deadline('register', path, writeOptions(options, 'register'));
    const data = encodeInstance({ ...instance, id, registrationTimeUTC });
    if (this.#nodes.has(path)) refuse(`${path} is already registered here; use update()`);
    const stored = decodeInstance(path, data) as ServiceInstance;
    const mode = MODES[stored.serviceType];
    const node = new PersistentNode(this.#client, path, { data, mode, protected: false });
    node.on('blocked', (error) => this.emit('blocked', error));
    this.#nodes.set(path, node);
    try {
      // A removal that is still under way would take the new node with it.
      const earlier = this.#leaving.get(path);
      if (earlier) {
        await orCode(earlier.remove(deadline), 'NO_AUTH', 'NOT_EMPTY');
        earlier.abandon();
        this.#leaving.delete(path);
      }
      await node.start(deadline.options);
    } catch (error) {
      if (this.#nodes.get(path) === node) this.#retire(path, node);
      throw error;
    }
    return stored;
  }

  /** Changes the given fields of an instance that was registered here, and gives the whole. */
  async update(
    changes: InstanceKey & Partial<ServiceInstance>,
    options: WaitOptions = {},
  ): Promise<ServiceInstance> {
    const path = this.#pathOf(changes);
    const deadline = this.#deadline('update', path, writeOptions(options, 'update'));
    const node = this.#nodes.get(path) ?? refuse(`${path} is not registered here; use register()`);
    const current = decodeInstance(path, node.data) as ServiceInstance;
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    const data = encodeInstance({ ...current, ...Object.fromEntries(given) });
    const stored = decodeInstance(path, data) as ServiceInstance;
    if (stored.serviceType !== current.serviceType) {
      refuse('serviceType cannot change; unregister the instance and register it again');
    }
    await node.setData(data, deadline.options);
    return stored;
  }

  /**
   * Removes an instance that was registered here, or a `STATIC` or `PERMANENT` one from anywhere.
   * The ephemeral node of another registration is left alone. It resolves once the node has gone,
   * waits through outages, and rejects if the delete is refused.
   */
  async unregister(instance: InstanceKey, options: WaitOptions = {}): Promise<void> {
    const path = this.#pathOf(instance);
    const deadline = this.#deadline('unregister', path, writeOptions(options, 'unregister'));
    const registered = this.#nodes.get(path);
    if (registered) this.#retire(path, registered);
    const node = this.#leaving.get(path) ?? registered;
    if (node) return node.remove(deadline);
    // A server that lags would not show an instance that was just registered elsewhere.
    await this.#client.sync(path, { ...deadline.options, retry: UNTIL_ANSWERED });
    await this.#removeForeign(path, deadline);
  }

  /** The names of the services, sorted. One that has just lost its last instance may be there. */
  async names(options: WaitOptions = {}): Promise<string[]> {
    return this.#list(this.path, this.#deadline('names', this.path, readOptions(options, 'names')));
  }

  /** Reads the instances of a service, disabled ones too. An unreadable one is reported and skipped. */
  async query(name: string, options: WaitOptions = {}): Promise<ServiceInstance[]> {
    const path = childNamed(this.path, 'name', name);
    const deadline = this.#deadline('query', path, readOptions(options, 'query'));
    const ids = await this.#list(path, deadline);
    const instances: ServiceInstance[] = [];
    for (let at = 0; at < ids.length; at += READS_AT_ONCE) {
      const batch = ids.slice(at, at + READS_AT_ONCE);
      const found = await Promise.all(batch.map((id) => this.#read(childOf(path, id), deadline)));
      instances.push(...found.flat());
    }
    return instances;
  }

  /** Follows a service, which need not exist yet. Resolves once its instances are loaded. */
  async watch(name: string, options: ServiceWatchOptions = {}): Promise<ServiceWatch> {
    const path = childNamed(this.path, 'name', name);
    const deadline = this.#deadline('watch', path, watchOptions(options));
    const watch: ServiceWatch = new ServiceWatch(this.#client, path, options, {
      unreadable: (error) => this.#skip(error),
      closed: () => void this.#watches.delete(watch),
    });
    this.#watches.add(watch);
    try {
      await watch.start(deadline.options);
    } catch (error) {
      await watch.close();
      throw error;
    }
    return watch;
  }

  /**
   * Unregisters its instances, of every type, and closes its watches. It waits as
   * {@link PersistentNode.close} does, and so never rejects without options.
   */
  async close(options?: WaitOptions): Promise<void> {
    const deadline = closingDeadline(this.#context, this.path, options);
    this.#closed = true;
    for (const [path, node] of this.#nodes) this.#retire(path, node);
    const nodes = [...this.#leaving.values()];
    await Promise.all([
      ...nodes.map((node) => (deadline ? node.remove(deadline) : node.close())),
      ...[...this.#watches].map((watch) => watch.close()),
    ]);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Closes a registration, and remembers it until its node has gone. */
  #retire(path: string, node: PersistentNode): void {
    this.#nodes.delete(path);
    void node.close();
    // One that still waited for an earlier registration to go has made nothing.
    if (this.#leaving.has(path)) return;
    this.#leaving.set(path, node);
    void node.removed.then(() => this.#leaving.get(path) === node && this.#leaving.delete(path));
  }

  async #removeForeign(path: string, deadline: Deadline): Promise<void> {
    const patiently = (): CallOptions => ({ ...deadline.options, retry: UNTIL_ANSWERED });
    let stat = await this.#client.exists(path, patiently());
    // After a lost reply the path may have a new owner, so the delete is not blindly sent again.
    for (const czxid = stat?.czxid; stat?.ephemeralOwner === 0n && stat.czxid === czxid;) {
      const removal = this.#client.delete(path, { ...patiently(), version: stat.version });
      if (!(await orCode(removal, 'NO_NODE', 'BAD_VERSION', 'OUTCOME_UNKNOWN'))) return;
      stat = await this.#client.exists(path, patiently());
    }
  }

  #pathOf(instance: InstanceKey): string {
    const { name, id } = checkOptions(instance);
    return childNamed(childNamed(this.path, 'name', name), 'id', id);
  }

  #deadline(operation: string, path: string, options: WaitOptions): Deadline {
    const deadline = new Deadline(this.#context, operation, path, options);
    deadline.check();
    if (this.#closed) throw new ZkError('CLOSED', { operation, path });
    return deadline;
  }

  async #list(path: string, deadline: Deadline): Promise<string[]> {
    const names = await orCode(this.#client.children(path, deadline.options), 'NO_NODE');
    return names === 'NO_NODE' ? [] : names.sort();
  }

  async #read(path: string, deadline: Deadline): Promise<ServiceInstance[]> {
    try {
      const instance = decodeInstance(path, (await this.#client.get(path, deadline.options)).data);
      if (!(instance instanceof ZkError)) return [instance];
      this.#skip(instance);
    } catch (error) {
      if (isZkError(error, 'NO_AUTH', 'TOO_LARGE')) this.#skip(error);
      else if (!isZkError(error, 'NO_NODE')) throw error;
    }
    return [];
  }

  #skip(error: ZkError): void {
    this.#context.log.write('warn', { path: error.path, code: error.code }, 'skipped an instance');
    this.emit('unreadable', error);
  }
}
