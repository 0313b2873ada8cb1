/** Each worker's partitions, by their place in the list, oldest first. An idle worker has no entry. */
export type Shares = Readonly<Record<string, readonly number[]>>;

/**
 * Spreads `count` partitions so that shares differ by one at most, and moves the fewest that can do
 * so. What must go is what a worker got last, which it may not even have started.
 */
export function rebalance(count: number, workers: readonly string[], before: Shares): Shares {
  const free = new Set(Array.from({ length: count }, (_, index) => index));
  const sizeOf = (worker: string): number => before[worker]?.length ?? 0;
  // The larger shares go to those who have most, since each then keeps one more.
  const ranked = [...workers].sort((a, b) => sizeOf(b) - sizeOf(a) || (a < b ? -1 : 1));
  const quota = (rank: number): number =>
    Math.floor(count / ranked.length) + Number(rank < count % ranked.length);
  const kept = ranked.map((worker, rank) =>
    (before[worker] ?? []).slice(0, quota(rank)).filter((index) => free.delete(index)),
  );
  const rest = [...free];
  const shares = kept.map((share, rank): [string, number[]] => [
    ranked[rank] as string,
    [...share, ...rest.splice(0, quota(rank) - share.length)],
  ]);
  return Object.fromEntries(shares.filter(([, share]) => share.length > 0));
}

export function sameShares(a: Shares, b: Shares): boolean {
  const workers = Object.keys({ ...a, ...b });
  return workers.every((worker) => String(a[worker]) === String(b[worker]));
}
