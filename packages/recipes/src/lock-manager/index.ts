export { type LockInfo, LockManager, type LockManagerSnapshot } from './lock-manager';
export type { LockMode, NamedLock } from './named-lock';
export type { LockRequestOptions } from './request';
