// This folder stands on the public API alone, as a user's own recipe would.
export { type LastRun, Once, type OnceOptions } from './once';
export type { OnceMode, Tick } from './once-record';
export type { PartitionLease } from './ownership';
export {
  Partitioner,
  type PartitionerOptions,
  type PartitionerRunOptions,
  type PartitionOf,
  type PartitionStatus,
} from './partitioner';
