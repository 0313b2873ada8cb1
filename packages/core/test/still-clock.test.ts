import { connect } from 'zk-docent';
import * as zk from 'zk-docent';
import { fakeTransport, FakeZooKeeper } from 'zk-docent/fake';

afterEach(() => jest.useRealTimers());

test.each([
  ['at once', 0],
  ['once the client has noticed', 0.8],
  ['once its session is lost', 2],
])('under fake timers, close() ends after a partition, %s', async (_, timeouts) => {
  jest.useFakeTimers();
  const fake = new FakeZooKeeper();
  const client = await connect(fake.connectString, { transport: fakeTransport() });
  const lease = await new zk.Mutex(client, '/lock').acquire();
  const recipes = [zk.LeaderLatch, zk.GroupMember, zk.PersistentNode, zk.TreeCache].map(
    (Recipe) => new Recipe(client, `/${Recipe.name}`),
  );
  for (const recipe of recipes) await recipe.start();
  fake.partition(client);
  await jest.advanceTimersByTimeAsync(timeouts * client.sessionTimeout);
  const others = Promise.allSettled([lease.release(), ...recipes.map((each) => each.close())]);
  await client.close();
  await others;
  await fake.close();
  expect([client.state, jest.getTimerCount()]).toEqual(['closed', 0]);
});
