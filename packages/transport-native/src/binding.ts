import { isMainThread } from 'node:worker_threads';
import { ZkError } from '@zk-docent/core';

/** The end of every refusal. */
export const WAY_OUT = "use wireTransport() from 'zk-docent/wire'";

/** A stat as the binding gives it: zxids are doubles, and the owner is hexadecimal. */
export interface NativeStat {
  czxid: number;
  mzxid: number;
  pzxid: number;
  ctime: Date;
  mtime: Date;
  version: number;
  cversion: number;
  aversion: number;
  ephemeralOwner: string;
  dataLength: number;
  numChildren: number;
}

/** The values are set only when `code` is 0. The binding marks the function, so never reuse one. */
export type Completion<A = unknown, B = unknown> = (code: number, text: string, a: A, b: B) => void;

/**
 * The safe part of the addon's own object, without the package's wrapper, which formats every
 * argument for a logger and hides a failed `init`. It is undocumented, hence the exact version pin.
 * A request returns 0, or else an error code and never completes.
 */
export interface Handle {
  readonly state: number;
  readonly client_id: string;
  readonly client_password: string;
  readonly timeout: number;
  emit(event: string, handle: Handle, value: string | number): void;
  /** Returns the handle, or an error. */
  init(options: {
    connect: string;
    timeout: number;
    debug_level: number;
    response_counter_limit: number;
    client_id?: string;
    client_password?: string;
  }): unknown;
  close(): void;
  set_servers(servers: string): number;
  add_auth(scheme: string, auth: string, done: Completion): number;
  a_create(path: string, data: Buffer, flags: number, done: Completion<string>): number;
  a_create_ttl(
    path: string,
    data: Buffer,
    flags: number,
    ttl: number,
    done: Completion<string>,
  ): number;
  a_set(path: string, data: Buffer, version: number, done: Completion<NativeStat>): number;
  a_delete_(path: string, version: number, done: Completion): number;
  a_exists(path: string, watch: boolean, done: Completion<NativeStat>): number;
  a_get(path: string, watch: boolean, done: Completion<NativeStat, Buffer | null>): number;
  a_get_children2(path: string, watch: boolean, done: Completion<string[], NativeStat>): number;
  a_set_acl(
    path: string,
    version: number,
    acl: { scheme: string; auth: string; perm: number }[],
    done: Completion,
  ): number;
  a_sync(path: string, done: Completion): number;
}

/** Loads the addon and returns a maker of handles. Throws `UNSUPPORTED` where it cannot run. */
export function loadBinding(): () => Handle {
  if (!isMainThread) {
    throw new ZkError('UNSUPPORTED', {
      detail: `the zookeeper addon crashes the process when a worker thread uses it; connect from the main thread or a child process, or ${WAY_OUT}`,
    });
  }
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would load the addon with the package, even where it is absent
    const Wrapper = require('zookeeper') as new () => { native: Handle };
    return () => new Wrapper().native;
  } catch (cause) {
    const [reason] = String((cause as Partial<Error> | null)?.message ?? cause).split('\n');
    throw new ZkError('UNSUPPORTED', {
      detail:
        `the optional zookeeper addon did not load (${reason}). Install python3, make and a C++ ` +
        `compiler, then run "npm install zookeeper@7.3.0" with build scripts allowed; or ${WAY_OUT}, which needs no addon`,
      cause,
    });
  }
}
