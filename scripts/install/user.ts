// A user's project: an empty folder, in which commands run as they would outside this checkout.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

export const root = join(__dirname, '../..');
export const tool = (name: string): string => join(root, 'node_modules/.bin', name);

/**
 * Without what `npm run` adds, which would lead a user's npm and Node back into the checkout, and
 * without the developer's own servers and credentials.
 */
export const cleanEnv: NodeJS.ProcessEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(NODE_PATH|npm_config_(local_)?prefix|ZK_.*)$/.test(key),
  ),
);

/** Gives what the command printed, or rejects with it. */
export async function run(cwd: string, command: string[], env: object = {}): Promise<string> {
  const [file = '', ...args] = command;
  try {
    const options = { cwd, env: { ...cleanEnv, ...env }, timeout: 900_000, maxBuffer: 2 ** 26 };
    return (await promisify(execFile)(file, args, options)).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout}`, { cause: error });
  }
}

/** Makes a project in `scratch` and runs `npm install` with `args` there. Gives its folder. */
export async function install(scratch: string, args: string[]): Promise<string> {
  const folder = mkdtempSync(join(scratch, 'user-'));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  await run(folder, ['npm', 'install', '--no-audit', '--no-fund', '@types/node@20', ...args]);
  return folder;
}

/** Puts one of the checkout's packages into a project, which is quicker than installing it. */
export function borrow(folder: string, name: string): void {
  const link = join(folder, 'node_modules', name);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(join(root, 'node_modules', name), link);
}

/** Packs the package in `folder`, as it is built now. Gives the tarball's path. */
export async function pack(scratch: string, folder: string): Promise<string> {
  const tarball = join(mkdtempSync(join(scratch, 'tarball-')), 'package.tgz');
  await run(folder, [tool('pnpm'), 'pack', '--out', tarball]);
  return tarball;
}

/** Runs a whole check with a temporary folder, and turns its failure into the exit code. */
export function inScratch(check: (scratch: string) => Promise<void>): void {
  const scratch = mkdtempSync(join(tmpdir(), 'docent-install-'));
  check(scratch)
    .catch((error: Error) => {
      console.error(error.message);
      process.exitCode = 1;
    })
    .finally(() => rmSync(scratch, { recursive: true, force: true }));
}
