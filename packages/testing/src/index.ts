export {
  type FakeEndpoint,
  type ServedFake,
  serveFake,
  type ServeFakeOptions,
} from '@zk-docent/fake-server';
export { startProxy, type FaultProxy } from './proxy/proxy';
export type { RequestMatch } from './proxy/traps';
export type { ServerOptions } from './server/config';
export { startEnsemble, type EnsembleOptions, type TestEnsemble } from './server/ensemble';
export { startServer } from './server/server';
export type { TestServer } from './server/test-server';
export { conformanceCases, type ConformanceCase, type ConformanceTarget } from './conformance';
