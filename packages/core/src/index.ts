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

// For Docent's own packages. These are marked @internal, and `zk-docent` does not export them.
export {
  checkDuration,
  checkInteger,
  checkOptions,
  checkType,
  refuse,
  toBuffer,
} from './arguments';
export { checkSignal, onAbort } from './calls/abort';
export { sendParents } from './calls/create';
export { Deadline } from './calls/deadline';
export { read } from './calls/read';
export { checkSize, createRequest } from './calls/requests';
export { parseConnectString } from './connect-string';
export { diagnostics } from './diagnostics';
export { failureError } from './errors';
export { type Kit, kitOf } from './kit';
export { ancestorsOf, checkPath, childOf, nameOf, parentOf } from './paths';
export type { Link, LinkFailure } from './session/link';
export type { Holder, Session } from './session/session';
export type { Watch } from './watches/watches';
