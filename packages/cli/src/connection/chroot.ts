// Under a mistyped chroot every node is missing and every lock is free, which looks like an answer.
import { type Client, isZkError } from '@zk-docent/core';
import { parseConnectString } from '@zk-docent/core/internal';
import { ExitCode } from '../exit-code';
import { Failure } from '../failure';
import { note } from '../terminal/output';
import { type GlobalOptions, serversOf } from './options';

/** Says that the chroot is missing, if it is. */
async function absence(client: Client, options: GlobalOptions): Promise<string | undefined> {
  const { chroot } = parseConnectString(serversOf(options));
  if (!chroot) return undefined;
  try {
    return (await client.exists('/')) ? undefined : `the chroot ${chroot} does not exist`;
  } catch (error) {
    // From 3.9 it takes permission to look, and only a node that is there can refuse it.
    if (isZkError(error, 'NO_AUTH')) return undefined;
    throw error;
  }
}

export async function requireChroot(client: Client, options: GlobalOptions): Promise<void> {
  const problem = await absence(client, options);
  if (!problem) return;
  const advice = 'check the connection string, or make it with docent create -p /';
  throw new Failure(`${problem}; ${advice}`, ExitCode.NOT_FOUND);
}

/** For a command that is also right on a chroot that nobody has used yet. */
export async function warnOfMissingChroot(
  client: Client,
  options: GlobalOptions,
  consequence: string,
): Promise<void> {
  const problem = await absence(client, options);
  if (problem) note(`${problem}, so ${consequence}; check the connection string`);
}
