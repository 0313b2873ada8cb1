import type { Transport } from '@zk-docent/core';

export type Backend = 'fake' | 'native' | 'wire';

const ALL: Backend[] = ['fake', 'native', 'wire'];
const wanted = process.env.DOCENT_TEST_TRANSPORTS?.split(/[\s,]+/).filter(Boolean) ?? [];
if (wanted.some((name) => !ALL.includes(name as Backend))) {
  throw new Error(`DOCENT_TEST_TRANSPORTS takes some of ${ALL.join(',')}, not ${wanted.join(',')}`);
}

/** The transports to run a suite on: the real ones need DOCENT_TEST_SERVER. */
export const backends = ALL.filter(
  (name) =>
    (name === 'fake' || process.env.DOCENT_TEST_SERVER) &&
    (wanted.length === 0 || wanted.includes(name)),
);

/** It may be empty, which `describe.each` refuses: outside `*.server.test.ts`, loop over it. */
export const realBackends = backends.filter((name) => name !== 'fake');

/** Loads the package only now, so that a broken addon fails no test on another transport. */
export function transportFor(backend: Backend): Transport {
  return jest.requireActual(`@zk-docent/transport-${backend}`)[`${backend}Transport`]();
}
