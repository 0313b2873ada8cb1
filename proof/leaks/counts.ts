import { join } from 'node:path';
import type { TestServer } from 'zk-docent/testing';
import { Channel } from '../../test/peers/channel';
import type { Counts } from './verdict';

export const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(2)} MB`;
export const inWords = ({ nodes, watches }: Counts): string => `${nodes} nodes, ${watches} watches`;

export async function countsOf(server: TestServer): Promise<Counts> {
  const answer = await server.command('mntr');
  const read = (key: string): number =>
    Number(new RegExp(`^${key}\\s+(\\d+)`, 'm').exec(answer)?.[1]);
  return { nodes: read('zk_znode_count'), watches: read('zk_watch_count') };
}

/** Starts the process under measurement. */
export function startSubject(transport: string, server: TestServer): Channel {
  return new Channel(transport, [
    process.execPath,
    '--expose-gc',
    // V8 would otherwise resize its young generation as it sees fit, which RSS shows as growth.
    ...['--min-semi-space-size=4', '--max-semi-space-size=4'],
    ...['--import', 'tsx', join(__dirname, 'subject.ts'), transport, server.connectString],
  ]);
}
