// Plants each bug, or those whose names have the argument in them, in a bundle of the sources.
// Exits with 1 unless the simulation catches them all.
import { type Bug, BUGS } from './bugs';
import { withBundle } from './bundle';
import { spawnBatch } from './spawn';

const SEEDS = { from: 1, to: 5001, stride: 1, bail: 1 };

/** Prints how the bug was caught, and says whether it was. */
async function hunt(clean: string, bug: Bug): Promise<boolean> {
  const row = (check: string, seed?: number): void =>
    console.log(`| ${bug.name} | ${check} | ${seed ?? ''} |`);
  try {
    const [failure] = (await withBundle((script) => spawnBatch(script, SEEDS), bug)).failures;
    if (!failure) throw new Error('no seed failed');
    const { seed, check } = failure;
    const { failures } = await spawnBatch(clean, { ...SEEDS, from: seed, to: seed + 1 });
    if (failures.length > 0) throw new Error(`seed ${seed} fails with no bug planted`);
    row(check, seed);
    return true;
  } catch (error) {
    row(`NOT CAUGHT: ${(error as Error).message}`);
    return false;
  }
}

void withBundle(async (clean) => {
  const chosen = BUGS.filter(({ name }) => name.includes(process.argv[2] ?? ''));
  console.log('| Bug | Caught by | Seed |\n| --- | --- | --- |');
  let caught = 0;
  for (const bug of chosen) if (await hunt(clean, bug)) caught++;
  process.exitCode = caught > 0 && caught === chosen.length ? 0 : 1;
});
