export { type LastRun, Once, type OnceOptions } from './once';
export type { OnceMode, Tick } from './once-record';
