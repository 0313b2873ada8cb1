import { LockManager, Once, Partitioner } from '@zk-docent/recipes';
import { until } from '#support';
import { failure, useDocent } from './docent';

const docent = useDocent();
const out = async (...args) => (await docent.run(['locks', ...args])).stdout;

test.concurrent("a LockManager's name is shown where its path does not show it", async () => {
  const root = docent.root();
  const locks = new LockManager(docent.client, root);
  const name = 'https://a.test/\x1b😀';
  await locks.request('plain', () =>
    locks.request(name, async () => {
      const states = await docent.json(['locks', 'list', root]);
      expect(states.map((state) => [state.path, state.name])).toEqual([
        [locks.pathOf(name), name],
        [`${root}/plain`, undefined],
      ]);
      expect(await out('list', root)).toContain('("https://a.test/\\u001b😀")');
      expect(await out('show', locks.pathOf(name))).toMatch(/^lock \S+ \("https.*\n.*\nholding/);
    }),
  );
});

test.concurrent('a Once shows its last run, during it and afterwards', async () => {
  const root = docent.root();
  const path = `${root}/job`;
  const tick = '2020-01-02T03:00:00.000Z';
  await new Once(docent.client, path, { id: 'me' }).run(new Date(tick), async ({ token }) => {
    const lastRun = { tick, state: 'running', id: 'me', token: String(token), ended: null };
    expect(await docent.json(['locks', 'show', path])).toMatchObject([
      { type: 'once', holders: [{ id: 'me' }], lastRun },
    ]);
  });
  await docent.client.create(`${root}/other/_once`, 'not ours', { parents: true });
  expect(await docent.json(['locks', 'list', root])).toMatchObject([
    {
      path,
      holders: [],
      lastRun: { state: 'done', mode: 'at-most-once', ended: expect.any(String) },
    },
  ]);
  const told = `last run done: for ${tick}, started \\w+ ago by me`;
  expect(await out('show', path)).toMatch(new RegExp(`^once ${path}\\n${told}\\n$`));
  expect(await out('list', root)).toMatch(new RegExp(`${path} +once +0 .*${told}`));
});

test.concurrent('a partitioner is one row, shows its owners, and outlives a prune', async () => {
  const root = docent.root();
  const path = `${root}/shards`;
  const partitions = ['eu', 'us/west'];
  async function withWorker(look) {
    const stop = new AbortController();
    const owned = new Set();
    const running = new Partitioner(docent.client, path, { partitions, id: 'w' }).run(
      ({ partition, signal }) => {
        owned.add(partition);
        return new Promise((resolve) => signal.addEventListener('abort', resolve));
      },
      { signal: stop.signal },
    );
    await until(() => owned.size === 2);
    await look().finally(() => stop.abort());
    await running.catch((error) => expect(error).toBe(stop.signal.reason));
  }

  await withWorker(async () => {
    const states = await docent.json(['locks', 'list', root]);
    const owners = partitions.map((partition) => ({ partition, owner: 'w', assignee: 'w' }));
    expect(states).toMatchObject([{ path, type: 'partitioner', partitions: owners }]);
    expect(await out('list', root)).toContain('(2 of 2 partitions owned)');
    expect(await out('show', path)).toMatch(/\nus\/west +w +w +\/\S+\n/);
    expect(await docent.run(['locks', 'clear', '-y', path])).toMatchObject(
      failure(1, /its own lock/),
    );
    const lock = states[0].partitions[1].path;
    expect((await docent.json(['locks', 'clear', '--dry-run', lock])).paths).toHaveLength(1);
  });
  await docent.json(['locks', 'prune', '-y', root]);
  expect(await out('list', root)).toContain('(0 of 2 partitions owned)');
  await withWorker(async () => expect(await out('list', root)).toContain('(2 of 2'));
});
