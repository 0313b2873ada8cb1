export { Election, type ElectionEvents } from './election';
export { LeaderLatch } from './leader-latch';
export { LeaderSelector, type RunOptions } from './leader-selector';
export type { Term } from './term';
