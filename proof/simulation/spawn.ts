import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Batch, Tally } from './batch';

/** Runs a batch in a process of its own, with the bundle at `script`. */
export async function spawnBatch(script: string, batch: Batch): Promise<Tally> {
  // The collector's helper threads only add to the cost when each core has a batch.
  const args = ['--max-semi-space-size=32', '--single-threaded-gc', script, JSON.stringify(batch)];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  return JSON.parse(stdout) as Tally;
}
