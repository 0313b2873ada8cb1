import { randomUUID } from 'node:crypto';
import { ensurePath, Mutex, Semaphore } from '@zk-docent/recipes';
import { until } from '#support';
import { startCurator, startKazoo } from '../../../test/peers';
import { failure, useDocent } from './docent';

const docent = useDocent();
let curator, kazoo;

beforeAll(async () => {
  [curator, kazoo] = await Promise.all([startCurator(docent.server), startKazoo(docent.server)]);
});
afterAll(() => Promise.all([curator?.close(), kazoo?.close()]));

const mutex = (path, id = undefined) => new Mutex(docent.client, path, { id });
const lineOf = (path, length) =>
  until(async () => (await mutex(path).contenders()).length === length);
const leave = (waiting) => void waiting.catch(() => undefined);
const exists = async (path) => (await docent.client.exists(path)) !== null;

/** A persistent folder that has had a contender. */
async function idleFolder(path) {
  await ensurePath(docent.client, path);
  await (await mutex(path).acquire()).release();
}

test.concurrent('show gives a Curator holder and its Node and kazoo waiters in order', async () => {
  const path = docent.root();
  const held = await curator.mutex(path);
  await held.acquire();
  leave(mutex(path, 'node\x1b[2J').acquire());
  await lineOf(path, 2);
  leave((await kazoo.lock(path, { identifier: '蛇', extraLockPatterns: ['-lock-'] })).acquire());
  await lineOf(path, 3);

  const [first] = await mutex(path).contenders();
  const session = `0x${(await curator.sessionId()).toString(16)}`;
  const node = first.path.slice(path.length + 1);
  const since = new Date(first.since).toISOString();
  expect(await docent.json(['locks', 'show', path])).toEqual([
    {
      path,
      type: 'lock',
      holders: [
        { node, path: first.path, kind: 'exclusive', id: first.id, session, since, revoked: false },
      ],
      waiters: ['node\x1b[2J', '蛇'].map((id) => expect.objectContaining({ id })),
    },
  ]);
  const [, header, ...rows] = (await docent.run(['locks', 'show', path])).stdout.trim().split('\n');
  expect(rows.map((row) => row.split(/ +/))).toEqual([
    ['holding', 'exclusive', first.id, session, expect.stringMatching(/^\d+s$/), node],
    expect.arrayContaining(['waiting', 'node\\x1b[2J']),
    expect.arrayContaining(['waiting', '蛇']),
  ]);
  // The last id is one character, two columns wide.
  expect(rows.map((row) => header.indexOf('SESSION') - row.indexOf('0x'))).toEqual([0, 0, 1]);
});

test.concurrent(
  'list finds locks, semaphores and elections at any depth, and nothing else',
  async () => {
    const root = docent.root();
    const { client } = docent;
    await (await curator.readWriteLock(`${root}/a/rw`)).read.acquire();
    await (await kazoo.readLock(`${root}/a/rw`)).acquire();
    const semaphore = await curator.semaphore(`${root}/pool`, { max: 2 });
    await semaphore.acquire({ permits: 2 });
    leave((await (await curator.session()).semaphore(`${root}/pool`, { max: 2 })).acquire());
    await until(async () => (await client.children(`${root}/pool/leases`)).length === 3);
    await (await curator.leaderLatch(`${root}/vote`, { id: 'jvm' })).awaitLeadership();
    await mutex(`${root}/b/locks`).acquire();
    await ensurePath(client, `${root}/b/leases`);
    await client.create(`${root}/queue/item-`, '', {
      mode: 'persistent-sequential',
      parents: true,
    });
    // The nodes of kazoo's Semaphore.
    await client.create(`${root}/snakes`, '1');
    await client.create(`${root}/snakes/${randomUUID().replaceAll('-', '')}`, 'py', {
      mode: 'ephemeral',
    });
    await (await kazoo.lock(`${root}/snakes-__lock__`)).acquire();

    const found = await docent.json(['locks', 'list', root]);
    expect(
      found.map((l) => [l.path.slice(root.length), l.type, l.holders.length, l.waiters.length]),
    ).toEqual([
      ['/a/rw', 'lock', 2, 0],
      ['/b/locks', 'lock', 1, 0],
      ['/pool', 'semaphore', 2, 1],
      ['/snakes', 'semaphore', 1, 1],
      ['/vote', 'election', 1, 0],
    ]);
    expect((await docent.run(['locks', 'list', root])).stdout).toMatch(
      /vote +election +1 +0 +\d+s +jvm\n/,
    );
    expect(await docent.run(['locks', 'revoke', '-y', `${root}/vote`])).toMatchObject(
      failure(1, /locks clear/),
    );

    const [keep, drop] = found[2].holders;
    const cleared = await docent.json([
      'locks',
      'clear',
      '-y',
      `${root}/pool`,
      '--node',
      drop.node,
    ]);
    expect(cleared).toEqual({ dryRun: false, paths: [drop.path] });
    expect([await exists(keep.path), await exists(drop.path)]).toEqual([true, false]);
  },
);

test.concurrent('show, revoke and clear see every permit that one client holds', async () => {
  const path = docent.root();
  const semaphore = new Semaphore(docent.client, path, { max: 2 });
  const asking = Array.from({ length: 4 }, () => semaphore.acquire());
  asking.forEach(leave);
  const leases = await Promise.all(asking.slice(0, 2));
  await until(async () => (await docent.client.children(`${path}/leases`)).length === 3);
  const [{ type, holders }] = await docent.json(['locks', 'show', path]);
  expect([type, holders.length]).toEqual(['semaphore', 2]);
  const paths = holders.map((holder) => holder.path);
  expect(await docent.json(['locks', 'revoke', '-y', path])).toMatchObject({ paths });
  await until(() => leases.every(({ revoked }) => revoked.aborted));
  expect(await docent.json(['locks', 'clear', '-y', path])).toMatchObject({ paths });
  await Promise.all(asking);
  await until(() => leases.every(({ held }) => !held));
});

test.concurrent('a lock without a folder is free', async () => {
  const path = docent.root();
  expect(await docent.run(['locks', 'show', path])).toMatchObject({
    code: 0,
    stdout: `nobody holds ${path}\n`,
  });
});

test.concurrent('run yields to Curator and kazoo, and they to it', async () => {
  const root = docent.root();
  const rivals = [
    [await curator.mutex(`${root}/0`), []],
    [(await curator.readWriteLock(`${root}/1`)).read, ['--write']],
    [await kazoo.lock(`${root}/2`), ['--layout', 'kazoo']],
  ];
  for (const [index, [rival, flags]] of rivals.entries()) {
    const path = `${root}/${index}`;
    await rival.acquire();
    const job = docent.start(['run', path, ...flags, '--', 'sh', '-c', 'echo up; cat']);
    await lineOf(path, 2);
    await rival.release();
    await job.printed(/up/);
    expect(await rival.acquire({ timeout: 50 })).toBe(false);
    job.child.stdin.end();
    expect(await job.ended).toMatchObject({ code: 0 });
  }
});

test.concurrent("revoke reaches Curator's listener, and clear lets the waiter in", async () => {
  const path = docent.root();
  const held = await curator.mutex(path);
  await held.makeRevocable();
  await held.acquire();
  const [node] = await held.participants();
  const waiting = mutex(path).acquire();
  await lineOf(path, 2);

  expect(await docent.run(['locks', 'clear', path])).toMatchObject(failure(2, /--yes/));
  expect(await docent.json(['locks', 'clear', '--dry-run', path])).toEqual({
    dryRun: true,
    paths: [node],
  });
  expect((await docent.run(['locks', 'revoke', '-y', path])).stdout).toBe(`revoked ${node}\n`);
  await until(async () => (await held.revocations()) > 0);
  expect((await docent.run(['locks', 'clear', '-y', path])).stdout).toBe(`cleared ${node}\n`);
  expect((await waiting).held).toBe(true);
});

test.concurrent(
  'clear spares a successor who got the lock while the question was open',
  async () => {
    const path = docent.root();
    const first = await mutex(path, 'first').acquire();
    const job = docent.onTerminal(['locks', 'clear', path]);
    await job.printed(/first, for [^]*\[y\/N\]/);
    await first.release();
    const second = await mutex(path).acquire();
    job.child.stdin.write('y\n');
    expect(await job.ended).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('no holder'),
    });
    await second.assertHeld();
  },
);

test.concurrent(
  'prune removes idle folders, and keeps data, contenders, flags and the root',
  async () => {
    const root = docent.root();
    for (const name of ['deep/a', 'deep/b', 'data', 'held/idle'])
      await idleFolder(`${root}/${name}`);
    await docent.client.set(`${root}/data`, 'x');
    await docent.client.create(`${root}/barrier`);
    await mutex(`${root}/held`).acquire();
    const paths = ['deep', 'deep/a', 'deep/b', 'held/idle'].map((name) => `${root}/${name}`);
    expect(await docent.json(['locks', 'prune', root, '--dry-run'])).toEqual({
      dryRun: true,
      paths,
    });
    expect(await docent.json(['locks', 'prune', root, '--yes'])).toEqual({ dryRun: false, paths });
    expect((await docent.client.children(root)).sort()).toEqual(['barrier', 'data', 'held']);
  },
);

test.concurrent('prune yields to a contender or data that came after it had looked', async () => {
  const root = docent.root();
  for (const name of ['idle', 'taken', 'written', 'remade']) await idleFolder(`${root}/in/${name}`);
  const job = docent.onTerminal(['locks', 'prune', root]);
  await job.printed(/Remove 5 folders/);
  const lease = await mutex(`${root}/in/taken`).acquire();
  await docent.client.set(`${root}/in/written`, 'x');
  await docent.client.delete(`${root}/in/remade`);
  await docent.client.create(`${root}/in/remade`, 'x');
  job.child.stdin.write('y\n');
  expect(await job.ended).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('pruned 1 folder'),
  });
  expect((await docent.client.children(`${root}/in`)).sort()).toEqual([
    'remade',
    'taken',
    'written',
  ]);
  await lease.assertHeld();
});

test.concurrent(
  'after a prune, a used kazoo Lock object fails and a new one works, as the manual warns',
  async () => {
    const root = docent.root();
    const used = await kazoo.lock(`${root}/job`);
    await used.acquire();
    await used.release();
    await docent.json(['locks', 'prune', root, '--yes']);
    await expect(used.acquire()).rejects.toThrow(/NoNode/);
    expect(await (await kazoo.lock(`${root}/job`)).acquire()).toBe(true);
  },
);
