import type { Data } from '@zk-docent/core';

/** Without `timeout` (in milliseconds) a call waits for ever. */
export interface Wait {
  timeout?: number;
}

/** An `InterProcessLock`. All its acquires and releases run, in order, on a thread of its own. */
export interface CuratorLock {
  /** False if the time ran out. As in Java, acquiring it again re-enters: use two locks to contend. */
  acquire(options?: Wait): Promise<boolean>;
  release(): Promise<void>;
  /** `isAcquiredInThisProcess`. */
  held(): Promise<boolean>;
  /**
   * `times` times over: acquires, reads the decimal number in `file` (missing or empty is 0), writes
   * the next one, and releases. Nothing but the lock guards the file.
   */
  bump(file: string, times: number): Promise<void>;
}

/** An `InterProcessMutex`, or one side of a read-write lock. */
export interface CuratorMutex extends CuratorLock {
  /** The full paths of the holder and the waiters, in order. */
  participants(): Promise<string[]>;
  /** Call it before `acquire`. Nothing is released on a request: see `revocations`. */
  makeRevocable(): Promise<void>;
  /** How often its revocation listener has been called. */
  revocations(): Promise<number>;
}

/**
 * Both sides share one thread, so a downgrade is `write.acquire()`, `read.acquire()`,
 * `write.release()`.
 */
export interface CuratorReadWriteLock {
  read: CuratorMutex;
  write: CuratorMutex;
}

/** An `InterProcessSemaphoreV2`. Several acquires may wait at once. */
export interface CuratorSemaphore {
  /** Takes `permits` (default 1), all or none. False if the time ran out. */
  acquire(options?: Wait & { permits?: number }): Promise<boolean>;
  /** Returns the oldest `permits` leases; by default all. */
  release(permits?: number): Promise<void>;
  /** The names of the lease nodes, in no order. */
  participants(): Promise<string[]>;
}

/** A started `LeaderLatch` or `LeaderSelector`. */
export interface CuratorElection {
  hasLeadership(): Promise<boolean>;
  /** False if the time ran out. */
  awaitLeadership(options?: Wait): Promise<boolean>;
  /** The leader's id, or null if nobody stands. */
  leader(): Promise<string | null>;
  /** Their ids, the leader's first. */
  participants(): Promise<string[]>;
  /** Leaves the election. The node goes in the background. */
  close(): Promise<void>;
}

/** It leads until `stepDown` or `close`, or until its connection is suspended. */
export interface CuratorSelector extends CuratorElection {
  /** Returns from `takeLeadership`. With `requeue` it then stands again. */
  stepDown(): Promise<void>;
  /** How many terms it has begun. */
  terms(): Promise<number>;
}

/** A `DistributedBarrier`. */
export interface CuratorBarrier {
  set(): Promise<void>;
  remove(): Promise<void>;
  /** False if the time ran out. */
  wait(options?: Wait): Promise<boolean>;
}

/** One member of a `DistributedDoubleBarrier`. Both calls give false if the time ran out. */
export interface CuratorDoubleBarrier {
  enter(options?: Wait): Promise<boolean>;
  leave(options?: Wait): Promise<boolean>;
}

/** A `DistributedAtomicLong` or `DistributedAtomicInteger`. */
export interface CuratorAtomic {
  get(): Promise<bigint>;
  /** Adds `delta`, `times` times over, and gives the last new value. Rejects if Curator gives up. */
  add(delta: bigint | number, times?: number): Promise<bigint>;
  /** `forceSet`. */
  set(value: bigint | number): Promise<void>;
  compareAndSet(expected: bigint | number, value: bigint | number): Promise<boolean>;
}

/** A started `SharedCount` or `SharedValue`. */
export interface CuratorShared<In, Out> {
  /** The value that its watch has seen so far. */
  get(): Promise<Out>;
  set(value: In): Promise<void>;
  /** Sets it only if the node is still at the version that this object has seen. */
  trySet(value: In): Promise<boolean>;
  /** Each value that its listener has been given. */
  changes(): Promise<Out[]>;
  close(): Promise<void>;
}

/** A `PersistentNode` whose first create has succeeded. */
export interface CuratorPersistentNode {
  /** `getActualPath`. */
  path(): Promise<string>;
  setData(data: Data): Promise<void>;
  /** Deletes the node. */
  close(): Promise<void>;
}

/** A started `GroupMember`. Its node is created in the background. */
export interface CuratorGroupMember {
  /** Each member's data by id, from its cache. It always lists itself. */
  members(): Promise<Record<string, Buffer>>;
  setData(data: Data): Promise<void>;
  close(): Promise<void>;
}

/** The fields of a `ServiceInstance`. */
export interface CuratorInstance {
  name: string;
  id: string;
  address: string | null;
  port: number | null;
  sslPort: number | null;
  /** Any JSON value. An object is a `LinkedHashMap` in Java, and an array an `ArrayList`. */
  payload: unknown;
  registrationTimeUTC: number;
  serviceType: 'DYNAMIC' | 'STATIC' | 'PERMANENT' | 'DYNAMIC_SEQUENTIAL';
  /** A template such as `{scheme}://{address}:{port}`. */
  uriSpec: string | null;
  enabled: boolean;
}

/** A started `ServiceDiscovery<Object>` with Curator's default serializer. */
export interface CuratorDiscovery {
  /** The address is 127.0.0.1 unless given. */
  register(
    instance: Pick<CuratorInstance, 'name' | 'id'> & Partial<CuratorInstance>,
  ): Promise<void>;
  unregister(name: string, id: string): Promise<void>;
  /** `queryForInstances`, with what `buildUriSpec` gives. Rejects if any child fails to parse. */
  query(name: string): Promise<(CuratorInstance & { uri: string })[]>;
  names(): Promise<string[]>;
  /** Unregisters its instances. */
  close(): Promise<void>;
}
