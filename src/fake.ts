// Named one by one, since the package also exports what only the served fake may use.
export {
  type FakeSasl,
  fakeTransport,
  type FakeTransportOptions,
  FakeZooKeeper,
  type FakeZooKeeperOptions,
  type PartitionDirection,
  type RequestMatch,
  type SessionHolder,
} from '@zk-docent/transport-fake';
