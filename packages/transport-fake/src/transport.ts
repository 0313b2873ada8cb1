import {
  type Capabilities,
  type Connection,
  type ConnectionListener,
  type Runtime,
  systemRuntime,
  type Transport,
} from '@zk-docent/core';
import { settingOptions } from '@zk-docent/core/internal';
import { Link } from './network/link';
import { networks } from './network/network';
import { connectionLoss } from './server/server';

/** Options of {@link fakeTransport}. */
export interface FakeTransportOptions {
  /**
   * Turns capabilities off, to test code that will run on a transport without them. Without
   * `restoreWatches` a create gives no stat, as on the native transport.
   */
  capabilities?: Partial<Capabilities>;
  /** Carries the refusal when no fake has the name. Everything else uses the fake's own runtime. */
  runtime?: Runtime;
}

const transportOptions = settingOptions<FakeTransportOptions>('fakeTransport', [
  'capabilities',
  'runtime',
]);
const capabilityOptions = settingOptions<Partial<Capabilities>>('capabilities', [
  'transactions',
  'aclAtCreation',
  'getAcl',
  'persistentWatches',
  'removeWatches',
  'restoreWatches',
  'readOnly',
  'sasl',
]);

function refused(
  name: string,
  listener: ConnectionListener,
  lastZxid: bigint,
  runtime: Runtime,
): Connection {
  let dropped = false;
  runtime.defer(() => {
    if (!dropped) listener.ended(connectionLoss(`no open FakeZooKeeper is named ${name}`));
  });
  return { lastZxid, send: () => undefined, drop: () => void (dropped = true) };
}

/** The transport for `fake://name`, which reaches the `FakeZooKeeper` of that name in this thread. */
export function fakeTransport(options: FakeTransportOptions = {}): Transport {
  const { capabilities: given, runtime = systemRuntime } = transportOptions(options);
  const wanted = capabilityOptions(given);
  const capabilities: Capabilities = {
    transactions: wanted.transactions ?? true,
    aclAtCreation: wanted.aclAtCreation ?? true,
    getAcl: wanted.getAcl ?? true,
    persistentWatches: wanted.persistentWatches ?? true,
    removeWatches: wanted.removeWatches ?? true,
    restoreWatches: wanted.restoreWatches ?? true,
    readOnly: wanted.readOnly ?? true,
    sasl: wanted.sasl ?? true,
  };
  return {
    name: 'fake',
    scheme: 'fake',
    capabilities,
    resolve: (host) => Promise.resolve([host]),
    open(target, listener) {
      const network = networks.get(target.address.toLowerCase());
      if (!network) return refused(target.address, listener, target.lastZxid, runtime);
      return new Link(network, network.routeFor(target.owner), capabilities, target, listener);
    },
  };
}
