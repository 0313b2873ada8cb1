// Every public call that takes options, ready to be made on a fresh client of the fake.
import { useWorld } from '#support';
import * as zk from 'zk-docent';
import { fakeTransport } from 'zk-docent/fake';

export const world = useWorld('fake');
export let client;
let opened;
let fresh = 0;

beforeEach(async () => {
  client = await world.connect();
  await client.create('/node');
  opened = [];
});

afterEach(async () => {
  for (const each of opened) await each?.close?.();
});

export const path = () => `/p${++fresh}`;
export const keep = (made) => (opened.push(made), made);
export const make = (Recipe, options = undefined) => keep(new Recipe(client, path(), options));
const started = async (recipe) => (await recipe.start(), recipe);
export const mutex = () => make(zk.Mutex);
const semaphore = () => make(zk.Semaphore, { max: 2 });
const multi = () => new zk.MultiLock([mutex(), mutex()]);
const counter = () => make(zk.AtomicCounter);
export const federation = () =>
  keep(new zk.Federation({ a: world.connectString }, { transport: fakeTransport() }));
const service = { name: 'api', id: 'one', address: '127.0.0.1', port: 80 };
const registered = async () => {
  const discovery = make(zk.ServiceDiscovery);
  await discovery.register(service);
  return discovery;
};
export const nothing = () => undefined;

const READS = {
  'Client.get': (o) => client.get('/node', o),
  'Client.exists': (o) => client.exists('/node', o),
  'Client.children': (o) => client.children('/node', o),
  'Client.getAcl': (o) => client.getAcl('/node', o),
  'Client.whoAmI': (o) => client.whoAmI(o),
  'Client.sync': (o) => client.sync('/', o),
  'Client.addAuth': (o) => client.addAuth({ scheme: 'digest', auth: 'a:b' }, o),
  'Client.watch': (o) => keep(client.watch('/node', o)).ready,
  glob: (o) => zk.glob(client, '/*', o),
  walk: (o) => zk.walk(client, '/node', o).next(),
  waitForNode: (o) => zk.waitForNode(client, '/node', o),
  waitForDeletion: (o) => zk.waitForDeletion(client, path(), o),
  'PathStore.get': (o) => make(zk.PathStore).get('a', o),
  'PathStore.list': (o) => make(zk.PathStore).list('', o),
  'Federation.resolve': (o) => federation().resolve('/zk/a/node', o),
  'Federation.get': (o) => federation().get('/zk/a/node', o),
  'Federation.exists': (o) => federation().exists('/zk/a/node', o),
  'Federation.children': (o) => federation().children('/zk', o),
  'Federation.glob': (o) => federation().glob('/zk/*/*', o),
  'Lock.contenders': (o) => mutex().contenders(o),
  'LockManager.query': (o) => make(zk.LockManager).query(o),
  'Lock.isAcquirable': (o) => mutex().isAcquirable(o),
  'Semaphore.isAcquirable': (o) => semaphore().isAcquirable(o),
  'Lease.assertHeld': async (o) => (await mutex().acquire()).assertHeld(o),
  'Lease.reenter': async (o) => (await mutex().acquire()).reenter(nothing, o),
  'Election.leader': (o) => make(zk.LeaderLatch).leader(o),
  'Election.participants': (o) => make(zk.LeaderLatch).participants(o),
  'Election.watchLeader': async (o) => {
    for await (const leader of make(zk.LeaderLatch).watchLeader(o)) return leader;
  },
  'LeaderLatch.waitForLeadership': async (o) =>
    (await started(make(zk.LeaderLatch))).waitForLeadership(o),
  'Once.last': (o) => make(zk.Once).last(o),
  'Partitioner.status': (o) => zk.Partitioner.status(client, path(), o),
  'Barrier.wait': (o) => make(zk.Barrier).wait(o),
  'AtomicCounter.get': (o) => counter().get(o),
  'TreeCache.start': (o) => make(zk.TreeCache).start(o),
  'ServiceDiscovery.close': (o) => make(zk.ServiceDiscovery).close(o),
  'PersistentNode.close': async (o) => (await started(make(zk.PersistentNode))).close(o),
  'GroupMember.close': async (o) => (await started(make(zk.GroupMember))).close(o),
  'ServiceDiscovery.names': (o) => make(zk.ServiceDiscovery).names(o),
  'ServiceDiscovery.query': (o) => make(zk.ServiceDiscovery).query('api', o),
  'ServiceDiscovery.watch': (o) => make(zk.ServiceDiscovery).watch('api', o),
};

export const WRITES = {
  'Client.create': (o) => client.create(path(), '', o),
  'Client.set': (o) => client.set('/node', '', o),
  'Client.setAcl': (o) => client.setAcl('/node', zk.Acl.open(), o),
  'Client.delete': async (o) => client.delete(await client.create(path()), o),
  ensurePath: (o) => zk.ensurePath(client, path(), o),
  upsert: (o) => zk.upsert(client, path(), '', o),
  update: (o) => zk.update(client, path(), () => '', o),
  deleteRecursive: (o) => zk.deleteRecursive(client, path(), o),
  pruneEmptyParents: (o) => zk.pruneEmptyParents(client, `${path()}/a`, o),
  'PathStore.put': (o) => make(zk.PathStore).put('a', '', o),
  'PathStore.delete': (o) => make(zk.PathStore).delete('a', o),
  'Federation.create': (o) => federation().create(`/zk/a${path()}`, '', o),
  'Federation.set': (o) => federation().set('/zk/a/node', '', o),
  'Federation.delete': async (o) => federation().delete(`/zk/a${await client.create(path())}`, o),
  'Lock.acquire': (o) => mutex().acquire(o),
  'Lock.tryAcquire': (o) => mutex().tryAcquire(o),
  'Lock.withLock': (o) => mutex().withLock(nothing, o),
  'Lock.tryWithLock': (o) => mutex().tryWithLock(nothing, o),
  'LockManager.request': (o) => make(zk.LockManager).request('a', o, nothing),
  'Lock.revoke': (o) => mutex().revoke(o),
  'Lock.clear': (o) => mutex().clear(o),
  'Semaphore.acquire': (o) => semaphore().acquire(o),
  'Semaphore.tryAcquire': (o) => semaphore().tryAcquire(o),
  'MultiLock.acquire': (o) => multi().acquire(o),
  'MultiLock.tryAcquire': (o) => multi().tryAcquire(o),
  'Lease.release': async (o) => (await mutex().acquire()).release(o),
  'WriteLease.downgrade': async (o) => (await make(zk.ReadWriteLock).write.acquire()).downgrade(o),
  'LeaderLatch.start': (o) => make(zk.LeaderLatch).start(o),
  'LeaderSelector.run': (o) => make(zk.LeaderSelector).run(nothing, o),
  'Once.run': (o) => make(zk.Once).run(1, nothing, o),
  // It never resolves, so its function ends it with an assignment that it cannot read.
  'Partitioner.run': async (o) => {
    const worker = make(zk.Partitioner, { partitions: 1 });
    const work = ({ signal }) =>
      new Promise((end) => {
        signal.onabort = end;
        void client.set(`${worker.path}/_assignment`, '');
      });
    try {
      await worker.run(work, o);
    } catch (error) {
      if (error.code !== 'BAD_DATA') throw error;
    }
  },
  'Barrier.set': (o) => make(zk.Barrier).set(o),
  'Barrier.remove': (o) => make(zk.Barrier).remove(o),
  'DoubleBarrier.enter': (o) => make(zk.DoubleBarrier, { size: 1 }).enter(o),
  'DoubleBarrier.leave': async (o) => {
    const barrier = make(zk.DoubleBarrier, { size: 1 });
    await barrier.enter();
    await barrier.leave(o);
  },
  'AtomicCounter.add': (o) => counter().add(2, o),
  'AtomicCounter.increment': (o) => counter().increment(o),
  'AtomicCounter.decrement': (o) => counter().decrement(o),
  'AtomicCounter.set': (o) => counter().set(2, o),
  'AtomicCounter.compareAndSet': (o) => counter().compareAndSet(0, 1, o),
  'Shared.start': (o) => make(zk.SharedValue).start(o),
  'Shared.set': async (o) => (await started(make(zk.SharedCount))).set(1, o),
  'PersistentNode.start': (o) => make(zk.PersistentNode).start(o),
  'PersistentNode.setData': async (o) => (await started(make(zk.PersistentNode))).setData('', o),
  'GroupMember.start': (o) => make(zk.GroupMember).start(o),
  'GroupMember.setData': async (o) => (await started(make(zk.GroupMember))).setData('', o),
  'ServiceDiscovery.register': (o) => make(zk.ServiceDiscovery).register(service, o),
  'ServiceDiscovery.update': async (o) => (await registered()).update(service, o),
  'ServiceDiscovery.unregister': async (o) => (await registered()).unregister(service, o),
};

export const CALLS = {
  ...READS,
  ...WRITES,
  'Client.transaction': (o) => client.transaction([{ op: 'check', path: '/node' }], o),
};
