// The command as it is shipped, from today's sources, without declarations.
import { join } from 'node:path';

const root = join(import.meta.dirname, '../../..');

export default {
  cwd: root,
  entry: { bin: 'packages/cli/src/bin.ts' },
  tsconfig: join(root, 'tsconfig.json'),
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  dts: false,
  report: false,
};
