import type { WaitOptions } from '@zk-docent/core';
import { callOptions, WRITES } from '@zk-docent/core/internal';

/** Keys that a write of a persistent node, whatever its version, must not seem to obey. */
export const PLAIN_WRITE = {
  ...WRITES,
  version: "the client's set and delete take it",
  mode: "the client's create takes it",
  ttl: "the client's create takes it",
};

/** The options of a call that only reads or waits. */
export const readOptions = callOptions<WaitOptions>('this call');

/** The options of a call that writes, and takes nothing but a timeout and a signal. */
export const writeOptions = callOptions<WaitOptions>('this call', [], PLAIN_WRITE);
