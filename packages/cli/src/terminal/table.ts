import { escapeData, escapeText, excerpt } from './escape';
import { writeAll } from './output';

const COLOURS = { bold: 1, red: 31, green: 32, yellow: 33 } as const;

export type Colour = keyof typeof COLOURS;
/** `data` is what somebody stored, and may be of any size. A terminal gets only its start. */
export type Cell = string | number | { text: string; colour: Colour } | { data: Buffer | string };

/** How much of a data cell a terminal gets, in characters. */
export const DATA_WIDTH = 80;
/** A longer cell juts out of its column. Padding every row to it would multiply the output. */
const WIDEST_COLUMN = 200;

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
const INVISIBLE = /[\p{Mn}\p{Cf}]/gu;

/** How many columns of a terminal the text fills, or more than any column has. */
function widthOf(text: string): number {
  if (text.length > WIDEST_COLUMN * 4) return Infinity;
  return [...text.replace(INVISIBLE, '').replace(WIDE, '..')].length;
}

function paint(text: string, colour: Colour | undefined): string {
  const wanted = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return colour && wanted ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

/** Cells are always escaped, so that a row is one line in a pipe too. */
function textOf(cell: Cell): string {
  if (typeof cell !== 'object') return escapeText(String(cell));
  if ('text' in cell) return escapeText(cell.text);
  if (process.stdout.isTTY) return excerpt(cell.data, DATA_WIDTH);
  return typeof cell.data === 'string' ? escapeText(cell.data) : escapeData(cell.data);
}

/** Lays out rows in aligned columns. The last cell of a row is not padded, and so not measured. */
export class Columns {
  readonly #widths: number[] = [];

  /** Makes room for the row. Call it for every row before the first `line`. */
  fit(row: readonly Cell[]): void {
    for (const [at, cell] of row.slice(0, -1).entries()) {
      const width = widthOf(textOf(cell));
      if (width <= WIDEST_COLUMN) this.#widths[at] = Math.max(this.#widths[at] ?? 0, width);
    }
  }

  line(row: readonly Cell[]): string {
    const cells = row.map((cell, at) => {
      const text = textOf(cell);
      const room = at < row.length - 1 ? (this.#widths[at] ?? 0) - widthOf(text) : 0;
      const colour = typeof cell === 'object' && 'colour' in cell ? cell.colour : undefined;
      return paint(text, colour) + ' '.repeat(Math.max(0, room));
    });
    return `${cells.join('  ').trimEnd()}\n`;
  }
}

export const headingOf = (header: readonly string[]): Cell[] =>
  header.map((text) => ({ text, colour: 'bold' }));

export function printTable(header: readonly string[], body: readonly Cell[][]): Promise<boolean> {
  const rows = [headingOf(header), ...body];
  const columns = new Columns();
  for (const row of rows) columns.fit(row);
  function* lines(): Generator<string> {
    for (const row of rows) yield columns.line(row);
  }
  return writeAll(lines());
}
