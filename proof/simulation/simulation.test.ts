import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { simulate } from './simulate';

test('the guarantees hold for 300 seeds, in which every kind of fault strikes', async () => {
  // In a process of its own, since Jest hides unhandled rejections from the code that it runs.
  const args = ['--import', 'tsx', join(__dirname, 'main.ts'), '300'];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args).catch((end) => end);
  expect(stderr).toBe('');
  expect(stdout.match(/^seed .*/gm)).toBeNull();
  expect(stdout).toContain('300 seeds from 1, 0 failed');
  const counted = [...stdout.matchAll(/^ *[\d,]+ {2}(.*)/gm)].map(([, event]) => event);
  expect(counted.filter((event) => event.startsWith('fault: '))).toHaveLength(21);
  expect(counted.filter((event) => event.startsWith('granted: '))).toHaveLength(6);
  expect(counted).toEqual(
    expect.arrayContaining([
      ...['leases lost', 'elections', 'sessions upgraded', 'refusals out of order'],
      ...['batches of writes', 'batches of reads', 'batches undone'],
      ...['writes applied', 'writes not applied', 'writes unknown'],
      ...['watches fired', 'watcher events', 'cache events', 'persistent nodes made'],
      ...['barriers passed', 'double barriers entered', 'counter updates', 're-entries'],
      ...['locks stolen', 'drains that ended', 'drains that ran out'],
      ...['ticks run', 'ticks skipped', 'ticks taken over'],
      ...['partitions taken', 'partitions restarted'],
    ]),
  );
}, 180_000);

test('a seed replays exactly, whatever ran before it and whether or not it is traced', async () => {
  const traced = async (seed) => {
    const lines = [];
    const run = await simulate(seed, (line) => lines.push(line));
    return { lines, run };
  };
  const first = [];
  for (const seed of [1, 2, 3, 4, 5]) first.push(await traced(seed));
  for (const seed of [5, 4, 3, 2, 1]) {
    expect(await traced(seed)).toEqual(first[seed - 1]);
    expect(await simulate(seed)).toEqual(first[seed - 1].run);
  }
  expect(first[0].lines.length).toBeGreaterThan(100);
  expect(first[0].lines).not.toEqual(first[1].lines);
});
