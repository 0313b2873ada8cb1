export { type FakeEndpoint, type ServedFake, serveFake, type ServeFakeOptions } from './serve';

// For the proxy, which reads the requests that pass it.

/** @internal */
export { callIn } from './protocol/requests';
