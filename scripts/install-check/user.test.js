const assert = require('node:assert/strict');
const docent = { assert, ...require('zk-docent'), Mutex: require('zk-docent/recipes').Mutex };
const { FakeZooKeeper, fakeTransport } = require('zk-docent/fake');
const { wireTransport } = require('zk-docent/wire');
const { takeLock } = require('./lock.js');

test('on the fake', () => takeLock(docent, new FakeZooKeeper().connectString, fakeTransport()));
test('on a server', () => takeLock(docent, process.env.ZK_CONNECT, wireTransport()));
