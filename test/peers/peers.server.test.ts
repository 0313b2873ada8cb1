import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from '#support';
import { startCurator, startKazoo } from '.';

const server = process.env.DOCENT_TEST_SERVER;
let root;
beforeEach(() => void (root = `/peers-${randomUUID()}`));

describe('the Curator peer', () => {
  let curator;
  beforeAll(async () => void (curator = await startCurator(server)), 180_000);
  afterAll(() => curator?.close());

  test('answers other calls while an acquire is blocked, and passes on a revocation', async () => {
    const [holder, waiter] = [await curator.mutex(root), await curator.mutex(root)];
    await holder.makeRevocable();
    await holder.acquire();
    expect(await waiter.acquire({ timeout: 10 })).toBe(false);
    const waiting = waiter.acquire();
    await until(async () => (await waiter.participants()).length === 2);
    const [first, second] = await holder.participants();
    expect(await curator.czxid(first)).toBeLessThan(await curator.czxid(second));
    await curator.revoke(first);
    await until(() => holder.revocations());
    await holder.release();
    expect(await waiting).toBe(true);
    expect(await curator.czxid(first)).toBeNull();
    await expect(holder.release()).rejects.toThrow('IllegalMonitorStateException');
  });

  test('bumps a file under a mutex and a multi-lock without losing an update', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'docent-bump-'));
    const locks = [await curator.mutex(root), await curator.multiLock([`${root}-other`, root])];
    await Promise.all(locks.map((lock) => lock.bump(join(folder, 'total'), 10)));
    expect(readFileSync(join(folder, 'total'), 'utf8')).toBe('20');
    rmSync(folder, { recursive: true });
  });

  test('downgrades a write lock that carries data, and frees it with its session', async () => {
    const session = await curator.session();
    expect(await session.sessionId()).not.toBe(await curator.sessionId());
    const { read, write } = await session.readWriteLock(root, { data: 'é' });
    await write.acquire();
    await read.acquire();
    await write.release();
    expect([await read.held(), await write.held()]).toEqual([true, false]);
    expect(String(await curator.get((await read.participants())[0]))).toBe('é');
    await session.close();
    expect(await (await curator.readWriteLock(root)).write.acquire()).toBe(true);
  });

  test('sizes a semaphore by a number or by a shared count', async () => {
    const fixed = await curator.semaphore(`${root}/fixed`, { max: 2 });
    expect(await fixed.acquire({ permits: 2 })).toBe(true);
    expect(await fixed.acquire({ timeout: 10 })).toBe(false);
    await fixed.release(1);
    expect(await fixed.participants()).toHaveLength(1);

    const sized = await curator.semaphore(`${root}/sized`, { max: 1, countPath: `${root}/max` });
    const both = sized.acquire({ permits: 2 });
    const count = await curator.sharedCount(`${root}/max`);
    expect(await count.get()).toBe(1);
    expect(await count.trySet(2)).toBe(true);
    expect(await both).toBe(true);
  });

  test.each(['leaderLatch', 'leaderSelector'])('hands over a %s', async (kind) => {
    const first = await curator[kind](root, { id: 'a' });
    await first.awaitLeadership();
    const second = await curator[kind](root, { id: 'b' });
    await until(async () => (await first.participants()).join() === 'a,b');
    expect([await second.leader(), await second.hasLeadership()]).toEqual(['a', false]);
    await (first.stepDown ?? first.close)();
    expect(await second.awaitLeadership()).toBe(true);
  });

  test('waits at both kinds of barrier', async () => {
    const barrier = await curator.barrier(`${root}/single`);
    await barrier.set();
    expect(await barrier.wait({ timeout: 10 })).toBe(false);
    await barrier.remove();
    expect(await barrier.wait()).toBe(true);
    const member = () => curator.doubleBarrier(`${root}/double`, { size: 2 });
    const pair = [await member(), await member()];
    expect(await Promise.all(pair.map((one) => one.enter()))).toEqual([true, true]);
    expect(await Promise.all(pair.map((one) => one.leave()))).toEqual([true, true]);
  });

  test('keeps every bit of counters and values', async () => {
    const plain = await curator.atomicLong(`${root}/long`);
    const promoted = await curator.atomicLong(`${root}/long`, { lockPath: `${root}/lock` });
    await plain.set(2n ** 62n);
    await Promise.all([plain.add(1, 10), promoted.add(1, 11)]);
    expect(await plain.compareAndSet(2n ** 62n + 21n, -1)).toBe(true);
    expect(await promoted.get()).toBe(-1n);
    expect(await (await curator.atomicInteger(`${root}/int`)).add(-2)).toBe(-2n);
    expect((await curator.get(`${root}/int`)).toString('hex')).toBe('fffffffe');

    const value = await curator.sharedValue(`${root}/value`);
    expect(await value.get()).toHaveLength(0);
    await value.set(Buffer.of(0, 255));
    await until(async () => (await value.changes()).length);
    expect(await value.changes()).toEqual([Buffer.of(0, 255)]);
  });

  test('announces nodes, group members and service instances', async () => {
    const node = await curator.persistentNode(`${root}/node`, { data: 'up' });
    expect(String(await curator.get(await node.path()))).toBe('up');
    const member = await curator.groupMember(`${root}/group`, { id: 'a' });
    await curator.groupMember(`${root}/group`, { id: 'b', data: 'hi' });
    await until(async () => String((await member.members()).b) === 'hi');

    const discovery = await curator.discovery(`${root}/services`);
    const instance = {
      name: 'api',
      id: '1',
      port: 80,
      payload: { zone: 'a' },
      uriSpec: '{address}:{port}',
    };
    await discovery.register(instance);
    expect(await discovery.query('api')).toMatchObject([{ ...instance, uri: '127.0.0.1:80' }]);
    expect(await discovery.names()).toEqual(['api']);
    await discovery.unregister('api', '1');
    expect(await discovery.query('api')).toEqual([]);
  });
});

test('the kazoo peer contends for locks, and fails blocked calls when it is killed', async () => {
  await using kazoo = await startKazoo(server);
  const reader = await kazoo.readLock(root, { identifier: 'r' });
  const writer = await kazoo.writeLock(root, { identifier: 'w' });
  await reader.acquire();
  expect(await writer.acquire({ timeout: 10 })).toBe(false);
  expect(await writer.acquire({ timeout: 0 })).toBe(false);
  const waiting = writer.acquire();
  await until(async () => (await writer.contenders()).join() === 'r,w');
  await reader.release();
  expect(await waiting).toBe(true);

  const blocked = (await kazoo.lock(root)).acquire();
  await kazoo.kill();
  await expect(blocked).rejects.toThrow('has exited');
}, 180_000);
