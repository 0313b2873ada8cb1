import { notFlat } from './verdict';

const MB = 1024 * 1024;
const series = (at) => Array.from({ length: 11 }, (_, step) => at(step));

test('steady memory is flat, even with a spike at the end', () => {
  const samples = series((step) => ({ heap: 9 * MB, rss: (step === 10 ? 140 : 90) * MB }));
  expect(notFlat(samples)).toEqual([]);
});

test('four bytes of heap a cycle are not flat', () => {
  const samples = series((step) => ({ heap: 9 * MB + step * 20_000 * 4, rss: 90 * MB }));
  expect(notFlat(samples)).toEqual(['heap']);
});

test('growth outside the heap is not flat', () => {
  expect(notFlat(series((step) => ({ heap: 9 * MB, rss: (90 + step) * MB })))).toEqual(['rss']);
});

test('no samples prove nothing', () => {
  expect(notFlat([])).toEqual(['heap', 'rss']);
});
