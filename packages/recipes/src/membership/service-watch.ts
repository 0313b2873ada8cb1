import { Emitter, kitOf, refuse, ZkError } from '@zk-docent/core';
import type { Client, Kit, WaitOptions } from '@zk-docent/core';
import { TreeCache } from '../cache';
import { decodeInstance, type ServiceInstance } from './instance';

/** `sticky` picks at random, and keeps to that instance until it goes or is disabled. */
export type PickStrategy = 'round-robin' | 'random' | 'sticky';

/** Options of {@link ServiceDiscovery.watch}. The timeout and signal cover the first load. */
export interface ServiceWatchOptions extends WaitOptions {
  /** Default `round-robin`. */
  strategy?: PickStrategy;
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
  readonly #kit: Kit;
  readonly #cache: TreeCache;
  readonly #strategy: PickStrategy;
  readonly #owner: WatchOwner;
  readonly #instances = new Map<string, ServiceInstance>();
  /** The paths of the enabled instances, sorted. Dropped at each change. */
  #enabled: string[] | undefined;
  #picked = '';
  #at = -1;

  /** @internal */
  constructor(client: Client, path: string, strategy: PickStrategy, owner: WatchOwner) {
    const kit = kitOf(client);
    super(kit.log);
    if (!['round-robin', 'random', 'sticky'].includes(strategy)) {
      refuse('strategy must be round-robin, random or sticky');
    }
    this.#kit = kit;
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
    if (this.#kit.uplink.closed) return [];
    return [...this.#instances].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, each]) => each);
  }

  /** An enabled instance, or undefined if there is none. It asks no server. */
  pick(): ServiceInstance | undefined {
    if (this.#kit.uplink.closed) return undefined;
    const last = this.#instances.get(this.#picked);
    if (this.#strategy === 'sticky' && last?.enabled) return last;
    if (!this.#enabled) {
      const enabled = [...this.#instances].filter(([, each]) => each.enabled);
      this.#enabled = enabled.map(([path]) => path).sort();
      // The round goes on behind the last pick, so that changes make it skip or repeat nobody.
      this.#at = this.#enabled.filter((path) => path <= this.#picked).length - 1;
    }
    const { length } = this.#enabled;
    if (length === 0) return undefined;
    const inTurn = this.#strategy === 'round-robin';
    this.#at = inTurn ? (this.#at + 1) % length : Math.floor(this.#kit.runtime.random() * length);
    this.#picked = this.#enabled[this.#at] as string;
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
