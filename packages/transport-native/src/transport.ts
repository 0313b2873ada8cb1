import { type Capabilities, type Transport, ZkError } from '@zk-docent/core';
import { settingOptions } from '@zk-docent/core/internal';
import { loadBinding, WAY_OUT } from './binding';
import { NativeConnection } from './connection';

const CAPABILITIES: Capabilities = Object.freeze({
  transactions: false,
  aclAtCreation: false,
  // The binding has the call, but it segfaults on every error.
  getAcl: false,
  persistentWatches: false,
  removeWatches: false,
  restoreWatches: false,
  readOnly: false,
  sasl: false,
});

const NO_TLS = `the native transport has no TLS; ${WAY_OUT}`;
const nativeOptions = settingOptions<object>('nativeTransport', [], { tls: NO_TLS });

/**
 * A transport over ZooKeeper's C client, through the `zookeeper` package. The addon is loaded by
 * the first `connect`, which rejects with `UNSUPPORTED` if it is missing or runs in a worker thread.
 *
 * Transactions, an ACL at creation, `getAcl`, persistent watches and read-only mode are refused with
 * `UNSUPPORTED`. So is `tls`, which throws here rather than connect in the clear.
 */
export function nativeTransport(options: { tls?: never } = {}): Transport {
  if (typeof options !== 'object' || options === null) {
    throw new ZkError('BAD_ARGUMENTS', {
      detail: 'nativeTransport takes no arguments; give the connection string to connect',
    });
  }
  if (options.tls) {
    throw new ZkError('UNSUPPORTED', { detail: NO_TLS });
  }
  nativeOptions(options);
  return {
    name: 'native',
    capabilities: CAPABILITIES,
    open: (target, listener) => new NativeConnection(loadBinding()(), target, listener),
  };
}
