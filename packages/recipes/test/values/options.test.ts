import { useWorld } from '#support';
import { Acl, AtomicCounter, Barrier, DoubleBarrier, GroupMember, PersistentNode } from 'zk-docent';
import { Retry, ServiceDiscovery, SharedCount, SharedValue } from 'zk-docent';

describe('the options of barriers, values and members', () => {
  const world = useWorld('fake');
  const key = { name: 's', id: 'a' };
  const refused = (remedy) => ({ code: 'BAD_ARGUMENTS', message: expect.stringMatching(remedy) });

  const calls = [
    [Barrier, undefined, { set: [], remove: [], wait: [] }],
    [DoubleBarrier, { size: 1 }, { enter: [], leave: [] }],
    [AtomicCounter, {}, { get: [], add: [1], increment: [], set: [1], compareAndSet: [1, 2] }],
    [SharedCount, {}, { start: [], set: [1] }],
    [SharedValue, {}, { start: [], set: ['a'] }],
    [PersistentNode, {}, { start: [], setData: ['a'], close: [] }],
    [GroupMember, {}, { start: [], setData: ['a'], close: [] }],
    [
      ServiceDiscovery,
      undefined,
      {
        register: [key],
        update: [key],
        query: ['s'],
        watch: ['s'],
        names: [],
        unregister: [key],
        close: [],
      },
    ],
  ].map(([Recipe, settings, methods]) => ({ name: Recipe.name, Recipe, settings, methods }));

  test.each(calls)(
    'each call of $name refuses a slip, and takes the common options',
    async ({ Recipe, settings, methods }) => {
      const recipe = new Recipe(await world.connect(), world.root, settings);
      const common = { timeout: 5000, signal: new AbortController().signal, retry: Retry.never() };
      for (const [method, args] of Object.entries(methods)) {
        const call = (options) => recipe[method](...args, options);
        await expect(call({ timeoutMs: 50 })).rejects.toMatchObject(refused(/use timeout/));
        await expect(call(common.signal)).rejects.toMatchObject(refused(/\{ signal \}/));
        await call(common);
      }
    },
  );

  test.each([
    [DoubleBarrier, { memberQty: 2 }, /use size/],
    [DoubleBarrier, { size: 2, acl: Acl.open() }, /defaultAcl/],
    [AtomicCounter, { initial: 5 }, /compareAndSet/],
    [SharedCount, { seedValue: 1 }, /use initial/],
    [SharedValue, { timeout: 1 }, /call that waits/],
    [PersistentNode, { ephemeral: true }, /use mode/],
    [Barrier, { acl: Acl.open() }, /defaultAcl/],
    [ServiceDiscovery, { acl: Acl.open() }, /defaultAcl/],
    [GroupMember, { acl: Acl.open() }, /defaultAcl/],
  ])('%p refuses %j', async (Recipe, options, remedy) => {
    const client = await world.connect();
    expect(() => new Recipe(client, world.root, options)).toThrow(remedy);
  });
});
