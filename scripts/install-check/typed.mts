import { connect, type Transport } from 'zk-docent';
import { FakeZooKeeper, fakeTransport } from 'zk-docent/fake';
import { nativeTransport } from 'zk-docent/native';
import { Mutex } from 'zk-docent/recipes';
import type { TestServer } from 'zk-docent/testing';
import { wireTransport } from 'zk-docent/wire';

export type Others = [TestServer, typeof nativeTransport];

async function takeLock(connectString: string, transport: Transport): Promise<void> {
  await using client = await connect(connectString, { transport });
  const mutex = new Mutex(client, '/install-check');
  await using lease = await mutex.acquire({ timeout: 10_000 });
  const token: bigint = lease.token;
  if (!lease.held || token <= 0n) throw new Error('the lock is not held');
  // @ts-expect-error What is internal must not be declared.
  void mutex.take;
}

await takeLock(new FakeZooKeeper().connectString, fakeTransport());
await takeLock(process.env.ZK_CONNECT ?? '', wireTransport());
