import type { Client } from '@zk-docent/core';
import type { Command } from 'commander';
import { examples } from '../arguments';
import { lettersOf, parseEntries } from '../connection/acl';
import type { GlobalOptions } from '../connection/options';
import { connected } from '../connection/session';
import { carryOut, type ChangeOptions, destructive } from '../terminal/change';
import { counted } from '../terminal/format';
import { printJson } from '../terminal/output';
import { printTable } from '../terminal/table';
import { deepestFirst, inBatches, resolve, Survey, unless } from './survey';

interface AclOptions extends GlobalOptions, ChangeOptions {
  recursive?: boolean;
}

async function targets(
  client: Client,
  survey: Survey,
  given: string[],
  options: AclOptions,
): Promise<string[]> {
  const roots = await resolve(client, given, options);
  return options.recursive ? (await survey.nodes(roots)).map(({ path }) => path) : roots;
}

async function show(client: Client, options: AclOptions, given: string[]): Promise<void> {
  const survey = new Survey(client);
  const read = await inBatches(await targets(client, survey, given, options), async (path) => {
    const node = await survey.read(path, client.getAcl(path));
    const acl = node?.acl.map(({ scheme, id, perms }) => ({ scheme, id, perms: lettersOf(perms) }));
    return acl ? [{ path, acl }] : [];
  });
  const nodes = read.flat();
  if (options.json) await printJson(nodes);
  else {
    const rows = nodes.flatMap(({ path, acl }) => acl.map((e) => [path, e.scheme, e.id, e.perms]));
    await printTable(['PATH', 'SCHEME', 'ID', 'PERMS'], rows);
  }
  survey.finish();
}

async function replace(
  client: Client,
  options: AclOptions,
  given: string,
  entries: string[],
): Promise<void> {
  const acl = entries.flatMap(parseEntries);
  const survey = new Survey(client);
  const paths = await targets(client, survey, [given], options);
  survey.finish();
  await carryOut(options, {
    verb: 'set the ACL of',
    paths,
    question: `Replace the ACL of ${counted(paths.length, 'node')}?`,
    async apply() {
      // If this stops halfway, the nodes that are left can still be found from the top.
      for (const level of deepestFirst(paths)) {
        await inBatches(level, (path) => unless(client.setAcl(path, acl), 'NO_NODE'));
      }
      return paths;
    },
  });
}

export function addAcl(program: Command): void {
  const [reading, writing] = [
    'docent acl -r /app',
    'docent acl set /app auth::cdrwa world:anyone:r',
  ];
  const acl = program
    .command('acl')
    .description('show or replace access control lists')
    .addHelpText('after', examples(reading, writing));
  acl
    .command('get', { isDefault: true })
    .description("show a node's ACL")
    .argument('<paths...>', 'nodes or patterns')
    .option('-r, --recursive', 'and all below them')
    .addHelpText('after', examples(reading))
    .action(connected(show));
  destructive(acl.command('set'))
    .description("replace a node's ACL")
    .argument('<path>', 'a node or a pattern')
    .argument('<entries...>', 'scheme:id:permissions, with permissions out of cdrwa')
    .option('-r, --recursive', 'and all below it')
    .addHelpText('after', examples(writing))
    .action(connected(replace));
}
