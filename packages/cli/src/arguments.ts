import { InvalidArgumentError } from 'commander';

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** In milliseconds. A bare number is refused: flock would read seconds, and ZooKeeper milliseconds. */
export function duration(text: string): number {
  if (text === '0') return 0;
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)(ms|s|m|h|d)$/.exec(text) ?? [];
  const scale = UNITS[unit];
  if (!scale) throw new InvalidArgumentError('Give a number and a unit, such as 500ms, 30s or 5m.');
  return Math.ceil(Number(amount) * scale);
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
