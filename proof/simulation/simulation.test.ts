import { simulate } from './simulate';
import { spawnBatch } from './spawn';

/** Every seed that has ever failed. */
const ONCE_FAILED = [
  12, 16, 29, 35, 93, 96, 109, 129, 176, 194, 217, 272, 297, 331, 335, 414, 440, 447, 483, 1272,
  73792, 76139,
];

test('the guarantees hold for 300 seeds, in which every kind of fault strikes', async () => {
  // In a process of its own, since Jest hides unhandled rejections from the code that it runs.
  const { seeds, failures, counts } = await spawnBatch({ from: 1, to: 301, stride: 1, bail: 5 });
  expect(failures).toEqual([]);
  expect(seeds).toBe(300);
  const kinds = (prefix) => Object.keys(counts).filter((name) => name.startsWith(prefix));
  expect(kinds('fault: ')).toHaveLength(12);
  expect(kinds('granted: ')).toHaveLength(6);
  expect(counts['leases lost']).toBeGreaterThan(0);
  expect(counts['rejected: OUTCOME_UNKNOWN']).toBeGreaterThan(0);
}, 180_000);

test.each(ONCE_FAILED)('the guarantees hold for seed %i', async (seed) => {
  expect((await simulate(seed)).violation).toBeUndefined();
});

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
