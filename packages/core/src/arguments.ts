import { types } from 'node:util';
import { isVerbatim } from './compression';
import { ZkError } from './errors';
import type { Data } from './znode';

/** Throws `BAD_ARGUMENTS`. @internal */
export function refuse(detail: string): never {
  throw new ZkError('BAD_ARGUMENTS', { detail });
}

/** Names a wrong argument. Text is left out, since it may be a secret or node data. */
function shown(value: unknown): string {
  return typeof value === 'number' || value === null || value === undefined
    ? String(value)
    : `a value of type ${typeof value}`;
}

/** Checks milliseconds: zero or more, `Infinity` included. @internal */
export function checkDuration(name: string, value: number): number {
  if (typeof value !== 'number' || !(value >= 0)) {
    refuse(`${name} must be a number of milliseconds, zero or more, not ${shown(value)}`);
  }
  return value;
}

/** Checks a whole number between two bounds, both included. @internal */
export function checkInteger(name: string, value: number, min: number, max = 2 ** 31 - 1): number {
  if (!Number.isInteger(value) || value < min || value > max) {
    refuse(`${name} must be a whole number from ${min} to ${max}, not ${shown(value)}`);
  }
  return value;
}

/** Checks that `value` has the given type. @internal */
export function checkType<T>(name: string, value: T, type: 'function' | 'string' | 'boolean'): T {
  if (typeof value !== type) refuse(`${name} must be a ${type}, not ${shown(value)}`);
  return value;
}

/** Checks an options argument, so that `acquire(5000)` does not quietly wait for ever. @internal */
export function checkOptions<T extends object>(options: T): T {
  if (typeof options !== 'object' || options === null) {
    refuse(`options must be an object, not ${shown(options)}`);
  }
  return options;
}

/** The version for a request: -1, which matches any, when none is given. */
export function checkVersion(version: number | undefined): number {
  if (version === undefined) return -1;
  if (version === -1) {
    refuse(
      'version -1 would match any version; leave it out for that. ' +
        "If it is the node's own version, which has wrapped, one unversioned set moves it on",
    );
  }
  return checkInteger('version', version, -(2 ** 31));
}

/** Copies data, so that the caller's later changes do not reach a retry. @internal */
export function toBuffer(data: Data): Buffer {
  if (typeof data === 'string') return Buffer.from(data);
  if (!types.isUint8Array(data)) refuse(`data must be a string or Uint8Array, not ${shown(data)}`);
  return isVerbatim(data) ? data : Buffer.from(data);
}
