import { escapeText } from './escape';
import { write } from './output';

const COLOURS = { bold: 1, red: 31, green: 32, yellow: 33 } as const;

export type Colour = keyof typeof COLOURS;
export type Cell = string | number | { text: string; colour: Colour };

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
const INVISIBLE = /[\p{Mn}\p{Cf}]/gu;

/** How many columns of a terminal the text fills. */
function widthOf(text: string): number {
  return [...text.replace(INVISIBLE, '').replace(WIDE, '..')].length;
}

function paint(text: string, colour: Colour | undefined): string {
  const wanted = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return colour && wanted ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

/** Prints aligned columns. Cells are always escaped, so that a row is one line in a pipe too. */
export function printTable(header: readonly string[], body: readonly Cell[][]): Promise<boolean> {
  const heading = header.map((text): Cell => ({ text, colour: 'bold' }));
  const widths: number[] = [];
  const rows = (heading.length > 0 ? [heading, ...body] : body).map((row) =>
    row.map((cell, column) => {
      const text = escapeText(typeof cell === 'object' ? cell.text : String(cell));
      const width = widthOf(text);
      widths[column] = Math.max(widths[column] ?? 0, width);
      return { text: paint(text, typeof cell === 'object' ? cell.colour : undefined), width };
    }),
  );
  const lines = rows.map((row) => {
    const cells = row.map(({ text, width }, at) => text + ' '.repeat((widths[at] ?? 0) - width));
    return `${cells.join('  ').trimEnd()}\n`;
  });
  return write(lines.join(''));
}
