import type { Client, WaitOptions } from '@zk-docent/core';
import { childOf, contextOf, Deadline } from '@zk-docent/core/internal';
import { readOptions } from './options';
import { matcherOf, segmentsOf } from './pattern';
import { pipelined } from './pipeline';

/**
 * The sorted paths that match `pattern`, in which `*` stands for any text within one segment.
 * It is no snapshot, and rejects with `NO_AUTH` if it may not list a node on the way.
 */
export async function glob(
  client: Client,
  pattern: string,
  options: WaitOptions = {},
): Promise<string[]> {
  const context = contextOf(client);
  const segments = segmentsOf(pattern);
  const deadline = new Deadline(context, 'glob', pattern, readOptions(options, 'glob'));
  deadline.check();
  let paths = ['/'];
  const expand = async (step: (path: string) => Promise<string[]>): Promise<string[]> => {
    const found: string[][] = [];
    for await (const some of pipelined(deadline, paths, step)) found.push(some);
    return found.flat();
  };

  let literal: string[] = [];
  const descend = (): void => {
    const names = literal.join('/');
    if (names) paths = paths.map((path) => childOf(path, names));
    literal = [];
  };

  for (const segment of segments) {
    if (!segment.includes('*')) {
      literal.push(segment);
      continue;
    }
    descend();
    const matches = matcherOf(segment);
    paths = await expand(async (path) => {
      const listing = await context.find('children', path, deadline.options);
      return listing?.children.filter(matches).map((name) => childOf(path, name)) ?? [];
    });
  }
  if (!segments.at(-1)?.includes('*')) {
    descend();
    paths = await expand(async (path) =>
      (await client.exists(path, deadline.options)) ? [path] : [],
    );
  }
  return paths.sort();
}
