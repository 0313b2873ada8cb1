import type { Client, WatchEvent } from '@zk-docent/core';
import type { Command } from 'commander';
import { examples, integer, trimSlash } from '../arguments';
import { warnOfMissingChroot } from '../connection/chroot';
import type { GlobalOptions } from '../connection/options';
import { connected } from '../connection/session';
import { instant } from '../terminal/format';
import { printJson, printLines } from '../terminal/output';
import { inBatches, isPattern, resolve } from './survey';

interface WatchOptions extends GlobalOptions {
  recursive?: boolean;
  count?: number;
}

async function watch(client: Client, options: WatchOptions, given: string[]): Promise<void> {
  const { recursive = false, count = Infinity } = options;
  const named = await inBatches(given, async (path) =>
    isPattern(path, options) ? resolve(client, [path], options) : [trimSlash(path)],
  );
  const paths = [...new Set(named.flat())];
  await warnOfMissingChroot(client, options, 'nothing happens until somebody makes it');
  const persistent = recursive || client.capabilities.persistentWatches;
  const watchers = paths.map((path) =>
    client.watch(path, { recursive, persistent, children: !recursive }),
  );
  const print = ({
    type,
    path,
  }: WatchEvent | { type: 'ready'; path: string }): Promise<boolean> => {
    const time = instant(Date.now());
    if (options.json) return printJson({ time, type, path });
    return printLines([`${time}  ${type.padEnd('children'.length)}  ${path}`]);
  };

  await Promise.all(watchers.map(({ ready }) => ready));
  for (const path of paths) if (!(await print({ type: 'ready', path }))) return;
  let left = count;
  // The first loop to end has met the count or a closed pipe. Closing the session ends the others.
  await Promise.race(
    watchers.map(async (watcher) => {
      for await (const event of watcher) {
        if (left <= 0) continue;
        const last = --left === 0;
        if (!(await print(event)) || last) return;
      }
    }),
  );
}

export function addWatching(program: Command): void {
  program
    .command('watch')
    .description('print changes as they happen')
    .argument('<paths...>', 'nodes, which need not exist yet, or patterns')
    .option('-r, --recursive', 'and all below them')
    .option('--count <events>', 'end after this many', integer(1))
    .addHelpText('after', examples('docent watch -r /locks', 'docent watch --count 1 /app/config'))
    .action(connected(watch));
}
