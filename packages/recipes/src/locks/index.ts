export type { ContenderOptions } from '../queue/claim';
export type { Contender } from '../queue/contenders';
export type { ContenderKind } from '../queue/names';
export { Lease } from './lease';
export { LineLock, type LockOptions, Mutex, type MutexWaitOptions, SharedLock } from './line-lock';
export { Lock, type RunResult } from './lock';
export { MultiLease, MultiLock } from './multi-lock';
export { ReadWriteLock, WriteLease } from './read-write-lock';
export { type PermitOptions, Semaphore, type SemaphoreOptions } from './semaphore';
