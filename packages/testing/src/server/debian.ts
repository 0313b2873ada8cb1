import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { ZkError } from '@zk-docent/core';

const run = promisify(execFile);
const APT_TIMEOUT = 180_000;

/**
 * A folder in the cache, filled by `build` on first use. `key` is whatever decides its content.
 * It appears whole or not at all, so several processes may ask at once.
 */
export async function cached(
  name: string,
  key: string,
  build: (folder: string, scratch: string) => Promise<void>,
): Promise<string> {
  const cache = resolve(process.env.DOCENT_TEST_CACHE || '.cache/docent');
  const digest = createHash('sha256').update(key).digest('hex').slice(0, 12);
  const target = join(cache, `${name}-${digest}`);
  if (existsSync(target)) return target;

  await mkdir(cache, { recursive: true });
  await writeFile(join(cache, '.gitignore'), '*\n');
  const scratch = await mkdtemp(join(cache, 'partial-'));
  try {
    const folder = join(scratch, 'result');
    await mkdir(folder);
    await build(folder, scratch);
    await rename(folder, target).catch((error: unknown) => {
      // Another process finished first, with the same content.
      if (!existsSync(target)) throw error;
    });
    return target;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** Unpacks Debian packages into the cache, installing nothing. Gives the folder that stands for `/`. */
export async function unpackDebian(
  name: string,
  packages: readonly string[],
  advice: string,
): Promise<string> {
  try {
    return await cached(name, packages.join(' '), async (root, scratch) => {
      const apt = await privateApt(scratch);
      // One unreachable source fails the update, though another may well have the packages.
      await apt('update').catch(() => undefined);
      await apt('download', ...packages);
      for (const file of await readdir(scratch)) {
        if (file.endsWith('.deb')) await run('dpkg', ['-x', join(scratch, file), root]);
      }
    });
  } catch (cause) {
    throw new ZkError('UNSUPPORTED', {
      detail: `${name} is not installed, and apt-get could not fetch it; ${advice}`,
      cause,
    });
  }
}

async function privateApt(folder: string): Promise<(...args: string[]) => Promise<unknown>> {
  await mkdir(join(folder, 'lists/partial'), { recursive: true });
  await mkdir(join(folder, 'cache/archives/partial'), { recursive: true });
  const config = join(folder, 'apt.conf');
  await writeFile(
    config,
    [
      `Dir::State::Lists "${folder}/lists";`,
      `Dir::Cache "${folder}/cache";`,
      'Acquire::Languages "none";',
      'Acquire::Retries "2";',
      // The system's hooks would write to the system's own caches.
      '#clear APT::Update::Pre-Invoke;',
      '#clear APT::Update::Post-Invoke;',
      '#clear APT::Update::Post-Invoke-Success;',
      '',
    ].join('\n'),
  );
  return (...args) =>
    run('apt-get', ['-qq', '-c', config, ...args], {
      cwd: folder,
      env: process.env,
      timeout: APT_TIMEOUT,
    });
}
