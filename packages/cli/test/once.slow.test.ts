import { Mutex, Once } from '@zk-docent/recipes';
import { startProxy } from '@zk-docent/testing';
import { until } from '#support';
import { failure, useDocent } from './docent';

const docent = useDocent();
const DAY = 86_400_000;
/** A day that began half a day ago, so that no test meets its end. */
const TODAY = new Date(Date.now() - DAY / 2);
const YESTERDAY = new Date(TODAY.getTime() - DAY);
const DAILY = ['--once-per', '1d', '--once-offset', `${TODAY.getTime() % DAY}ms`];
const line = (path, flags = [], script = 'echo ran') => [
  ...['run', path, ...DAILY, ...flags],
  ...['--', 'sh', '-c', script],
];
const once = (path) => new Once(docent.client, path, { id: 'library' });
const inLine = (path, count) =>
  until(async () => (await new Mutex(docent.client, path).contenders()).length === count);
const SKIPPED = { code: 0, stdout: '', stderr: '' };

test.concurrent.each([[[]], [['--no-wait']], [['--transport', 'native']]])(
  'of replicas in three time zones, with %j, one runs and the others are silent',
  async (flags) => {
    const path = docent.root();
    const zones = ['UTC', 'Pacific/Kiritimati', 'America/Adak'];
    const results = await Promise.all(
      zones.map((TZ) => docent.run(line(path, flags, 'echo $DOCENT_TOKEN'), { env: { TZ } })),
    );
    const last = await once(path).last();
    expect(last).toMatchObject({ tick: TODAY, state: 'done' });
    results.sort((a, b) => a.stdout.length - b.stdout.length);
    expect(results).toMatchObject([SKIPPED, SKIPPED, { ...SKIPPED, stdout: `${last.token}\n` }]);
  },
);

test.concurrent('a failed run spends its period, and a skip can be told from a run', async () => {
  const path = docent.root();
  expect(await docent.run(line(path, ['--id', 'first'], 'exit 7'))).toMatchObject({
    code: 7,
    stderr: '',
  });
  expect(await once(path).last()).toMatchObject({ state: 'failed' });
  expect(await docent.run(line(path, ['--skip-exit-code', '3']))).toMatchObject(
    failure(3, /skipped \S+ for \S+Z: it was taken by first/),
  );
  expect(await docent.onTerminal(line(path)).ended).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('taken by first'),
  });
});

test.concurrent('at least once, a standby takes over from a run that fails', async () => {
  const path = docent.root();
  const flags = ['--at-least-once'];
  const first = docent.start(line(path, flags, 'echo up; cat; exit 1'));
  await first.printed(/up/);
  expect(await docent.run(line(path, [...flags, '-n']))).toMatchObject(failure(75, /is busy/));
  const standby = docent.start(line(path, flags));
  await inLine(path, 2);
  first.child.stdin.end();
  expect(await first.ended).toMatchObject({ code: 1 });
  expect(await standby.ended).toMatchObject({ code: 0, stdout: 'ran\n' });
  expect(await docent.run(line(path, flags))).toMatchObject(SKIPPED);
});

test.concurrent("the last period's run is waited for, or is busy and spends nothing", async () => {
  const path = docent.root();
  let end;
  const earlier = once(path).run(YESTERDAY, () => new Promise((resolve) => (end = resolve)));
  await until(() => end);
  for (const flags of [['-n'], ['-t', '100ms']]) {
    expect(await docent.run(line(path, flags))).toMatchObject(failure(75, /is busy/));
  }
  const job = docent.onTerminal(line(path));
  await job.printed(/held by library/);
  end();
  await earlier;
  expect(await job.ended).toMatchObject({ code: 0, stdout: expect.stringMatching(/ran\s+$/) });
});

test.concurrent('a plain holder of the lock is busy too, and an outage is not', async () => {
  const path = docent.root();
  await new Mutex(docent.client, path).acquire();
  expect(await docent.run(line(path, ['-n']))).toMatchObject(failure(75, /is busy/));
  await using proxy = await startProxy(docent.server);
  const asked = proxy.loseReply({ op: 'create' });
  const flags = ['-c', proxy.connectString, '--connect-timeout', '3s', '-t', '1s'];
  const job = docent.start(line(path, flags));
  await asked.finally(() => proxy.refuse());
  expect(await job.ended).toMatchObject(failure(125, /no server could be reached/));
});

test.concurrent('a shorter period runs again, and a longer one counts that run', async () => {
  const path = docent.root();
  await once(path).run(TODAY, () => undefined);
  const hourly = await docent.run(['run', path, '--once-per', '1h', '--', 'echo', 'ran']);
  expect(hourly).toMatchObject({ code: 0, stdout: 'ran\n' });
  expect(await docent.run(line(path))).toMatchObject(SKIPPED);
});

test.concurrent('a run by a clock that was far ahead is an error, whose remedy works', async () => {
  const path = docent.root();
  await once(path).run(new Date(Date.now() + 400 * DAY), () => undefined);
  const result = await docent.run(line(path));
  expect(result).toMatchObject(failure(125, /by library for a time that is still to come/));
  await docent.json(['rm', '-y', /docent rm (\S+)/.exec(result.stderr)[1]]);
  expect(await docent.run(line(path))).toMatchObject({ code: 0, stdout: 'ran\n' });
});

test.concurrent('clear and prune leave the record, so the period stays spent', async () => {
  const root = docent.root();
  const job = docent.start(line(`${root}/job`, [], 'echo up; cat'));
  await job.printed(/up/);
  expect((await docent.json(['locks', 'clear', '-y', `${root}/job`])).paths).toHaveLength(1);
  expect(await job.ended).toMatchObject({ code: 76 });
  for (const [command, path] of [
    ['clear', `${root}/job`],
    ['prune', root],
    ['prune', `${root}/job`],
  ]) {
    expect((await docent.json(['locks', command, '-y', path])).paths).toEqual([]);
  }
  expect(await once(`${root}/job`).last()).toMatchObject({ state: 'abandoned' });
  expect(await docent.run(line(`${root}/job`))).toMatchObject(SKIPPED);
});

test.concurrent.each([
  [['--once-per', '0'], /from 1s to 366d/],
  [['--once-per', '1h', '--shared'], /cannot be used with/],
  [['--at-least-once'], /need --once-per/],
  [['--skip-exit-code', '0'], /need --once-per/],
])('%j is refused', async (flags, advice) => {
  const result = await docent.run(['run', docent.root(), ...flags, '--', 'true']);
  expect(result).toMatchObject(failure(125, advice));
});
