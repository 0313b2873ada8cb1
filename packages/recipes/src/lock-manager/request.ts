// The arguments of `request`, read as the Web Locks specification reads them, and with its errors.
import type { WaitOptions } from '@zk-docent/core';
import { callOptions, WRITES } from '@zk-docent/core/internal';
import type { LockMode, NamedLock } from './named-lock';

/** Options of {@link LockManager.request}. `timeout` and `signal` end the wait, never the callback. */
export interface LockRequestOptions extends WaitOptions {
  /** Default `exclusive`. */
  mode?: LockMode;
  /** Calls the callback with null, where it would have to wait for another holder or waiter. */
  ifAvailable?: boolean;
  /** Takes the lock from its holders, who may still be at work, and goes ahead of the waiters. */
  steal?: boolean;
}

export type Callback = (lock: NamedLock | null) => unknown;

/** A request whose arguments have been checked. */
export interface LockRequest extends WaitOptions {
  readonly name: string;
  readonly mode: LockMode;
  readonly ifAvailable: boolean;
  readonly steal: boolean;
  readonly callback: Callback;
}

const MODES = "give mode: 'shared' or mode: 'exclusive'";
const requestOptions = callOptions<LockRequestOptions>(
  'request',
  ['mode', 'ifAvailable', 'steal'],
  {
    ...WRITES,
    shared: MODES,
    ttl: 'a lock is held until its callback ends, or its session does; see sessionTimeout',
  },
);

function mistyped(message: string): never {
  throw Object.assign(new TypeError(message), { code: 'BAD_ARGUMENTS' });
}

/** A number or a URL becomes text, as in a browser. What has no text of its own is a mistake. */
export function nameFrom(given: unknown): string {
  if (typeof given === 'string') return given;
  const { toString } = Object(given ?? {}) as { toString?: unknown };
  const text =
    typeof toString === 'function' && typeof given !== 'symbol' && typeof given !== 'function'
      ? String(toString.call(given))
      : undefined;
  if (text !== undefined && !text.startsWith('[object ')) return text;
  mistyped(
    `a lock's name must be text, not ${given === null ? 'null' : `a value of type ${typeof given}`}`,
  );
}

function unsupported(message: string): never {
  throw new DOMException(message, 'NotSupportedError');
}

export function readRequest(givenName: unknown, rest: readonly unknown[]): LockRequest {
  const name = nameFrom(givenName);
  const [given, callback] = rest.length < 2 ? [undefined, rest[0]] : rest;
  if (typeof callback !== 'function') {
    mistyped('request takes a name, then options if any, and last a function');
  }
  if (given !== undefined && typeof given !== 'object') {
    mistyped(`options must be an object, not a value of type ${typeof given}`);
  }
  const options = requestOptions(given ?? undefined);
  const { mode = 'exclusive', signal, timeout } = options;
  const [ifAvailable, steal] = [Boolean(options.ifAvailable), Boolean(options.steal)];
  if (mode !== 'exclusive' && mode !== 'shared') mistyped(`no such mode; ${MODES}`);
  if (signal !== undefined && typeof signal?.aborted !== 'boolean') {
    mistyped('signal must be an AbortSignal');
  }
  if (name.startsWith('-')) {
    unsupported("the Web Locks API reserves names that start with '-'; add a prefix, such as job:");
  }
  if (steal && ifAvailable) unsupported('give steal or ifAvailable, not both');
  if (steal && mode !== 'exclusive') unsupported('only an exclusive request can steal');
  if (signal && (steal || ifAvailable)) {
    unsupported(`${steal ? 'steal' : 'ifAvailable'} takes no signal; give a timeout instead`);
  }
  return { name, mode, ifAvailable, steal, signal, timeout, callback: callback as Callback };
}
