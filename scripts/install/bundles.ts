// Bundles a user's programs with esbuild and webpack, told only that they are for Node, and runs them.
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { build, type BuildOptions, transformSync } from 'esbuild';
import webpack from 'webpack';
import { blocksOf, redirect } from './page';
import { run } from './user';

/** The class that the test kit starts, and nothing else names. */
const JVM_KIT = 'QuorumPeerMain';

async function withEsbuild(options: BuildOptions): Promise<string | undefined> {
  const result = await build({ bundle: true, platform: 'node', logLevel: 'silent', ...options });
  assert.deepEqual(result.warnings, []);
  return result.outputFiles?.[0]?.text;
}

async function withWebpack(entry: string, out: string): Promise<void> {
  const output = { path: dirname(out), filename: basename(out) };
  const context = dirname(entry);
  const compiler = webpack({ mode: 'production', target: 'node', context, entry, output });
  const stats = await promisify(compiler.run.bind(compiler))();
  assert(stats && !stats.hasErrors() && !stats.hasWarnings(), stats?.toString('errors-warnings'));
}

const BUNDLERS: Record<string, (entry: string, outfile: string) => Promise<unknown>> = {
  'esbuild.mjs': (entry, outfile) => withEsbuild({ entryPoints: [entry], outfile, format: 'esm' }),
  'esbuild.cjs': (entry, outfile) => withEsbuild({ entryPoints: [entry], outfile, format: 'cjs' }),
  'webpack.cjs': withWebpack,
};

/** Bundles into a new folder beside the project, from which no `node_modules` can be reached. */
async function bundle(entry: string, name: string): Promise<string> {
  const out = join(mkdtempSync(join(dirname(entry), '../bundle-')), name);
  await BUNDLERS[name]?.(entry, out);
  return out;
}

/** The README's program, in each kind of bundle. Gives their sizes. */
export async function checkReadme(folder: string, server: string): Promise<string> {
  const { code = '' } =
    blocksOf('README.md').find(({ language }) => /^[jt]s$/.test(language)) ?? {};
  const program = transformSync(redirect(code, server), { loader: 'ts' }).code;
  // CommonJS has no top-level await, whatever is bundled.
  const wrapped = `${program.replace(/^(import [^;]*;\s*)+/, '$&(async () => {\n')}})();`;
  const sizes: string[] = [];
  for (const name of Object.keys(BUNDLERS)) {
    const entry = join(folder, 'readme.mjs');
    writeFileSync(entry, name === 'esbuild.cjs' ? wrapped : program);
    const out = await bundle(entry, name);
    assert.match(await run(dirname(out), [process.execPath, out]), /token \d+/);
    sizes.push(`${name} ${Math.round(readFileSync(out).length / 1000)} kB`);
  }
  return sizes.join(', ');
}

/** A program that imports and requires every entry: alone, and beside the installed addon. */
export async function checkMixed(folder: string, server: string): Promise<void> {
  for (const name of Object.keys(BUNDLERS)) {
    const out = await bundle(join(folder, 'mixed.mjs'), name);
    await run(dirname(out), [process.execPath, name], { ZK_CONNECT: server, ADDON: 'absent' });
    copyFileSync(out, join(folder, name));
    await run(folder, [process.execPath, name], { ZK_CONNECT: server, ADDON: 'present' });
  }
}

/** Follows all that each entry can load, in both builds: only `testing` may reach the JVM kit. */
export async function checkEntries(folder: string, entries: string[]): Promise<void> {
  for (const entry of entries) {
    for (const conditions of [['module'], []]) {
      const text = await withEsbuild({
        stdin: { contents: `require('${entry}')`, resolveDir: folder },
        conditions,
        external: ['zookeeper', 'kerberos', 'testcontainers'],
        write: false,
      });
      const loads = text?.includes(JVM_KIT);
      assert.equal(loads, entry.endsWith('/testing'), `${entry} loads the JVM kit: ${loads}`);
    }
  }
}
