import { posix } from 'node:path';
import type { Client } from '@zk-docent/core';
import type { Contender } from '@zk-docent/recipes';
import type { GlobalOptions } from '../connection/options';
import { ExitCode } from '../exit-code';
import { Failure } from '../failure';
import { inBatches, unless } from '../nodes/survey';
import { carryOut, type ChangeOptions } from '../terminal/change';
import { excerpt } from '../terminal/escape';
import { age, counted } from '../terminal/format';
import { DATA_WIDTH } from '../terminal/table';
import { REVOKE } from './inspect';
import { idOf, statesOf } from './show';

interface FreeOptions extends GlobalOptions, ChangeOptions {
  node?: string;
}

async function holdersOf(
  client: Client,
  given: string,
  options: FreeOptions,
): Promise<Contender[]> {
  const states = await statesOf(client, given, options);
  const holders = states.flatMap((state) => state.holders);
  if (holders.length === 0 && states.some(({ partitions }) => partitions)) {
    throw new Failure(
      `each partition has its own lock; find its path with docent locks show ${given}`,
    );
  }
  if (options.node === undefined) return holders;
  const chosen = holders.filter(({ path }) => posix.basename(path) === options.node);
  if (chosen.length > 0) return chosen;
  const message = `${options.node} does not hold ${given}; look again with docent locks show`;
  throw new Failure(message, ExitCode.NOT_FOUND);
}

/**
 * Acts on the very nodes that were shown. The library's `revoke` and `clear` look again, and would
 * hit a successor if the lock changed hands while the question was on the screen.
 */
function free(
  options: FreeOptions,
  holders: readonly Contender[],
  words: { verb: string; done: string; question: string },
  act: (path: string) => Promise<unknown>,
): Promise<void> {
  const paths = holders.map(({ path }) => path);
  const attempt = async (path: string): Promise<string[]> =>
    (await unless(
      act(path).then(() => [path]),
      'NO_NODE',
    )) ?? [];
  return carryOut(options, {
    ...words,
    paths,
    items: holders.map(
      (holder) => `${excerpt(idOf(holder), DATA_WIDTH)}, for ${age(holder.since)}: ${holder.path}`,
    ),
    apply: async () => (await inBatches(paths, attempt)).flat(),
    summary: (done) =>
      done.length > 0
        ? done.map((path) => `${words.done} ${path}`)
        : [`no holder to ${words.verb}`],
  });
}

export async function revoke(client: Client, options: FreeOptions, given: string): Promise<void> {
  const all = await holdersOf(client, given, options);
  // A write to a latch's node would use up the watch of a Java successor, which then never leads.
  const holders = all.filter(({ kind }) => kind !== 'candidate');
  if (holders.length === 0 && all.length > 0) {
    throw new Failure('the leader of a latch cannot be asked to let go; use docent locks clear');
  }
  const question = `Ask ${counted(holders.length, 'holder')} to let go?`;
  await free(options, holders, { verb: 'revoke', done: 'revoked', question }, (path) =>
    client.set(path, REVOKE),
  );
}

export async function clear(client: Client, options: FreeOptions, given: string): Promise<void> {
  const holders = await holdersOf(client, given, options);
  const question = `Remove ${counted(holders.length, 'holder')}, who may still be at work?`;
  await free(options, holders, { verb: 'clear', done: 'cleared', question }, (path) =>
    client.delete(path),
  );
}
