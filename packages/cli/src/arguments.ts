import { InvalidArgumentError } from 'commander';

/** From the largest down, which is the order that they must come in. A capital M might be a month. */
const UNITS = [
  ['d|days?', 86_400_000],
  ['h|hrs?|hours?', 3_600_000],
  ['m|mins?|minutes?', 60_000],
  ['s|secs?|seconds?', 1000],
  ['ms|msecs?|milliseconds?', 1],
] as const;
const DURATION = new RegExp(
  `^${UNITS.map(([names]) => `(?:(\\d+(?:\\.\\d+)?) ?(?:${names}) ?)?`).join('')}$`,
);

/** In milliseconds. A bare number is refused: flock would read seconds, and ZooKeeper milliseconds. */
export function duration(text: string): number {
  if (text === '0') return 0;
  const [whole, ...amounts] = DURATION.exec(text.trim()) ?? [];
  if (!whole) {
    throw new InvalidArgumentError('Give a number and a unit, such as 500ms, 30s, 5min or 1h30m.');
  }
  const total = UNITS.reduce((sum, [, scale], at) => sum + Number(amounts[at] ?? 0) * scale, 0);
  // Otherwise 1.1h would be a millisecond more than 66m.
  return Math.ceil(Number(total.toPrecision(15)));
}

export function positiveDuration(text: string): number {
  const value = duration(text);
  // Timers and the protocol both keep it in 31 bits.
  if (value > 0 && value < 2 ** 31) return value;
  throw new InvalidArgumentError('Give a time from 1ms to 24d.');
}

export function integer(least: number, most = 2 ** 31 - 1): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** The closing section of a command's help. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

/** People end paths with a slash, which ZooKeeper refuses. */
export function trimSlash(path: string): string {
  return path.replace(/(?<=[^/])\/$/, '');
}
