import { realpathSync } from 'node:fs';
import { ZkError } from '@zk-docent/core';

const PACKAGE = 'kerberos';

/** What to do about a `kerberos` package that `problem` describes. */
export const unusable = (problem: string): string =>
  `GSSAPI needs the ${PACKAGE} package, which ${problem}. Run "npm install ${PACKAGE}" with build ` +
  'scripts allowed; where it has no prebuilt binary, that takes a C++ compiler and libkrb5-dev';

/** Whether `process.execPath` is the user's own program, which must not be started again. */
function isSingleExecutable(): boolean {
  const sea = process.getBuiltinModule?.('node:sea') as { isSea(): boolean } | undefined;
  return 'pkg' in process || sea?.isSea() === true;
}

/** The path of the optional package. It is looked up at run time, so that no bundler follows it. */
export function findKerberos(): string {
  if (isSingleExecutable()) {
    const detail =
      'GSSAPI starts a second Node process, which a single executable cannot; use node';
    throw new ZkError('UNSUPPORTED', { operation: 'connect', detail });
  }
  // In a bundle this file may have no name or a made-up one, so the main script is asked too.
  for (const from of [() => __filename, () => realpathSync(process.argv[1] ?? '')]) {
    try {
      return process.getBuiltinModule('node:module').createRequire(from()).resolve(PACKAGE);
    } catch {
      continue;
    }
  }
  throw new ZkError('UNSUPPORTED', { operation: 'connect', detail: unusable('is not installed') });
}
