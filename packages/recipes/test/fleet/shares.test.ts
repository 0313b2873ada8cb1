import fc from 'fast-check';
import { rebalance, sameShares, type Shares } from '../../src/fleet/shares';

const RUNS = { seed: 17, numRuns: 200 };
const NAMES = [...'abcdefghijkl'];
/** Who is alive at each step. Any number may come and go at once. */
const histories = (names) => fc.array(fc.subarray(names, { minLength: 1 }), { minLength: 1 });

const ownersOf = (shares: Shares, count): (string | undefined)[] =>
  Array.from({ length: count }, (_, at) => NAMES.find((name) => shares[name]?.includes(at)));
const moves = (from, to) => to.filter((owner, at) => owner !== from[at]).length;
const spread = (owners, workers) => {
  const sizes = workers.map((worker) => owners.filter((owner) => owner === worker).length);
  return Math.max(...sizes) - Math.min(...sizes);
};

/** Checks each step of a history. */
function always(most, names, check) {
  const property = fc.property(
    fc.integer({ min: 1, max: most }),
    histories(names),
    (count, all) => {
      let before = {};
      for (const workers of all) {
        const after = rebalance(count, workers, before);
        check({ count, workers, before, after });
        before = after;
      }
    },
  );
  fc.assert(property, RUNS);
}

test('each partition goes to one live worker, and shares differ by one at most', () => {
  always(60, NAMES, ({ count, workers, after }) => {
    const owners = ownersOf(after, count);
    expect(Object.values(after).flat()).toHaveLength(count);
    expect(owners.every((owner) => workers.includes(owner))).toBe(true);
    expect(spread(owners, workers)).toBeLessThanOrEqual(1);
  });
});

test('of all even spreads, none moves fewer partitions', () => {
  const all = (count, workers) =>
    count ? all(count - 1, workers).flatMap((some) => workers.map((w) => [...some, w])) : [[]];
  always(5, NAMES.slice(0, 4), ({ count, workers, before, after }) => {
    const from = ownersOf(before, count);
    const even = all(count, workers).filter((owners) => spread(owners, workers) <= 1);
    const fewest = Math.min(...even.map((owners) => moves(from, owners)));
    expect(moves(from, ownersOf(after, count))).toBe(fewest);
  });
});

test("a join moves only the newcomer's share, and a leave only the leaver's", () => {
  always(60, NAMES.slice(1), ({ count, workers, after }) => {
    const movedTo = (others) =>
      moves(ownersOf(after, count), ownersOf(rebalance(count, others, after), count));
    expect(movedTo([...workers, 'a'])).toBe(Math.floor(count / (workers.length + 1)));
    expect(movedTo(workers.slice(1))).toBe(after[workers[0]]?.length ?? 0);
  });
});

test('with the same workers in any order, nothing changes', () => {
  always(60, NAMES, ({ count, workers, before, after }) => {
    const reversed = [...workers].reverse();
    expect(sameShares(rebalance(count, reversed, before), after)).toBe(true);
    expect(sameShares(rebalance(count, reversed, after), after)).toBe(true);
  });
});

test('an assignment that was edited by hand is mended', () => {
  const mended = rebalance(4, ['a', 'b'], { a: [0, 0, 1], b: [0] });
  expect(Object.values(mended).flat().sort()).toEqual([0, 1, 2, 3]);
});
