// Plants each bug in a copy of the sources. Exits with 1 unless the simulation catches them all.
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Bug, BUGS } from './bugs';
import { ROOT, spawnBatch } from './spawn';

const PACKAGES = ['packages/core', 'packages/recipes', 'packages/transport-fake'];
const SEEDS = { from: 1, to: 5001, stride: 1, bail: 1 };

function copySources(copy: string): void {
  const sources = PACKAGES.map((folder) => `${folder}/src`);
  for (const path of ['tsconfig.json', 'proof/simulation', ...sources]) {
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  }
  for (const folder of ['.', ...PACKAGES]) {
    symlinkSync(join(ROOT, folder, 'node_modules'), join(copy, folder, 'node_modules'), 'junction');
  }
}

/** Gives the seed that caught the bug, and prints how. */
async function hunt(copy: string, { name, file, from, to }: Bug): Promise<number | undefined> {
  const path = join(copy, 'packages', file);
  const source = readFileSync(path, 'utf8');
  const parts = source.split(from);
  if (parts.length !== 2) {
    console.log(`| ${name} | NOT PLANTED: ${file} must have \`${from}\` exactly once | |`);
    return undefined;
  }
  writeFileSync(path, parts.join(to));
  const [failure] = (await spawnBatch(SEEDS, copy)).failures;
  writeFileSync(path, source);
  console.log(`| ${name} | ${failure?.check ?? 'NOT CAUGHT'} | ${failure?.seed ?? ''} |`);
  return failure?.seed;
}

async function main(): Promise<boolean> {
  const copy = mkdtempSync(join(tmpdir(), 'docent-planted-'));
  try {
    copySources(copy);
    console.log('| Bug | Caught by | Seed |\n| --- | --- | --- |');
    const seeds: (number | undefined)[] = [];
    for (const bug of BUGS) seeds.push(await hunt(copy, bug));
    // A seed that fails anyway would have caught nothing.
    const last = Math.max(1, ...seeds.map((seed) => seed ?? 0));
    const [failure] = (await spawnBatch({ ...SEEDS, to: last + 1 }, copy)).failures;
    if (failure) console.log(`Seed ${failure.seed} fails with no bug planted: ${failure.check}`);
    return !failure && !seeds.includes(undefined);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

void main().then((passed) => (process.exitCode = passed ? 0 : 1));
