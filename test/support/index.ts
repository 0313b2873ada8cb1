export { backends, realBackends, transportFor, type Backend } from './backends';
export { codeOf } from './code-of';
export { intercepted } from './intercepted';
export { isHousekeeping } from './recording';
export type { Faults } from './stage';
export { until } from './until';
export { useWorld, type World } from './world';
