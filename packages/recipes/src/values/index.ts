export { AtomicCounter, type CounterOptions } from './atomic-counter';
export { Shared, SharedCount, SharedValue } from './shared';
export type { SharedEvents, SharedSetOptions } from './shared';
