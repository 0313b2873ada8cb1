/** Bytes in use after a full collection. */
export interface Memory {
  heap: number;
  rss: number;
}

/** What the server holds, by `mntr`. */
export interface Counts {
  nodes: number;
  watches: number;
}

/**
 * How much growth is still flat: about twice what compiled code and rehashed tables account for.
 * It does not rise with the cycles, so a longer run is stricter.
 */
export const ALLOWANCE: Memory = { heap: 512 * 1024, rss: 6 * 1024 * 1024 };

/** From the median of the first three samples to that of the last three, so one spike is no trend. */
export function growth(samples: readonly Memory[]): Memory {
  const median = (three: readonly Memory[], key: keyof Memory): number =>
    three.map((sample) => sample[key]).sort((a, b) => a - b)[1] ?? NaN;
  const of = (key: keyof Memory): number =>
    median(samples.slice(-3), key) - median(samples.slice(0, 3), key);
  return { heap: of('heap'), rss: of('rss') };
}

export function notFlat(samples: readonly Memory[]): (keyof Memory)[] {
  const grown = growth(samples);
  return (['heap', 'rss'] as const).filter((key) => !(grown[key] <= ALLOWANCE[key]));
}
