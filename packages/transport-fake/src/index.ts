export { FakeZooKeeper, type FakeZooKeeperOptions } from './fake-zookeeper';
export type { RequestMatch } from './network/match';
export type { SessionHolder } from './network/network';
export type { PartitionDirection } from './network/route';
export type { FakeSasl } from './server/users';
export { fakeTransport, type FakeTransportOptions } from './transport';

// For the served fake, and for the proxy, which picks out requests by the same rule.

/** @internal */
export { FAKE_KEYS } from './fake-zookeeper';
/** @internal */
export { Channel } from './network/channel';
/** @internal */
export { checkMatch, matchIn } from './network/match';
/** @internal */
export type { Network } from './network/network';
/** @internal */
export type { Route } from './network/route';
/** @internal */
export {
  connectionLoss,
  type Greeting,
  type Peer,
  SASL_REQUIRED,
  type Server,
  VERSION,
} from './server/server';
/** @internal */
export type { Users } from './server/users';
/** @internal */
export { allows, showIdentities } from './store/access';
/** @internal */
export { failed, type Outcome } from './store/store';
/** @internal */
export { statOf } from './store/tree';
