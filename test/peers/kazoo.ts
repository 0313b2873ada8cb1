import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { unpackDebian } from '../../packages/testing/src/server/debian';
import { Channel } from './channel';

const PYTHON = '/usr/bin/python3';
const MODULES = 'usr/lib/python3/dist-packages';

/** A kazoo `Lock`, `ReadLock` or `WriteLock`. It is not re-entrant. */
export interface KazooLock {
  /** False if `timeout` (in milliseconds) ran out. Without one it waits for ever. */
  acquire(options?: { timeout?: number }): Promise<boolean>;
  /** False if it was not held. */
  release(): Promise<boolean>;
  held(): Promise<boolean>;
  /** The identifiers of the contenders that this kind of lock sees, in order. */
  contenders(): Promise<string[]>;
}

/** A kazoo `Barrier`. */
export interface KazooBarrier {
  set(): Promise<void>;
  /** False if it was open. */
  remove(): Promise<boolean>;
  /** False if `timeout` (in milliseconds) ran out. */
  wait(options?: { timeout?: number }): Promise<boolean>;
}

/** A kazoo `Counter` of integers. */
export interface KazooCounter {
  get(): Promise<number>;
  /** Adds `delta`, `times` times over, and gives the last new value. */
  add(delta: number, times?: number): Promise<number>;
}

type MakeLock = (
  path: string,
  options?: { identifier?: string; extraLockPatterns?: string[] },
) => Promise<KazooLock>;

/** A Python process with one kazoo session. A blocked call holds up no other. */
export interface Kazoo extends AsyncDisposable {
  lock: MakeLock;
  readLock: MakeLock;
  writeLock: MakeLock;
  /** An `Election`, which leads from `acquire` until `release`. */
  election(path: string, options?: { identifier?: string }): Promise<KazooLock>;
  /** One permit of a `Semaphore`. Its `contenders` are the holders. */
  semaphore(path: string, options: { max: number }): Promise<KazooLock>;
  barrier(path: string): Promise<KazooBarrier>;
  /** It stores text, or with `supportCurator` four bytes. */
  counter(path: string, options?: { supportCurator?: boolean }): Promise<KazooCounter>;
  /** SIGKILL. The session lives on until it times out. */
  kill(): Promise<void>;
  /** Ends the session and the process. Calls that are still blocked reject. */
  close(): Promise<void>;
}

/** Starts Debian's kazoo, fetched on first use, and resolves once it is connected. */
export async function startKazoo(
  connectString: string,
  { sessionTimeout = 10_000 } = {},
): Promise<Kazoo> {
  if (!existsSync(PYTHON)) throw new Error(`kazoo needs ${PYTHON}; install Debian's python3`);
  const root = existsSync(join('/', MODULES, 'kazoo'))
    ? '/'
    : await unpackDebian('kazoo', ['python3-kazoo', 'python3-six'], 'install python3-kazoo');
  const env = { ...process.env, PYTHONPATH: join(root, MODULES) };
  const channel = new Channel('kazoo', [PYTHON, join(__dirname, 'kazoo_peer.py')], env);
  const session = await channel
    .to(0)<number>('connect', { connectString, sessionTimeout })
    .catch(async (error: unknown) => {
      await channel.process.kill();
      throw error;
    });

  const lockAt = (handle: number): KazooLock => {
    const call = channel.to(handle);
    return {
      acquire: (wait) => call('acquire', wait),
      release: () => call('release'),
      held: () => call('held'),
      contenders: () => call('contenders'),
    };
  };
  const make =
    (kind: string): MakeLock =>
    (path, options) =>
      channel.to(session)('lock', { kind, path, ...options }, lockAt);
  const close = (): Promise<void> => channel.close();
  return {
    lock: make('Lock'),
    readLock: make('ReadLock'),
    writeLock: make('WriteLock'),
    election: (path, options) => channel.to(session)('election', { path, ...options }, lockAt),
    semaphore: (path, options) => channel.to(session)('semaphore', { path, ...options }, lockAt),
    barrier: (path) =>
      channel.to(session)('barrier', { path }, (handle: number): KazooBarrier => {
        const call = channel.to(handle);
        return {
          set: () => call('set'),
          remove: () => call('remove'),
          wait: (wait) => call('wait', wait),
        };
      }),
    counter: (path, options) =>
      channel.to(session)('counter', { path, ...options }, (handle: number): KazooCounter => {
        const call = channel.to(handle);
        return { get: () => call('get'), add: (delta, times) => call('add', { delta, times }) };
      }),
    kill: () => channel.process.kill(),
    close,
    [Symbol.asyncDispose]: close,
  };
}
