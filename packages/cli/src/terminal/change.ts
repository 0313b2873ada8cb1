import { createInterface } from 'node:readline';
import type { Command } from 'commander';
import { Failure, misuse } from '../failure';
import { escapeText } from './escape';
import { printJson, printLines, writeError } from './output';

/** The options of a command that destroys something. */
export interface ChangeOptions {
  yes?: boolean;
  dryRun?: boolean;
  json?: boolean;
}

export function destructive(command: Command): Command {
  return command
    .option('-y, --yes', 'do not ask first')
    .option('--dry-run', 'show what would be done, and do nothing');
}

const MOST_SHOWN = 20;
const PROGRESS_INTERVAL = 100;

async function confirm(question: string, items: readonly string[]): Promise<void> {
  if (!process.stdin.isTTY || !process.stderr.isTTY || process.stdin.readableEnded) {
    misuse('there is no terminal to ask on; add --yes to go ahead, or --dry-run to look first');
  }
  const shown = items.slice(0, MOST_SHOWN).map(escapeItem);
  if (items.length > MOST_SHOWN) shown.push(`  and ${items.length - MOST_SHOWN} more\n`);
  writeError(`${shown.join('')}${escapeText(question)} [y/N] `);
  const lines = createInterface({ input: process.stdin, terminal: false });
  const answer = await new Promise<string>((resolve) => {
    lines.once('line', resolve).once('close', () => resolve(''));
  });
  lines.close();
  if (!/^y(es)?$/i.test(answer.trim())) throw new Failure('nothing was changed; answer y to go on');
}

const escapeItem = (item: string): string => `  ${escapeText(item)}\n`;

/** Something that a command is about to do to some nodes. */
export interface Change {
  /** As in "would delete /a". */
  verb: string;
  paths: readonly string[];
  /** Undefined if there is no need to ask. */
  question: string | undefined;
  /** What to show above the question. Default: the paths. */
  items?: readonly string[];
  /** Gives the paths that it changed. */
  apply(): Promise<readonly string[]>;
  /** What to print afterwards. */
  summary?(done: readonly string[]): string[];
}

/** Asks, does it and reports, or only reports with --dry-run. Output comes last, as it may not be read. */
export async function carryOut(options: ChangeOptions, change: Change): Promise<void> {
  const { verb, paths, question, items = paths } = change;
  if (options.dryRun) {
    if (options.json) await printJson({ dryRun: true, paths });
    else await printLines(paths.map((path) => `would ${verb} ${path}`));
    return;
  }
  if (paths.length > 0 && question && !options.yes) await confirm(question, items);
  const done = await change.apply();
  if (options.json) await printJson({ dryRun: false, paths: done });
  else await printLines(change.summary?.(done) ?? []);
}

/** Shows on a terminal how far a delete is, and wipes that afterwards. */
export async function withProgress<T>(
  total: number,
  work: (advance: (done: number) => void) => Promise<T>,
): Promise<T> {
  let shownAt = -Infinity;
  try {
    return await work((done) => {
      if (!process.stderr.isTTY || performance.now() - shownAt < PROGRESS_INTERVAL) return;
      shownAt = performance.now();
      writeError(`\rdeleted ${done} of ${Math.max(done, total)}`);
    });
  } finally {
    if (shownAt > -Infinity) writeError('\r\x1b[K');
  }
}
