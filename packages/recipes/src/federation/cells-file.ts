import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { ZkError } from '@zk-docent/core';
import {
  garbledLine,
  isPlainlyPath,
  lineAt,
  LONGEST_TEXT,
  refuse,
  savedText,
} from '@zk-docent/core/internal';
import { blaming, type Cells } from './cells';

const FORM = 'write one JSON object, such as { "east": "zk1:2181,zk2:2181" }';
/** The closing quote is optional, or one that is missing would restart the search at every other. */
const STRING = /("[^"\\\n]*(?:\\.[^"\\\n]*)*"?)(\s*:)?/g;
/** What people often leave in JSON, outside its strings. */
const SLIPS: [RegExp, string][] = [
  [/```/, 'a Markdown fence'],
  [/(?<!:)\/[/*]|#/, 'a comment'],
  [/['\u2018\u2019\u201c\u201d]/, 'single or curly quotes'],
  [/,\s*}/, 'a trailing comma'],
];

/** Reads a JSON object of cell names and connection strings. */
export async function readCells(file: string | URL): Promise<Cells> {
  // By shape, since Jest has classes of its own. A number would be read as a file descriptor.
  if (typeof file !== 'string' && typeof file?.href !== 'string') {
    refuse('the cells file must be given as a path or a file: URL');
  }
  const read = async (): Promise<Buffer> => buffer(createReadStream(file, { end: LONGEST_TEXT }));
  const bytes = await read().catch(({ code }: NodeJS.ErrnoException) => {
    // Node's error is left out, since it quotes the name.
    const detail = `${nameOfFile(file)}: the cells file cannot be read (${code})`;
    throw new ZkError('BAD_ARGUMENTS', { detail, cause: Object.assign(new Error(code), { code }) });
  });
  return blaming(String(file), () => parseCells(decode(bytes)));
}

/** A name that leads to no file may be the file's contents, passed in its place. */
function nameOfFile(file: string | URL): string {
  return isPlainlyPath(String(file)) ? String(file) : 'the path given';
}

function decode(bytes: Buffer): string {
  if (bytes.length > LONGEST_TEXT)
    refuse(`the file is over ${LONGEST_TEXT / 2 ** 20} MiB; ${FORM}`);
  const text = savedText(bytes);
  const line = garbledLine(text);
  if (line) refuse(`line ${line} is not UTF-8 or UTF-16; save the file as UTF-8`);
  return text;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trimEnd());
  } catch (error) {
    // The parser's own message may quote the file, which could be the wrong one and hold secrets.
    const bare = text.replace(STRING, (string) => '_'.repeat(string.length));
    for (const [slip, cause] of SLIPS) {
      const at = bare.search(slip);
      if (at >= 0) refuse(`line ${lineAt(text, at)} is not valid JSON: it has ${cause}; ${FORM}`);
    }
    const at = /at position (\d+)/.exec((error as Error).message)?.[1];
    const place = at === undefined ? 'the file' : `line ${lineAt(text, Number(at))}`;
    return refuse(`${place} is not valid JSON; ${FORM}`);
  }
}

function parseCells(text: string): Cells {
  if (text.trim() === '') refuse(`the file is empty; ${FORM}`);
  const cells = parseJson(text);
  if (typeof cells !== 'object' || cells === null || Array.isArray(cells)) refuse(FORM);
  for (const [name, value] of Object.entries(cells)) {
    if (typeof value !== 'string') {
      refuse(`cell ${JSON.stringify(name)} must have one connection string; ${FORM}`);
    }
  }
  // JSON.parse keeps the last of two entries, and calls would go to the wrong ensemble unnoticed.
  const seen = new Set<unknown>();
  for (const { 1: quoted = '', 2: colon, index } of text.matchAll(STRING)) {
    if (!colon) continue;
    const name: unknown = JSON.parse(quoted);
    if (seen.has(name))
      refuse(`line ${lineAt(text, index)} names cell ${quoted} again; remove one`);
    seen.add(name);
  }
  return cells as Cells;
}
