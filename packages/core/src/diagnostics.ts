import { channel } from 'node:diagnostics_channel';
import type { ErrorCode } from './errors';
import type { ConnectionState } from './session/state';

/** What Docent publishes on each `node:diagnostics_channel`. Durations are milliseconds. */
export interface DiagnosticsMessages {
  /** A request was answered or lost. `code` is set if it failed. */
  'docent:request': {
    sessionId: bigint;
    operation: string;
    path: string | undefined;
    duration: number;
    code: ErrorCode | undefined;
  };
  /** A call is about to wait `delay` and try again. */
  'docent:retry': {
    operation: string;
    path: string | undefined;
    retries: number;
    delay: number;
    code: ErrorCode;
  };
  'docent:state': { sessionId: bigint; state: ConnectionState };
  /** A wait for a lock, permit or leadership ended. */
  'docent:lock:wait': { kind: string; path: string; duration: number; acquired: boolean };
  /** A lease was released, lost or not. */
  'docent:lock:hold': { kind: string; path: string; duration: number; token: bigint };
  /** A lease was lost. */
  'docent:lock:loss': { kind: string; path: string; reason: string; token: bigint };
}

/** A typed channel. Test `hasSubscribers` before building a message. @internal */
export interface Diagnostics<Name extends keyof DiagnosticsMessages> {
  readonly hasSubscribers: boolean;
  publish(message: DiagnosticsMessages[Name]): void;
}

/** @internal */
export function diagnostics<Name extends keyof DiagnosticsMessages>(name: Name): Diagnostics<Name> {
  return channel(name);
}
