import { backends, codeOf, until, useWorld } from '#support';
import { type Client, Mutex, Once, pruneEmptyParents, systemRuntime } from 'zk-docent';
import { settle, track, warnedClient } from '../locks/contend';

const SKIPPED = { ran: false };
const AT_LEAST = { mode: 'at-least-once' } as const;
const never = () => {
  throw new Error('this tick must be skipped');
};

/** Starts a run that lasts until the test ends it. */
async function begin(once, tick, options?) {
  const job: Record<string, unknown> = {};
  const work = (lease) => new Promise((end, fail) => Object.assign(job, { lease, end, fail }));
  const { promise } = track(once.run(tick, work, options));
  await until(() => job.lease, 'the run to start');
  return { ...job, promise };
}

describe.each(backends)('on %s', (backend) => {
  const world = useWorld(backend);
  let a: Client, b: Client, record: string;
  beforeEach(async () => {
    [a, b] = await Promise.all([world.connect(), world.connect()]);
    record = `${world.root}/_once`;
  });
  const onceOf = (client, options?) =>
    new Once(client, world.root, { id: client === a ? 'a' : 'b', ...options });
  const queued = (count) =>
    until(async () => (await new Mutex(b, world.root).contenders()).length === count);

  test.each(['at-most-once', 'at-least-once'])(
    '%s: replicas that come together, late or out of order run each tick once',
    async (mode) => {
      const replicas = [a, b, a].map((client) => onceOf(client, { mode }));
      const runs = [];
      const all = (tick) =>
        Promise.all(
          replicas.map((once) => once.run(tick, ({ token }) => runs.push({ tick, token }))),
        );
      for (const tick of [1, 2, 2, 1, 4, 3]) await all(tick);
      expect(runs.map(({ tick }) => tick)).toEqual([1, 2, 4]);
      expect(runs[0].token < runs[1].token && runs[1].token < runs[2].token).toBe(true);
      expect(await replicas[0].run(5, async () => 'value')).toEqual({ ran: true, value: 'value' });
      expect(await a.children(world.root)).toEqual(['_once']);
    },
  );

  test('those who queued for a tick skip it as soon as it is claimed, not when it is done', async () => {
    const blocker = await new Mutex(a, world.root).acquire();
    const first = begin(onceOf(a), 1);
    await queued(2);
    const second = onceOf(b).run(1, never);
    await queued(3);
    await blocker.release();
    const { end, promise } = await first;
    expect([await second, await onceOf(b).run(1, never)]).toEqual([SKIPPED, SKIPPED]);
    end('done');
    expect(await promise).toEqual({ ran: true, value: 'done' });
  });

  test('a newer tick waits for the run of an older, for as long as its options say', async () => {
    const older = await begin(onceOf(a), 1);
    expect(await codeOf(onceOf(b).run(2, never, { timeout: 50 }))).toBe('TIMEOUT');
    const stop = new AbortController();
    const aborted = track(onceOf(b).run(2, never, { signal: stop.signal }));
    await queued(2);
    stop.abort('enough');
    await expect(aborted.promise).rejects.toBe('enough');
    const newer = track(onceOf(b).run(2, () => older.lease.held));
    await queued(2);
    await settle(a, b);
    expect(newer.settled).toBe(false);
    older.end();
    expect(await newer.promise).toEqual({ ran: true, value: false });
  });

  test('by default a tick whose run fails is spent', async () => {
    await expect(onceOf(a).run(1, () => Promise.reject('broken'))).rejects.toBe('broken');
    expect(await onceOf(b).run(1, never)).toEqual(SKIPPED);
    expect(await onceOf(b).last()).toMatchObject({ tick: 1, id: 'a', state: 'failed' });
  });

  test('by default a tick whose runner dies is spent, and shows as abandoned', async () => {
    const run = await begin(onceOf(a), 1);
    expect(await onceOf(b).last()).toMatchObject({ state: 'running', endedAt: undefined });
    await world.faults(a).expire();
    expect(await onceOf(b).run(1, never)).toEqual(SKIPPED);
    await until(() => run.lease.signal.aborted);
    run.end();
    expect(await codeOf(run.promise)).toBe('LOCK_LOST');
    expect(await onceOf(b).last()).toMatchObject({ tick: 1, id: 'a', state: 'abandoned' });
  });

  test('at-least-once: the others stand by, one takes over a failed run, and the rest skip', async () => {
    const run = await begin(onceOf(a, AT_LEAST), 1);
    const heir = onceOf(b, AT_LEAST).run(1, ({ token }) => token > run.lease.token);
    await queued(2);
    const spare = onceOf(b, AT_LEAST).run(1, never);
    await queued(3);
    run.fail('broken');
    await expect(run.promise).rejects.toBe('broken');
    expect([await heir, await spare]).toEqual([{ ran: true, value: true }, SKIPPED]);
  });

  test('at-least-once: a runner that lost its session is replaced, and records nothing late', async () => {
    const stale = await begin(onceOf(a, AT_LEAST), 1);
    const next = begin(onceOf(b, AT_LEAST), 1);
    await world.faults(a).expire();
    const heir = await next;
    await until(() => stale.lease.signal.aborted && a.state === 'reconnected');
    stale.end();
    expect(await codeOf(stale.promise)).toBe('LOCK_LOST');
    expect(await onceOf(a).last()).toMatchObject({ id: 'b', state: 'running' });
    heir.end();
    await heir.promise;
  });

  test('at-least-once: a failed tick can be run again, until a newer one has begun', async () => {
    const fail = (tick) => onceOf(a, AT_LEAST).run(tick, () => Promise.reject('broken'));
    for (const tick of [1, 1, 2]) await expect(fail(tick)).rejects.toBe('broken');
    expect(await fail(1)).toEqual(SKIPPED);
  });

  test('where modes differ, a tick is never run again', async () => {
    await track(onceOf(a).run(1, never)).promise.catch(String);
    expect(await onceOf(b, AT_LEAST).run(1, never)).toEqual(SKIPPED);
    await onceOf(a, AT_LEAST).run(2, never).catch(String);
    expect(await onceOf(b).run(2, never)).toEqual(SKIPPED);
  });

  test.each(['loseReply', 'loseRequest'])(
    '%s: the first claim, a later claim and the end of a run each count once',
    async (fault) => {
      const lose = (op) => world.faults(a)[fault]({ op, path: record });
      const faults = [lose('create')];
      const job = jest.fn();
      await onceOf(a).run(1, job);
      faults.push(lose('set'));
      await onceOf(a).run(2, job);
      await onceOf(a).run(3, () => void faults.push(lose('set')));
      await Promise.all(faults);
      expect(job).toHaveBeenCalledTimes(2);
      expect(await onceOf(b).last()).toMatchObject({ tick: 3, state: 'done' });
      expect((await b.get(record)).stat.version).toBe(5);
    },
  );

  test('a claim that outlives its session is taken up again, since its job never started', async () => {
    await onceOf(a).run(1, String);
    const set = a.set.bind(a);
    jest.spyOn(a, 'set').mockImplementationOnce(async (...write) => {
      const stat = await set(...write);
      await world.faults(a).expire();
      await until(() => a.state === 'reconnected' && a.sessionId !== session);
      return stat;
    });
    const session = a.sessionId;
    const job = jest.fn(({ held }) => held);
    expect(await onceOf(a).run(2, job)).toEqual({ ran: true, value: true });
    expect(job).toHaveBeenCalledTimes(1);
  });

  test('a drain lets the run finish and be recorded, and turns waiting ticks away', async () => {
    const run = await begin(onceOf(a, AT_LEAST), 1);
    const waiting = codeOf(onceOf(a).run(2, never));
    await queued(2);
    const closed = a.close({ drain: 60_000 });
    expect([await waiting, run.lease.held]).toEqual(['CLOSED', true]);
    run.end('whole');
    expect(await run.promise).toEqual({ ran: true, value: 'whole' });
    await closed;
    expect(await onceOf(b).last()).toMatchObject({ tick: 1, state: 'done' });
  });

  test('the record outlasts clean-up, pruning and the reaper', async () => {
    const path = `${world.root}/jobs/report`;
    await new Once(a, path).run(1, String);
    await a.close();
    expect(await pruneEmptyParents(b, `${path}/x`)).toBe(0);
    const bait = await b.create(`${world.root}/bait/x`, '', { parents: 'container' });
    await b.delete(bait);
    await until(async () => !(await b.exists(`${world.root}/bait`)), 'the reaper');
    expect(await new Once(b, path).run(1, never)).toEqual(SKIPPED);
  });

  test('the stored format stays as it is', async () => {
    let now = 1_700_000_000_000;
    const client = await world.connect({ runtime: { ...systemRuntime, wallClock: () => now } });
    const stored = async () => String((await b.get(record)).data);
    const tick = new Date('2024-01-01T00:00:00Z');
    const { value } = await onceOf(client).run(tick, async ({ token }) => {
      now += 500;
      return { token, claim: await stored() };
    });
    const text = (state, end = '') =>
      '{"recipe":"once","version":1,"tick":"1704067200000","type":"date","mode":"at-most-once",' +
      `"state":"${state}","id":"b","token":"${value.token}","startedAt":1700000000000${end}}`;
    expect(value.claim).toBe(text('running'));
    expect(await stored()).toBe(text('done', ',"endedAt":1700000000500'));
    await b.set(record, text('done', ',"endedAt":1700000000500,"added later":1'));
    expect(await onceOf(a).last()).toEqual({
      tick,
      mode: 'at-most-once',
      state: 'done',
      id: 'b',
      token: value.token,
      startedAt: new Date(now - 500),
      endedAt: new Date(now),
    });
  });
});

describe('on the fake', () => {
  const world = useWorld('fake');
  let client: Client, once: Once;
  beforeEach(async () => (once = new Once((client = await world.connect()), '/job')));

  test('a job that never ran has no last run, and asking makes no node', async () => {
    expect([await once.last(), world.fake.get('/job')]).toEqual([null, null]);
  });

  test('a late replica skips with one read, and a run leaves no watch', async () => {
    await once.run(1, String);
    const late = await world.connect();
    const before = world.requests(late).length;
    await new Once(late, '/job').run(1, never);
    expect(world.requests(late).slice(before)).toMatchObject([{ op: 'get', watch: false }]);
    await until(() => world.fake.watchCount() === 0);
  });

  test('ticks are compared by value, and come back in their type', async () => {
    const time = 1_700_000_000_000;
    for (const tick of [-1, 0n, 9, 10n, time, new Date(time + 1), BigInt(time + 2)]) {
      expect((await once.run(tick, String)).ran).toBe(true);
      expect((await once.last()).tick).toEqual(tick);
    }
    for (const tick of [time + 2, new Date(time)]) {
      expect(await once.run(tick, never)).toEqual(SKIPPED);
    }
    for (const tick of [2n ** 64n, 2n ** 64n + 1n]) {
      expect((await once.run(tick, String)).ran).toBe(true);
    }
  });

  test.each([
    [-7, '"tick":"-7","type":"number"'],
    [2n ** 64n, '"tick":"18446744073709551616","type":"bigint"'],
  ])('the stored form of the tick %p, and of a failed run, stays as it is', async (tick, text) => {
    const job = new Once(client, '/job', { ...AT_LEAST, id: 'a' });
    await job.run(tick, never).catch(String);
    const { token, startedAt, endedAt, ...last } = await job.last();
    expect(last).toEqual({ tick, mode: 'at-least-once', state: 'failed', id: 'a' });
    expect(String(world.fake.get('/job/_once').data)).toBe(
      `{"recipe":"once","version":1,${text},"mode":"at-least-once","state":"failed","id":"a",` +
        `"token":"${token}","startedAt":${+startedAt},"endedAt":${+endedAt}}`,
    );
  });

  test('a date among counters is refused, and so is a counter among dates', async () => {
    await once.run(7, String);
    await expect(once.run(new Date(), never)).rejects.toThrow(/^BAD_ARGUMENTS.*number 7.*date/);
    const dated = new Once(client, '/dated');
    await dated.run(new Date(), String);
    await expect(dated.run(8, never)).rejects.toThrow(/^BAD_ARGUMENTS.*date.*number 8/);
  });

  test.each([
    ['', /something else/],
    ['null', /something else/],
    ['{"tick":"1"}', /something else/],
    ['{"recipe":"once","version":1,"tick":"soon"}', /something else/],
    ['{"recipe":"once","version":2}', /later release/],
  ])('a record of %j is refused, and left as it is', async (data, advice) => {
    await client.create('/job/_once', data, { parents: true });
    for (const call of [() => once.run(1, never), () => once.last()]) {
      await expect(call()).rejects.toMatchObject({
        code: 'BAD_DATA',
        message: expect.stringMatching(advice),
      });
    }
    expect(String(world.fake.get('/job/_once').data)).toBe(data);
  });

  test('a replica that lacks the compression of the others is told so', async () => {
    await new Once(await world.connect({ compression: 'gzip' }), '/job').run(1, String);
    await expect(once.run(1, never)).rejects.toThrow(/^BAD_DATA.*compression: 'gzip'/);
  });

  test("another lease's signal ends the wait when that lease is lost", async () => {
    await begin(once, 1);
    const outer = await new Mutex(client, '/outer').acquire();
    const outcome = codeOf(once.run(2, never, { signal: outer.signal }));
    await until(() => world.fake.children('/job').length === 3);
    world.fake.delete(outer.path);
    expect(await outcome).toBe('LOCK_LOST');
  });

  test('a claim that is refused fails the call, and frees the lock', async () => {
    void world.fake.failNext(client, { op: 'create', path: '/job/_once' }, 'NO_AUTH');
    expect(await codeOf(once.run(1, never))).toBe('NO_AUTH');
    expect((await once.run(1, String)).ran).toBe(true);
  });

  test('a timeout with the claim in doubt is not passed off as a tick that is still free', async () => {
    const create = client.create.bind(client);
    jest.spyOn(client, 'create').mockImplementationOnce((path, data, options) => {
      world.fake.partition(client, 'to-client');
      const made = create(path, data, { ...options, timeout: 1 });
      return made.finally(() => (skew += 60_000));
    });
    let skew = 0;
    const runtime = { ...systemRuntime, now: () => systemRuntime.now() + skew };
    jest.spyOn(client, 'runtime', 'get').mockReturnValue(runtime);
    const outcome = codeOf(once.run(1, never, { timeout: 60_000 }));
    await until(() => skew);
    world.fake.heal(client);
    expect(await outcome).toBe('OUTCOME_UNKNOWN');
  });

  test('an abort with the claim in doubt runs nothing, and the tick shows as abandoned', async () => {
    const stop = new AbortController();
    const claim = { op: 'create', path: '/job/_once' };
    void world.fake.loseReply(client, claim).then(() => stop.abort('enough'));
    await expect(once.run(1, never, { signal: stop.signal })).rejects.toBe('enough');
    await until(async () => (await once.last())?.state === 'abandoned');
    expect(await once.run(1, never)).toEqual(SKIPPED);
  });

  test('a run whose end cannot be recorded still gives its value, with a warning', async () => {
    const { client, warnings } = await warnedClient(world);
    const refuse = () => void world.fake.failNext(client, { op: 'set' }, 'NO_AUTH');
    expect((await new Once(client, '/job', AT_LEAST).run(1, refuse)).ran).toBe(true);
    expect(warnings).toEqual([expect.stringMatching(/not be recorded.*run again/)]);
  });

  test('bad arguments are refused before anything is written', async () => {
    for (const tick of [1.5, NaN, Infinity, 2 ** 53, '1', null, new Date(NaN), 10n ** 40n, never]) {
      await expect(once.run(tick, never)).rejects.toThrow(/^BAD_ARGUMENTS.*tick/);
    }
    await expect(once.run(1)).rejects.toThrow(/^BAD_ARGUMENTS.*fn/);
    for (const options of [5, { timeout: -1 }, { signal: true }, AT_LEAST]) {
      expect(await codeOf(once.run(1, never, options))).toBe('BAD_ARGUMENTS');
    }
    for (const options of [{ mode: 'exactly-once' }, { id: 7 }, { id: 'x'.repeat(1001) }]) {
      expect(() => new Once(client, '/job', options)).toThrow(/^BAD_ARGUMENTS/);
    }
    expect(() => new Once(client, 'job')).toThrow(/^INVALID_PATH/);
    expect(() => new Once(Promise.resolve(client), '/job')).toThrow(/await connect/);
    expect(world.fake.get('/job')).toBeNull();
  });
});
