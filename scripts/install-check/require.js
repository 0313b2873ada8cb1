const assert = require('node:assert/strict');
const docent = { ...require('zk-docent'), Mutex: require('zk-docent/recipes').Mutex };
const { FakeZooKeeper, fakeTransport } = require('zk-docent/fake');
const { nativeTransport } = require('zk-docent/native');
const { startProxy } = require('zk-docent/testing');
const { wireTransport } = require('zk-docent/wire');
const { takeLock } = require('./lock.js');

async function main() {
  const { ZK_CONNECT, ADDON } = process.env;
  await takeLock(docent, new FakeZooKeeper().connectString, fakeTransport());
  const proxy = await startProxy(ZK_CONNECT);
  await takeLock(docent, proxy.connectString, wireTransport());
  await proxy.close();
  const natively = async () => takeLock(docent, ZK_CONNECT, nativeTransport());
  if (ADDON === 'present') await natively();
  else await assert.rejects(natively, { code: 'UNSUPPORTED', message: /compiler.*wireTransport/ });
}

main();
