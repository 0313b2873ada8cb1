import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Data } from '@zk-docent/core';
import { findJava, QUICK_JVM } from '../../packages/testing/src/server/jvm';
import { Channel, type Call } from './channel';
import type * as recipes from './curator-recipes';
import { compileJava } from './java';

export interface CuratorOptions {
  /** `RetryOneTime`, in place of ten tries with back-off. */
  retryOnce?: boolean;
  /** Default 10,000. A killed peer's nodes stay for this long. */
  sessionTimeout?: number;
  /** Curator's namespace, without a leading slash. */
  namespace?: string;
  /** The SASL identities that may use the nodes that it creates. Default: anyone. */
  saslAcl?: string[];
  /** Compresses all node data, and throws on any that is not compressed. */
  compression?: boolean;
}

/** One `CuratorFramework`, and so one session. Each call makes a new Java object on it. */
export interface CuratorSession extends AsyncDisposable {
  mutex(path: string): Promise<recipes.CuratorMutex>;
  /** `data` is what its nodes hold, in place of the host's address. */
  readWriteLock(path: string, options?: { data?: Data }): Promise<recipes.CuratorReadWriteLock>;
  /** An `InterProcessMultiLock` of mutexes, taken in the order given. */
  multiLock(paths: string[]): Promise<recipes.CuratorLock>;
  /** With `countPath` the limit is the `SharedCount` there, and `max` only seeds it. */
  semaphore(
    path: string,
    options: { max: number; countPath?: string; data?: Data },
  ): Promise<recipes.CuratorSemaphore>;
  /** `Revoker.attemptRevoke` on a contender's node. */
  revoke(nodePath: string): Promise<void>;
  /** Its node is created in the background: wait for `participants` to list it. */
  leaderLatch(path: string, options?: { id?: string }): Promise<recipes.CuratorElection>;
  leaderSelector(
    path: string,
    options?: { id?: string; requeue?: boolean },
  ): Promise<recipes.CuratorSelector>;
  barrier(path: string): Promise<recipes.CuratorBarrier>;
  doubleBarrier(path: string, options: { size: number }): Promise<recipes.CuratorDoubleBarrier>;
  /** With `lockPath` it is promoted to the mutex there after one optimistic attempt. */
  atomicLong(path: string, options?: { lockPath?: string }): Promise<recipes.CuratorAtomic>;
  atomicInteger(path: string, options?: { lockPath?: string }): Promise<recipes.CuratorAtomic>;
  sharedCount(path: string, seed?: number): Promise<recipes.CuratorShared<number, number>>;
  sharedValue(path: string, seed?: Data): Promise<recipes.CuratorShared<Data, Buffer>>;
  /** Ephemeral and unprotected, unless told otherwise. */
  persistentNode(
    path: string,
    options?: {
      data?: Data;
      mode?: 'ephemeral' | 'ephemeral-sequential' | 'persistent' | 'persistent-sequential';
      protected?: boolean;
    },
  ): Promise<recipes.CuratorPersistentNode>;
  groupMember(
    path: string,
    options: { id: string; data?: Data },
  ): Promise<recipes.CuratorGroupMember>;
  discovery(basePath: string): Promise<recipes.CuratorDiscovery>;
  /** The zxid that created a node, or null if there is no such node. */
  czxid(path: string): Promise<bigint | null>;
  get(path: string): Promise<Buffer>;
  children(path: string): Promise<string[]>;
  sessionId(): Promise<bigint>;
  /** Ends the session, which frees all that it holds. */
  close(): Promise<void>;
}

/** A JVM that runs real Curator, with its first session. A blocked call holds up no other object. */
export interface Curator extends CuratorSession {
  readonly pid: number;
  /** Another session in the same JVM, which takes milliseconds: one for each test keeps them apart. */
  session(options?: CuratorOptions & { connectString?: string }): Promise<CuratorSession>;
  /** SIGKILL. The sessions live on until they time out. */
  kill(): Promise<void>;
  /** Ends every session, and the JVM. Calls that are still blocked reject. */
  close(): Promise<void>;
}

/** Starts a JVM with real Apache Curator, and resolves once it is connected. SASL is set in `jvmFlags`. */
export async function startCurator(
  connectString: string,
  { jvmFlags = [], ...options }: CuratorOptions & { jvmFlags?: string[] } = {},
): Promise<Curator> {
  const folder = join(__dirname, 'java');
  const classPath = await compileJava((await readdir(folder)).map((file) => join(folder, file)));
  const logging = '-Dorg.slf4j.simpleLogger.defaultLogLevel=error';
  const channel = new Channel('Curator', [
    findJava(),
    ...QUICK_JVM,
    logging,
    ...jvmFlags,
    '-cp',
    classPath,
    'Peer',
  ]);
  const session: Curator['session'] = (own) =>
    channel.to(0)(
      'connect',
      { connectString, sessionTimeout: 10_000, ...options, ...own },
      (handle: number) => sessionAt(channel, handle),
    );
  const close = (): Promise<void> => channel.close();
  try {
    return {
      ...(await session()),
      pid: channel.process.pid!,
      session,
      kill: () => channel.process.kill(),
      close,
      [Symbol.asyncDispose]: close,
    };
  } catch (error) {
    await channel.process.kill();
    throw error;
  }
}

const encode = (data: Data | undefined): string | undefined =>
  data === undefined ? undefined : Buffer.from(data).toString('base64');
const decode = (text: string): Buffer => Buffer.from(text, 'base64');

function sessionAt(channel: Channel, handle: number): CuratorSession {
  const call = channel.to(handle);
  const open = <T>(kind: string, args: object, wrap: (call: Call) => T): Promise<T> =>
    call(kind, args, (made: number) => wrap(channel.to(made)));
  const close = async (): Promise<void> => {
    if (channel.process.running) await call('close');
  };
  return {
    mutex: (path) => open('mutex', { path }, mutex),
    readWriteLock: (path, { data } = {}) =>
      call('readWriteLock', { path, data: encode(data) }, ([read, write]: [number, number]) => ({
        read: mutex(channel.to(read)),
        write: mutex(channel.to(write)),
      })),
    multiLock: (paths) => open('multiLock', { paths }, lock),
    semaphore: (path, options) =>
      open('semaphore', { path, ...options, data: encode(options.data) }, (own) => ({
        acquire: (wait) => own('acquire', wait),
        release: (permits) => own('release', { permits }),
        participants: () => own('participants'),
      })),
    revoke: (path) => call('revoke', { path }),
    leaderLatch: (path, options) => open('leaderLatch', { path, ...options }, election),
    leaderSelector: (path, options) =>
      open('leaderSelector', { path, ...options }, (own) => ({
        ...election(own),
        stepDown: () => own('stepDown'),
        terms: () => own('terms'),
      })),
    barrier: (path) =>
      open('barrier', { path }, (own) => ({
        set: () => own('set'),
        remove: () => own('remove'),
        wait: (wait) => own('wait', wait),
      })),
    doubleBarrier: (path, { size }) =>
      open('doubleBarrier', { path, size }, (own) => ({
        enter: (wait) => own('enter', wait),
        leave: (wait) => own('leave', wait),
      })),
    atomicLong: (path, options) => open('atomicLong', { path, ...options }, atomic),
    atomicInteger: (path, options) => open('atomicInteger', { path, ...options }, atomic),
    sharedCount: (path, seed = 0) =>
      open('sharedCount', { path, seed }, (own) => shared<number, number>(own, String, Number)),
    sharedValue: (path, seed = '') =>
      open('sharedValue', { path, seed: encode(seed) }, (own) =>
        shared<Data, Buffer>(own, encode, decode),
      ),
    persistentNode: (path, { data = '', mode = 'ephemeral', ...options } = {}) =>
      open('persistentNode', { path, mode, ...options, data: encode(data) }, (own) => ({
        path: () => own('path'),
        setData: (next) => own('setData', { data: encode(next) }),
        close: () => own('close'),
      })),
    groupMember: (path, { id, data = '' }) =>
      open('groupMember', { path, id, data: encode(data) }, (own) => ({
        members: () =>
          own('members', {}, (members: Record<string, string>) =>
            Object.fromEntries(Object.entries(members).map(([key, text]) => [key, decode(text)])),
          ),
        setData: (next) => own('setData', { data: encode(next) }),
        close: () => own('close'),
      })),
    discovery: (path) =>
      open('discovery', { path }, (own) => ({
        register: (instance) => own('register', instance),
        unregister: (name, id) => own('unregister', { name, id }),
        query: (name) => own('query', { name }),
        names: () => own('names'),
        close: () => own('close'),
      })),
    czxid: (path) => call('czxid', { path }, (zxid: string | null) => (zxid ? BigInt(zxid) : null)),
    get: (path) => call('get', { path }, decode),
    children: (path) => call('children', { path }),
    sessionId: () => call('sessionId', {}, BigInt),
    close,
    [Symbol.asyncDispose]: close,
  };
}

function lock(call: Call): recipes.CuratorLock {
  return {
    acquire: (wait) => call('acquire', wait),
    release: () => call('release'),
    held: () => call('held'),
    bump: (file, times) => call('bump', { file, times }),
  };
}

function mutex(call: Call): recipes.CuratorMutex {
  return {
    ...lock(call),
    participants: () => call('participants'),
    makeRevocable: () => call('makeRevocable'),
    revocations: () => call('revocations'),
  };
}

function election(call: Call): recipes.CuratorElection {
  return {
    hasLeadership: () => call('hasLeadership'),
    awaitLeadership: (wait) => call('awaitLeadership', wait),
    leader: () => call('leader'),
    participants: () => call('participants'),
    close: () => call('close'),
  };
}

function atomic(call: Call): recipes.CuratorAtomic {
  return {
    get: () => call('get', {}, BigInt),
    add: (delta, times = 1) => call('add', { delta: String(delta), times }, BigInt),
    set: (value) => call('set', { value: String(value) }),
    compareAndSet: (expected, value) =>
      call('compareAndSet', { expected: String(expected), value: String(value) }),
  };
}

function shared<In, Out>(
  call: Call,
  write: (value: In) => string | undefined,
  read: (text: string) => Out,
): recipes.CuratorShared<In, Out> {
  return {
    get: () => call('get', {}, read),
    set: (value) => call('set', { value: write(value) }),
    trySet: (value) => call('trySet', { value: write(value) }),
    changes: () => call('changes', {}, (values: string[]) => values.map((text) => read(text))),
    close: () => call('close'),
  };
}
