import { backends, codeOf, until, useWorld } from '#support';
import { LeaderLatch, LeaderSelector, Mutex } from 'zk-docent';
import { settle, track } from '../locks/contend';

describe.each(backends)('elections on %s', (backend) => {
  const world = useWorld(backend);
  const over = ({ signal }) => until(() => signal.aborted);

  async function latches(...ids) {
    const clients = await Promise.all(ids.map(() => world.connect()));
    const log = [];
    const all = ids.map((id, at) =>
      new LeaderLatch(clients[at], world.root, { id })
        .on('elected', () => log.push(`+${id}`))
        .on('deposed', () => log.push(`-${id}`)),
    );
    for (const latch of all) await latch.start();
    const line = async () => (await all.at(-1).participants()).map(({ id }) => id).join('');
    return { clients, all, log, line };
  }

  test('the first to start leads, and each close passes the lead on', async () => {
    const { all, log, line } = await latches('a', 'b', 'c');
    expect([all.map(({ isLeader }) => isLeader), await line(), await all[2].leader()]).toEqual([
      [true, false, false],
      'abc',
      'a',
    ]);
    const first = await all[0].waitForLeadership();
    await all[1].close();
    expect([await line(), all[2].isLeader]).toEqual(['ac', false]);
    await all[0].close();
    const second = await all[2].waitForLeadership();
    expect([first.held, first.signal.aborted, second.token > first.token]).toEqual([
      false,
      true,
      true,
    ]);
    expect(log).toEqual(['+a', '-a', '+c']);
  });

  test('a leader that steps down, loses its node or loses its session stands again at the back', async () => {
    const { clients, all, log, line } = await latches('a', 'b');
    all[0].stepDown();
    expect(all[0].isLeader).toBe(false);
    await until(async () => (await line()) === 'ba');
    await clients[0].delete((await all[1].waitForLeadership()).paths[0]);
    await until(async () => (await line()) === 'ab' && all[0].isLeader);
    await world.faults(clients[0]).expire();
    await until(async () => (await line()) === 'ba' && all[1].isLeader);
    expect(log.filter((entry) => entry.endsWith('a'))).toEqual(['+a', '-a', '+a', '-a']);
    expect(log.filter((entry) => entry.endsWith('b'))).toEqual(['+b', '-b', '+b']);
  });

  test('a blip raises no event', async () => {
    const { clients, all, log } = await latches('a', 'b');
    for (const client of clients) world.faults(client).cut();
    await until(() => clients.every(({ state }) => state === 'reconnected'));
    await settle(...clients);
    expect([log, all[0].isLeader]).toEqual([['+a'], true]);
  });

  test('the leader can be watched without standing', async () => {
    const client = await world.connect();
    const leaders = new LeaderLatch(client, world.root).watchLeader();
    expect((await leaders.next()).value).toBeNull();
    const { all, line } = await latches('a', 'b');
    expect([(await leaders.next()).value, await line()]).toEqual(['a', 'ab']);
    await world.faults(client).expire();
    await all[0].close();
    expect((await leaders.next()).value).toBe('b');
    const last = leaders.next();
    await client.close();
    expect((await last).done).toBe(true);
  });

  test("a latch's node is never written to, and misuse gets a clear error", async () => {
    const { clients, all } = await latches('a', 'b');
    expect(await new Mutex(clients[1], world.root).revoke()).toEqual([]);
    await expect(all[0].start()).rejects.toThrow(/started already/);
    await expect(new LeaderLatch(clients[0], world.root).waitForLeadership()).rejects.toThrow(
      /start\(\)/,
    );
    const waiting = codeOf(all[1].waitForLeadership());
    await all[1].close();
    expect([await waiting, await codeOf(all[1].start())]).toEqual(['CLOSED', 'CLOSED']);
  });

  test("a latch takes a lock's options, unless they ask for kazoo's layout", async () => {
    const client = await world.connect();
    const latchIn = (layout) => new LeaderLatch(client, world.root, { id: 'a', layout } as never);
    expect(() => latchIn('kazoo')).toThrow(/BAD_ARGUMENTS.*use a LeaderSelector/);
    await using latch = latchIn('curator');
    await latch.start();
    expect(await latch.leader()).toBe('a');
  });

  test('a start that times out leaves nothing, and can be made again', async () => {
    const client = await world.connect();
    const latch = new LeaderLatch(client, world.root);
    world.faults(client).partition('to-client');
    expect(await codeOf(latch.start({ timeout: 50 }))).toBe('TIMEOUT');
    world.faults(client).heal();
    await latch.start();
    await latch.waitForLeadership();
    expect(await latch.participants()).toHaveLength(1);
  });

  test('a selector leads while fn runs, and passes the lead on only when fn has ended', async () => {
    const [a, b] = await Promise.all([world.connect(), world.connect()]);
    const [mine, theirs] = [a, b].map((each) => new LeaderSelector(each, world.root));
    let next;
    const result = await mine.run(async (term) => {
      next = track(theirs.run(() => 'second'));
      await expect(mine.run(() => 0)).rejects.toThrow(/running already/);
      mine.stepDown();
      await settle(a, b);
      return [term.signal.aborted, mine.isLeader, next.settled];
    });
    expect([result, await next.promise]).toEqual([[true, false, false], 'second']);
  });

  test('a selector that loses the lead rejects, or with requeue stands again until aborted', async () => {
    const client = await world.connect();
    const selector = new LeaderSelector(client, world.root);
    const lose = async (term) => Promise.all([world.faults(client).expire(), over(term)]);
    expect(await codeOf(selector.run(lose))).toBe('LOCK_LOST');

    const stop = new AbortController();
    const terms = [
      () => undefined,
      lose,
      (term) => lose(term).then(() => Promise.reject(new Error('cut short'))),
      (term) => (stop.abort('enough'), over(term)),
    ];
    const running = selector.run((term) => terms.shift()(term), {
      requeue: true,
      signal: stop.signal,
    });
    await expect(running).rejects.toBe('enough');
    expect([terms, await selector.leader()]).toEqual([[], null]);
    await expect(selector.run(() => JSON.parse('{'), { requeue: true })).rejects.toThrow(/JSON/);
  });
});
