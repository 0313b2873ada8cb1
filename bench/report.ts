import { type Measurement, median } from './job';
import type { Contestant, Workload } from './workloads';

/** Every round of one workload. */
export interface Result {
  workload: Workload;
  rounds: Map<Contestant, Measurement>[];
}

export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

/** A contestant's speed over the first one's, round by round. */
function ratios({ workload, rounds }: Result, who: Contestant): number[] {
  const speed = (round: Result['rounds'][number], of: Contestant | undefined): number =>
    round.get(of ?? '')?.perSecond ?? NaN;
  return rounds.map((round) => speed(round, who) / speed(round, workload.contestants[0]));
}

export const TABLE_HEAD =
  '| Workload | Client | Ratio | Range | Cycles/s | CPU µs | p50 ms | p99 ms |\n' +
  '| --- | --- | --: | --: | --: | --: | --: | --: |';

/** Markdown rows: each cell is the median of the rounds. */
export function tableRows(result: Result): string {
  const rows = result.workload.contestants.map((who, at) => {
    const all = ratios(result, who);
    const range = `${Math.min(...all).toFixed(2)}–${Math.max(...all).toFixed(2)}`;
    const lead = at
      ? ['', who, `${median(all).toFixed(2)}x`, range]
      : [result.workload.title, who, '', ''];
    const cells = (['perSecond', 'cpu', 'p50', 'p99'] as const).map((field) =>
      figure(median(result.rounds.map((round) => round.get(who)?.[field] ?? NaN))),
    );
    return `| ${[...lead, ...cells].join(' | ')} |`;
  });
  return rows.join('\n');
}

/** An SVG of the ratios to Curator. */
export function chart(results: readonly Result[]): string {
  const [left, width, row, top] = [450, 360, 46, 44];
  const shown = results.filter(({ workload }) => workload.contestants[0] === 'curator');
  const colours = { wire: '#1f6fb2', native: '#d9822b' } as const;
  const bars = shown.map((result) =>
    (['wire', 'native'] as const).map((who) => ({ who, ratio: median(ratios(result, who)) })),
  );
  const scale = width / Math.max(1, ...bars.flat().map(({ ratio }) => ratio));
  const height = top + row * shown.length;
  const text = (x: number, y: number, words: string, anchor = 'start'): string =>
    `<text x="${x.toFixed(1)}" y="${y}" text-anchor="${anchor}">${words}</text>`;
  const groups = shown.flatMap(({ workload }, at) => [
    text(left - 10, top + row * at + 21, workload.title, 'end'),
    ...(bars[at] ?? []).flatMap(({ who, ratio }, lane) => {
      const [y, length] = [top + row * at + 17 * lane, ratio * scale];
      return [
        `<rect x="${left}" y="${y}" width="${length.toFixed(1)}" height="15" fill="${colours[who]}"/>`,
        text(left + Math.max(length, scale) + 6, y + 12, `${ratio.toFixed(2)}x ${who}`),
      ];
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${left + width + 110}" height="${height}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="white"/>',
    ...groups,
    `<path d="M${(left + scale).toFixed(1)} 32V${height - 6}" stroke="black" stroke-dasharray="4 3"/>`,
    text(left + scale, 24, 'Curator = 1x; longer is faster', 'middle'),
    '</svg>\n',
  ].join('\n');
}
