export { FakeZooKeeper, type FakeZooKeeperOptions } from './fake-zookeeper';
export type { SessionHolder } from './network/network';
export type { PartitionDirection, RequestMatch } from './network/route';
export { fakeTransport, type FakeTransportOptions } from './transport';
