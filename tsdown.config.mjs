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
if (gathering || name === 'cli') entry.bin = join(root, 'packages/cli/src/bin.ts');

export default defineConfig({
  cwd,
  entry,
  tsconfig: join(root, 'tsconfig.json'),
  // CommonJS alone: Jest cannot load ES modules by default, and two builds would break `instanceof`.
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  // Core's internal entry gets none, since what it exports is stripped from the declarations.
  dts: entry.internal ? { entry: ['src/index.ts'] } : true,
  // Declarations marked internal are stripped, while unexported ones still import them. Those are
  // shaken out afterwards; the install check compiles what is left.
  inputOptions: (options, _format, { cjsDts }) => ({
    ...options,
    shimMissingExports: cjsDts,
    checks: { pluginTimings: false },
  }),
  // Left to itself, the bundler puts its helpers in an entry, which core then requires in a circle.
  outputOptions: (options, _format, { cjsDts }) =>
    cjsDts
      ? options
      : { ...options, codeSplitting: { groups: [{ name: 'runtime', test: /rolldown.runtime/ }] } },
  banner: { dts: '/// <reference lib="esnext.disposable" />\n/// <reference types="node" />' },
  deps: {
    neverBundle: ['zookeeper', 'testcontainers', ...(gathering ? [] : [/^@zk-docent\//])],
    // These two ship as ES modules only. See NOTICE.
    onlyBundle: ['p-retry', 'is-network-error'],
  },
  copy: [join(root, 'LICENSE'), ...(gathering || name === 'core' ? [join(root, 'NOTICE')] : [])],
  report: false,
});
