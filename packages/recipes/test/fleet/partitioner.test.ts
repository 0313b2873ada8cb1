import { backends, codeOf, isHousekeeping, until, useWorld } from '#support';
import { deleteRecursive, Mutex, Partitioner, systemRuntime } from 'zk-docent';
import { settle, warnedClient } from '../locks/contend';
import { untilAborted, useCrew } from './crew';

/** Work that ignores its signal, until the test ends it. */
function stubborn() {
  const ends = [];
  const work = () => new Promise((end) => ends.push(end));
  return { work, end: () => ends.splice(0).forEach((end) => end()) };
}

describe.each(backends)('on %s', (backend) => {
  const world = useWorld(backend);
  const crew = useCrew(world);
  const { join, settled, running } = crew;

  test('a join and a leave move the fewest partitions, and the rest keep running', async () => {
    const a = await join('a', 7);
    await settled(7);
    await join('b', 7);
    await settled(3, 4);
    await join('c', 7);
    await settled(2, 2, 3);
    expect(crew.calls).toHaveLength(7 + 3 + 2);
    // The first to come was the planner too.
    expect(await a.leave()).toBe('enough');
    await settled(3, 4);
    expect([crew.calls.length, running().length, crew.errors]).toEqual([12 + 3, 7, []]);
  });

  test('a partition passes on only when its function has ended', async () => {
    const { work, end } = stubborn();
    const a = await join('a', 1, { work });
    await settled(1);
    const b = await join('b', 1);
    const left = a.leave();
    const lock = new Mutex(b.client, `${world.root}/partitions/0`);
    await until(async () => (await lock.contenders()).length === 2);
    await settle(a.client, b.client);
    const [{ lease }] = crew.calls;
    expect([lease.signal.reason, lease.held, a.run.settled]).toEqual(['enough', true, false]);
    expect(await Partitioner.status(b.client, world.root)).toEqual([
      { partition: 0, path: lock.path, assignee: 'b', owner: 'a' },
    ]);
    end();
    await left;
    await settled(1);
  });

  test('or its session has; that worker comes back, but never runs a partition twice at once', async () => {
    const { work, end } = stubborn();
    const a = await join('a', 2, { work });
    await settled(2);
    const b = await join('b', 2);
    world.faults(a.client).partition();
    await world.faults(a.client).expire();
    await until(() => b.partitioner.owned.length === 2);
    // The server ended the session early, so its owner could not know.
    expect(crew.clashes.splice(0)).toHaveLength(2);
    world.faults(a.client).heal();
    await until(() => b.partitioner.owned.length === 1);
    await settle(a.client);
    expect(crew.calls.filter(({ id }) => id === 'a')).toHaveLength(2);
    expect(crew.calls[0].lease.signal.reason.code).toBe('LOCK_LOST');
    end();
    await settled(1, 1);
    end();
  });

  test('a short outage stops nothing, and a lost reply to the planner loses no change', async () => {
    const a = await join('a', 4);
    await settled(4);
    const lost = world.faults(a.client).loseReply({ op: 'set' });
    await join('b', 4);
    await lost;
    await settled(2, 2);
    expect(crew.calls).toHaveLength(4 + 2);
  });

  test('a worker that disagrees is refused with both lists and both ids, and harms nobody', async () => {
    const a = await join('old', ['us', 'eu']);
    await settled(2);
    const b = await join('new', ['eu', 'asia', 'us']);
    await expect(b.run.promise).rejects.toThrow(
      /^BAD_ARGUMENTS.*"new", has 3 \("asia", "eu", "us"\), and "old" has 2 \("eu", "us"\)/,
    );
    const counted = await join('counted', 2);
    await expect(counted.run.promise).rejects.toThrow(/has 2 \(0 to 1\), and "old"/);
    expect([crew.calls.length, running().length]).toEqual([2, 2]);

    await a.leave();
    await join('new', ['eu', 'asia', 'us']);
    await join('reordered', ['us', 'asia', 'eu']);
    await settled(1, 2);
  });

  test('a drain asks the functions to end, and keeps their leases until they have', async () => {
    const held = [];
    const work = async (lease) => {
      await untilAborted(lease);
      await settle(a.client);
      held.push(lease.held);
      // A lock that the drain refuses is no failure to report.
      await new Mutex(a.client, `${world.root}/other`).acquire();
    };
    const a = await join('a', 2, { work });
    await settled(2);
    await a.client.close({ drain: 60_000 });
    expect([await codeOf(a.run.promise), held, crew.errors]).toEqual(['CLOSED', [true, true], []]);
  });

  test('the stored format stays as it is', async () => {
    const { client, leave } = await join('a', ['x/y', 'b', '']);
    await settled(3);
    const childrenOf = async (name) => (await client.children(world.root + name)).sort();
    const dataOf = async (name) => String((await client.get(world.root + name)).data);
    const [name] = await childrenOf('/workers');
    expect(name).toMatch(/^_c_[0-9a-f-]{36}-7fb784d643b46696$/);
    expect(await dataOf(`/workers/${name}`)).toBe('a');
    expect(await dataOf('/_assignment')).toBe(
      `{"recipe":"partitioner","version":1,"partitions":["","b","x/y"],"shares":{"${name}":[0,1,2]}}`,
    );
    expect(await childrenOf('')).toEqual(['_assignment', 'partitions', 'planner', 'workers']);
    expect(await childrenOf('/partitions')).toEqual(['%', 'b', 'x%002Fy']);
    await leave();
    expect(await Partitioner.status(client, world.root)).toMatchObject(
      ['', 'b', 'x/y'].map((partition) => ({ partition, assignee: null, owner: null })),
    );
  });
});

describe('on the fake', () => {
  const world = useWorld('fake');
  const crew = useCrew(world);
  const { join, settled, running } = crew;

  /** A client whose clock the test moves, and which skips and notes the waits of back-off. */
  async function hurried() {
    const client = await world.connect();
    const clock = { now: 0, waits: [] };
    const runtime = {
      ...systemRuntime,
      now: () => clock.now,
      random: () => 0,
      after: (delay, task) => (clock.waits.push(delay), systemRuntime.after(0, task)),
    };
    jest.spyOn(client, 'runtime', 'get').mockReturnValue(runtime);
    return { client, clock };
  }

  test('a function that fails is reported and started again, ever later until it has run well', async () => {
    const { client, clock } = await hurried();
    const work = (lease) => {
      if (crew.calls.length === 12) clock.now += 30_000;
      if (crew.calls.length <= 12) throw 'broken';
      return untilAborted(lease);
    };
    await join('a', 1, { client, work });
    await until(() => crew.calls.length === 13);
    expect(clock.waits.filter((delay) => delay >= 100)).toEqual([
      100, 200, 400, 800, 1600, 3200, 6400, 12_800, 25_600, 30_000, 30_000, 100,
    ]);
    expect(crew.errors).toEqual(Array(12).fill([0, 'broken']));
    expect(crew.calls.filter(({ lease }) => !lease.signal.aborted)).toEqual([crew.calls[12]]);
    expect(new Set(crew.calls.map(({ lease }) => lease.token)).size).toBe(1);
  });

  test('so is one that returns early, and its neighbours run on', async () => {
    await join('a', 2, { work: (lease) => lease.partition === 1 || untilAborted(lease) });
    await until(() => crew.errors.length >= 2);
    expect(crew.errors[1]).toEqual([1, expect.objectContaining({ code: 'BAD_ARGUMENTS' })]);
    expect(crew.calls.filter(({ partition }) => partition === 0)).toHaveLength(1);
  });

  test('stopping by throwing is no failure, but a clean-up that fails is', async () => {
    const work = async (lease) => {
      await untilAborted(lease);
      throw [lease.signal.reason, new DOMException('', 'AbortError'), 'unsaved'][lease.partition];
    };
    const a = await join('a', 3, { work });
    await settled(3);
    await a.leave();
    expect(crew.errors).toEqual([[2, 'unsaved']]);
  });

  test.each([
    [undefined, /partition 0 failed$/],
    [() => Promise.reject('worse'), /so did onError/],
  ])('without a working onError, a failure is logged', async (onError, message) => {
    const { client, warnings } = await warnedClient(world);
    await join('a', 1, { client, onError, work: () => Promise.reject('broken') });
    expect(await until(() => warnings[0])).toMatch(message);
  });

  test('a function that ignores its signal draws a warning', async () => {
    const { client } = await hurried();
    const warned = jest.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
    const { work, end } = stubborn();
    const a = await join('a', 1, { client, work });
    await settled(1);
    void a.leave();
    expect(await until(() => warned.mock.calls[0]?.[0])).toMatch(/partition 0 was asked to end/);
    warned.mockRestore();
    end();
  });

  test('workers may share an id and a client, and those beyond the partitions stand by', async () => {
    const first = await join('same', 2);
    await settled(2);
    for (let more = 0; more < 3; more++) await join('same', 2, { client: first.client });
    await settled(0, 0, 1, 1);
    await first.leave();
    await settled(0, 1, 1);
    expect(crew.calls).toHaveLength(4);
  });

  test('workers that start together read few assignments, and only the planner lists them', async () => {
    const clients = await Promise.all(Array.from({ length: 30 }, () => world.connect()));
    for (const client of clients) {
      await join('w', 60, { client });
      await settle(client);
    }
    await settled(...Array(30).fill(2));
    const sent = clients.map((client) => world.requests(client).filter((r) => !isHousekeeping(r)));
    const listers = sent.filter((requests) =>
      requests.some(({ op, path }) => op === 'children' && path.endsWith('/workers')),
    );
    expect(listers).toHaveLength(1);
    expect(world.fake.get(`${world.root}/_assignment`).stat.version).toBeLessThan(15);
  });

  test('a deleted assignment moves nothing, and a deleted tree is made again', async () => {
    const { client } = await join('a', 4);
    await settled(4);
    await join('b', 4);
    await settled(2, 2);
    const path = `${world.root}/_assignment`;
    const stored = () => JSON.parse(String(world.fake.get(path)?.data ?? null));
    const assignment = stored();
    world.fake.delete(path);
    expect(await until(stored)).toEqual(assignment);
    const before = running();
    expect(before.filter(({ lease }) => lease.signal.aborted)).toEqual([]);

    world.fake.delete(world.root);
    await until(() => before.every(({ ended }) => ended));
    await settled(2, 2);
    await Promise.all(crew.workers.map(({ leave }) => leave()));
    await deleteRecursive(client, world.root);
    await until(() => world.fake.watchCount() === 0);
  });

  // Workers of two releases agree only if both sort, digest and name the partitions alike.
  test.each([
    [2, '2', 'd4735e3a265e16ee', ['0', '1']],
    [
      ['é', 'a', 'B', '9', '10'],
      '["10","9","B","a","é"]',
      '248adb39413eb64d',
      ['10', '9', 'B', 'a', 'é'],
    ],
  ])(
    'the stored form of the partitions %j stays as it is',
    async (partitions, text, digest, locks) => {
      const client = await world.connect();
      const path = `${world.root}/_assignment`;
      const stored = (shares, more = '') =>
        `{"recipe":"partitioner","version":1,"partitions":${text},"shares":{${shares}}${more}}`;
      await client.create(path, stored('"gone":[1]', ',"added later":1'), { parents: true });
      await join('a', partitions, { client });
      await settled(locks.length);
      const [name] = world.fake.children(`${world.root}/workers`);
      expect(name.slice(-17)).toBe(`-${digest}`);
      expect(String(world.fake.get(path).data)).toBe(stored(`"${name}":[${[...locks.keys()]}]`));
      expect(world.fake.children(`${world.root}/partitions`).sort()).toEqual(locks);
    },
  );

  test('a revoked partition is started again under a new token, which fences writes', async () => {
    const { client } = await join('a', 1);
    await settled(1);
    await new Mutex(client, `${world.root}/partitions/0`).revoke();
    await until(() => crew.calls.length === 2);
    const write = ({ lease }) =>
      codeOf(client.transaction([{ op: 'create', path: '/row' }], { fence: lease }));
    expect([await write(crew.calls[0]), await write(crew.calls[1])]).toEqual(['LOCK_LOST', 'OK']);
  });

  test.each([
    ['mine', /something else/],
    ['{"recipe":"partitioner","version":1,"partitions":2,"shares":{"a":[2]}}', /something else/],
    ['{"recipe":"partitioner","version":2}', /later release/],
  ])('an assignment of %j stops the worker, and is left as it is', async (data, advice) => {
    const { client, run } = await join('a', 2);
    await settled(2);
    await client.set(`${world.root}/_assignment`, data);
    await expect(run.promise).rejects.toThrow(advice);
    expect(await codeOf(Partitioner.status(client, world.root))).toBe('BAD_DATA');
    expect([running(), world.fake.children(`${world.root}/workers`)]).toEqual([[], []]);
  });

  test('a lock that is refused stops the worker, so that others get its share', async () => {
    const client = await world.connect();
    const acl = [{ scheme: 'world', id: 'anyone', perms: 1 }];
    await client.create(`${world.root}/partitions/x`, '', { parents: true });
    await client.setAcl(`${world.root}/partitions`, acl);
    expect(await codeOf((await join('a', 2)).run.promise)).toBe('NO_AUTH');
  });

  test('a plain close ends the run, and a timeout the wait to join', async () => {
    const a = await join('a', 2);
    await settled(2);
    await a.client.close();
    expect([await codeOf(a.run.promise), running(), crew.errors]).toEqual(['CLOSED', [], []]);
    expect(await codeOf(a.partitioner.run(untilAborted))).toBe('CLOSED');
    const client = await world.connect();
    world.fake.partition(client);
    expect(await codeOf((await join('b', 2, { client, timeout: 10 })).run.promise)).toBe('TIMEOUT');
  });

  test('bad arguments are refused before anything is written', async () => {
    const client = await world.connect();
    const long = Array.from({ length: 600 }, (_, at) => `${at}`.repeat(500));
    for (const partitions of [undefined, 0, 1.5, 1e6, '4', [], [1], Array(2), ['a', 'a'], long]) {
      expect(() => new Partitioner(client, '/p', { partitions })).toThrow(/^BAD_ARG.*partitions/);
    }
    expect(() => new Partitioner(client, '/p')).toThrow(/^BAD_ARGUMENTS.*partitions/);
    expect(() => new Partitioner(client, '/p', { partitions: 1, id: 1 })).toThrow(/^BAD_ARG.*id/);
    expect(() => new Partitioner(client, '/p/', { partitions: 1 })).toThrow(/^INVALID_PATH/);
    expect(() => new Partitioner({}, '/p', { partitions: 1 })).toThrow(/await connect/);
    const partitioner = new Partitioner(client, '/p', { partitions: 1 });
    await expect(partitioner.run()).rejects.toThrow(/^BAD_ARGUMENTS.*fn/);
    for (const options of [AbortSignal.abort(), { signal: 1 }, { timeout: -1 }, { onError: 1 }]) {
      expect(await codeOf(partitioner.run(untilAborted, options))).toBe('BAD_ARGUMENTS');
    }
    await expect(partitioner.run(String, { signal: AbortSignal.abort('no') })).rejects.toBe('no');
    expect([world.fake.get('/p'), await Partitioner.status(client, '/p')]).toEqual([null, null]);
    void codeOf(partitioner.run(untilAborted));
    await expect(partitioner.run(untilAborted)).rejects.toThrow(/running already/);
  });
});
