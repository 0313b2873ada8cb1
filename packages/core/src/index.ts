// For users.
export { Acl, Perms } from './acl';
export type { CallOptions } from './calls/call';
export type { DeleteOptions, VersionOptions } from './calls/change';
export type { CreateOptions } from './calls/create';
export type { WaitOptions } from './calls/deadline';
export type { ReadOptions } from './calls/read';
export type { NodeOptions } from './calls/requests';
export type { Fence, Operation, OperationResult, TransactionOptions } from './calls/transaction';
export { Client, type ClientEvents } from './client';
export { connect } from './connect';
export type { DiagnosticsMessages } from './diagnostics';
export { Emitter } from './emitter';
export { type ErrorCode, isZkError, ZkError, type ZkErrorOptions } from './errors';
export type { Logger } from './log';
export { Retry } from './retry';
export type {
  ExponentialRetryOptions,
  FixedRetryOptions,
  RetryContext,
  RetryOptions,
  RetryPolicy,
} from './retry';
export { type Runtime, systemRuntime, type Timer } from './runtime';
export type { ConnectionState } from './session/uplink';
export type { ConnectOptions, Credential } from './settings';
export type { Watcher, WatchEvent, WatchOptions } from './watches/watcher';
export type { WatchListener } from './watches/watches';
export type { AclEntry, CreateMode, Data, NodeData, NodeEvent, Stat } from './znode';

// For those who write a transport.
export { type Failure, serverFailure } from './errors';
export type * from './transport';
export { CREATE_FLAGS } from './znode';

// For Docent's own packages. They are left out of the declarations, and `zk-docent` has none of them.

/** @internal */
export {
  checkDuration,
  checkInteger,
  checkOptions,
  checkType,
  refuse,
  toBuffer,
} from './arguments';
/** @internal */
export { checkSignal, onAbort } from './calls/abort';
/** @internal */
export { sendParents } from './calls/parents';
/** @internal */
export { Deadline } from './calls/deadline';
/** @internal */
export { read } from './calls/read';
/** @internal */
export { checkSize, createRequest } from './calls/requests';
/** @internal */
export { OPTIONS as CLIENT_OPTIONS } from './client-options';
/** @internal */
export { parseConnectString } from './connect-string';
/** @internal */
export { diagnostics } from './diagnostics';
/** @internal */
export { failureError } from './errors';
/** @internal */
export { type Kit, kitOf } from './kit';
/** @internal */
export { callOptions, type OptionsReader, settingOptions, WRITES } from './options';
/** @internal */
export { ancestorsOf, checkPath, childOf, nameOf, parentOf } from './paths';
/** @internal */
export type { Link, LinkFailure } from './session/link';
/** @internal */
export type { Holder, Session } from './session/session';
/** @internal */
export { checkConnectKeys } from './settings';
/** @internal */
export { garbledLine, isPlainlyPath, lineAt, LONGEST_TEXT, savedText, savedValue } from './text';
/** @internal */
export type { Watch } from './watches/watches';
