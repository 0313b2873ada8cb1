import type { Client } from '@zk-docent/core';
import type { Command } from 'commander';
import { examples } from '../arguments';
import { printJson } from '../terminal/output';
import { printTable } from '../terminal/table';
import type { GlobalOptions } from './options';
import { connected } from './session';

async function whoAmI(client: Client, options: GlobalOptions): Promise<void> {
  const identities = await client.whoAmI();
  const rows = identities.map(({ scheme, id }) => [scheme, id]);
  if (options.json) await printJson(identities.map(({ scheme, id }) => ({ scheme, id })));
  else await printTable(['SCHEME', 'ID'], rows);
}

export function addWhoAmI(program: Command): void {
  program
    .command('whoami')
    .description('show who the server takes you for (ZooKeeper 3.7 or later)')
    .addHelpText('after', examples('docent whoami --auth-file /run/secrets/zookeeper'))
    .action(connected(whoAmI));
}
