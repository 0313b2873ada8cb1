import { posix } from 'node:path';
import type { AclEntry, Client, CreateMode } from '@zk-docent/core';
import { ensurePath, upsert } from '@zk-docent/recipes';
import { type Command, Option } from 'commander';
import { duration, examples, integer, trimSlash } from '../arguments';
import { parseEntries } from '../connection/acl';
import { warnOfMissingChroot } from '../connection/chroot';
import { loginOf } from '../connection/credentials';
import { readBytes } from '../connection/files';
import { act, compressionOf, type GlobalOptions } from '../connection/options';
import { connected, inSession } from '../connection/session';
import { ExitCode } from '../exit-code';
import { Failure, misuse } from '../failure';
import { carryOut, type ChangeOptions, destructive } from '../terminal/change';
import { counted } from '../terminal/format';
import { parentsAcl, warnOfOpenParents } from './parents';
import { inBatches, isPattern, resolve, unless } from './survey';

interface WriteOptions extends GlobalOptions, ChangeOptions {
  file?: string;
  parents?: boolean;
  ifVersion?: number;
  sequential?: boolean;
  container?: boolean;
  ttl?: number;
  acl?: AclEntry[];
  /** What the parents get without --default-acl. */
  fallbackAcl?: AclEntry[];
}

const MAKES_CHROOT = 'a write makes it';

/** Standard input is read only when asked for: under cron it is empty, and would blank the node. */
async function dataOf(
  text: string | undefined,
  options: WriteOptions,
): Promise<Buffer | undefined> {
  if (text !== undefined && options.file !== undefined) misuse('give the data or --file, not both');
  const file = text === '-' ? text : options.file;
  if (file === undefined) {
    // Node has put this character in place of whatever was not UTF-8.
    if (text?.includes('\ufffd')) misuse('the data is not UTF-8 text; give it with --file');
    return text === undefined ? undefined : Buffer.from(text);
  }
  // The client holds compressed data to the limit on a request, once it knows its size.
  const gzip = compressionOf(options);
  const limit = gzip ? options.maxInflatedSize : options.maxRequestSize;
  const data = await readBytes(file, '--file', limit);
  if (data) return data;
  const flag = gzip ? '--max-inflated-size' : '--max-request-size';
  throw new Failure(`the data is over ${limit} bytes; store less, or see ${flag}`);
}

/** Expands the part of a path up to its last `*`. What follows need not exist yet. */
async function targetsOf(client: Client, path: string, options: WriteOptions): Promise<string[]> {
  if (!isPattern(path, options)) return [path];
  const slash = path.indexOf('/', path.lastIndexOf('*'));
  const end = slash < 0 ? path.length : slash;
  const matches = await resolve(client, [path.slice(0, end)], options);
  return matches.map((match) => match + path.slice(end));
}

async function set(
  client: Client,
  options: WriteOptions,
  given: string,
  text?: string,
): Promise<void> {
  const { parents, ifVersion: version } = options;
  const data = await dataOf(text, options);
  if (!data) misuse("give the data, --file <file>, - for standard input, or '' for none");
  const paths = await (parents
    ? targetsOf(client, trimSlash(given), options)
    : resolve(client, [given], options));
  if (parents) await warnOfMissingChroot(client, options, MAKES_CHROOT);
  const question = `Replace the data of ${counted(paths.length, 'node')}?`;
  await carryOut(options, {
    verb: 'set',
    paths,
    question: isPattern(given, options) ? question : undefined,
    apply: () =>
      inBatches(paths, async (path) => {
        await (parents ? upsert(client, path, data) : client.set(path, data, { version }));
        return path;
      }),
  });
}

function modeOf({ container, sequential, ttl }: WriteOptions): CreateMode {
  if (container) return 'container';
  const life = ttl === undefined ? 'persistent' : 'ttl';
  return sequential ? `${life}-sequential` : life;
}

async function create(
  client: Client,
  options: WriteOptions,
  given: string,
  text?: string,
): Promise<void> {
  const { parents, ttl, acl, sequential } = options;
  // A sequential node may have its number for a name.
  const wanted = sequential ? given : trimSlash(given);
  if (isPattern(wanted.slice(wanted.lastIndexOf('/')), options)) {
    misuse("a new node's own name cannot be a pattern; add --no-glob for a name with a *");
  }
  const data = await dataOf(text, options);
  const mode = modeOf(options);
  const make = async (path: string): Promise<string> => {
    if (parents && !data && !acl && mode === 'persistent') {
      return ensurePath(client, path).then(() => path);
    }
    const made = await unless(client.create(path, data, { parents, mode, ttl, acl }), 'NO_NODE');
    if (made) return made;
    const message = `${posix.dirname(`${path}0`)} does not exist; add -p to create it too`;
    throw new Failure(message, ExitCode.NOT_FOUND);
  };
  const paths = await targetsOf(client, wanted, options);
  // To create / is the way to make a chroot on purpose.
  if (wanted !== '/') await warnOfMissingChroot(client, options, MAKES_CHROOT);
  if (parents && acl && !options.fallbackAcl) await warnOfOpenParents(client, options, acl, paths);
  await carryOut(options, {
    verb: 'create',
    paths,
    question: undefined,
    apply: () => inBatches(paths, make),
    summary: (made) => [...made],
  });
}

async function connectAndCreate(given: WriteOptions, path: string, text?: string): Promise<void> {
  const login = await loginOf(given);
  const fallbackAcl = given.parents && given.acl ? parentsAcl(given.acl, login) : undefined;
  const options = { ...given, login, fallbackAcl };
  await inSession(options, (client) => create(client, options, path, text));
}

function writing(program: Command, name: string): Command {
  return program
    .command(name)
    .argument('<path>', 'a node or a pattern')
    .argument('[data]', 'the data, or - for standard input')
    .option('--file <file>', 'take the data from a file');
}

export function addWriting(program: Command): void {
  destructive(writing(program, 'set'))
    .description("replace a node's data")
    .option('-p, --parents', 'create the node and its parents if they are missing')
    .addOption(
      new Option('--if-version <version>', 'only if the data is at this version')
        .argParser(integer(0))
        .conflicts('parents'),
    )
    .addHelpText(
      'after',
      examples('docent set /app/mode fast', 'gzip < big.json | docent set -p /app/config -'),
    )
    .action(connected(set));
  writing(program, 'create')
    .description('create a node, and print its path')
    .option('-p, --parents', 'create missing parents too')
    .option('--sequential', 'append a sequence number to the name')
    .option('--ttl <time>', 'have it removed once childless and unchanged for this long', duration)
    .addOption(
      new Option('--container', 'have it removed when its last child goes').conflicts([
        'sequential',
        'ttl',
      ]),
    )
    .option(
      '--acl <entry>',
      'scheme:id:permissions; repeat it for more',
      (text: string, earlier: AclEntry[] = []) => [...earlier, ...parseEntries(text)],
    )
    .addHelpText(
      'after',
      examples('docent create -p /app/config --file app.json', "docent create '/apps/*/flags'"),
    )
    .action(act(connectAndCreate));
}
