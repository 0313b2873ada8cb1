// Installs Docent in each way that a user can, in empty folders, and takes a lock with it.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { startServer } from 'zk-docent/testing';

interface Install {
  name: string;
  args: string[];
  addon: 'present' | 'absent';
  /** Whether the packages are separate, and so are imported by their own names. */
  separate?: boolean;
}

const root = join(__dirname, '..');
const programs = join(__dirname, 'install-check');
const tool = (name: string): string => join(root, 'node_modules/.bin', name);
// Without what `npm run` adds, which would lead a user's npm and Node back into the checkout.
const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(NODE_PATH|npm_config_(local_)?prefix)$/.test(key),
  ),
);

async function run(cwd: string, command: string[], env: object = {}): Promise<string> {
  const [file = '', ...args] = command;
  try {
    const options = { cwd, env: { ...cleanEnv, ...env }, timeout: 900_000, maxBuffer: 2 ** 26 };
    return (await promisify(execFile)(file, args, options)).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout}`, { cause: error });
  }
}

/** The programs import `zk-docent/recipes`, which stands for wherever the recipes are. */
function retarget(source: string, separate = false): string {
  if (!separate) return source.replaceAll("'zk-docent/recipes'", "'zk-docent'");
  return source
    .replaceAll("'zk-docent'", "'@zk-docent/core'")
    .replace(/'zk-docent\/(fake|native|wire)'/g, "'@zk-docent/transport-$1'")
    .replace(/'zk-docent\/(\w+)'/g, "'@zk-docent/$1'");
}

async function check(scratch: string, server: string, install: Install): Promise<void> {
  const folder = mkdtempSync(join(scratch, 'user-'));
  const env = { ZK_CONNECT: server, ADDON: install.addon };
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  for (const name of readdirSync(programs)) {
    const source = readFileSync(join(programs, name), 'utf8');
    writeFileSync(join(folder, name), retarget(source, install.separate));
  }
  await run(folder, [
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '@types/node@20',
    ...install.args,
  ]);
  await run(folder, [
    tool('tsc'),
    '--strict',
    '--module',
    'node16',
    '--target',
    'es2022',
    'typed.mts',
  ]);
  for (const program of ['require.js', 'import.mjs', 'typed.mjs']) {
    await run(folder, [process.execPath, program], env);
  }
  await run(folder, [process.execPath, join(root, 'node_modules/jest/bin/jest.js')], env);
  const docent = [join(folder, 'node_modules/.bin/docent'), 'run', '/install-check', '--'];
  const token = await run(folder, [...docent, 'printenv', 'DOCENT_TOKEN'], env);
  if (!/^\d+\n$/.test(token)) throw new Error(`docent run gave no token, but ${token}`);
  console.log(`ok: ${install.name}`);
}

async function main(scratch: string): Promise<void> {
  await using server = await startServer();
  const pack = async (folder: string, name: string): Promise<string> => {
    const tarball = join(scratch, 'tarballs', `${name}.tgz`);
    await run(folder, [tool('pnpm'), 'pack', '--out', tarball]);
    await run(root, [tool('publint'), 'run', tarball, '--strict']);
    const untyped = name === 'core' ? ['--exclude-entrypoints', 'internal'] : [];
    await run(root, [tool('attw'), tarball, '--no-definitely-typed', ...untyped]);
    return tarball;
  };
  mkdirSync(join(scratch, 'tarballs'));
  const whole = await pack(root, 'zk-docent');
  const parts: string[] = [];
  for (const name of readdirSync(join(root, 'packages'))) {
    parts.push(await pack(join(root, 'packages', name), name));
  }
  console.log('ok: publint and attw');

  const installs: Install[] = [
    { name: 'the root tarball', args: [whole], addon: 'present' },
    {
      name: 'the root tarball without the addon',
      args: [whole, '--omit=optional'],
      addon: 'absent',
    },
    { name: "the packages' tarballs", args: parts, addon: 'present', separate: true },
    { name: 'the git URL, at HEAD', args: [`git+${pathToFileURL(root)}`], addon: 'present' },
  ];
  for (const install of installs) await check(scratch, server.connectString, install);
}

const scratch = mkdtempSync(join(tmpdir(), 'docent-install-'));
main(scratch)
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  })
  .finally(() => rmSync(scratch, { recursive: true, force: true }));
