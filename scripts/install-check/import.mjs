import { connect, ZkError } from 'zk-docent';
import { FakeZooKeeper, fakeTransport } from 'zk-docent/fake';
import { Mutex } from 'zk-docent/recipes';
import { wireTransport } from 'zk-docent/wire';
import { takeLock } from './lock.js';

const docent = { connect, Mutex, ZkError };
await takeLock(docent, new FakeZooKeeper().connectString, fakeTransport());
await takeLock(docent, process.env.ZK_CONNECT, wireTransport());
