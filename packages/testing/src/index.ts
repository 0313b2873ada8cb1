export { startProxy, type FaultProxy } from './proxy/proxy';
export type { RequestMatch } from './proxy/traps';
export type { ServerOptions } from './server/config';
export { startEnsemble, type EnsembleOptions, type TestEnsemble } from './server/ensemble';
export { startServer, type TestServer } from './server/server';
export { conformanceCases, type ConformanceCase, type ConformanceTarget } from './conformance';
