// Loads every entry with both `import` and `require`. It runs as it is, and in each kind of bundle.
import assert from 'node:assert/strict';
import { connect, ZkError } from 'zk-docent';
import { FakeZooKeeper, fakeTransport } from 'zk-docent/fake';
import { nativeTransport } from 'zk-docent/native';
import { Mutex } from 'zk-docent/recipes';
import { startProxy } from 'zk-docent/testing';
import { wireTransport } from 'zk-docent/wire';
import { takeLock } from './lock.js';
import required from './required.js';

assert.equal(required.core.ZkError, ZkError);
assert.equal(required.core.connect, connect);
assert.equal(required.recipes.Mutex, Mutex);
assert.equal(required.fake.fakeTransport, fakeTransport);
assert.equal(required.native.nativeTransport, nativeTransport);
assert.equal(required.testing.startProxy, startProxy);
assert.equal(required.wire.wireTransport, wireTransport);

async function main() {
  const { ZK_CONNECT, ADDON } = process.env;
  const docent = { assert, connect, Mutex, ZkError };
  await takeLock(docent, new FakeZooKeeper().connectString, fakeTransport());
  const proxy = await startProxy(ZK_CONNECT);
  await takeLock(docent, proxy.connectString, wireTransport());
  await proxy.close();
  const natively = async () => takeLock(docent, ZK_CONNECT, nativeTransport());
  if (ADDON === 'present') return natively();
  await assert.rejects(natively, { code: 'UNSUPPORTED', message: /compiler.*wireTransport/ });
  const kerberos = { transport: wireTransport(), sasl: { mechanism: 'GSSAPI' } };
  const advice = { code: 'UNSUPPORTED', message: /npm install kerberos/ };
  await assert.rejects(connect(ZK_CONNECT, kerberos), advice);
}

main();
