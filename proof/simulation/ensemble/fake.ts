// The parts of the fake that the ensemble is built from. Its package does not export them.
export { Pipe } from '../../../packages/transport-fake/src/network/pipe';
export { Route } from '../../../packages/transport-fake/src/network/route';
export { allows } from '../../../packages/transport-fake/src/store/access';
export { failed, Store } from '../../../packages/transport-fake/src/store/store';
export type { Outcome, StoreRequest } from '../../../packages/transport-fake/src/store/store';
export { parentOf, type Znode } from '../../../packages/transport-fake/src/store/tree';
