import { posix } from 'node:path';
import type { Client } from '@zk-docent/core';
import { parseConnectString } from '@zk-docent/core/internal';
import { deleteRecursive } from '@zk-docent/recipes';
import { type Command, Option } from 'commander';
import { examples, integer } from '../arguments';
import { warnOfMissingChroot } from '../connection/chroot';
import { type GlobalOptions, serversOf } from '../connection/options';
import { connected } from '../connection/session';
import { Failure, misuse } from '../failure';
import { carryOut, type ChangeOptions, destructive, withProgress } from '../terminal/change';
import { counted } from '../terminal/format';
import { inBatches, resolve, Survey, unless } from './survey';

interface RemoveOptions extends GlobalOptions, ChangeOptions {
  recursive?: boolean;
  force?: boolean;
  ifVersion?: number;
}

/** Whether `path` is the root, or one of the server's own nodes. */
export function isReserved(path: string, options: GlobalOptions): boolean {
  const { chroot } = parseConnectString(serversOf(options));
  return path === '/' || `${chroot}${path}/`.startsWith('/zookeeper/');
}

async function remove(client: Client, options: RemoveOptions, given: string[]): Promise<void> {
  const { recursive, ifVersion: version } = options;
  const named = await resolve(client, given, options);
  if (named.length === 0) await warnOfMissingChroot(client, options, 'nothing is deleted');
  const reserved = named.find((path) => isReserved(path, options));
  if (reserved) misuse(`${reserved} belongs to the server and is never deleted; name other nodes`);

  const survey = new Survey(client);
  const nodes = await survey.nodes(named, recursive ? Infinity : 0);
  // What cannot be listed can be neither shown nor deleted, so nothing is begun.
  survey.finish();
  const parent = !recursive && nodes.find(({ stat }) => stat.numChildren > 0);
  if (parent) throw new Failure(`${parent.path} has children; add -r to delete them too`);
  const paths = nodes.map(({ path }) => path);
  const all = new Set(paths);
  const roots = paths.filter((path) => !all.has(posix.dirname(path)));

  let deleted = 0;
  const removeAll = async (advance: (done: number) => void): Promise<string[]> => {
    const onProgress = (): void => advance(++deleted);
    await inBatches(roots, (path) =>
      recursive
        ? deleteRecursive(client, path, { onProgress })
        : unless<unknown>(client.delete(path, { version }).then(onProgress), 'NO_NODE'),
    );
    return paths;
  };
  await carryOut(options, {
    verb: 'delete',
    paths,
    question: `Delete ${counted(paths.length, 'node')}?`,
    apply: () => withProgress(paths.length, removeAll),
    summary: () => [`deleted ${counted(deleted, 'node')}`],
  });
}

export function addRemoving(program: Command): void {
  destructive(program.command('rm'))
    .description('delete nodes')
    .argument('<paths...>', 'nodes or patterns')
    .option('-r, --recursive', 'and all below them')
    .option('-f, --force', 'do not fail if a node is missing')
    .addOption(
      new Option('--if-version <version>', 'only if the data is at this version')
        .argParser(integer(0))
        .conflicts('recursive'),
    )
    .addHelpText(
      'after',
      examples("docent rm -r --dry-run '/jobs/2024-*'", 'docent rm -y /app/old'),
    )
    .action(connected(remove));
}
