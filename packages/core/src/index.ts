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
export type { CloseOptions } from './closing';
export { connect } from './connect';
export type { DiagnosticsMessages } from './diagnostics';
export { Emitter } from './emitter';
export { type ErrorCode, isZkError, ZkError, type ZkErrorOptions } from './errors';
export type { Logger, NestLogger } from './log';
export { Retry } from './retry';
export type {
  ExponentialRetryOptions,
  FixedRetryOptions,
  RetryContext,
  RetryOptions,
  RetryPolicy,
} from './retry';
export { type Runtime, systemRuntime, type Timer } from './runtime';
export type { ConnectionState } from './session/state';
export type { ConnectOptions, Credential } from './settings';
export { Watcher, type WatchEvent, type WatchOptions } from './watches/watcher';
export type { WatchListener } from './watches/watches';
export type { AclEntry, CreateMode, Data, NodeData, NodeEvent, Stat } from './znode';

// For those who write a transport.
export { type Failure, serverFailure } from './errors';
export type * from './transport';
export { CREATE_FLAGS } from './znode';
