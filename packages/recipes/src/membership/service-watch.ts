import { type Client, Emitter, type WaitOptions, ZkError } from '@zk-docent/core';
import { checkType, type Context, contextOf, refuse } from '@zk-docent/core/internal';
import { TreeCache } from '../cache';
import { decodeInstance, type ServiceInstance } from './instance';

/** `sticky` picks at random, and keeps to that instance until it goes or is disabled. */
export type PickStrategy = 'round-robin' | 'random' | 'sticky';

/** Options of {@link ServiceDiscovery.watch}. The timeout and signal cover the first load. */
export interface ServiceWatchOptions extends WaitOptions {
  /** Default `round-robin`. */
  strategy?: PickStrategy;
  /** Which enabled instances `pick` may give. It is asked at each pick. Default: all. */
  filter?: (instance: ServiceInstance) => boolean;
}

/** The events of a {@link ServiceWatch}. */
export interface ServiceWatchEvents {
  added: [instance: ServiceInstance];
  changed: [instance: ServiceInstance];
  removed: [instance: ServiceInstance];
}

/** What a watch tells the discovery that made it. @internal */
export interface WatchOwner {
  unreadable(error: ZkError): void;
  closed(): void;
}

/** The instances of one service, kept current. It keeps its last state during an outage. */
export class ServiceWatch extends Emitter<ServiceWatchEvents> implements AsyncDisposable {
  readonly #context: Context;
  readonly #cache: TreeCache;
  readonly #strategy: PickStrategy;
  readonly #filter: (instance: ServiceInstance) => unknown;
  readonly #owner: WatchOwner;
  readonly #instances = new Map<string, ServiceInstance>();
  /** The paths of the enabled instances, sorted. Dropped at each change. */
  #enabled: string[] | undefined;
  #picked = '';
  #at = -1;

  /** @internal */
  constructor(client: Client, path: string, options: ServiceWatchOptions, owner: WatchOwner) {
    const context = contextOf(client);
    super(context.log);
    const { strategy = 'round-robin', filter = () => true } = options;
    this.#filter = checkType('filter', filter, 'function');
    if (!['round-robin', 'random', 'sticky'].includes(strategy)) {
      refuse('strategy must be round-robin, random or sticky');
    }
    this.#context = context;
    this.#strategy = strategy;
    this.#owner = owner;
    this.#cache = new TreeCache(client, path, { depth: 1 })
      .on('created', (at, { data }) => this.#apply(at, data))
      .on('changed', (at, { data }) => this.#apply(at, data))
      .on('deleted', (at) => this.#apply(at, undefined))
      .on('unreadable', (error) => owner.unreadable(error));
  }

  /** @internal */
  start(options: WaitOptions): Promise<void> {
    return this.#cache.start(options);
  }

  /** Every readable instance, disabled ones too, in the order of their nodes' names. */
  instances(): ServiceInstance[] {
    if (this.#context.closed) return [];
    return [...this.#instances].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, each]) => each);
  }

  /** An enabled instance that the filter allows, or undefined if there is none. It asks no server. */
  pick(): ServiceInstance | undefined {
    if (this.#context.closed) return undefined;
    if (this.#strategy === 'sticky' && this.#allows(this.#picked)) {
      return this.#instances.get(this.#picked);
    }
    if (!this.#enabled) {
      const enabled = [...this.#instances].filter(([, each]) => each.enabled);
      this.#enabled = enabled.map(([path]) => path).sort();
      // The round goes on behind the last pick, so that changes make it skip or repeat nobody.
      this.#at = this.#enabled.filter((path) => path <= this.#picked).length - 1;
    }
    // A round starts anywhere, or a fleet that starts together would all call one instance first.
    const inTurn = this.#strategy === 'round-robin' && this.#picked !== '';
    const at = inTurn ? this.#next(this.#enabled) : this.#any(this.#enabled);
    if (at === undefined) return undefined;
    this.#at = at;
    this.#picked = this.#enabled[at] as string;
    return this.#instances.get(this.#picked);
  }

  /** Stops following the service, and forgets its instances. */
  close(): Promise<void> {
    this.#instances.clear();
    this.#enabled = undefined;
    this.#owner.closed();
    return this.#cache.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #next(paths: string[]): number | undefined {
    for (let step = 1; step <= paths.length; step++) {
      const at = (this.#at + step) % paths.length;
      if (this.#allows(paths[at])) return at;
    }
    return undefined;
  }

  #any(paths: string[]): number | undefined {
    const below = (count: number): number => Math.floor(this.#context.runtime.random() * count);
    const guess = below(paths.length);
    if (this.#allows(paths[guess])) return guess;
    const allowed = [...paths.keys()].filter((at) => this.#allows(paths[at]));
    return allowed[below(allowed.length)];
  }

  #allows(path = ''): boolean {
    const instance = this.#instances.get(path);
    const filter = this.#filter;
    const verdict = instance?.enabled && filter(instance);
    if (typeof (verdict as Partial<PromiseLike<unknown>> | undefined)?.then === 'function') {
      refuse('filter must give a boolean, not a promise; pick() does not wait');
    }
    return Boolean(verdict);
  }

  #apply(path: string, data: Buffer | undefined): void {
    if (path === this.#cache.path) return;
    const previous = this.#instances.get(path);
    const instance = data && decodeInstance(path, data);
    this.#enabled = undefined;
    if (instance && !(instance instanceof ZkError)) {
      this.#instances.set(path, instance);
      return this.emit(previous ? 'changed' : 'added', instance);
    }
    this.#instances.delete(path);
    if (previous) this.emit('removed', previous);
    if (instance) this.#owner.unreadable(instance);
  }
}
