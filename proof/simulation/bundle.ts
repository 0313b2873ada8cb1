import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Bug } from './bugs';

const ROOT = join(__dirname, '..', '..');

/**
 * Bundles `batch.ts` with the sources that it runs, and `bug` in them, for as long as `use` takes.
 * One script is much faster than modules that are transformed as they load.
 */
export async function withBundle<T>(use: (script: string) => Promise<T>, bug?: Bug): Promise<T> {
  const { build } = await import('tsdown');
  const outDir = await mkdtemp(join(tmpdir(), 'docent-simulation-'));
  const unplanted = new Set(bug?.edits);
  const plant = (source: string, id: string): string => {
    for (const edit of unplanted) {
      const parts = id === join(ROOT, 'packages', edit.file) ? source.split(edit.from) : [];
      if (parts.length !== 2) continue;
      source = parts.join(edit.to);
      unplanted.delete(edit);
    }
    return source;
  };
  try {
    await build({
      config: false,
      cwd: ROOT,
      entry: [join(__dirname, 'batch.ts')],
      outDir,
      format: 'cjs',
      target: 'node20',
      dts: false,
      report: false,
      logLevel: 'error',
      deps: { alwaysBundle: [/./], onlyBundle: false },
      plugins: bug ? [{ name: 'plant', transform: plant }] : [],
    });
    for (const { file, from } of unplanted) {
      throw new Error(`${file} must have \`${from}\` exactly once`);
    }
    return await use(join(outDir, 'batch.cjs'));
  } finally {
    await rm(outDir, { recursive: true, force: true });
  }
}
