import type { Capabilities, Transport } from '@zk-docent/core';
import { WireConnection } from './connection';
import { checkOptions, type WireOptions } from './options';

const CAPABILITIES: Capabilities = Object.freeze({
  transactions: true,
  aclAtCreation: true,
  getAcl: true,
  persistentWatches: true,
  removeWatches: true,
  restoreWatches: true,
  readOnly: true,
  sasl: true,
});

/**
 * The ZooKeeper protocol over `node:net` or `node:tls`, for servers from 3.5 on. Any number of
 * clients can share one. Throws `BAD_ARGUMENTS` for a bad option, such as a key that does not load.
 */
export function wireTransport(options: WireOptions = {}): Transport {
  const settings = checkOptions(options);
  return {
    name: 'wire',
    encrypted: settings.tls !== undefined,
    capabilities: CAPABILITIES,
    open: (target, listener) => new WireConnection(target, settings, listener),
  };
}
