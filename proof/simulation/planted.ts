// Plants each bug, or those whose names have one of the arguments in them, in a bundle of the sources.
// Exits with 1 unless the simulation catches them all.
import type { Tally } from './batch';
import { type Bug, BUGS } from './bugs';
import { withBundle } from './bundle';
import { spawnBatch } from './spawn';

const SEEDS = { from: 1, to: 10_001, stride: 1, bail: 1 };

/** The first seed that fails with the bug and passes without it. */
async function firstCatch(clean: string, planted: string): Promise<Tally['failures'][number]> {
  for (let from = SEEDS.from; ;) {
    const [failure] = (await spawnBatch(planted, { ...SEEDS, from })).failures;
    if (!failure) throw new Error('no seed failed');
    // A replacement that no longer fits the code around it would pass for a catch.
    if (/ReferenceError|TypeError/.test(failure.detail)) throw new Error(failure.detail);
    from = failure.seed + 1;
    const { failures } = await spawnBatch(clean, { ...SEEDS, from: failure.seed, to: from });
    if (failures.length === 0) return failure;
    console.error(`Seed ${failure.seed} fails with no bug planted.`);
  }
}

/** Prints how the bug was caught, and says whether it was. */
async function hunt(clean: string, bug: Bug): Promise<boolean> {
  try {
    const { check, seed } = await withBundle((planted) => firstCatch(clean, planted), bug);
    console.log(`| ${bug.name} | ${check} | ${seed} |`);
    return true;
  } catch (error) {
    console.log(`| ${bug.name} | NOT CAUGHT: ${(error as Error).message} | |`);
    return false;
  }
}

void withBundle(async (clean) => {
  const words = process.argv.slice(2);
  const chosen = BUGS.filter(
    ({ name }) => words.length === 0 || words.some((w) => name.includes(w)),
  );
  console.log('| Bug | Caught by | Seed |\n| --- | --- | --- |');
  let caught = 0;
  for (const bug of chosen) if (await hunt(clean, bug)) caught++;
  process.exitCode = caught > 0 && caught === chosen.length ? 0 : 1;
});
