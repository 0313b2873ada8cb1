// Builds the package in the working directory. At the root that is `zk-docent`, which takes in the
// sources of all the others, since npm installs only the root package from a git URL.
import { basename, join } from 'node:path';
import { defineConfig } from 'tsdown';

const root = import.meta.dirname;
const cwd = process.cwd();
const gathering = cwd === root;
const name = basename(cwd);

const entries = gathering ? ['index', 'native', 'fake', 'wire', 'testing'] : ['index'];
const entry = Object.fromEntries(entries.map((each) => [each, `src/${each}.ts`]));
if (name === 'core' && !gathering) entry.internal = 'src/internal.ts';
const bin = gathering || name === 'cli' ? { bin: join(root, 'packages/cli/src/bin.ts') } : {};

/** One chunk for each package, so that an entry loads only those that it uses, and stacks name them. */
function chunkOf(id) {
  if (/rolldown.runtime|require-at-run-time/.test(id)) return 'runtime';
  if (/[\\/]node_modules[\\/](p-retry|is-network-error)[\\/]/.test(id)) return 'p-retry';
  const [, owner] =
    /[\\/]packages[\\/]([^\\/]+)[\\/]src[\\/](?!.*[\\/]packages[\\/])/.exec(id) ?? [];
  // The command has no other entry to share with.
  if (owner === 'cli') return null;
  return gathering || owner === 'core' ? owner : null;
}

// Rolldown demands this of chunks that leave out their dependencies. In a single package it would
// merge the chunk into an entry, which would then export its internals.
const splittable = gathering ? { preserveEntrySignatures: 'allow-extension' } : {};
const chunks = (extension) => ({
  chunkFileNames: `chunks/[name].${extension}`,
  codeSplitting: { includeDependenciesRecursively: !gathering, groups: [{ name: chunkOf }] },
});

const shared = {
  cwd,
  tsconfig: join(root, 'tsconfig.json'),
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  hash: false,
  sourcemap: true,
  deps: {
    neverBundle: [
      'zookeeper',
      'kerberos',
      'testcontainers',
      ...(gathering ? [] : [/^@zk-docent\//]),
    ],
    // These two ship as ES modules only. See NOTICE.
    onlyBundle: ['p-retry', 'is-network-error'],
  },
  checks: { pluginTimings: false },
  report: false,
};

// What Node loads, for `import` too: Jest cannot load ES modules by default, and two copies of core
// would break `instanceof`.
const forNode = {
  ...shared,
  entry: { ...entry, ...bin },
  format: 'cjs',
  // Core's internal entry gets none, since what it exports is stripped from the declarations.
  dts: { sourcemap: false, ...(entry.internal && { entry: ['src/index.ts'] }) },
  // Declarations marked internal are stripped, while unexported ones still import them. Those are
  // shaken out afterwards; the install check compiles what is left.
  inputOptions: (options, _format, { cjsDts }) =>
    cjsDts ? { ...options, shimMissingExports: true } : { ...options, ...splittable },
  outputOptions: (options, _format, { cjsDts }) =>
    cjsDts ? { ...options, sourcemap: false } : { ...options, ...chunks('js') },
  banner: { dts: '/// <reference lib="esnext.disposable" />\n/// <reference types="node" />' },
  copy: [join(root, 'LICENSE'), ...(gathering || name === 'core' ? [join(root, 'NOTICE')] : [])],
};

// What bundlers load, for `require` too, through the `module` condition.
const forBundlers = {
  ...shared,
  entry,
  format: 'esm',
  outDir: 'dist/esm',
  dts: false,
  inputOptions: (options) => ({
    ...options,
    ...splittable,
    transform: {
      ...options.transform,
      inject: { require: [join(root, 'scripts/require-at-run-time.mjs'), 'requireAtRunTime'] },
    },
  }),
  outputOptions: (options) => ({ ...options, ...chunks('mjs') }),
};

export default defineConfig([forNode, forBundlers]);
