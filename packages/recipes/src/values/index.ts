export { AtomicCounter, type CounterOptions } from './atomic-counter';
export { SharedCount, SharedValue } from './shared';
export type { Shared, SharedEvents, SharedSetOptions } from './shared';
