import { readFile } from 'node:fs/promises';
import { refuse, ZkError } from '@zk-docent/core';
import { blaming, type Cells } from './cells';

const FORM = 'write one JSON object, such as { "east": "zk1:2181,zk2:2181" }';
const STRING = /("(?:[^"\\]|\\.)*")(\s*:)?/g;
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
  const bytes = await readFile(file).catch((cause: NodeJS.ErrnoException) => {
    const detail = `${String(file)}: the cells file cannot be read (${cause.code})`;
    throw new ZkError('BAD_ARGUMENTS', { detail, cause });
  });
  return blaming(String(file), () => parseCells(decode(bytes)));
}

/** JSON starts with an ASCII character, so UTF-16 shows by a zero byte if not by its mark. */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

function decode(bytes: Buffer): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  // Neither can be part of a cell's name or address, so they can only be a wrong guess.
  // eslint-disable-next-line no-control-regex
  const at = text.search(/[\u0000\ufffd]/);
  if (at >= 0) refuse(`line ${lineOf(text, at)} is not UTF-8 or UTF-16; save the file as UTF-8`);
  return text;
}

function lineOf(text: string, at: number): number {
  return text.slice(0, at).split(/\r\n?|\n/).length;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trimEnd());
  } catch (error) {
    // The parser's own message may quote the file, which could be the wrong one and hold secrets.
    const bare = text.replace(STRING, (string) => string.replace(/./g, '_'));
    for (const [slip, cause] of SLIPS) {
      const at = bare.search(slip);
      if (at >= 0) refuse(`line ${lineOf(text, at)} is not valid JSON: it has ${cause}; ${FORM}`);
    }
    const at = /at position (\d+)/.exec((error as Error).message)?.[1];
    const place = at === undefined ? 'the file' : `line ${lineOf(text, Number(at))}`;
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
      refuse(`line ${lineOf(text, index)} names cell ${quoted} again; remove one`);
    seen.add(name);
  }
  return cells as Cells;
}
