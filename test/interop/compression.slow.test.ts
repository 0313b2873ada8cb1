import { realBackends, until, useWorld } from '#support';
import {
  AtomicCounter,
  GroupMember,
  LeaderLatch,
  Mutex,
  Semaphore,
  ServiceDiscovery,
  SharedValue,
} from 'zk-docent';
import { startCurator } from '../peers';

let jvm;
beforeAll(async () => {
  jvm = await startCurator(process.env.DOCENT_TEST_SERVER, { compression: true });
});
afterAll(() => jvm.close());

describe.each(realBackends)('beside a Curator that compresses, on %s', (backend) => {
  const world = useWorld(backend);
  let java, client;
  beforeEach(async () => {
    java = await jvm.session();
    client = await world.connect({ compression: 'gzip' });
  });
  afterEach(() => java.close());

  test('Curator cannot wait behind a holder that does not compress', async () => {
    await new Mutex(await world.connect(), world.root).acquire();
    await expect((await java.mutex(world.root)).acquire()).rejects.toThrow(/Not in GZip format/);
  });

  test.each([undefined, ''])('a lock with the id %j passes both ways', async (id) => {
    const [ours, theirs] = [new Mutex(client, world.root, { id }), await java.mutex(world.root)];
    const lease = await ours.acquire();
    await theirs.makeRevocable();
    const waiting = theirs.acquire();
    await until(async () => (await ours.contenders()).length === 2);
    await java.revoke(lease.path);
    await until(() => lease.revoked.aborted);
    await lease.release();
    await waiting;

    const [holder] = await ours.contenders();
    const next = ours.acquire();
    await client.set(holder.path, '__REVOKE__');
    await until(async () => (await theirs.revocations()) > 0);
    await theirs.release();
    expect((await next).held).toBe(true);
  });

  test("an election shows each side the other's id", async () => {
    await using latch = new LeaderLatch(client, world.root, { id: 'né' });
    await latch.start();
    await until(() => latch.isLeader);
    const theirs = await java.leaderLatch(world.root, { id: 'jvm' });
    await until(async () => (await theirs.participants()).length === 2);
    expect(JSON.stringify(await theirs.leader())).toContain('né');
    expect((await latch.participants()).map(({ id }) => id)).toEqual(['né', 'jvm']);
    await latch.close();
    await until(() => theirs.hasLeadership());
  });

  test('a permit passes to Curator', async () => {
    const permit = await new Semaphore(client, world.root, { max: 1 }).acquire();
    const waiting = (await java.semaphore(world.root, { max: 1 })).acquire();
    await until(async () => (await client.children(`${world.root}/leases`)).length === 2);
    await permit.release();
    expect(await waiting).toBeTruthy();
  });

  test('a counter is shared', async () => {
    const [ours, theirs] = [
      new AtomicCounter(client, world.root),
      await java.atomicLong(world.root),
    ];
    await ours.add(2n);
    await theirs.add(3n);
    expect([await ours.add(5n), await theirs.get()]).toEqual([10n, 10n]);
  });

  test.each(['hello', ''])('the value %j is stored in the same bytes by both', async (value) => {
    const plain = await world.connect();
    const theirs = await java.sharedValue(world.root, value);
    const { data } = await plain.get(world.root);
    await using ours = new SharedValue(client, world.root);
    await ours.start();
    expect(String(ours.value)).toBe(value);
    await ours.set(value);
    // The tenth byte names the writer's system, and differs between Curator's own releases.
    expect((await plain.get(world.root)).data).toEqual(data.fill(0, 9, 10));
    const large = 'a line of configuration\n'.repeat(100_000);
    await ours.set(large);
    await until(async () => String(await theirs.get()) === large);
    await theirs.set(`${large}!`);
    await until(() => String(ours.value) === `${large}!`);
  });

  test('members and services see each other', async () => {
    // Curator's cache stops at a folder that is empty, as the parents that either side makes are.
    await client.create(`${world.root}/group`, '', { parents: true });
    await using member = new GroupMember(client, `${world.root}/group`, { id: 'node', data: 'n' });
    await member.start();
    const theirs = await java.groupMember(`${world.root}/group`, { id: 'jvm', data: 'j' });
    await until(async () => String((await theirs.members()).node) === 'n');
    await until(() => String(member.members().get('jvm')) === 'j');

    await using ours = new ServiceDiscovery(client, `${world.root}/services`);
    const registry = await java.discovery(`${world.root}/services`);
    await ours.register({ name: 'api', id: 'node', address: 'a', port: 1 });
    await registry.register({ name: 'api', id: 'jvm', address: 'b', port: 2 });
    for (const instances of [await ours.query('api'), await registry.query('api')]) {
      expect(instances.map(({ port }) => port).sort()).toEqual([1, 2]);
    }
  });
});
