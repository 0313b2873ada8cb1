import { type ErrorCode, isZkError } from '@zk-docent/core';
import type { Deadline } from '@zk-docent/core/internal';

const MAX_PAUSE = 500;
/** Milliseconds for each rival. With a fixed longest pause, tries grow with the rivals' square. */
const ROOM = 2;

/** The result of a call or, if it failed with one of `codes`, that code. */
export async function orCode<T, const Code extends ErrorCode>(
  call: Promise<T>,
  ...codes: [Code, ...Code[]]
): Promise<T | Code> {
  try {
    return await call;
  } catch (error) {
    if (isZkError(error, ...codes)) return error.code as Code;
    throw error;
  }
}

/** Pauses for a random and growing time, so that rivals do not collide in step for ever. */
export async function giveWay(deadline: Deadline, conflicts: number, rivals = 0): Promise<void> {
  if (deadline.once) throw deadline.timeoutError('another client changed the node first');
  if (conflicts < 2) return;
  const longest = Math.min(2 ** conflicts, Math.max(MAX_PAUSE, ROOM * rivals));
  await deadline.sleep(deadline.context.runtime.random() * longest);
}
