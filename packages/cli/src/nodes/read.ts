import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import type { Client, Stat } from '@zk-docent/core';
import type { Command } from 'commander';
import { examples, integer, trimSlash } from '../arguments';
import { connected } from '../connection/session';
import { compressionOf, type GlobalOptions } from '../connection/options';
import { escapeText, excerpt } from '../terminal/escape';
import { hex, instant } from '../terminal/format';
import { note, printJsonList, printLines, write, writeAll } from '../terminal/output';
import { type Cell, Columns, headingOf, printTable } from '../terminal/table';
import { dataJson, nodeJson, statJson } from './shapes';
import { type Found, inBatches, isPattern, resolve, Survey } from './survey';

/** How much data is asked for at once, in bytes. */
const READ_AHEAD = 4 * 1024 * 1024;
/** What a stored byte counts for with gzip. It inflates to about 1,000 at most, so a batch to 64 MiB. */
const GZIP_WEIGHT = 64;
/** How much of one node's binary data a terminal gets, in characters. */
const BINARY_WIDTH = 800;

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
  if (options.json) await printJsonList(nodes, nodeJson);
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
  await (options.json ? printJsonList(trees.flat(), nodeJson) : printLines(trees.flatMap(draw)));
  survey.finish();
}

async function printData(data: Buffer): Promise<void> {
  if (!process.stdout.isTTY) return void (await write(data));
  if (isUtf8(data) && !data.includes(0)) {
    return void (await write(escapeText(data.toString(), '\n\t').replace(/(?<=[^\n])$/, '\n')));
  }
  await printLines([excerpt(data, BINARY_WIDTH)]);
  note('the data is binary; send it to a file or a pipe to get it byte for byte');
}

/** Reads only a little ahead of the consumer, since a tree may hold more data than we have memory. */
async function* withData(
  client: Client,
  survey: Survey,
  nodes: readonly Found[],
  options: GlobalOptions,
): AsyncGenerator<{ path: string; stat: Stat; data: Buffer }> {
  const scale = compressionOf(options) ? GZIP_WEIGHT : 1;
  const batches: string[][] = [];
  let size = Infinity;
  for (const { path, stat } of nodes) {
    // The floor bounds the number of nodes in a batch.
    const weight = Math.max(stat.dataLength * scale, 1024);
    if (size + weight > READ_AHEAD) {
      batches.push([]);
      size = 0;
    }
    size += weight;
    batches.at(-1)?.push(path);
  }
  for (const batch of batches) {
    const read = await inBatches(batch, async (path) => {
      const node = await survey.read(path, client.get(path));
      return node ? [{ path, ...node }] : [];
    });
    yield* read.flat();
  }
}

async function get(client: Client, options: ReadOptions, paths: string[]): Promise<void> {
  const sole = soleNode(paths, options);
  if (sole !== undefined && !options.json) return printData((await client.get(sole)).data);
  const survey = new Survey(client);
  const roots = await resolve(client, paths, options);
  const wanted = options.recursive ? await survey.nodes(roots) : await survey.each(roots);
  const nodes = withData(client, survey, wanted, options);
  async function* table(): AsyncGenerator<string> {
    const [columns, heading] = [new Columns(), headingOf(['PATH', 'DATA'])];
    columns.fit(heading);
    for (const { path } of wanted) columns.fit([path, '']);
    yield columns.line(heading);
    for await (const { path, data } of nodes) yield columns.line([path, { data }]);
  }
  if (options.json) await printJsonList(nodes, (n) => ({ ...nodeJson(n), ...dataJson(n.data) }));
  else await writeAll(table());
  survey.finish();
}

function* statLines(nodes: readonly Found[]): Generator<string> {
  const columns = new Columns();
  for (const [index, node] of nodes.entries()) {
    const rows: Cell[][] = [
      ['path', { text: node.path, colour: 'bold' }],
      ...Object.entries(statJson(node.stat)).map(([name, value]) => [name, value ?? '-']),
    ];
    // Every node has the same names in the first column.
    if (index === 0) for (const row of rows) columns.fit(row);
    yield (index > 0 ? '\n' : '') + rows.map((row) => columns.line(row)).join('');
  }
}

async function stat(client: Client, options: ReadOptions, paths: string[]): Promise<void> {
  const survey = new Survey(client);
  const roots = await resolve(client, paths, options);
  const nodes = await survey.nodes(roots, options.recursive ? Infinity : 0);
  await (options.json ? printJsonList(nodes, nodeJson) : writeAll(statLines(nodes)));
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
