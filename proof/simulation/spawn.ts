import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Batch, Tally } from './batch';

export const ROOT = join(__dirname, '..', '..');

/** Runs a batch in a process of its own, on the sources under `root`. */
export async function spawnBatch(batch: Batch, root = ROOT): Promise<Tally> {
  const script = join(root, 'proof', 'simulation', 'batch.ts');
  const args = ['--max-semi-space-size=32', '--import', 'tsx', script, JSON.stringify(batch)];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: root });
  return JSON.parse(stdout) as Tally;
}
