import { posix } from 'node:path';
import type { Client } from '@zk-docent/core';
import type { Command } from 'commander';
import { examples, integer, trimSlash } from '../arguments';
import { connected } from '../connection/session';
import type { GlobalOptions } from '../connection/options';
import { escapeData } from '../terminal/escape';
import { hex, instant } from '../terminal/format';
import { printJson, printLines, write } from '../terminal/output';
import { printTable } from '../terminal/table';
import { dataJson, nodeJson, statJson } from './shapes';
import { type Found, inBatches, isPattern, resolve, Survey } from './survey';

interface ReadOptions extends GlobalOptions {
  recursive?: boolean;
  long?: boolean;
  depth?: number;
}

/** Output takes its form from the command line, never from how many nodes happen to match. */
function soleNode([path, ...rest]: string[], options: ReadOptions): string | undefined {
  if (path === undefined || rest.length > 0 || options.recursive) return undefined;
  return isPattern(path, options) ? undefined : trimSlash(path);
}

async function ls(client: Client, options: ReadOptions, paths: string[]): Promise<void> {
  const sole = soleNode(paths, options);
  if (sole !== undefined && !options.long && !options.json) {
    return void (await printLines((await client.children(sole)).sort()));
  }
  const survey = new Survey(client);
  const listed = await inBatches(paths, async (given) => {
    const matches = await resolve(client, [given], options);
    if (isPattern(given, options)) return matches;
    const path = trimSlash(given);
    const names = (await survey.read(path, client.children(path))) ?? [];
    return names.map((name) => posix.join(path, name));
  });
  const nodes = await survey.nodes(listed.flat(), options.recursive ? Infinity : 0);
  const label = (path: string): string => (sole === undefined ? path : posix.basename(path));
  if (options.json) await printJson(nodes.map(nodeJson));
  else if (!options.long) await printLines(nodes.map(({ path }) => path));
  else {
    await printTable(
      ['BYTES', 'CHILDREN', 'MODIFIED', 'SESSION', 'NODE'],
      nodes.map(({ path, stat }) => {
        const session = stat.ephemeralOwner === 0n ? '-' : hex(stat.ephemeralOwner);
        return [stat.dataLength, stat.numChildren, instant(stat.mtime), session, label(path)];
      }),
    );
  }
  survey.finish();
}

/** Draws nodes that come parents first, the root before all. */
function draw([root, ...nodes]: Found[]): string[] {
  if (!root) return [];
  const lastChild = new Map(nodes.map(({ path }) => [posix.dirname(path), path]));
  const indents = new Map([[root.path, '']]);
  const branches = nodes.map(({ path }) => {
    const parent = posix.dirname(path);
    const [indent = '', last] = [indents.get(parent), lastChild.get(parent) === path];
    indents.set(path, indent + (last ? '    ' : '│   '));
    return `${indent}${last ? '└──' : '├──'} ${posix.basename(path)}`;
  });
  return [root.path, ...branches];
}

async function tree(client: Client, options: ReadOptions, paths: string[]): Promise<void> {
  const survey = new Survey(client);
  const roots = await resolve(client, paths, options);
  const trees = await inBatches(roots, (root) => survey.nodes([root], options.depth));
  await (options.json ? printJson(trees.flat().map(nodeJson)) : printLines(trees.flatMap(draw)));
  survey.finish();
}

async function get(client: Client, options: ReadOptions, paths: string[]): Promise<void> {
  const sole = soleNode(paths, options);
  if (sole !== undefined && !options.json) {
    const { data } = await client.get(sole);
    if (!process.stdout.isTTY) return void (await write(data));
    return void (await write(escapeData(data, '\n\t').replace(/(?<=[^\n])$/, '\n')));
  }
  const survey = new Survey(client);
  const roots = await resolve(client, paths, options);
  const wanted = options.recursive ? (await survey.nodes(roots)).map(({ path }) => path) : roots;
  const read = await inBatches(wanted, async (path) => {
    const node = await survey.read(path, client.get(path));
    return node ? [{ path, ...node }] : [];
  });
  const nodes = read.flat();
  if (options.json) await printJson(nodes.map((n) => ({ ...nodeJson(n), ...dataJson(n.data) })));
  else {
    const rows = nodes.map(({ path, data }) => [path, escapeData(data)]);
    await printTable(['PATH', 'DATA'], rows);
  }
  survey.finish();
}

async function stat(client: Client, options: ReadOptions, paths: string[]): Promise<void> {
  const survey = new Survey(client);
  const roots = await resolve(client, paths, options);
  const nodes = await survey.nodes(roots, options.recursive ? Infinity : 0);
  if (options.json) await printJson(nodes.map(nodeJson));
  else {
    const rows = nodes.flatMap((node) => [
      [],
      ['path', { text: node.path, colour: 'bold' as const }],
      ...Object.entries(statJson(node.stat)).map(([name, value]) => [name, value ?? '-']),
    ]);
    await printTable([], rows.slice(1));
  }
  survey.finish();
}

export function addReading(program: Command): void {
  program
    .command('ls')
    .description("list a node's children, or the nodes that match a pattern")
    .argument('[paths...]', 'nodes or patterns', ['/'])
    .option('-l, --long', 'with size, children, time and session')
    .option('-r, --recursive', 'and all below them')
    .addHelpText('after', examples('docent ls -l /apps', "docent ls '/apps/*/config'"))
    .action(connected(ls));
  program
    .command('tree')
    .description('draw a node and all below it')
    .argument('[paths...]', 'nodes or patterns', ['/'])
    .option('-d, --depth <levels>', 'go down only this far', integer(0))
    .addHelpText('after', examples('docent tree --depth 2 /apps'))
    .action(connected(tree));
  program
    .command('get')
    .description("print a node's data, byte for byte, or a table for several")
    .argument('<paths...>', 'nodes or patterns')
    .option('-r, --recursive', 'and all below them')
    .addHelpText('after', examples('docent get /app/key > key.bin', "docent get '/apps/*/mode'"))
    .action(connected(get));
  program
    .command('stat')
    .description("print a node's metadata")
    .argument('<paths...>', 'nodes or patterns')
    .option('-r, --recursive', 'and all below them')
    .addHelpText('after', examples('docent stat /app/config --json'))
    .action(connected(stat));
}
