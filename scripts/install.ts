// Installs Docent in each way that a user can, in empty folders, and takes a lock with it. Then it
// bundles programs that use it, and follows the tutorial.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startServer } from 'zk-docent/testing';
import { checkEntries, checkMixed, checkReadme } from './install/bundles';
import { checkTutorial } from './install/tutorial';
import { borrow, inScratch, install, pack, root, run, tool } from './install/user';

interface Install {
  name: string;
  args: string[];
  addon: 'present' | 'absent';
  /** Whether the packages are separate, and so are imported by their own names. */
  separate?: boolean;
}

const programs = join(__dirname, 'install-check');
const packages = readdirSync(join(root, 'packages'));
const load = createRequire(__filename);
const started = performance.now();

function passed(what: string): void {
  console.log(`ok after ${Math.round((performance.now() - started) / 1000)} s: ${what}`);
}

/** The programs import `zk-docent/recipes`, which stands for wherever the recipes are. */
function retarget(source: string, separate = false): string {
  if (!separate) return source.replaceAll("'zk-docent/recipes'", "'zk-docent'");
  return source
    .replaceAll("'zk-docent'", "'@zk-docent/core'")
    .replace(/'zk-docent\/(fake|native|wire)'/g, "'@zk-docent/transport-$1'")
    .replace(/'zk-docent\/(\w+)'/g, "'@zk-docent/$1'");
}

/** Gives the folder of the project that it made. */
async function check(scratch: string, server: string, how: Install): Promise<string> {
  const folder = await install(scratch, how.args);
  const env = { ZK_CONNECT: server, ADDON: how.addon };
  for (const name of readdirSync(programs)) {
    const source = readFileSync(join(programs, name), 'utf8');
    writeFileSync(join(folder, name), retarget(source, how.separate));
  }
  const typed = how.separate ? ['typed.mts'] : ['typed.mts', 'plain.mts'];
  await run(folder, [
    tool('tsc'),
    '--strict',
    '--module',
    'node16',
    '--target',
    'es2022',
    ...typed,
  ]);
  for (const program of ['mixed.mjs', ...typed.map((name) => name.replace('.mts', '.mjs'))]) {
    await run(folder, [process.execPath, program], env);
  }
  await run(folder, [process.execPath, '--enable-source-maps', 'mapped.js'], env);
  await run(folder, [process.execPath, join(root, 'node_modules/jest/bin/jest.js')], env);
  const docent = [join(folder, 'node_modules/.bin/docent'), 'run', '/install-check', '--'];
  const token = await run(folder, [...docent, 'printenv', 'DOCENT_TOKEN'], env);
  if (!/^\d+\n$/.test(token)) throw new Error(`docent run gave no token, but ${token}`);
  passed(how.name);
  return folder;
}

/** How a build is split into chunks can make an entry export more than its source does. */
function checkExports(folder: string): void {
  const names = (path: string): string[] => Object.keys(load(join(folder, path)) as object).sort();
  for (const file of readdirSync(join(folder, 'dist/esm')).filter((f) => f.endsWith('.mjs'))) {
    const entry = basename(file, '.mjs');
    for (const built of [`dist/${entry}.js`, `dist/esm/${file}`]) {
      assert.deepEqual(names(built), names(`src/${entry}.ts`), `${join(folder, built)} differs`);
    }
  }
}

async function linted(scratch: string, folder: string): Promise<string> {
  checkExports(folder);
  const tarball = await pack(scratch, folder);
  const untyped = folder.endsWith('packages/core') ? ['--exclude-entrypoints', 'internal'] : [];
  await Promise.all([
    run(root, [tool('publint'), 'run', tarball, '--strict']),
    run(root, [tool('attw'), tarball, '--no-definitely-typed', ...untyped]),
  ]);
  return tarball;
}

/** Waits for all, even if one fails, so that none still runs when its folder and server go. */
async function together(...checks: (() => Promise<unknown>)[]): Promise<void> {
  for (const result of await Promise.allSettled(checks.map((each) => each()))) {
    if (result.status === 'rejected') throw result.reason;
  }
}

inScratch(async (scratch) => {
  await using zooKeeper = await startServer();
  const whole = await linted(scratch, root);
  const parts: string[] = [];
  for (const name of packages) parts.push(await linted(scratch, join(root, 'packages', name)));
  passed('publint and attw');
  const server = zooKeeper.connectString;

  async function bundled(how: Install, entries: string[]): Promise<void> {
    const folder = await check(scratch, server, how);
    // An optional package can break a bundle by being absent, as in the README's, or by being there.
    if (!how.separate) passed(`the README's program (${await checkReadme(folder, server)})`);
    for (const name of ['kerberos', 'testcontainers']) borrow(folder, name);
    await checkMixed(folder, server);
    await checkEntries(folder, entries);
    passed(`bundles of ${how.name}`);
  }

  await together(
    async () => {
      await bundled({ name: 'the root tarball', args: [whole], addon: 'present' }, [
        ...['', '/fake', '/native', '/wire', '/testing'].map((entry) => `zk-docent${entry}`),
        './node_modules/zk-docent/dist/bin.js',
      ]);
      await bundled(
        { name: "the packages' tarballs", args: parts, addon: 'present', separate: true },
        [
          ...packages.map((name) => `@zk-docent/${name}`),
          './node_modules/@zk-docent/cli/dist/bin.js',
        ],
      );
    },
    async () => {
      await checkTutorial(scratch, whole);
      passed('the tutorial');
      const bare = [whole, '--omit=optional'];
      await check(scratch, server, {
        name: 'the root tarball without the addon',
        args: bare,
        addon: 'absent',
      });
      const git = [`git+${pathToFileURL(root)}`];
      await check(scratch, server, { name: 'the git URL, at HEAD', args: git, addon: 'present' });
    },
  );
});
