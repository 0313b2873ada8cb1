import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { realBackends, until, useWorld } from '#support';
import {
  deleteRecursive,
  LeaderLatch,
  LeaderSelector,
  MultiLock,
  Mutex,
  ReadWriteLock,
  Semaphore,
  SharedCount,
} from 'zk-docent';
import { enqueue, settle, track } from '../../packages/recipes/test/locks/contend';
import { startCurator, TetheredProcess } from '../peers';
import { briefly, excludeEachOther } from './exclusion';

const folder = mkdtempSync(join(tmpdir(), 'docent-interop-'));
let jvm;
beforeAll(async () => (jvm = await startCurator(process.env.DOCENT_TEST_SERVER)));
afterAll(() => jvm.close().finally(() => rmSync(folder, { recursive: true })));

describe.each(realBackends)('beside Curator on %s', (backend) => {
  const world = useWorld(backend);
  const workers = [];
  let java;
  beforeEach(async () => (java = await jvm.session()));
  afterEach(() => Promise.all([java.close(), ...workers.splice(0).map((each) => each.kill())]));

  function worker(path, ...task) {
    const script = [join(__dirname, 'worker.ts'), backend, world.connectString, path, ...task];
    workers.push(new TetheredProcess([process.execPath, '--import', 'tsx', ...script]));
    return workers.at(-1);
  }

  test('three Node processes and a JVM bump a file 200 times each, and lose no update', async () => {
    const file = join(folder, `count-${backend}`);
    writeFileSync(file, '0');
    const [gate, mutex] = [await java.mutex(world.root), await java.mutex(world.root)];
    await gate.acquire();
    const bumping = [
      mutex.bump(file, 200),
      ...[1, 2, 3].map(() => worker(world.root, 'bump', file).exited),
    ];
    await until(async () => (await gate.participants()).length === 5);
    await Promise.all([gate.release(), ...bumping]);
    expect([readFileSync(file, 'utf8'), ...workers.map(({ log }) => log)]).toEqual([
      '800',
      '',
      '',
      '',
    ]);
  });

  test('a killed holder frees the lock, and a stalled, stopped or cut-off one knows before the JVM is in', async () => {
    const file = join(folder, `go-${backend}`);
    writeFileSync(file, '');
    const path = (name) => `${world.root}/${name}`;
    const enter = async (name) => expect(await (await java.mutex(path(name))).acquire()).toBe(true);
    const [killed, stalled, stopped] = [
      worker(path('killed'), 'hold'),
      worker(path('stalled'), 'stall', file),
      worker(path('stopped'), 'hold'),
    ];
    await until(() => workers.every(({ log }) => log.includes('holding: true')));
    const client = await world.connect({ sessionTimeout: 2000 });
    const lease = await new Mutex(client, path('cut')).acquire();
    world.faults(client).partition();
    process.kill(stopped.pid, 'SIGSTOP');
    await killed.kill();
    const toldFirst = enter('cut').then(() => [lease.held, lease.signal.aborted]);
    await Promise.all(['killed', 'stalled', 'stopped'].map(enter));
    writeFileSync(file, 'go');
    process.kill(stopped.pid, 'SIGCONT');
    await Promise.all([stalled.exited, stopped.exited]);
    expect(await toldFirst).toEqual([false, true]);
    for (const { log } of [stalled, stopped])
      expect(log).toBe('holding: true\nafterwards: false\n');
  });

  test("mutexes exclude each other, see each other, and order tokens with the JVM's czxid", async () => {
    const client = await world.connect();
    const [ours, theirs] = [
      new Mutex(client, world.root, { id: 'node' }),
      await java.mutex(world.root),
    ];
    await excludeEachOther(ours, theirs);
    const before = await ours.acquire();
    const entering = track(theirs.acquire());
    await until(async () => (await ours.contenders()).length === 2);
    world.faults(client).cut();
    await until(() => client.state === 'reconnected');
    const [mine, other] = await theirs.participants();
    expect([before.held, entering.settled, String(await java.get(mine))]).toEqual([
      true,
      false,
      'node',
    ]);
    expect((await ours.contenders())[1].id).toBe(String(await java.get(other)));
    const [czxid, after] = [await java.czxid(other), await enqueue(ours)];
    await Promise.all([before.release(), theirs.release()]);
    expect([before.token < czxid, czxid < (await after.promise).token]).toEqual([true, true]);
  });

  test('a JVM that retries only once never fails while clients make and remove its folder', async () => {
    const file = join(folder, `once-${backend}`);
    await using impatient = await jvm.session({ retryOnce: true });
    const path = `${world.root}/jobs/one`;
    const theirs = await impatient.mutex(path);
    const [operator, steady] = await Promise.all([world.connect(), world.connect()]);
    for (let round = 0; round < 15; round++) {
      await deleteRecursive(operator, world.root);
      const brief = await world.connect();
      await new Mutex(brief, path).withLock(() => undefined);
      const ours = new Mutex(steady, path).withLock(() => undefined);
      await Promise.all([theirs.bump(file, 3), brief.close(), ours]);
    }
    expect(readFileSync(file, 'utf8')).toBe('45');
  });

  test('each can ask the other to let go', async () => {
    const [ours, theirs] = [
      new Mutex(await world.connect(), world.root),
      await java.mutex(world.root),
    ];
    await ours.withLock(async ({ path, revoked }) => {
      await java.revoke(path);
      await until(() => revoked.aborted);
    });
    await theirs.makeRevocable();
    await theirs.acquire();
    await ours.revoke();
    await until(async () => (await theirs.revocations()) === 1);
  });

  test('read-write locks share reads, exclude writes, and a downgrade holds a JVM writer back', async () => {
    const client = await world.connect();
    const ours = new ReadWriteLock(client, world.root);
    const theirs = await java.readWriteLock(world.root, { data: 'jvm' });
    await excludeEachOther(ours.write, theirs.write);
    await excludeEachOther(ours.write, theirs.read);
    await excludeEachOther(ours.read, theirs.write);
    await ours.read.withLock(async () => {
      expect(await theirs.read.acquire()).toBe(true);
      expect((await ours.read.contenders())[1]).toMatchObject({ id: 'jvm', holding: true });
      await theirs.read.release();
    });
    const write = await ours.write.acquire();
    const writer = track(theirs.write.acquire());
    await until(async () => (await ours.read.contenders()).length === 2);
    const read = await write.downgrade();
    await Promise.all([
      settle(client),
      java.children(world.root).then(() => java.children(world.root)),
    ]);
    expect(writer.settled).toBe(false);
    await read.release();
    expect(await writer.promise).toBe(true);
  });

  test('multi-locks exclude each other', async () => {
    const client = await world.connect();
    const paths = [`${world.root}/a`, `${world.root}/b`];
    const ours = new MultiLock(paths.map((path) => new Mutex(client, path)));
    await excludeEachOther(ours, await java.multiLock(paths));
  });

  test('semaphores share their permits, with a fixed max or a shared count', async () => {
    const client = await world.connect();
    const ours = new Semaphore(client, world.root, { max: 3 });
    const theirs = await java.semaphore(world.root, { max: 3, data: 'jvm' });
    await ours.withLock(() => excludeEachOther(ours, theirs), { permits: 2 });
    await theirs.acquire({ permits: 2 });
    expect((await ours.contenders()).map(({ id }) => id)).toEqual(['jvm', 'jvm']);

    const [path, countPath] = [`${world.root}/other`, `${world.root}/max`];
    const counted = await java.semaphore(path, { max: 1, countPath });
    const max = new SharedCount(client, countPath);
    await max.start();
    const following = new Semaphore(client, path, { max });
    await excludeEachOther(following, counted);
    await following.acquire();
    expect((await Promise.all([counted.acquire(), max.set(2)]))[0]).toBe(true);
  });

  test('a JVM waiter gets a free permit beside eight who poll for it', async () => {
    const client = await world.connect();
    const ours = new Semaphore(client, world.root, { max: 1 });
    const lease = await ours.acquire();
    const entering = track(
      (await java.semaphore(world.root, { max: 1 })).acquire({ timeout: 15_000 }),
    );
    await until(async () => (await client.children(`${world.root}/leases`)).length === 2);
    let polls = 0;
    const pollers = Array.from({ length: 8 }, async () => {
      for (; !entering.settled; polls++) await (await ours.tryAcquire())?.release();
    });
    await until(() => polls > 50);
    const creates = () => world.requests(client).filter(({ op }) => op === 'create').length;
    const before = creates();
    await Promise.all([lease.release(), ...pollers]);
    expect([await entering.promise, creates() - before]).toEqual([true, 0]);
  });

  test("a JVM's permits are seen while another of its threads waits", async () => {
    const theirs = await java.semaphore(world.root, { max: 2 });
    const client = await world.connect();
    await theirs.acquire({ permits: 2 });
    track(theirs.acquire());
    await until(async () => (await client.children(`${world.root}/leases`)).length === 3);
    const seen = await new Semaphore(client, world.root, { max: 1 }).contenders();
    expect(seen.map(({ holding }) => holding)).toEqual([true, true, false]);
  });

  test('latches follow each other, and agree on who leads and who waits', async () => {
    const ours = new LeaderLatch(await world.connect(), world.root, { id: 'node' });
    await ours.start();
    const theirs = await java.leaderLatch(world.root, { id: 'jvm' });
    await until(async () => `${await theirs.participants()}` === 'node,jvm');
    expect([await theirs.leader(), await theirs.awaitLeadership(briefly)]).toEqual(['node', false]);
    ours.stepDown();
    await theirs.awaitLeadership();
    await until(async () => (await ours.participants()).length === 2);
    expect([await ours.leader(), ours.isLeader]).toEqual(['jvm', false]);
    await Promise.all([theirs.close(), ours.waitForLeadership()]);
  });

  test('selectors follow each other, and agree on who leads', async () => {
    const ours = new LeaderSelector(await world.connect(), world.root, { id: 'node' });
    const theirs = await ours.run(async () => {
      const selector = await java.leaderSelector(world.root, { id: 'jvm' });
      await until(async () => `${await selector.participants()}` === 'node,jvm');
      expect([await selector.leader(), await selector.awaitLeadership(briefly)]).toEqual([
        'node',
        false,
      ]);
      return selector;
    });
    await theirs.awaitLeadership();
    expect(await ours.leader()).toBe('jvm');
    await expect(ours.run(() => 0, briefly)).rejects.toMatchObject({ code: 'TIMEOUT' });
    await Promise.all([ours.run(() => 0), theirs.stepDown()]);
  });
});
