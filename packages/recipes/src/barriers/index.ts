export { Barrier } from './barrier';
export { DoubleBarrier, type DoubleBarrierOptions } from './double-barrier';
