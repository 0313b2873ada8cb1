import type { Capabilities } from '@zk-docent/core';
import { accessCases } from './access';
import { nodeCases } from './nodes';
import { optionalCases } from './optional';
import { type ConformanceTarget, Scene } from './scene';
import { sessionCases } from './sessions';
import { watchCases } from './watches';

export type { ConformanceTarget };

/** One behaviour that a transport must show. */
export interface ConformanceCase {
  readonly name: string;
  /** Rejects if the target does not show it. Works under a node of its own, and needs real timers. */
  run(target: ConformanceTarget): Promise<void>;
}

/**
 * The cases that a transport with these `capabilities` must pass, for any test runner:
 * `for (const { name, run } of conformanceCases(transport.capabilities)) test(name, () => run(target))`.
 */
export function conformanceCases(capabilities: Capabilities): ConformanceCase[] {
  const claimed = Object.entries(optionalCases)
    .filter(([capability]) => capabilities[capability as keyof Capabilities])
    .map(([, cases]) => cases);
  return [sessionCases, nodeCases, watchCases, accessCases, ...claimed]
    .flatMap((cases) => Object.entries(cases))
    .map(([name, body]) => ({ name, run: async (target) => new Scene(target).play(body) }));
}
